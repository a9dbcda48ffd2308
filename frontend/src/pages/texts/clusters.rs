//! The families of variants in a collection.

use super::collection::{NoVariants, OpenCollection, TextTable};
use crate::{
    route::{Param, Route},
    widgets::{
        Actions, Cell, DataTable, Disclosure, Figures, InlineJob, Launcher, Loaded, OwnerOnly,
        SmallButton,
    },
};
use leptos::prelude::*;
use paronym_core::{
    export::{counted, grouped},
    wire::{TextClustersReply, TextHeading},
};
use std::sync::Arc;

/// The clusters, from a live request or from a finished job, or the members of one.
#[component]
pub fn Clusters(
    /// The collection to cluster.
    collection: OpenCollection,
) -> impl IntoView {
    let cluster = Route::current().param("cluster", "");
    let launcher = Launcher::new();
    let remote = launcher.summary_or(Signal::derive(move || collection.ask("clusters", &[])));

    let as_clusters = Param::local("clusters", "true");
    let body = Signal::derive(move || collection.job_body(&[as_clusters]));

    let show = move |reply: Arc<TextClustersReply>| {
        move || match cluster.parsed().and_then(|at: usize| reply.clusters.get(at)) {
            Some(texts) => view! { <Members texts=texts.clone() collection cluster /> }.into_any(),
            None => view! { <Overview reply=Arc::clone(&reply) collection /> }.into_any(),
        }
    };

    view! {
        <Loaded remote children=show />
        <Disclosure title="Find the clusters as a job, for a large collection">
            <OwnerOnly>
                <InlineJob launcher body />
            </OwnerOnly>
        </Disclosure>
    }
}

/// A row for each cluster.
#[component]
fn Overview(
    /// The server's reply.
    reply: Arc<TextClustersReply>,
    /// The collection, for the links.
    collection: OpenCollection,
) -> impl IntoView {
    if reply.clusters.is_empty() {
        return view! { <NoVariants /> }.into_any();
    }

    let items = vec![
        ("Clusters", grouped(reply.clusters.len())),
        ("Pairs of variants", grouped(reply.pairs)),
        ("Texts with none", grouped(reply.isolated)),
    ];

    let route = Route::current();
    let columns = vec!["Cluster", "Texts", "Most central text", "Its first line"];
    let row = |(at, members): (usize, &Vec<TextHeading>)| {
        let href = route.link_with(&[("cluster", &at.to_string())]);
        let [id, first_line, _] = collection.cells(&members[0]);
        vec![Cell::count(at), Cell::count(members.len()).linked(&href), id, first_line]
    };
    let rows = reply.clusters.iter().enumerate().map(row).collect();

    view! {
        <Figures items />
        <DataTable name="Clusters" columns rows />
    }
    .into_any()
}

/// The texts of the cluster that is open.
#[component]
fn Members(
    /// The texts, the most central first.
    texts: Vec<TextHeading>,
    /// The collection, for the links.
    collection: OpenCollection,
    /// Holds the cluster's number, and is emptied to go back.
    cluster: Param,
) -> impl IntoView {
    let heading = format!("A cluster of {}, the most central first", counted(texts.len(), "text"));

    view! {
        <h3>{heading}</h3>
        <Actions>
            <SmallButton label="Back to all clusters" on_click=move || cluster.set("") />
        </Actions>
        <TextTable name="Members" collection texts />
    }
}
