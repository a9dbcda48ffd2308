//! Neighbourhood measures of a list of words, and the search for words within ranges.

use crate::{
    route::{LinkedWord, Param, Route, neighbours_link, to_json, with_texts},
    server::{Remote, Request, Submission, corpus_path},
    widgets::{
        Cell, Checkbox, Controls, CorpusSelect, Correction, Corrections, DataTable, Disclosure,
        Feedback, Heading, HowItWasRead, InlineJob, Launcher, Loaded, LongText, Notices, NumberBox,
        OwnerOnly, Status, Tabs, WordChoice, WordChoiceBoxes, is_refused, with_controls,
    },
};
use leptos::prelude::*;
use paronym_core::{
    export::counted,
    wire::{FilePreview, MeasuresReply, MeasuresRow, Noted},
};
use std::sync::Arc;

const VIEWS: &[(&str, &str)] = &[("", "Measure a list"), ("search", "Find words")];
const LIST_LABEL: &str = "Words, one a line, or a spreadsheet of them. \
    Made-up words are guessed, or give their IPA between slashes.";

const WORD_LIST: &[Correction] = &[
    Correction::column("words_column", "Column of words", "word"),
    Correction::optional("words_ipa_column", "Column of transcriptions", "ipa"),
    Correction::header("words_header"),
    Correction::delimiter("words_delimiter"),
    Correction::notation("words_notation"),
    Correction::segmented("words_segmented"),
];

/// The name, the label and the default of each field of the search.
const RANGES: [(&str, &str, &str); 7] = [
    ("min_density", "Neighbours from", "10"),
    ("max_density", "Neighbours to", "15"),
    ("min_frequency", "Frequency from", ""),
    ("max_frequency", "Frequency to", "50"),
    ("min_length", "Length from", "4"),
    ("max_length", "Length to", ""),
    ("limit", "At most", "200"),
];

/// How many of a word's neighbours are shown. All are saved.
const SHOWN_NEIGHBOURS: usize = 12;

/// The Measures page.
#[component]
pub fn MeasuresPage() -> impl IntoView {
    let route = Route::current();
    let corpus = route.language();
    let choice = WordChoice::new(route);
    let exclude_variants = route.param("exclude_variants", "");
    let tab = route.param("view", "");
    let words = route.long_param("words", example(&untrack(|| corpus.get())));
    let corpus = corpus.preceded_by(Callback::new(move |id: String| {
        if words.get() == example(&corpus.get()) {
            words.set(example(&id));
        }
    }));
    let corrections = Corrections::new(WORD_LIST, &|field| route.param(field, ""));
    let ranges = RANGES.map(|(name, _, default)| route.param(name, default));

    let is_search = Memo::new(move |_| tab.get() == "search");
    let has_list = Memo::new(move |_| !is_search.get() && !words.get().trim().is_empty());
    let list = move || {
        let mut list = corrections.json();
        list.insert("words".into(), words.get().into());
        list
    };
    let reading =
        Remote::new(move || has_list.get().then(|| Request::post("/preview/words", list())));

    let question = move || {
        let mut question = if is_search.get() { to_json(&ranges, &[]) } else { list() };
        question.extend(to_json(&[exclude_variants], &[]));
        question.extend(choice.json_for_measures(&corpus.get()));
        question.insert("exclude_self".into(), true.into());
        question.insert("guess".into(), has_list.get().into());
        question
    };
    // A list is measured once it is known to be readable.
    let is_readable = move || reading.current().is_some() && !is_refused(reading);
    let has_question = Memo::new(move |_| is_search.get() || has_list.get() && is_readable());
    let remote = Remote::new(move || {
        let request = || Request::post(corpus_path(&corpus.get(), "measures"), question());
        has_question.get().then(request)
    });
    let has_answer = move || is_search.get() || has_list.get() && !is_refused(reading);

    let launcher = Launcher::new();
    let job_body = Signal::derive(move || {
        let job = [("kind", "measures"), ("corpus", &corpus.get()), ("format", "csv")];
        with_texts(question(), &job)
    });

    let form = move || match is_search.get() {
        true => view! { <SearchForm ranges /> }.into_any(),
        false => view! { <ListForm words corrections reading /> }.into_any(),
    };

    view! {
        <Heading
            title="Measures"
            lead="Neighbourhood density, frequency, PLD20 and clustering, \
                for choosing and matching stimuli."
        />
        <Tabs param=tab views=VIEWS />
        <Controls>
            <CorpusSelect param=corpus />
            <WordChoiceBoxes choice corpus />
        </Controls>
        {form}
        <div class="measures" hidden=move || !has_answer()>
            <Loaded remote let:answer>
                <MeasuresTable answer corpus reading />
            </Loaded>
        </div>
        <Disclosure title="Settings">
            <Checkbox
                label="Leave out other words that sound like another pronunciation of the word"
                param=exclude_variants
            />
        </Disclosure>
        <Disclosure title="Run as a job, for more than 5,000 words">
            <OwnerOnly>
                <InlineJob launcher body=job_body />
            </OwnerOnly>
        </Disclosure>
    }
}

