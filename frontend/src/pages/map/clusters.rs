//! An overview of the clusters, which opens into their members.

use super::Scope;
use crate::{
    api::ask_corpus,
    pages::{jobs::Launcher, neighbours_link},
    remote::Remote,
    route::{Param, fields, filled},
    widgets::{
        Cell, Dot, Hit, Line, Network, actions, empty, figures, network, small_button, table,
    },
};
use leptos::prelude::*;
use paronym_core::{
    export::{counted, grouped},
    wire::{ClusterSummary, ClustersReply, NodeView},
};

pub fn view(scope: Scope, cluster: Param) -> AnyView {
    let Scope { route, corpus, limit, least, form } = scope;
    let ask = move |more: &[Param]| {
        Some(ask_corpus(
            &corpus.get(),
            "clusters",
            &[filled(&[least, limit]), filled(more), form.sound_fields()?].concat(),
        ))
    };
    let words = move |words: &[String], ipa: &str| {
        Cell::words(words.iter().map(|word| {
            (word.clone(), neighbours_link(&corpus.get(), word, fields(&[("is", ipa)], Vec::new())))
        }))
    };

    let members = Remote::<ClustersReply>::new(move || ask(&[cluster]).filter(|_| cluster.parsed::<u32>().is_some())).view(move |reply| {
        let Some(summary) = untrack(|| cluster.parsed::<usize>()).and_then(|at| reply.clusters.get(at)) else { return empty("There is no such cluster.") };
        let row = |node: &NodeView| vec![words(&node.words[..1], &node.ipa), Cell::ipa(&node.ipa), Cell::number(node.frequency), words(&node.words[1..], &node.ipa)];
        let listed = if summary.size > reply.members.len() { format!(", of which the {} commonest are listed", grouped(reply.members.len())) } else { String::new() };
        view! {
            <h2>{format!("Cluster {}", summary.sounds)}</h2>
            <p>{counted(summary.size, "word")} {listed} "."</p>
            {actions(vec![small_button("Back to all clusters", move || cluster.set(""))])}
            {table("Members", vec!["Word", "IPA", "Frequency", "Homophones"], untrack(|| reply.members.iter().map(row).collect()))}
        }
        .into_any()
    });
    let overview = Remote::<ClustersReply>::new(move || ask(&[])).view(move |reply| {
        if reply.clusters.is_empty() {
            return empty("No two words are this similar. Try a lower threshold.");
        }
        let open = Callback::new(move |hit| if let Hit::Dot(dot) = hit { route.go(&route.with(&[("cluster", &dot.to_string())])) });
        let row = |(at, summary): (usize, &ClusterSummary)| {
            vec![Cell::count(at), Cell::ipa(&summary.sounds).linked(&route.with(&[("cluster", &at.to_string())])), Cell::count(summary.size), words(&summary.words, "")]
        };
        let counts = [("Words", reply.nodes), ("Edges", reply.edges), ("Clusters", reply.count), ("Words with no edge", reply.isolated)];
        let numbers = counts.map(|(label, count)| (label, grouped(count))).into_iter().chain([("Modularity", format!("{:.3}", reply.modularity))]);
        view! {
            {figures(numbers.collect())}
            {network("Clusters", picture(&reply), open, Vec::new())}
            <p class="caption">{format!("The largest clusters, computed on {}. Click one to see its words.", reply.backend)}</p>
            {table("Largest clusters", vec!["Cluster", "Shared sounds", "Size", "Commonest words"], untrack(|| reply.clusters.iter().enumerate().map(row).collect()))}
        }
        .into_any()
    });
    let is_open = move || !cluster.get().is_empty();
    view! { {scope.as_job("clusters", vec![least], Launcher::new())} <div hidden=move || !is_open()>{members}</div> <div hidden=is_open>{overview}</div> }.into_any()
}

fn picture(reply: &ClustersReply) -> Network {
    let largest = reply.clusters[0].size as f64;
    // Hundreds of specks round the edge would leave no room for the clusters that hold the words.
    let drawn =
        reply.clusters.partition_point(|summary| summary.size as f64 >= largest / 100.0).max(30);
    let dot = |(at, summary): (usize, &ClusterSummary)| Dot {
        label: format!("{} {}", summary.sounds, summary.words[0]),
        radius: 3.0 + 32.0 * (summary.size as f64 / largest).sqrt(),
        cluster: at,
    };
    // Large clusters all touch, so each keeps only its strongest ties.
    let mut ties = vec![0; reply.clusters.len()];
    let is_among_strongest = |&&[a, b, _]: &&[usize; 3]| {
        [a, b].into_iter().for_each(|end| ties[end] += 1);
        ties[a].min(ties[b]) <= 2
    };
    let line = |&[a, b, edges]: &[usize; 3]| Line {
        ends: [a, b],
        strength: (edges as f64 / reply.links[0][2] as f64).sqrt(),
    };
    Network {
        dots: reply.clusters.iter().take(drawn).enumerate().map(dot).collect(),
        lines: reply
            .links
            .iter()
            .filter(|link| link[0].max(link[1]) < drawn)
            .filter(is_among_strongest)
            .map(line)
            .collect(),
        centre: None,
    }
}
