//! The form for a job that aligns a file of pairs.

use crate::{
    route::{Route, to_json, with_texts},
    server::Submission,
    widgets::{
        Controls, CorpusSelect, CorrectionBox, DelimiterSelect, Disclosure, Feedback, HeaderSelect,
        Launcher, LongText, NotationSelect, ScoringForm, ScoringParams, Select, StartJobButton,
        fixed,
    },
};
use leptos::prelude::*;

const BATCH_LABEL: &str = "Two words on each line, or LingPy's .psq or .psa";
const FORMATS: &[(&str, &str)] =
    &[("tsv", "TSV"), ("csv", "CSV, for Excel"), ("psa", ".psa, for LingPy")];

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

    let a_column = route.param("a_column", "");
    let b_column = route.param("b_column", "");
    let header = route.param("batch_header", "");
    let notation = route.param("batch_notation", "");
    let delimiter = route.param("batch_delimiter", "");

    let body = Signal::derive(move || {
        let params = [batch, a_column, b_column, header, notation, delimiter];
        let mut body = scoring.json();
        body.extend(to_json(&params, &["batch", "a_column", "b_column"]));
        if !corpus.is_empty() {
            body.insert("corpus".into(), corpus.get().into());
        }
        with_texts(body, &[("kind", "align"), ("format", &format.get())])
    });

    view! {
        <h2>"Align a file of pairs"</h2>
        <LongText label=BATCH_LABEL holds="pairs" param=batch submission />
        <Feedback submission />
        <Controls>
            <CorpusSelect label="The words are" param=corpus none="IPA" />
            <Select label="Format" param=format options=fixed(FORMATS) />
        </Controls>
        <Disclosure title="How the file is read">
            <Controls>
                <CorrectionBox label="Column of first words" param=a_column />
                <CorrectionBox label="Column of second words" param=b_column />
                <HeaderSelect param=header />
                <NotationSelect param=notation />
                <DelimiterSelect param=delimiter />
            </Controls>
        </Disclosure>
        <ScoringForm params=scoring />
        <StartJobButton launcher body />
    }
}
