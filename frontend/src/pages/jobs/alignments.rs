//! The form for a job that aligns a file of pairs.

use crate::{
    route::{Route, with_texts},
    server::{Remote, Request, Submission, debounced},
    widgets::{
        Controls, CorpusSelect, Correction, Corrections, Feedback, HowItWasRead, Launcher,
        LongText, ScoringForm, ScoringParams, Select, StartJobButton, fixed,
    },
};
use leptos::prelude::*;

const BATCH_LABEL: &str = "Two words on each line, a spreadsheet, or LingPy's .psq or .psa";
const FORMATS: &[(&str, &str)] =
    &[("tsv", "TSV"), ("csv", "CSV, for Excel"), ("psa", ".psa, for LingPy")];

const PAIRS: &[Correction] = &[
    Correction::column("a_column", "First of each pair", "a"),
    Correction::column("b_column", "Second of each pair", "b"),
    Correction::header("batch_header"),
    Correction::delimiter("batch_delimiter"),
    Correction::notation("batch_notation"),
    Correction::segmented("batch_segmented"),
];
const HEADINGS: &[&str] = &["Line", "Label", "First", "Its sounds", "Second", "Its sounds"];

/// The pairs, how to read and score them, and the button that starts the job.
#[component]
pub fn AlignmentsForm(
    /// Starts the job.
    launcher: Launcher,
) -> impl IntoView {
    let route = Route::current();
    let batch = route.long_param("batch", "hænd,hant\ndɔːtər,tɔxtər");
    let corpus = route.param("spellings", "");
    let format = route.param("as", "tsv");
    let scoring = ScoringParams::new(route);
    let submission = Submission::new();

    let corrections = Corrections::new(PAIRS, &|field| route.param(field, ""));

    let question = move || {
        let mut body = scoring.json();
        body.extend(corrections.json());
        if !corpus.is_empty() {
            body.insert("corpus".into(), corpus.get().into());
            body.insert("guess".into(), true.into());
        }
        body.insert("batch".into(), batch.get().into());
        body
    };
    let settled = debounced(question);
    let remote = Remote::new(move || Some(Request::post("/preview/pairs", settled.get())));
    let body = Signal::derive(move || {
        with_texts(question(), &[("kind", "align"), ("format", &format.get())])
    });
    let on_load = Callback::new(move |()| corrections.clear());

    view! {
        <h2>"Align a file of pairs"</h2>
        <LongText label=BATCH_LABEL holds="pairs" param=batch submission on_load />
        <Feedback submission />
        <Controls>
            <CorpusSelect label="The words are" param=corpus none="IPA" />
            <Select label="Save as" param=format options=fixed(FORMATS) />
        </Controls>
        <HowItWasRead remote corrections unit="pair" headings=HEADINGS />
        <ScoringForm params=scoring />
        <StartJobButton launcher body />
    }
}
