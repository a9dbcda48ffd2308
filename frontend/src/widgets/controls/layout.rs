//! Rows, disclosures and tabs.

use crate::route::{Param, Route};
use leptos::prelude::*;

/// Inputs side by side.
#[component]
pub fn Controls(
    /// The inputs.
    children: Children,
) -> impl IntoView {
    view! { <div class="controls">{children()}</div> }
}

/// Buttons side by side.
#[component]
pub fn Actions(
    /// The buttons.
    children: Children,
) -> impl IntoView {
    view! { <div class="actions">{children()}</div> }
}

/// Content that is folded away until its title is clicked.
#[component]
pub fn Disclosure(
    /// The line that is always shown.
    #[prop(into)]
    title: Signal<String>,
    /// What is folded away.
    children: Children,
) -> impl IntoView {
    view! {
        <details>
            <summary>{title}</summary>
            {children()}
        </details>
    }
}

/// A link for each view of a page.
#[component]
pub fn Tabs(
    /// The field of the URL that names the view.
    param: Param,
    /// Each view's value of that field, and its label.
    views: &'static [(&'static str, &'static str)],
) -> impl IntoView {
    let route = Route::current();
    let tab = move |&(value, label): &'static (&str, &str)| {
        let href = move || route.link_with(&[(param.name, value)]);
        let current = move || (param.get() == value).then_some("page");
        view! { <a href=href aria-current=current>{label}</a> }
    };
    view! { <nav aria-label="Views">{views.iter().map(tab).collect_view()}</nav> }
}
