//! Two words aligned in the browser, with the matrix that explains it, or else many words.

mod alignment;
mod boundaries;
mod explorer;
mod languages;
mod many;
mod meaning;
mod own_path;
mod playback;
mod recurrence;
mod result;
mod score_table;
mod state;
mod sums;

use crate::{
    route::{Fields, Language, Route, fields, link},
    widgets::{
        CorpusSelect, Heading, ScoringForm, Select, SoundKey, TieOrderSelect, WordField, fixed,
    },
};
use boundaries::Boundaries;
use explorer::Explorer;
use languages::{INPUTS, LETTERS, PLAIN_TEXT, language_or_text};
use leptos::prelude::*;
use many::{ManyWords, many_link};
use result::ResultCard;
use score_table::ScoreTableEditor;
use state::AlignState;

/// The name of each example, and the fields of its URL.
const EXAMPLES: [(&str, &[(&str, &str)]); 7] = [
    (
        "phrases",
        &[
            ("corpus", "en"),
            ("a", "recognise speech"),
            ("b", "wreck a nice beach"),
            ("scheme", "heard"),
        ],
    ),
    (
        "two languages",
        &[
            ("corpus", "en"),
            ("a", "water"),
            ("against", "de"),
            ("b", "Wasser"),
            ("scheme", "heard"),
        ],
    ),
    ("DNA", &[("a", "GATTACA"), ("b", "GCATGCU"), ("units", "chars")]),
    ("related words", &[("a", "/dɔːtər/"), ("b", "/tɔxtər/"), ("scheme", "cognate")]),
    (
        "syllables and tones",
        &[("a", "z i t ³"), ("b", "ʐ ʅ ⁵¹ tʰ ou ¹"), ("scheme", "sca"), ("secondary", "true")],
    ),
    (
        "word boundaries",
        &[
            ("a", "THE CATFISH HUNTS"),
            ("b", "THE CAT FISHES"),
            ("units", "chars"),
            ("secondary", "true"),
        ],
    ),
    ("X-SAMPA", &[("a", "pHisA~s"), ("b", "nHA~s"), ("units", "xsampa")]),
];

/// The fields that the page opens with.
pub fn opening(language: Option<&Language>) -> Fields {
    let [a, b] = language.map_or([""; 2], |language| language.pair);
    fields(&[("a", a), ("b", b), ("scheme", "heard")])
}

/// The Align page.
#[component]
pub fn AlignPage() -> impl IntoView {
    let route = Route::current();
    let view = route.param("view", "");
    move || if view.get() == "many" { ManyWords().into_any() } else { TwoWords().into_any() }
}

/// Two words, their alignment and its matrix.
#[component]
fn TwoWords() -> impl IntoView {
    let route = Route::current();
    let state = AlignState::new(route);
    let AlignState { input, tie_order, scoring_params, words: [first, second], .. } = state;
    let [first_language, second_language] =
        state.words.map(|word| language_or_text(word.corpus, input, scoring_params));
    let on_letters = Callback::new(move |()| first_language.set(LETTERS));

    let has_alignment = Memo::new(move |_| state.alignment.with(Option::is_some));
    let explanation = move || {
        view! {
            {move || state.is_secondary.get().then(|| view! { <Boundaries state /> })}
            <Explorer state />
        }
    };
    let example = move |(name, named): (&'static str, &'static [(&str, &str)])| {
        // An example that names no language keeps the visitor's.
        let href = move || {
            let mut fields = fields(named);
            if named[0].0 != "corpus" {
                fields.push(("corpus".to_owned(), first.corpus.get()));
            }
            link("/", &fields)
        };
        view! { <a href=href>{name}</a> }
    };
    let corpus =
        Signal::derive(move || if state.is_text() { String::new() } else { first.corpus.get() });

    view! {
        <Heading
            title="Align two words"
            lead="See which sounds two words share, and how the score is reached."
        >
            <a href=many_link(many::EXAMPLE, "")>"Align many words"</a>
        </Heading>
        <SoundKey corpus other=second.corpus>
            <div class="two">
                <WordField label="First word" word=first on_letters>
                    <CorpusSelect label="First language" param=first_language more=PLAIN_TEXT />
                </WordField>
                <WordField label="Second word" word=second on_letters>
                    <CorpusSelect label="Second language" param=second_language more=PLAIN_TEXT />
                </WordField>
            </div>
            <div class="answer" class:outdated=move || state.is_waiting()>
                <ResultCard state has_alignment />
            </div>
            <ScoringForm params=scoring_params>
                <Select label="Input" param=input options=fixed(INPUTS) />
                <TieOrderSelect param=tie_order />
            </ScoringForm>
            <p class="actions examples">
                <span class="soft">"More examples:"</span>
                {EXAMPLES.map(example).collect_view()}
            </p>
        </SoundKey>
        <div class:outdated=move || state.is_waiting()>
            {move || has_alignment.get().then(explanation)}
            <div hidden=move || state.words.iter().any(|word| word.sounds.with(Option::is_none))>
                <ScoreTableEditor state />
            </div>
        </div>
    }
}
