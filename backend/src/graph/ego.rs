//! The nodes within a few steps of a word, with all the edges among them.

use super::{Walker, Weighted, leiden, walker::Vertex};
use crate::{
    Error, Result,
    graph_file::{GraphFile, GraphNode},
};
use foldhash::{HashMap, HashSet};
use paronym_core::{
    Similarity,
    wire::{EgoEdge, EgoNode, EgoReply},
};
use paronym_kernels::{Edge, Monitor};
use std::cmp::Reverse;

const MOST_NODES: usize = 500;
const MOST_EDGES: usize = 6000;

impl Walker<'_> {
    /// A larger network keeps its nearest nodes, the most similar first, and its strongest edges.
    pub fn ego(&self, depth: usize) -> Result<EgoReply> {
        if !(1..=3).contains(&depth) {
            return Err(Error::usage(format!("depth is {depth}; give 1, 2 or 3")));
        }
        let (mut vertices, mut depths) = (vec![self.vertex(0)], vec![0]);
        // The edge by which each node was reached is always kept, so that none floats free.
        let mut tethers = HashSet::default();
        let (mut frontier, mut trimmed) = (0..1, false);
        for level in 1..=depth {
            let known: HashSet<Vertex> = vertices.iter().copied().collect();
            let mut reached: HashMap<Vertex, (Reverse<Similarity>, u32)> = HashMap::default();
            self.outward(&vertices[frontier.clone()], |edge, similarity| {
                let tether = (Reverse(similarity), frontier.start as u32 + edge.source);
                if !known.contains(&edge.target) {
                    reached
                        .entry(edge.target)
                        .and_modify(|best| *best = tether.min(*best))
                        .or_insert(tether);
                }
            })?;
            let mut reached: Vec<_> = reached.into_iter().collect();
            reached.sort_unstable_by_key(|&(vertex, (similarity, _))| (similarity, vertex));
            trimmed = vertices.len() + reached.len() > MOST_NODES;
            for (vertex, (_, parent)) in reached.into_iter().take(MOST_NODES - vertices.len()) {
                tethers.insert((parent, vertices.len() as u32));
                vertices.push(vertex);
                depths.push(level);
            }
            frontier = frontier.end..vertices.len();
            if trimmed || frontier.is_empty() {
                break;
            }
        }

        let mut edges: Vec<(Reverse<Similarity>, Edge)> = Vec::new();
        self.between(&vertices, None, |edge, similarity| edges.push((Reverse(similarity), edge)))?;
        trimmed |= edges.len() > MOST_EDGES;
        edges.sort_unstable_by_key(|&(similarity, edge)| {
            (!tethers.contains(&(edge.source, edge.target)), similarity, edge)
        });
        edges.truncate(MOST_EDGES);
        edges.sort_unstable();

        let weighted = edges
            .iter()
            .map(|(similarity, edge)| (edge.source, edge.target, similarity.0.percent() as f32));
        let clusters = leiden::cluster(
            &Weighted::new(vertices.len(), &weighted.collect::<Vec<_>>()),
            1.0,
            0,
            &Monitor::default(),
        )?;
        let node = |((&vertex, depth), cluster)| {
            let ((word, segments), node) = (self.describe(vertex), self.node(vertex));
            let frequency = node.map_or(0.0, |node| self.corpus.frequency(node));
            EgoNode {
                node: node.map(|node| node as u32),
                word,
                ipa: segments.concat(),
                segments,
                frequency,
                depth,
                cluster,
            }
        };
        let edge =
            |(Reverse(similarity), Edge { source, target, score }): (Reverse<Similarity>, Edge)| {
                EgoEdge {
                    source: source as usize,
                    target: target as usize,
                    score,
                    similarity: similarity.percent(),
                }
            };
        Ok(EgoReply {
            query: self.words[0].view(self.corpus),
            nodes: vertices.iter().zip(depths).zip(clusters).map(node).collect(),
            edges: edges.into_iter().map(edge).collect(),
            trimmed,
        })
    }
}

pub fn ego_file(ego: &EgoReply, file: GraphFile, settings: &str) -> String {
    let nodes = ego.nodes.iter().enumerate().map(|(at, node)| GraphNode {
        id: at.to_string(),
        label: &node.word,
        ipa: node.ipa.clone(),
        frequency: node.frequency,
    });
    let edges = ego.edges.iter().map(|edge| {
        file.edge(edge.source, edge.target, edge.score, format_args!("{:.2}", edge.similarity))
    });
    file.head(false, settings, nodes).chain(edges).collect::<String>() + file.tail()
}
