//! Leiden clusters of the graph whose edges are the reported pairs, weighted by `sim`.

use super::Anthology;
use crate::{
    Result, footprint,
    graph::{BYTES_AN_EDGE, Weighted, leiden},
    memory::Memory,
};
use paronym_core::wire::TextClustersReply;
use paronym_kernels::{Engine, Monitor, texts::TextPairs};

/// Each text's cluster, and the clusters listed.
pub fn find(
    anthology: &Anthology,
    pairs: &TextPairs,
    engine: &Engine,
    monitor: &Monitor,
    memory: &Memory,
) -> Result<(Vec<u32>, TextClustersReply)> {
    /// A text's heading in the reply, and its place in the clustering.
    const FOR_A_TEXT: usize = 700;
    let headings: usize = anthology.texts.keys().map(|id| FOR_A_TEXT + id.len()).sum();
    let stripes =
        footprint::STRIPES.min(anthology.text_count().saturating_pow(2).saturating_mul(200));
    memory.take(headings, "the clusters")?;
    let mut claim = memory.claim(stripes, "the graph")?;
    let mut edges = Vec::new();
    monitor.begin(0, pairs.count(pairs.sources()));
    engine.variants(pairs, pairs.sources(), monitor, |_, found| {
        claim
            .grow_to(stripes + BYTES_AN_EDGE as usize * (edges.len() + found.len()))
            .map_err(std::io::Error::other)?;
        edges.extend(
            found
                .iter()
                .map(|pair| (pair.source as u32, pair.target as u32, pair.scores.sim as f32)),
        );
        Ok(())
    })?;
    let graph = Weighted::new(anthology.text_count(), &edges);
    let clusters = leiden::cluster(&graph, 1.0, 0, monitor)?;

    let mut texts: Vec<usize> = (0..graph.nodes()).collect();
    texts.sort_by(|&a, &b| {
        clusters[a].cmp(&clusters[b]).then(graph.strengths[b].total_cmp(&graph.strengths[a]))
    });
    let groups =
        texts.chunk_by(|&a, &b| clusters[a] == clusters[b]).filter(|members| members.len() > 1);
    let overview = TextClustersReply {
        pairs: edges.len(),
        isolated: texts.iter().filter(|&&text| graph.links(text).is_empty()).count(),
        clusters: groups
            .map(|members| members.iter().map(|&text| anthology.heading(text)).collect())
            .collect(),
    };
    Ok((clusters, overview))
}
