//! The form for an all-pairs job.

use super::Launcher;
use crate::{
    route::{Route, to_json},
    session::Session,
    widgets::{ScoringForm, choice, controls, fixed_choice, number},
};
use leptos::prelude::*;

const EDGE_FORMATS: &[(&str, &str)] =
    &[("", "TSV"), ("csv", "CSV, for Excel"), ("gexf", "GEXF, for Gephi"), ("graphml", "GraphML")];
const DENSE_FORMATS: &[(&str, &str)] = &[("", "Raw bytes"), ("npy", "NumPy (.npy)")];

pub fn form(launcher: Launcher) -> AnyView {
    let (route, session) = (Route::here(), Session::here());
    let [against, limit, format] = ["against", "limit", "format"].map(|name| route.param(name, ""));
    let (corpus, keep) =
        (route.param("corpus", "fr"), route.param("keep", "min_similarity").clearing(vec![format]));
    let (threshold, top, width) =
        (route.param("min_similarity", "60"), route.param("top", "20"), route.param("width", "8"));
    let scoring = ScoringForm::new(route);
    let is_dense = move || keep.get() == "dense";
    let amount = move || match keep.get().as_str() {
        "top" => number("Neighbours", top, ""),
        "dense" => fixed_choice("Bits a score", width, &[("8", "8"), ("16", "16"), ("32", "32")]),
        _ => number("Least similarity", threshold, ""),
    };
    let request = move || {
        let amount =
            [top, threshold].into_iter().find(|amount| amount.name == keep.get()).unwrap_or(width);
        let mut request =
            to_json(&[corpus, against, limit, format, amount], &["corpus", "against"]);
        request.extend(
            scoring
                .json()
                .into_iter()
                .chain([("kind".into(), "pairs".into()), ("dense".into(), is_dense().into())]),
        );
        request.into()
    };
    let kinds = [
        ("min_similarity", "Pairs above a similarity"),
        ("top", "Each word's best neighbours"),
        ("dense", "Every score"),
    ];
    let formats = move || {
        crate::route::fields(if is_dense() { DENSE_FORMATS } else { EDGE_FORMATS }, Vec::new())
    };
    view! {
        <h2>"Score all pairs"</h2>
        {controls(vec![
            session.corpus_choice("Corpus", corpus, None),
            session.corpus_choice("Against", against, Some("Itself")),
            number("First N words", limit, "all"),
            fixed_choice("Keep", keep, &kinds),
            amount.into_any(),
            choice("Format", format, formats),
        ])}
        {scoring.view(Vec::new())}
        {launcher.button("Start the job", request)}
    }
    .into_any()
}
