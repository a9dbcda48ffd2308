//! What both views of the map ask about, and the form that asks the same as a job.

use crate::{
    route::{DEFAULT_CORPUS, Param, Route, filled, to_json, with_texts},
    server::{Request, ask_corpus},
    widgets::{Disclosure, InlineJob, Launcher, OwnerOnly, ScoringParams},
};
use leptos::prelude::*;

/// The page's fields of the URL.
#[derive(Clone, Copy)]
pub struct MapParams {
    /// The id of the corpus.
    pub corpus: Param,
    /// How many of its first words to take. Empty for all.
    pub limit: Param,
    /// The least similarity of an edge.
    pub threshold: Param,
    /// The number of the cluster that is open. Empty for the overview.
    pub cluster: Param,
    /// How to score.
    pub scoring: ScoringParams,
}

impl MapParams {
    /// Binds the page to the URL.
    pub fn new(route: Route) -> Self {
        let cluster = route.param("cluster", "");
        Self {
            corpus: route.param("corpus", DEFAULT_CORPUS).clearing(vec![cluster]),
            limit: route.param("limit", "").clearing(vec![cluster]),
            threshold: route.param("min_similarity", "50").clearing(vec![cluster]),
            cluster,
            scoring: ScoringParams::new(route),
        }
    }

    /// A question about the corpus with `params` and the scoring, unless that has a fault.
    pub fn ask(self, question: &str, params: &[Param]) -> Option<Request> {
        let fields = [filled(params), self.scoring.valid_fields()?].concat();
        Some(ask_corpus(&self.corpus.get(), question, &fields))
    }
}

/// Runs a view's computation as a job, to get its file or for a corpus too large to wait for.
#[component]
pub fn MapJob(
    /// The corpus and the scoring.
    params: MapParams,
    /// The kind of job, as the API names it.
    kind: &'static str,
    /// The least similarity of an edge, if this kind takes one.
    #[prop(optional)]
    threshold: Option<Param>,
    /// Give one if the view also uses the job's result.
    #[prop(default = Launcher::new())]
    launcher: Launcher,
) -> impl IntoView {
    let body = Signal::derive(move || {
        let mut body = to_json(&[params.corpus, params.limit], &["corpus"]);
        body.extend(to_json(threshold.as_slice(), &[]));
        body.extend(params.scoring.json());
        with_texts(body, &[("kind", kind)])
    });

    view! {
        <Disclosure title="Run as a job, for the whole table or a large corpus">
            <OwnerOnly>
                <InlineJob launcher body />
            </OwnerOnly>
        </Disclosure>
    }
}