/// The list that a language opens on.
fn example(corpus: &str) -> &'static str {
    match corpus {
        "fr" => "chat\nmaison\npuissant\n/tʁaf/",
        "en" => "cat\nhouse\norange\n/blɪk/",
        "de" => "Haus\nKatze\nWunder\n/blaŋ/",
        "es" => "casa\ngato\nnaranja\n/bleto/",
        _ => "",
    }
}

/// The box for a list of words, and how it was read.
#[component]
fn ListForm(
    /// Holds the list.
    words: Param,
    /// The corrections to how it is read.
    corrections: Corrections,
    /// What the server made of it.
    reading: Remote<FilePreview>,
) -> impl IntoView {
    let submission = Submission::new();
    let on_load = Callback::new(move |()| corrections.clear());

    view! {
        <LongText label=LIST_LABEL holds="words" param=words rows=4 submission on_load />
        <Feedback submission />
        <div hidden=move || words.get().trim().is_empty()>
            <HowItWasRead remote=reading corrections unit="word" />
        </div>
    }
}

/// A box for each end of each range.
#[component]
fn SearchForm(
    /// A param for each of [`RANGES`].
    ranges: [Param; RANGES.len()],
) -> impl IntoView {
    let boxes = RANGES.into_iter().zip(ranges);
    let boxes = boxes.map(|((_, label, _), param)| view! { <NumberBox label param /> });
    view! { <Controls>{boxes.collect_view()}</Controls> }
}

/// Each word's measures, below any warnings.
#[component]
fn MeasuresTable(
    /// The server's reply.
    answer: Arc<Noted<MeasuresReply>>,
    /// The id of the corpus, for the links.
    corpus: Param,
    /// How the list was read. Its warnings are on show already.
    reading: Remote<FilePreview>,
) -> impl IntoView {
    if answer.reply.rows.is_empty() {
        return view! { <Status message="No word fits. Try wider ranges, or a longer list." /> }
            .into_any();
    }

    let corpus = corpus.get();
    let rows = answer.reply.rows.iter().map(|row| cells(row, &corpus)).collect();
    let notices = move || {
        let shown = reading.get().unwrap_or_default();
        let mut messages = answer.warnings.clone();
        messages.retain(|message| !shown.warnings.contains(message));
        messages.extend(doubts(&answer.reply.rows));
        view! { <Notices messages /> }
    };

    view! {
        {notices}
        <DataTable name="Measures" columns=MeasuresRow::COLUMNS.into() rows is_wide=true />
    }
    .into_any()
}

/// Counts the rows to check, which a long list would hide.
fn doubts(rows: &[MeasuresRow]) -> Vec<String> {
    let guessed = rows.iter().filter(|row| row.is_guess()).count();
    let missed = rows.iter().filter(|row| row.measures.is_none()).count();

    let mut doubts = Vec::new();
    if guessed > 0 {
        doubts.push(format!(
            "the sounds of {} are guessed, and marked so. To correct a guess, put its IPA \
             between slashes in its place, or in a column headed “ipa”",
            counted(guessed, "word")
        ));
    }
    if missed > 0 {
        doubts.push(format!("{} could not be measured; see the notes", counted(missed, "word")));
    }
    doubts
}

fn cells(row: &MeasuresRow, corpus: &str) -> Vec<Cell> {
    let href = |text: &str| neighbours_link(corpus, LinkedWord { text, ipa: "" }, Vec::new());
    let cell = |(text, column): (String, &str)| match (column, &row.measures) {
        ("word", Some(_)) => Cell::words(&[text], &href),
        ("ipa", _) if row.is_guess() => Cell::ipa(&text).tagged("guess"),
        ("ipa", Some(_)) => Cell::ipa(&text),
        ("homophones", Some(measures)) => Cell::words(&measures.homophones, &href),
        ("neighbours", Some(measures)) => {
            Cell::first_words(&measures.neighbours, SHOWN_NEIGHBOURS, &href)
        }
        ("word", None) => Cell::text(&text),
        ("note", _) => Cell::text(&with_controls(&text)),
        _ => text.parse().map(Cell::number).unwrap_or_default(),
    };
    row.cells().into_iter().zip(MeasuresRow::COLUMNS).map(cell).collect()
}
