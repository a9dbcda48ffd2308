//! Neighbourhood measures of a list of words, and the search for words within ranges.

use crate::{
    route::{DEFAULT_CORPUS, LinkedWord, Param, Route, neighbours_link, to_json, with_texts},
    server::{Remote, Request, Submission, corpus_path},
    widgets::{
        Cell, Checkbox, Controls, CorpusSelect, CorrectionBox, DataTable, DelimiterSelect,
        Disclosure, Feedback, HeaderSelect, Heading, InlineJob, Launcher, Loaded, LongText,
        NotationSelect, Notices, NumberBox, OwnerOnly, Status, Tabs,
    },
};
use leptos::prelude::*;
use paronym_core::wire::{MeasuresReply, MeasuresRow, Noted};
use std::sync::Arc;

const VIEWS: &[(&str, &str)] = &[("", "Measure a list"), ("search", "Find words")];
const LIST_LABEL: &str =
    "Words, one a line, or a spreadsheet of them. Put a made-up word in IPA between slashes.";

/// The name, the label and the default of each field of the search.
const RANGES: [(&str, &str, &str); 7] = [
    ("min_density", "Density from", "10"),
    ("max_density", "Density to", "15"),
    ("min_frequency", "Frequency from", ""),
    ("max_frequency", "Frequency to", "50"),
    ("min_length", "Length from", "4"),
    ("max_length", "Length to", ""),
    ("limit", "At most", "200"),
];

/// How many rows' notes are repeated above the table.
const REPEATED_NOTES: usize = 5;

/// The user's list, and the corrections to how it is read.
#[derive(Clone, Copy)]
struct WordList {
    words: Param,
    word_column: Param,
    ipa_column: Param,
    header: Param,
    notation: Param,
    delimiter: Param,
}

impl WordList {
    fn new(route: Route) -> Self {
        let example = match route.field("corpus").as_str() {
            "" => "chat\nmaison\npuissant\n/tʁaf/",
            "en" => "cat\nhouse\norange\n/blɪk/",
            _ => "",
        };
        Self {
            words: route.long_param("words", example),
            word_column: route.param("words_column", ""),
            ipa_column: route.param("words_ipa_column", ""),
            header: route.param("words_header", ""),
            notation: route.param("words_notation", ""),
            delimiter: route.param("words_delimiter", ""),
        }
    }

    fn params(self) -> Vec<Param> {
        let Self { words, word_column, ipa_column, header, notation, delimiter } = self;
        vec![words, word_column, ipa_column, header, notation, delimiter]
    }
}

/// The Measures page.
#[component]
pub fn MeasuresPage() -> impl IntoView {
    let route = Route::current();
    let corpus = route.param("corpus", DEFAULT_CORPUS);
    let exclude_variants = route.param("exclude_variants", "");
    let tab = route.param("view", "");
    let list = WordList::new(route);
    let ranges = RANGES.map(|(name, _, default)| route.param(name, default));

    let is_search = Memo::new(move |_| tab.get() == "search");
    let has_question = Memo::new(move |_| is_search.get() || !list.words.get().trim().is_empty());
    let question = move || {
        let mut params = if is_search.get() { ranges.to_vec() } else { list.params() };
        params.push(exclude_variants);
        to_json(&params, &["words", "words_column", "words_ipa_column"])
    };
    let remote = Remote::new(move || {
        let request = || Request::post(corpus_path(&corpus.get(), "measures"), question());
        has_question.get().then(request)
    });

    let launcher = Launcher::new();
    let job_body = Signal::derive(move || {
        let job = [("kind", "measures"), ("corpus", &corpus.get()), ("format", "csv")];
        with_texts(question(), &job)
    });

    let submission = Submission::new();
    let form = move || match is_search.get() {
        true => view! { <SearchForm ranges /> }.into_any(),
        false => view! { <ListForm list submission /> }.into_any(),
    };

    view! {
        <Heading
            title="Measures"
            lead="Neighbourhood density, frequency, PLD20 and clustering, \
                for choosing and matching stimuli."
        />
        <Controls>
            <CorpusSelect param=corpus />
            <Checkbox label="Leave out a word's own variants" param=exclude_variants />
        </Controls>
        <Tabs param=tab views=VIEWS />
        {form}
        <div class="measures" hidden=move || !has_question.get()>
            <Loaded remote let:answer>
                <MeasuresTable answer corpus />
            </Loaded>
        </div>
        <p class="caption">
            "Neighbours are one substitution, addition or deletion away. pld20 is the mean \
            distance to the 20 nearest words, and clustering the share of neighbour pairs that \
            are neighbours too."
        </p>
        <Disclosure title="Run as a job, for more than 5,000 words">
            <OwnerOnly>
                <InlineJob launcher body=job_body />
            </OwnerOnly>
        </Disclosure>
    }
}

/// The box for a list of words, and the controls for how it is read.
#[component]
fn ListForm(
    /// The list to edit.
    list: WordList,
    /// Sends a loaded file to be decoded.
    submission: Submission,
) -> impl IntoView {
    view! {
        <LongText label=LIST_LABEL holds="words" param=list.words submission />
        <Controls>
            <CorrectionBox label="Column of words" param=list.word_column />
            <CorrectionBox label="Column of transcriptions" param=list.ipa_column />
            <HeaderSelect param=list.header />
            <NotationSelect param=list.notation />
            <DelimiterSelect param=list.delimiter />
        </Controls>
        <Feedback submission />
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
) -> impl IntoView {
    let rows = &answer.reply.rows;
    if rows.is_empty() {
        return view! { <Status message="No word is within these ranges." /> }.into_any();
    }

    // The column of notes is the last, and often out of sight.
    let noted = rows.iter().filter(|row| !row.note.is_empty()).take(REPEATED_NOTES);
    let mut messages = answer.warnings.clone();
    messages.extend(noted.map(|row| format!("“{}”: {}", row.word, row.note)));

    let corpus = corpus.get();
    let rows = rows.iter().map(|row| cells(row, &corpus)).collect();
    view! {
        <Notices messages />
        <DataTable name="Measures" columns=MeasuresRow::COLUMNS.into() rows />
    }
    .into_any()
}

fn cells(row: &MeasuresRow, corpus: &str) -> Vec<Cell> {
    let href = |text: &str| neighbours_link(corpus, LinkedWord { text, ipa: "" }, Vec::new());
    let cell = |(text, column): (String, &str)| match (column, &row.measures) {
        ("word", Some(_)) => Cell::words(&[text], &href),
        ("ipa", _) => Cell::ipa(&text),
        ("homophones", Some(measures)) => Cell::first_words(&measures.homophones, 3, &href),
        ("neighbours", Some(measures)) => Cell::first_words(&measures.neighbours, 5, &href),
        ("word" | "note", _) => Cell::text(&text),
        _ => text.parse().map(Cell::number).unwrap_or_default(),
    };
    row.cells().into_iter().zip(MeasuresRow::COLUMNS).map(cell).collect()
}
