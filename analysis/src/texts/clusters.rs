//! Leiden clusters of the graph whose edges are the reported pairs, weighted by `sim`.

use crate::{
    Result,
    analysis::Context,
    graph::{self, BYTES_AN_EDGE, WeightedGraph},
    read::poems::Anthology,
    search::footprint,
};
use paronym_core::wire::{TextClustersReply, TextHeading};
use paronym_kernels::texts::TextPairs;
use std::io;

/// Each text's cluster, and the clusters listed.
pub fn find(
    anthology: &Anthology,
    pairs: &TextPairs,
    context: Context,
) -> Result<(Vec<u32>, TextClustersReply)> {
    /// A text's heading in the reply, and its place in the clustering.
    const FOR_A_TEXT: usize = 700;

    let Context { engine, monitor, memory } = context;
    let count = anthology.text_count();
    let headings: usize = anthology.texts.keys().map(|id| FOR_A_TEXT + id.len()).sum();
    memory.take(headings, "the clusters")?;
    let stripes = footprint::stripes(engine).min(count.saturating_pow(2).saturating_mul(200));
    let mut claim = memory.claim(stripes, "the graph")?;

    let mut edges = Vec::new();
    monitor.begin(0, pairs.count(pairs.sources()));
    engine.variants(pairs, pairs.sources(), monitor, |_, found| {
        let bytes = stripes + BYTES_AN_EDGE * (edges.len() + found.len());
        claim.grow_to(bytes).map_err(io::Error::other)?;
        for pair in found {
            edges.push((pair.source as u32, pair.target as u32, pair.scores.sim as f32));
        }
        Ok(())
    })?;

    let graph = WeightedGraph::new(count, &edges);
    let clusters = graph::cluster(&graph, 1.0, 0, monitor)?;
    let overview = TextClustersReply {
        pairs: edges.len(),
        isolated: graph.isolated(),
        clusters: list(anthology, &graph, &clusters),
    };
    Ok((clusters, overview))
}

/// The clusters of two texts or more. In each, the text with the strongest links comes first.
fn list(anthology: &Anthology, graph: &WeightedGraph, clusters: &[u32]) -> Vec<Vec<TextHeading>> {
    let mut texts: Vec<usize> = (0..graph.nodes()).collect();
    texts.sort_by(|&a, &b| {
        clusters[a].cmp(&clusters[b]).then(graph.strengths[b].total_cmp(&graph.strengths[a]))
    });
    let groups = texts.chunk_by(|&a, &b| clusters[a] == clusters[b]);
    let headings =
        |members: &[usize]| members.iter().map(|&text| anthology.heading(text)).collect();
    groups.filter(|members| members.len() > 1).map(headings).collect()
}
