//! Neighbourhood measures of a list of words, and the search for words within ranges.

use super::{jobs::Launcher, neighbours_link};
use crate::{
    api::{Request, corpus_path},
    remote::{Errand, Remote},
    route::{Param, Route, to_json, with_texts},
    session::Session,
    widgets::{
        Cell, checkbox, controls, delimiter_choice, disclosure, empty, header_choice, heading,
        long_text, notation_choice, notice, number, table, tabs, text_box,
    },
};
use leptos::prelude::*;
use paronym_core::wire::{MeasuresReply, MeasuresRow, Noted};

const RANGES: [(&str, &str, &str); 7] = [
    ("min_density", "Density from", "10"),
    ("max_density", "Density to", "15"),
    ("min_frequency", "Frequency from", ""),
    ("max_frequency", "Frequency to", "50"),
    ("min_length", "Length from", "4"),
    ("max_length", "Length to", ""),
    ("limit", "At most", "200"),
];

pub fn page() -> AnyView {
    let (route, session, errand, launcher) =
        (Route::here(), Session::here(), Errand::new(), Launcher::new());
    let (corpus, view, exclude) =
        (route.param("corpus", "fr"), route.param("view", ""), route.param("exclude_variants", ""));
    let example = match &*route.field("corpus") {
        "" => "chat\nmaison\npuissant\n/tʁaf/",
        "en" => "cat\nhouse\norange\n/blɪk/",
        _ => "",
    };
    let (words, ranges) = (
        route.roomy_param("words", example),
        RANGES.map(|(name, _, default)| route.param(name, default)),
    );
    let corrections =
        ["words_column", "words_ipa_column", "words_header", "words_notation", "words_delimiter"]
            .map(|name| route.param(name, ""));
    let [column, ipa_column, header, notation, delimiter] = corrections;
    let list = [words, column, ipa_column, header, notation, delimiter];
    let is_search = Memo::new(move |_| view.get() == "search");
    let body = move || {
        to_json(
            &[&[exclude][..], if is_search.get() { &ranges[..] } else { &list[..] }].concat(),
            &["words", "words_column", "words_ipa_column"],
        )
    };
    let has_question = Memo::new(move |_| is_search.get() || !words.get().trim().is_empty());

    let reply = Remote::<Noted<MeasuresReply>>::new(move || {
        has_question.get().then(|| Request::post(corpus_path(&corpus.get(), "measures"), body()))
    });
    let result = reply.view(move |answer| {
        let rows = &answer.reply.rows;
        if rows.is_empty() {
            return empty("No word is within these ranges.");
        }
        // The column of notes is the last, and often out of sight.
        let noted = rows.iter().filter(|row| !row.note.is_empty()).take(5);
        let notes = noted.map(|row| format!("“{}”: {}", row.word, row.note));
        let notices = answer.warnings.iter().cloned().chain(notes).map(notice).collect_view();
        let rows = untrack(|| rows.iter().map(|row| cells(row, corpus)).collect());
        (notices, table("Measures", MeasuresRow::COLUMNS.into(), rows)).into_any()
    });
    let question = move || {
        match is_search.get() {
        true => {
            controls(RANGES.iter().zip(ranges).map(|(range, param)| number(range.1, param, "")).collect())
        }
        false => (
            long_text(
                "Words, one a line, or a spreadsheet of them. Put a made-up word in IPA between slashes.",
                "words",
                words,
                5,
                errand,
            ),
            controls(vec![
                text_box("Column of words", column, "detect"),
                text_box("Column of transcriptions", ipa_column, "detect"),
                header_choice(header),
                notation_choice(notation),
                delimiter_choice(delimiter),
            ]),
            errand.view(),
        )
            .into_any(),
    }
    };
    let job = move || {
        with_texts(body(), &[("kind", "measures"), ("corpus", &corpus.get()), ("format", "csv")])
    };
    view! {
        {heading("Measures", "Neighbourhood density, frequency, PLD20 and clustering, for choosing and matching stimuli.")}
        {controls(vec![session.corpus_choice("Corpus", corpus, None), checkbox("Leave out a word's own variants", exclude)])}
        {tabs(view, &[("", "Measure a list"), ("search", "Find words")])}
        {question}
        <div class="measures" hidden=move || !has_question.get()>{result}</div>
        <p class="caption">
            "Neighbours are one substitution, addition or deletion away. pld20 is the mean distance to the 20 nearest words, "
            "and clustering the share of neighbour pairs that are neighbours too."
        </p>
        {disclosure("Run as a job, for more than 5,000 words", vec![session.for_owner(move || launcher.view("Start the job", job))])}
    }
    .into_any()
}

fn cells(row: &MeasuresRow, corpus: Param) -> Vec<Cell> {
    let links = |words: &[String]| {
        Cell::words(
            words
                .iter()
                .map(|word| (word.clone(), neighbours_link(&corpus.get(), word, Vec::new()))),
        )
    };
    let cell = |(text, column): (String, &str)| match (column, &row.measures) {
        ("word", Some(_)) => links(&[text]),
        ("ipa", _) => Cell::ipa(&text),
        ("homophones", Some(measures)) => links(&measures.homophones).abridged(3),
        ("neighbours", Some(measures)) => links(&measures.neighbours).abridged(5),
        ("word" | "note", _) => Cell::text(text),
        _ => text.parse().map(Cell::number).unwrap_or_default(),
    };
    row.cells().into_iter().zip(MeasuresRow::COLUMNS).map(cell).collect()
}
