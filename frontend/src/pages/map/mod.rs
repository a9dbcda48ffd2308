//! A whole corpus at a glance: its clusters, and histograms that help to choose their threshold.

mod chart;
mod clusters;
mod histograms;
mod params;

use crate::{
    route::Route,
    widgets::{Controls, CorpusSelect, Heading, NumberBox, ScoringForm, Tabs},
};
use clusters::Clusters;
use histograms::Histograms;
use leptos::prelude::*;
use params::MapParams;

const VIEWS: &[(&str, &str)] = &[("", "Clusters"), ("histograms", "Histograms")];

/// The Map page.
#[component]
pub fn MapPage() -> impl IntoView {
    let route = Route::current();
    let params = MapParams::new(route);
    let tab = route.param("view", "");
    let content = move || match tab.is_empty() {
        true => view! { <Clusters params /> }.into_any(),
        false => view! { <Histograms params /> }.into_any(),
    };

    view! {
        <Heading
            title="Corpus map"
            lead="The families of words that sound alike, over a whole lexicon."
        />
        <Controls>
            <CorpusSelect param=params.corpus />
            <NumberBox label="First N words" param=params.limit placeholder="all" />
            <NumberBox label="Similarity from" param=params.threshold placeholder="40" />
        </Controls>
        <ScoringForm params=params.scoring />
        <Tabs param=tab views=VIEWS />
        {content}
    }
}
