//! The nodes within a few steps of a word, with all the edges among them.

use super::{
    leiden,
    options::EgoOptions,
    walker::{MOST_NODES, Vertex, Walker},
    weighted::WeightedGraph,
};
use crate::{
    Error, Result,
    analysis::Context,
    corpus::{Corpus, Word},
    search::footprint,
};
use foldhash::{HashMap, HashSet};
use paronym_core::{
    Similarity,
    wire::{EgoEdge, EgoNode, EgoReply},
};
use paronym_kernels::Edge;
use std::{cmp::Reverse, ops::Range, slice};

const MOST_EDGES: usize = 6000;
/// In a network of the nearest, each word but the first brings so many of its own.
const NEAREST_OF_OTHERS: usize = 2;

/// The network round a word.
///
/// One of over 500 nodes or 6,000 edges keeps its nearest nodes and its strongest edges.
pub fn ego_network(
    corpus: &Corpus,
    word: &Word,
    options: &EgoOptions,
    context: Context,
) -> Result<EgoReply> {
    footprint::take_for_word(corpus, context.memory)?;
    let walker = Walker::new(corpus, slice::from_ref(word), &options.walk, context)?;
    if !(1..=3).contains(&options.depth) {
        return Err(Error::usage(format!("depth is {}; give 1, 2 or 3", options.depth)));
    }
    if let Some(count) = options.nearest.filter(|count| !(1..MOST_NODES).contains(count)) {
        return Err(Error::usage(format!("nearest is {count}; give 1 to {}", MOST_NODES - 1)));
    }

    let mut network = Network::new(walker.vertex(0));
    for depth in 1..=options.depth {
        let of_each = |count| if depth == 1 { count } else { NEAREST_OF_OTHERS };
        network.grow(&walker, depth, options.nearest.map(of_each))?;
        if network.is_trimmed || network.frontier.is_empty() {
            break;
        }
    }
    let edges = match options.nearest {
        Some(_) => network.edges_to_nearest(&walker)?,
        None => network.strongest_edges(&walker)?,
    };

    // Clustering needs weights above 0, which a word's nearest may lack.
    let least_weight = if options.nearest.is_some() { 1.0 } else { f32::MIN };
    let weighted = |edge: &EgoEdge| {
        let weight = walker.closeness.weight(edge.score, edge.similarity);
        (edge.source as u32, edge.target as u32, weight.max(least_weight))
    };
    let weighted: Vec<_> = edges.iter().map(weighted).collect();
    let graph = WeightedGraph::new(network.vertices.len(), &weighted);
    let clusters = leiden::cluster(&graph, 1.0, 0, context.monitor)?;

    let describe = |at: usize| {
        let vertex = network.vertices[at];
        let (word, segments) = walker.describe(vertex);
        let node = walker.node(vertex);
        EgoNode {
            node,
            word,
            ipa: segments.concat(),
            segments,
            frequency: node.map_or(0.0, |node| corpus.frequency(node as usize)),
            depth: network.depths[at],
            cluster: clusters[at],
        }
    };
    let nodes = (0..network.vertices.len()).map(describe).collect();
    Ok(EgoReply { query: word.view(corpus), nodes, edges, trimmed: network.is_trimmed })
}

/// The vertices that have been reached, the nearest first.
struct Network {
    vertices: Vec<Vertex>,
    depths: Vec<usize>,
    /// The positions of those that the last step reached.
    frontier: Range<usize>,
    /// The edge by which each vertex was reached. It is always kept, so that none is left alone.
    first_edges: HashSet<(u32, u32)>,
    is_trimmed: bool,
}

impl Network {
    fn new(start: Vertex) -> Self {
        Self {
            vertices: vec![start],
            depths: vec![0],
            frontier: 0..1,
            first_edges: HashSet::default(),
            is_trimmed: false,
        }
    }

    /// Adds the vertices that are one step further, the most similar first.
    ///
    /// A step leads to so many `nearest` of a vertex, or else to all that are in the range.
    fn grow(&mut self, walker: &Walker, depth: usize, nearest: Option<usize>) -> Result<()> {
        let known: HashSet<Vertex> = self.vertices.iter().copied().collect();
        // For each new vertex: its strongest edge, and the position that the edge comes from.
        let mut reached: HashMap<Vertex, (Reverse<Similarity>, u32)> = HashMap::default();
        let reach = |edge: Edge, similarity| {
            if !known.contains(&edge.target) {
                let offer = (Reverse(similarity), self.frontier.start as u32 + edge.source);
                let best = reached.entry(edge.target).or_insert(offer);
                *best = offer.min(*best);
            }
        };
        let frontier = &self.vertices[self.frontier.clone()];
        match nearest {
            Some(count) => walker.nearest(frontier, count, reach)?,
            None => walker.outward(frontier, reach)?,
        }
        let mut reached: Vec<_> = reached.into_iter().collect();
        reached.sort_unstable_by_key(|&(vertex, (similarity, _))| (similarity, vertex));

        let room = MOST_NODES - self.vertices.len();
        self.is_trimmed = reached.len() > room;
        for (vertex, (_, parent)) in reached.into_iter().take(room) {
            self.first_edges.insert((parent, self.vertices.len() as u32));
            self.vertices.push(vertex);
            self.depths.push(depth);
        }
        self.frontier = self.frontier.end..self.vertices.len();
        Ok(())
    }

    /// The edges among the vertices, the strongest first.
    fn strongest_edges(&mut self, walker: &Walker) -> Result<Vec<EgoEdge>> {
        let mut edges: Vec<(Reverse<Similarity>, Edge)> = Vec::new();
        walker.among(&self.vertices, |edge, similarity| edges.push((Reverse(similarity), edge)))?;

        self.is_trimmed |= edges.len() > MOST_EDGES;
        edges.sort_unstable_by_key(|&(similarity, edge)| {
            let may_go = !self.first_edges.contains(&(edge.source, edge.target));
            (may_go, similarity, edge)
        });
        edges.truncate(MOST_EDGES);
        Ok(describe_edges(edges))
    }

    /// The edge that reached each vertex and those to its nearest, the strongest first.
    fn edges_to_nearest(&self, walker: &Walker) -> Result<Vec<EgoEdge>> {
        let mut ends = self.first_edges.clone();
        let nearest = walker.nearest_among(&self.vertices, NEAREST_OF_OTHERS)?;
        ends.extend(nearest.map(|(a, b)| (a.min(b), a.max(b))));

        let edge = |(source, target): (u32, u32)| {
            let [from, to] = [source, target].map(|at| self.vertices[at as usize]);
            let (score, similarity) = walker.compare(from, to);
            (Reverse(similarity), Edge { source, target, score: score as i32 })
        };
        Ok(describe_edges(ends.into_iter().map(edge).collect()))
    }
}

/// The edges as a reply lists them, the strongest first.
fn describe_edges(mut edges: Vec<(Reverse<Similarity>, Edge)>) -> Vec<EgoEdge> {
    edges.sort_unstable();
    let describe = |(Reverse(similarity), edge): (Reverse<Similarity>, Edge)| EgoEdge {
        source: edge.source as usize,
        target: edge.target as usize,
        score: edge.score,
        similarity: similarity.percent(),
    };
    edges.into_iter().map(describe).collect()
}
