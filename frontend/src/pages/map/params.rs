//! What both views of the map ask about, and the form that asks the same as a job.

use crate::{
    route::{Param, Route, filled, to_json, with_texts},
    server::{Request, ask_corpus},
    widgets::{Disclosure, InlineJob, Launcher, OwnerOnly, ScoringParams, WordChoice},
};
use leptos::prelude::*;

/// The page's fields of the URL.
#[derive(Clone, Copy)]
pub struct MapParams {
    /// The id of the corpus.
    pub corpus: Param,
    /// How many of its first words to take. Empty for all.
    pub limit: Param,
    /// The least similarity of an edge, as it is typed.
    pub typed_threshold: Param,
    /// What an empty one stands for.
    pub usual_threshold: Signal<String>,
    /// The one of those two that is in force.
    pub threshold: Param,
    /// Whether rare words are on the map.
    pub words: WordChoice,
    /// The number of the cluster that is open. Empty for the overview.
    pub cluster: Param,
    /// How to score.
    pub scoring: ScoringParams,
}

impl MapParams {
    /// Binds the page to the URL.
    pub fn new(route: Route) -> Self {
        let cluster = route.param("cluster", "");
        let scoring = ScoringParams::new(route);

        let typed = route.param("min_similarity", "").clearing(vec![cluster]);
        let usual = Signal::derive(move || if scoring.is_heard() { "65" } else { "50" }.to_owned());
        let in_force = Signal::derive(move || typed.or(usual));
        Self {
            corpus: route.language().clearing(vec![cluster]),
            limit: route.param("limit", "").clearing(vec![cluster]),
            typed_threshold: typed,
            usual_threshold: usual,
            threshold: Param::new(typed.name, in_force, Callback::new(move |text| typed.set(text))),
            words: WordChoice::new(route),
            cluster,
            scoring,
        }
    }

    /// A question about the corpus with `params` and the scoring, unless that has a fault.
    pub fn ask(self, question: &str, params: &[Param]) -> Option<Request> {
        let corpus = self.corpus.get();
        let fields = [filled(params), self.words.fields(&corpus), self.scoring.valid_fields()?];
        Some(ask_corpus(&corpus, question, &fields.concat()))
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
        body.extend(params.words.json(&params.corpus.get()));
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
