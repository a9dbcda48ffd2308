//! The families of variants in a collection.

use super::collection::Open;
use crate::{
    pages::jobs::Launcher,
    remote::Remote,
    route::{Param, Route},
    widgets::{Cell, actions, disclosure, empty, figures, small_button, table},
};
use leptos::prelude::*;
use paronym_core::{
    export::{counted, grouped},
    wire::{TextClustersReply, TextHeading},
};

pub fn view(open: Open) -> AnyView {
    let (route, launcher) = (Route::here(), Launcher::new());
    let (cluster, live) = (
        route.param("cluster", ""),
        Memo::new(move |_| open.ask("clusters", &[]).map(|request| request.path().to_owned())),
    );
    Effect::watch(move || live.get(), move |_, _, _| launcher.forget(), false);
    let found = Remote::<TextClustersReply>::new(move || {
        launcher.side_file(".json").or_else(|| open.ask("clusters", &[]))
    });
    let content = found.view(move |reply| {
        (move || match cluster.parsed::<usize>().and_then(|at| reply.clusters.get(at)) {
            Some(members) => view! {
                <h3>{format!("A cluster of {}, the most central first", counted(members.len(), "text"))}</h3>
                {actions(vec![small_button("Back to all clusters", move || cluster.set(""))])}
                {table("Members", vec!["Text", "First line", "Lines"], members.iter().map(|text| open.cells(text)).collect())}
            }
            .into_any(),
            None if reply.clusters.is_empty() => empty("No two texts pass the cut-offs. You can lower them under Settings."),
            None => {
                let row = |(at, members): (usize, &Vec<TextHeading>)| {
                    let size = Cell::count(members.len()).linked(&untrack(|| route.with(&[("cluster", &at.to_string())])));
                    [&[Cell::count(at), size], &open.cells(&members[0])[..2]].concat()
                };
                let counts = [("Clusters", reply.clusters.len()), ("Pairs of variants", reply.pairs), ("Texts with none", reply.isolated)];
                let head = vec!["Cluster", "Texts", "Most central text", "Its first line"];
                (figures(counts.map(|(name, count)| (name, grouped(count))).into()), table("Clusters", head, reply.clusters.iter().enumerate().map(row).collect())).into_any()
            }
        })
        .into_any()
    });
    let as_clusters = Param::local("clusters", "true");
    (
        disclosure(
            "Find the clusters as a job, for a large collection",
            vec![launcher.view("Start the job", move || open.job(&[as_clusters]))],
        ),
        content,
    )
        .into_any()
}
