//! A whole corpus at a glance: its clusters, and the histograms that help to choose their threshold.

mod clusters;
mod histograms;

use super::jobs::Launcher;
use crate::{
    route::{Param, Route, to_json},
    session::Session,
    widgets::{ScoringForm, controls, disclosure, heading, number, tabs},
};
use leptos::prelude::*;

#[derive(Clone, Copy)]
struct Scope {
    route: Route,
    corpus: Param,
    limit: Param,
    least: Param,
    form: ScoringForm,
}

impl Scope {
    /// The same computation as a job, for its file or for a corpus too large to wait for.
    fn as_job(self, kind: &'static str, more: Vec<Param>, launcher: Launcher) -> AnyView {
        let params = StoredValue::new([vec![self.corpus, self.limit], more].concat());
        let request = move || {
            let mut request = to_json(&params.get_value(), &["corpus"]);
            request.extend(self.form.json().into_iter().chain([("kind".into(), kind.into())]));
            request.into()
        };
        disclosure(
            "Run as a job, for the whole table or a large corpus",
            vec![Session::here().for_owner(move || launcher.view("Start the job", request))],
        )
    }
}

pub fn page() -> AnyView {
    let route = Route::here();
    let (view, cluster) = (route.param("view", ""), route.param("cluster", ""));
    let [corpus, limit, least] = [("corpus", "fr"), ("limit", ""), ("min_similarity", "50")]
        .map(|(name, default)| route.param(name, default).clearing(vec![cluster]));
    let scope = Scope { route, corpus, limit, least, form: ScoringForm::new(route) };
    let options = vec![
        Session::here().corpus_choice("Corpus", corpus, None),
        number("First N words", limit, "all"),
        number("Similarity from", least, "40"),
    ];
    let content = move || {
        if view.get().is_empty() {
            untrack(|| clusters::view(scope, cluster))
        } else {
            untrack(|| histograms::view(scope))
        }
    };
    view! {
        {heading("Corpus map", "The families of words that sound alike, over a whole lexicon.")}
        {controls(options)}
        {scope.form.view(Vec::new())}
        {tabs(view, &[("", "Clusters"), ("histograms", "Histograms")])}
        {content}
    }
    .into_any()
}
