//! The list's concepts, a few at a time.

use super::{concept::Concept, study::Study};
use crate::{
    route::Route,
    widgets::{Actions, SmallButton, StackLegend, Status, TextBox},
};
use leptos::prelude::*;
use paronym_core::export::grouped;

/// Concepts shown at first, and added by each press of "Show more".
const PAGE: usize = 20;

/// A card for each concept whose name has the text in the box.
#[component]
pub fn Sets(
    /// The list and its sets.
    study: Study,
) -> impl IntoView {
    let wanted = Route::current().param("concept", "");
    let found = Memo::new(move |_| concepts_named(study, &wanted.get()));
    let shown_count = RwSignal::new(PAGE);

    let cards = move || {
        let found = found.read();
        let shown = found.iter().take(shown_count.get());
        shown.map(|&concept| view! { <Concept study concept /> }).collect_view()
    };
    let ending = move || match found.read().len() {
        0 => view! { <Status message="No concept has that name." /> }.into_any(),
        count if count > shown_count.get() => {
            let label = format!("Show more of the {}", grouped(count));
            let show_more = move || shown_count.update(|count| *count += PAGE);
            view! { <SmallButton label on_click=show_more /> }.into_any()
        }
        _ => ().into_any(),
    };

    view! {
        <div class="controls">
            <TextBox label="Find a concept" param=wanted />
            <div>
                <span class="caption">"To move a word, press its language."</span>
                <StackLegend />
            </div>
        </div>
        <div class="concepts">{cards}</div>
        <Actions>{ending}</Actions>
    }
}

/// The concepts whose names hold `wanted`. One that has just that name comes first.
fn concepts_named(study: Study, wanted: &str) -> Vec<usize> {
    let wanted = wanted.trim().to_lowercase();
    let mut found = Vec::new();
    for (at, concept) in study.list().concepts.iter().enumerate() {
        let name = concept.name.to_lowercase();
        if name == wanted {
            found.insert(0, at);
        } else if name.contains(&wanted) {
            found.push(at);
        }
    }
    found
}
