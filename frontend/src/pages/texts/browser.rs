//! Browsing one collection: the choice among its views, and the list of its texts.

use super::{
    closest::Closest,
    clusters::Clusters,
    collection::{OpenCollection, TextTable},
    method::MethodParams,
    variants::{TextPair, Variants},
};
use crate::{
    route::{Param, Route, fields, link},
    server::{Remote, Request, debounced},
    widgets::{
        Checkbox, Controls, Disclosure, InlineJob, Loaded, NumberBox, OwnerOnly, Status, TextBox,
    },
};
use leptos::prelude::*;
use paronym_core::{
    export::counted,
    wire::{CollectionSummary, TextList},
};
use std::sync::Arc;

/// What the URL asks to see of a collection.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    List,
    Closest,
    Variants,
    Pair,
    Clusters,
}

/// A collection's texts, its closest pairs, its clusters, one text's variants, or one pair.
#[component]
pub fn CollectionBrowser(
    /// What the server says of the collection.
    summary: CollectionSummary,
    /// How to compare.
    params: MethodParams,
) -> impl IntoView {
    let route = Route::current();
    let collection = OpenCollection::new(route, summary.id, params);
    let text_count = summary.texts;
    let named_part = route.param("part", "");
    let text = route.param("text", "");
    let other = route.param("other", "");

    let part = Memo::new(move |_| {
        if named_part.get() == "closest" {
            Part::Closest
        } else if !named_part.is_empty() {
            Part::Clusters
        } else if text.is_empty() {
            Part::List
        } else if other.is_empty() {
            Part::Variants
        } else {
            Part::Pair
        }
    });
    let content = move || match part.get() {
        Part::List => view! { <TextSearch collection /> }.into_any(),
        Part::Closest => view! { <Closest collection text_count /> }.into_any(),
        Part::Variants => view! { <Variants collection text other /> }.into_any(),
        Part::Pair => view! { <TextPair collection text other /> }.into_any(),
        Part::Clusters => view! { <Clusters collection /> }.into_any(),
    };
    let tab = move |own: Part, name: &'static str, label: String| {
        let current = move || (part.get() == own).then_some("page");
        view! { <a href=move || collection.part_link(name) aria-current=current>{label}</a> }
    };

    view! {
        <h2>{summary.name}</h2>
        <nav aria-label="Parts of the collection">
            {tab(Part::Closest, "closest", "Most alike".to_owned())}
            {tab(Part::Clusters, "clusters", "Clusters of variants".to_owned())}
            {tab(Part::List, "", counted(text_count, "text"))}
        </nav>
        {content}
        <AllPairsJob collection />
    }
}

/// The form for a job that aligns all pairs of texts.
#[component]
fn AllPairsJob(
    /// The collection to align.
    collection: OpenCollection,
) -> impl IntoView {
    let top = Param::local("top", "");
    let alignments = Param::local("alignments", "");
    let both_directions = Param::local("both_directions", "");
    let body = Signal::derive(move || collection.job_body(&[top, alignments, both_directions]));

    view! {
        <Disclosure title="Align all pairs, for a CSV file">
            <Controls>
                <NumberBox label="Best for each" param=top placeholder="all" />
                <Checkbox label="Aligned lines too" param=alignments />
                <Checkbox label="Each pair both ways" param=both_directions />
            </Controls>
            <OwnerOnly>
                <InlineJob body />
            </OwnerOnly>
        </Disclosure>
    }
}

/// A search box, and the texts that match it.
#[component]
fn TextSearch(
    /// The collection to search.
    collection: OpenCollection,
) -> impl IntoView {
    let query = Route::current().param("q", "");
    let path = debounced(move || {
        link(&collection.path("texts"), &fields(&[("q", &query.get()), ("limit", "1000")]))
    });
    let remote = Remote::new(move || Some(Request::get(path.get())));

    let show = move |found: Arc<TextList>| {
        if found.count == 0 {
            return view! { <Status message="No text has that in its id or its lines." /> }
                .into_any();
        }
        let caption = (found.count > found.texts.len())
            .then(|| format!("The first 1,000 of {} are listed.", counted(found.count, "text")));
        view! {
            <TextTable name="Texts" collection texts=found.texts.clone() />
            <p class="caption">{caption}</p>
        }
        .into_any()
    };

    view! {
        <Controls>
            <TextBox label="Find an id or a line" param=query />
        </Controls>
        <Loaded remote children=show />
    }
}
