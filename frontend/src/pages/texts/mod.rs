//! Poems aligned line by line: two that are pasted, or all of a collection.

mod browser;
mod closest;
mod clusters;
mod collection;
mod collections;
mod comparison;
mod method;
mod pasted;
mod upload;
mod variants;

use crate::{
    route::Route,
    widgets::{Heading, Tabs},
};
use collections::Collections;
use leptos::prelude::*;
use method::{MethodForm, MethodParams};
use pasted::PastedTexts;

const VIEWS: &[(&str, &str)] = &[("", "Two texts"), ("collections", "Collections")];

/// The Texts page.
#[component]
pub fn TextsPage() -> impl IntoView {
    let route = Route::current();
    let params = MethodParams::new(route);
    let tab = route.param("view", "");
    let content = move || match tab.is_empty() {
        true => view! { <PastedTexts params /> }.into_any(),
        false => view! { <Collections params /> }.into_any(),
    };

    view! {
        <Heading
            title="Texts"
            lead="Find the variants of a song, by aligning poems line by line."
        />
        <Tabs param=tab views=VIEWS />
        <MethodForm params />
        {content}
    }
}
