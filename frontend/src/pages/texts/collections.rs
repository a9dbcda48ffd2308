//! The collections on the server, and adding one.

use super::{
    browser::CollectionBrowser, collection::opening_link, method::MethodParams, upload::Upload,
};
use crate::{
    route::Route,
    server::{Remote, Request, Submission},
    widgets::{
        DeleteButton, Disclosure, Feedback, Loaded, Notices, OwnerOnly, SkippedRows,
        deletion_question,
    },
};
use leptos::prelude::*;
use paronym_core::{
    export::counted,
    wire::{CollectionList, CollectionSummary},
};
use std::sync::Arc;

/// The id of the collection that comes with the server, and that any visitor may browse.
const EXAMPLE: &str = "example";

/// The collection that the URL names, or else the list of all.
#[component]
pub fn Collections(
    /// How to compare.
    params: MethodParams,
) -> impl IntoView {
    let id = Route::current().param("collection", "");
    move || match id.get().as_str() {
        "" => view! { <Overview /> }.into_any(),
        EXAMPLE => view! { <Opened id=EXAMPLE.to_owned() params /> }.into_any(),
        _ => view! { <OwnerOnly><Opened id=untrack(|| id.get()) params /></OwnerOnly> }.into_any(),
    }
}

/// One collection, once the server has described it.
#[component]
fn Opened(
    /// Its id, as the URL has it.
    id: String,
    /// How to compare.
    params: MethodParams,
) -> impl IntoView {
    let path = format!("/collections/{}", js_sys::encode_uri_component(&id));
    let remote = Remote::new(move || Some(Request::get(path.clone())));
    let show = move |summary: Arc<CollectionSummary>| {
        view! { <CollectionBrowser summary=(*summary).clone() params /> }
    };

    view! {
        <Loaded remote children=show />
        <p><a href="/texts?view=collections">"Other collections"</a></p>
    }
}

/// The drop zone, the uploaded collections and the example.
#[component]
fn Overview() -> impl IntoView {
    let route = Route::current();

    view! {
        <OwnerOnly>
            <Upload />
            <Uploaded />
        </OwnerOnly>
        <article class="card">
            <h2>"An example: English nursery rhymes"</h2>
            <p class="soft">
                "Traditional rhymes in several wordings, with one by Jane Taylor (1806) and its \
                parody by Lewis Carroll (1865). All are in the public domain."
            </p>
            <div class="actions">
                <a class="button small primary" href=move || opening_link(route, EXAMPLE)>
                    "Try the example"
                </a>
            </div>
        </article>
    }
}

/// A card for each uploaded collection, the newest first.
#[component]
fn Uploaded() -> impl IntoView {
    let remote = Remote::<CollectionList>::new(|| Some(Request::get("/collections")));
    let on_deleted = Callback::new(move |()| remote.refresh());
    let card = move |summary: &CollectionSummary| {
        view! { <CollectionCard summary=summary.clone() on_deleted /> }
    };
    view! { <Loaded remote let:list>{list.collections.iter().rev().map(card).collect_view()}</Loaded> }
}

/// One collection: its size, what was skipped in reading it, and buttons to browse and delete it.
#[component]
fn CollectionCard(
    /// What the server says of it.
    summary: CollectionSummary,
    /// Runs once it is deleted.
    on_deleted: Callback<()>,
) -> impl IntoView {
    let CollectionSummary { id, name, skipped, skipped_count, warnings, .. } = summary;
    let href = opening_link(Route::current(), &id);
    let path = format!("/collections/{id}");
    let question = Some(deletion_question(&name));
    let submission = Submission::new();

    let mut size =
        format!("{}, {}", counted(summary.texts, "text"), counted(summary.lines, "line"));
    if summary.has_vectors {
        size += ", with their own vectors";
    }
    // The controls that its warnings name are gone, so they are told as facts alone.
    let facts = warnings.iter().map(|warning| {
        let fact = warning.split_once("; ").filter(|(_, advice)| advice.contains("(--"));
        fact.map_or(&**warning, |(fact, _)| fact).to_owned()
    });
    let messages: Vec<String> = facts.collect();
    let skipped_rows = (skipped_count > 0).then(|| {
        view! {
            <Disclosure title=format!("{} skipped", counted(skipped_count, "row"))>
                <SkippedRows skipped />
            </Disclosure>
        }
    });

    view! {
        <article class="card">
            <h2>{name}</h2>
            <p class="soft">{size}</p>
            <Notices messages />
            {skipped_rows}
            <div class="actions">
                <a class="button small primary" href=href>"Browse"</a>
                <DeleteButton path question submission on_deleted />
            </div>
            <Feedback submission />
        </article>
    }
}
