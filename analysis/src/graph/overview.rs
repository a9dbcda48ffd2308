//! The largest clusters, each named by its shared sounds and its commonest words.

use super::weighted::WeightedGraph;
use crate::corpus::{Corpus, Groups};
use foldhash::{HashMap, HashSet};
use paronym_core::{
    Symbol,
    wire::{ClusterSummary, ClustersReply},
};
use std::cmp::Reverse;

const LISTED_CLUSTERS: usize = 300;
const LISTED_LINKS: usize = 900;
const LISTED_WORDS: usize = 4;
/// Members that are looked at to name a cluster.
const NAMING_SAMPLE: usize = 400;
/// Stands for either end of a word.
const END: Symbol = Symbol::MAX;

pub fn describe(
    corpus: &Corpus,
    graph: &WeightedGraph,
    cluster_of: &[u32],
    resolution: f64,
    backend: String,
) -> ClustersReply {
    let all = cluster_of.iter().max().map_or(0, |&last| last as usize + 1);
    let groups = Groups::new(all, cluster_of.iter().copied());
    let count = (0..all).take_while(|&cluster| groups.get(cluster).len() > 1).count();
    let listed = 0..count.min(LISTED_CLUSTERS);

    ClustersReply {
        nodes: graph.nodes(),
        edges: graph.edges(),
        modularity: graph.modularity(cluster_of, resolution),
        count,
        isolated: graph.isolated(),
        clusters: listed.map(|cluster| summarise(corpus, groups.get(cluster))).collect(),
        links: links(graph, cluster_of),
        members: Vec::new(),
        backend,
    }
}

fn summarise(corpus: &Corpus, members: &[u32]) -> ClusterSummary {
    let commonest = members.iter().take(LISTED_WORDS);
    ClusterSummary {
        size: members.len(),
        sounds: shared_sounds(corpus, members),
        words: commonest.map(|&node| corpus.label(node as usize).to_owned()).collect(),
    }
}

/// Two listed clusters and the number of edges between them, for the pairs that have most.
fn links(graph: &WeightedGraph, cluster_of: &[u32]) -> Vec<[usize; 3]> {
    let mut edges_between: HashMap<[usize; 2], usize> = HashMap::default();
    for node in 0..graph.nodes() {
        let own = cluster_of[node] as usize;
        for &(to, _) in graph.links(node) {
            let other = cluster_of[to as usize] as usize;
            if own < other && other < LISTED_CLUSTERS {
                *edges_between.entry([own, other]).or_default() += 1;
            }
        }
    }

    let mut links: Vec<_> =
        edges_between.into_iter().map(|([a, b], edges)| [a, b, edges]).collect();
    links.sort_unstable_by_key(|&[a, b, edges]| (Reverse(edges), a, b));
    links.truncate(LISTED_LINKS);
    links
}

/// The run of segments that covers most of the members' sounds. A dash shows where words go on.
fn shared_sounds(corpus: &Corpus, members: &[u32]) -> String {
    let sample = members.iter().step_by(members.len().div_ceil(NAMING_SAMPLE));
    let with_ends = |&node: &u32| [&[END], corpus.sequences().get(node as usize), &[END]].concat();
    let words: Vec<Vec<Symbol>> = sample.map(with_ends).collect();

    let mut words_with: HashMap<&[Symbol], usize> = HashMap::default();
    for word in &words {
        let runs: HashSet<&[Symbol]> = (2..=8).flat_map(|length| word.windows(length)).collect();
        for run in runs {
            *words_with.entry(run).or_default() += 1;
        }
    }
    let best = words_with.into_iter().max_by_key(|&(run, words)| ((words - 1) * worth(run), run));
    let run = best.map_or(&[][..], |(run, _)| run);

    let dash = |end: Option<&Symbol>| if end == Some(&END) { "" } else { "-" };
    let symbols: Vec<Symbol> = run.iter().copied().filter(|&symbol| symbol != END).collect();
    let sounds = corpus.alphabet().spell(&symbols).concat();
    format!("{}{sounds}{}", dash(run.first()), dash(run.last()))
}

/// How well a run tells a cluster apart. Its first segment is worth nothing, since every cluster
/// shares single sounds.
fn worth(run: &[Symbol]) -> usize {
    const A_SEGMENT: usize = 3;
    const AN_END: usize = 1;
    let parts = run.iter().map(|&symbol| if symbol == END { AN_END } else { A_SEGMENT });
    parts.sum::<usize>() - A_SEGMENT
}
