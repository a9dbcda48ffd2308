//! The largest clusters, each named by its shared sounds and its commonest words.

use super::Weighted;
use crate::corpus::{Corpus, Groups};
use foldhash::{HashMap, HashSet};
use paronym_core::{
    Symbol,
    wire::{ClusterSummary, ClustersReply},
};
use std::cmp::Reverse;

const LISTED_CLUSTERS: usize = 300;
const LISTED_LINKS: usize = 900;
/// Members that are looked at to name a cluster.
const NAMING_SAMPLE: usize = 400;
/// Stands for either end of a word.
const EDGE: Symbol = Symbol::MAX;

pub fn describe(
    corpus: &Corpus,
    graph: &Weighted,
    cluster_of: &[u32],
    resolution: f64,
    backend: String,
) -> ClustersReply {
    let all = cluster_of.iter().max().map_or(0, |&last| last as usize + 1);
    let groups = Groups::new(all, cluster_of.iter().copied());
    let count = (0..all).take_while(|&cluster| groups.get(cluster).len() > 1).count();
    let summary = |members: &[u32]| ClusterSummary {
        size: members.len(),
        sounds: shared_sounds(corpus, members),
        words: members.iter().take(4).map(|&node| corpus.label(node as usize).to_owned()).collect(),
    };

    let mut between: HashMap<[usize; 2], usize> = HashMap::default();
    for (node, &own) in cluster_of.iter().enumerate() {
        let others = graph.links(node).iter().map(|link| cluster_of[link.0 as usize] as usize);
        others
            .filter(|&other| (own as usize) < other && other < LISTED_CLUSTERS)
            .for_each(|other| *between.entry([own as usize, other]).or_default() += 1);
    }
    let mut links: Vec<[usize; 3]> =
        between.into_iter().map(|([a, b], edges)| [a, b, edges]).collect();
    links.sort_unstable_by_key(|&[a, b, edges]| (Reverse(edges), a, b));
    links.truncate(LISTED_LINKS);
    ClustersReply {
        nodes: graph.nodes(),
        edges: graph.edges(),
        modularity: graph.modularity(cluster_of, resolution),
        count,
        isolated: (0..graph.nodes()).filter(|&node| graph.links(node).is_empty()).count(),
        clusters: (0..count.min(LISTED_CLUSTERS))
            .map(|cluster| summary(groups.get(cluster)))
            .collect(),
        links,
        members: Vec::new(),
        backend,
    }
}

/// The run of segments that covers most of the members' sounds. A dash shows where words go on.
fn shared_sounds(corpus: &Corpus, members: &[u32]) -> String {
    let sample = members.iter().step_by(members.len().div_ceil(NAMING_SAMPLE));
    let words: Vec<Vec<Symbol>> = sample
        .map(|&node| [&[EDGE], corpus.sequences().get(node as usize), &[EDGE]].concat())
        .collect();
    let mut holders: HashMap<&[Symbol], usize> = HashMap::default();
    for word in &words {
        let runs: HashSet<&[Symbol]> = (2..=8).flat_map(|length| word.windows(length)).collect();
        runs.into_iter().for_each(|run| *holders.entry(run).or_default() += 1);
    }
    // A segment counts for more the longer its run, since every cluster shares single sounds.
    let worth = |run: &[Symbol]| {
        run.iter().map(|&symbol| if symbol == EDGE { 1 } else { 3 }).sum::<usize>() - 3
    };
    let best = holders.into_iter().max_by_key(|&(run, holders)| ((holders - 1) * worth(run), run));
    let run = best.map_or(&[][..], |(run, _)| run);
    let dash = |end: Option<&Symbol>| if end == Some(&EDGE) { "" } else { "-" };
    let sounds: Vec<Symbol> = run.iter().copied().filter(|&symbol| symbol != EDGE).collect();
    format!(
        "{}{}{}",
        dash(run.first()),
        corpus.alphabet().spell(&sounds).concat(),
        dash(run.last())
    )
}
