//! The edit distance of two texts, or of a batch of them.

mod batch;
mod counts;
mod long;
mod measured;
mod pair;
mod settings;
mod short;

use crate::{
    route::Route,
    widgets::{Heading, Tabs},
};
use batch::{Batch, Transcripts};
use leptos::prelude::*;
use pair::Pair;
use settings::{DistanceForm, DistanceParams};

const VIEWS: &[(&str, &str)] =
    &[("", "Two texts"), ("batch", "A batch"), ("transcripts", "Two transcripts")];

/// The Distance page.
#[component]
pub fn DistancePage() -> impl IntoView {
    let route = Route::current();
    let params = DistanceParams::new(route);
    let tab = route.param("view", "");
    let content = move || match tab.get().as_str() {
        "" => view! { <Pair params /> }.into_any(),
        "transcripts" => view! { <Transcripts params /> }.into_any(),
        _ => view! { <Batch params /> }.into_any(),
    };

    view! {
        <Heading
            title="Edit distance"
            lead="The fewest changes that turn one word, sentence or file into another."
        />
        <Tabs param=tab views=VIEWS />
        <DistanceForm params />
        {content}
    }
}
