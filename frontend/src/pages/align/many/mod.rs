//! The Align page's view of many words, which are aligned in the browser as they are typed.

mod lines;
mod state;

use super::languages::INPUTS;
use crate::{
    route::{JsonObject, Param, Route, fields, link, with_texts},
    save,
    server::{Request, Submission},
    widgets::{
        Actions, Controls, CorpusSelect, Fault, Feedback, Heading, Notices, SavePicture,
        ScoringForm, Select, SmallButton, StackLegend, Status, TextArea, TextFileButton, fixed,
        inner_markup,
    },
};
use leptos::prelude::*;
use paronym_core::{markup::Markup, multialign::MsaFile, render, wire::MultialignReply};
use state::{ManyState, picture};

const MOST_NOTES: usize = 5;

/// The words that the view opens with.
pub const EXAMPLE: &str =
    "English: dɔːtə\nDutch: dɔxtər\nGerman: tɔxtɐ\nDanish: dædɐ\nSwedish: dɔtːɛr";

/// The name of each further example, its words, and the language that they are spelt in.
const EXAMPLES: [(&str, &str, &str); 2] = [
    (
        "syllables and tones",
        "Beijing: ʐ ʅ ⁵¹ tʰ ou ¹\nGuangzhou: j i t ² tʰ ɐu ³⁵\nHaikou: z i t ³",
        "",
    ),
    ("spellings", "strange\nstring\nsing\nrange", "en"),
];

/// The link to this view with these words, under the scoring that suits related words.
pub fn many_link(words: &str, language: &str) -> String {
    let named = [("view", "many"), ("words", words), ("spelt", language)];
    link("/", &[fields(&named), fields(&[("scheme", "cognate"), ("secondary", "true")])].concat())
}

/// Many words, and their alignment.
#[component]
pub fn ManyWords() -> impl IntoView {
    let state = ManyState::new(Route::current());
    let ManyState { text, language, input, scoring_params, .. } = state;
    let submission = Submission::new();
    let notes = move || {
        let mut messages = state.words.get().map(|words| words.notes).unwrap_or_default();
        if messages.len() > MOST_NOTES {
            let more = messages.len() - MOST_NOTES;
            messages[MOST_NOTES] = format!("and {more} more");
            messages.truncate(MOST_NOTES + 1);
        }
        view! { <Notices messages /> }
    };
    let example = |(name, words, language)| view! { <a href=many_link(words, language)>{name}</a> };

    view! {
        <Heading title="Align many words" lead="See which sounds correspond in related words.">
            <a href="/">"Align two words"</a>
        </Heading>
        <div class="two many">
            <div>
                <TextArea label="Words, one a line, with or without “Name:”" param=text rows=5 />
                <Controls>
                    <CorpusSelect label="Written in" param=language none="IPA" />
                    <TextFileButton
                        label="Load a file"
                        holds="words"
                        param=table_loader(state, submission)
                        submission
                    />
                </Controls>
                <Feedback submission />
            </div>
            <div class="answer" class:outdated=state.is_waiting>
                <ResultCard state />
                <div aria-live="polite">{notes}</div>
            </div>
        </div>
        <ScoringForm params=scoring_params>
            <Select label="Input" param=input options=fixed(INPUTS) />
        </ScoringForm>
        <p class="actions examples">
            <span class="soft">"More examples:"</span>
            {EXAMPLES.map(example).collect_view()}
        </p>
    }
}

/// Takes a file's text, has the server find its names and its sounds, and puts those in the box.
fn table_loader(state: ManyState, submission: Submission) -> Param {
    let receive = move |reply: String| {
        let Ok(reply) = serde_json::from_str::<MultialignReply>(&reply) else { return };
        let line = |(name, row): (&String, Vec<Option<String>>)| {
            let segments: Vec<String> = row.into_iter().flatten().collect();
            format!("{}\t{}\n", name.replace(['\t', '\n'], " "), segments.join(" "))
        };
        state.language.set("");
        state.input.set("");
        state.text.set(reply.names.iter().zip(reply.rows).map(line).collect::<String>());
        submission.warnings.update(|warnings| warnings.extend(reply.warnings));
    };
    let send = move |table: String| {
        let mut body = JsonObject::new();
        let language = untrack(|| state.language.get());
        if !language.is_empty() {
            body.insert("corpus".into(), language.into());
            body.insert("guess".into(), true.into());
        }
        submission
            .send(Request::post("/multialign", with_texts(body, &[("table", &table)])), receive);
    };
    Param::new("table", Signal::stored(String::new()), Callback::new(send))
}

/// The alignment and the ways to save it, or why there is none.
#[component]
fn ResultCard(
    /// The view's state.
    state: ManyState,
) -> impl IntoView {
    let drawn = move |draw: fn(&MsaFile) -> Markup| {
        Signal::derive(move || state.file().map(|file| draw(&file)).unwrap_or_default())
    };
    let button = move |label: &str, act: fn(&MsaFile)| {
        let on_click = move || state.file().iter().for_each(|file| act(file));
        view! { <SmallButton label on_click /> }
    };
    let absence = move || match (state.aligned.get(), state.words.get()) {
        (Some(Ok(_)), _) => ().into_any(),
        (Some(Err(message)), _) | (_, Err(message)) => view! { <Fault message /> }.into_any(),
        _ if state.scoring_params.scoring.with(Result::is_err) => {
            view! { <Status message="Mend the settings to see the words aligned." /> }.into_any()
        }
        _ => view! { <Status message="Give some words to see them aligned." /> }.into_any(),
    };

    view! {
        <section class="card" aria-label="Alignment">
            <div {..inner_markup(drawn(|file| picture(file).html()))} />
            {absence}
            <div hidden=move || state.file().is_none()>
                <StackLegend />
                <Actions>
                    {button("Copy as text", copy)}
                    <SavePicture name="alignment" picture=drawn(|file| picture(file).svg()) />
                    {button("Save as CSV", |file| save::csv("alignment.csv", &picture(file).table()))}
                    {button("Save as MSA", |file| save::file("alignment.msa", &file.to_text()))}
                </Actions>
            </div>
        </section>
    }
}

fn copy(file: &MsaFile) {
    let picture = picture(file);
    save::clipboard("alignment.txt", &render::stack(picture.names, picture.rows));
}
