//! The form for a job that aligns a file of pairs.

use super::Launcher;
use crate::{
    remote::Errand,
    route::{Route, to_json, with_texts},
    session::Session,
    widgets::{
        ScoringForm, controls, delimiter_choice, disclosure, fixed_choice, header_choice,
        long_text, notation_choice, text_box,
    },
};
use leptos::prelude::*;

pub fn form(launcher: Launcher) -> AnyView {
    let (route, errand) = (Route::here(), Errand::new());
    let (batch, scoring) =
        (route.roomy_param("batch", "hænd,hant\ndɔːtər,tɔxtər"), ScoringForm::new(route));
    let (corpus, format) = (route.param("spellings", ""), route.param("as", "tsv"));
    let corrections = ["a_column", "b_column", "batch_header", "batch_notation", "batch_delimiter"]
        .map(|name| route.param(name, ""));
    let [a_column, b_column, header, notation, delimiter] = corrections;
    let request = move || {
        let mut body = scoring.json();
        body.extend(to_json(&[batch], &["batch"]).into_iter().chain(
            Some(corpus.get()).filter(|id| !id.is_empty()).map(|id| ("corpus".into(), id.into())),
        ));
        body.extend(to_json(&corrections, &["a_column", "b_column"]));
        with_texts(body, &[("kind", "align"), ("format", &format.get())])
    };
    view! {
        <h2>"Align a file of pairs"</h2>
        {long_text("Two words on each line, or LingPy's .psq or .psa", "pairs", batch, 5, errand)}
        {errand.view()}
        {controls(vec![
            Session::here().corpus_choice("The words are", corpus, Some("IPA")),
            fixed_choice("Format", format, &[("tsv", "TSV"), ("csv", "CSV, for Excel"), ("psa", ".psa, for LingPy")]),
        ])}
        {disclosure("How the file is read", vec![controls(vec![
            text_box("Column of first words", a_column, "detect"),
            text_box("Column of second words", b_column, "detect"),
            header_choice(header),
            notation_choice(notation),
            delimiter_choice(delimiter),
        ])])}
        {scoring.view(Vec::new())}
        {launcher.button("Start the job", request)}
    }
    .into_any()
}
