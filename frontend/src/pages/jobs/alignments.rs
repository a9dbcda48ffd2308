//! The form for a job that aligns a file of pairs.

use super::Launcher;
use crate::{
    remote::Errand,
    route::{Route, to_json, with_texts},
    session::Session,
    widgets::{ScoringForm, controls, fixed_choice, long_text},
};
use leptos::prelude::*;

pub fn form(launcher: Launcher) -> AnyView {
    let (route, errand) = (Route::here(), Errand::new());
    let (batch, scoring) = (route.roomy_param("batch", "hænd,hant\ndɔːtər,tɔxtər"), ScoringForm::new(route));
    let (corpus, format) = (route.param("spellings", ""), route.param("as", "tsv"));
    let request =
        move || {
            let mut body = scoring.json();
            body.extend(to_json(&[batch], &["batch"]).into_iter().chain(
                Some(corpus.get()).filter(|id| !id.is_empty()).map(|id| ("corpus".into(), id.into())),
            ));
            with_texts(body, &[("kind", "align"), ("format", &format.get())])
        };
    view! {
        <h2>"Align a file of pairs"</h2>
        {long_text("Two words on each line, or LingPy's .psq or .psa", batch, 5, errand)}
        {errand.view()}
        {controls(vec![
            Session::here().corpus_choice("The words are", corpus, Some("IPA")),
            fixed_choice("Format", format, &[("tsv", "TSV"), ("csv", "CSV, for Excel"), ("psa", ".psa, for LingPy")]),
        ])}
        {scoring.view(Vec::new())}
        {launcher.button("Start the job", request)}
    }
    .into_any()
}
