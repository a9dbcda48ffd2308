//! A whole corpus at a glance: its clusters, and histograms that help to choose their threshold.

mod chart;
mod clusters;
mod histograms;
mod params;

use crate::{
    route::Route,
    widgets::{CorpusSelect, Heading, NumberBox, ScoringForm, SoundKey, Tabs, WordChoiceBoxes},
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
            title="Map"
            lead="The families of words that sound alike, over a whole language."
        />
        <div class="settings">
            <CorpusSelect param=params.corpus />
            <NumberBox
                label="Similarity from"
                param=params.typed_threshold
                placeholder=params.usual_threshold
            />
            <WordChoiceBoxes choice=params.words corpus=params.corpus />
            <ScoringForm params=params.scoring>
                <NumberBox label="First N words" param=params.limit placeholder="all" />
            </ScoringForm>
        </div>
        <Tabs param=tab views=VIEWS />
        <SoundKey corpus=params.corpus>{content}</SoundKey>
    }
}
