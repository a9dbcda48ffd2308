//! One word's neighbourhood, in several views.

mod chain;
mod ego;
mod filters;
mod look_up;
mod nearest;
mod relatives;
mod step;

use crate::{
    route::Route,
    widgets::{CorpusSelect, Heading, ScoringForm, SpeakButton, Tabs, WordField},
};
use chain::Chain;
use ego::EgoNetwork;
use filters::FiltersForm;
use leptos::prelude::*;
use look_up::LookUp;
use nearest::Nearest;
use relatives::{Homophones, MinimalPairs, Rhymes};

const VIEWS: &[(&str, &str)] = &[
    ("", "Nearest"),
    ("network", "Network"),
    ("homophones", "Homophones"),
    ("minimal-pairs", "Minimal pairs"),
    ("rhymes", "Rhymes"),
    ("chain", "Chain"),
];

/// The Neighbours page.
#[component]
pub fn NeighboursPage() -> impl IntoView {
    let route = Route::current();
    let look_up = LookUp::new(route);
    let LookUp { corpus, word, scoring, filters, .. } = look_up;

    let tab = route.param("view", "");
    let content = move || match tab.get().as_str() {
        "network" => view! { <EgoNetwork look_up /> }.into_any(),
        "homophones" => view! { <Homophones look_up /> }.into_any(),
        "minimal-pairs" => view! { <MinimalPairs look_up /> }.into_any(),
        "rhymes" => view! { <Rhymes look_up /> }.into_any(),
        "chain" => view! { <Chain look_up /> }.into_any(),
        _ => view! { <Nearest look_up /> }.into_any(),
    };

    view! {
        <Heading title="Neighbours" lead="The words that sound most like one, real or made up." />
        <div class="two">
            <WordField label="Word" word />
            <div class="corpus">
                <CorpusSelect param=corpus.clearing(vec![filters.part_of_speech]) />
                <SpeakButton word />
            </div>
        </div>
        <ScoringForm params=scoring />
        <FiltersForm filters corpus />
        <Tabs param=tab views=VIEWS />
        <div class:stale=move || word.has_no_sounds()>{content}</div>
    }
}
