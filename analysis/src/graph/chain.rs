//! The chain of neighbours from one word to another.

use super::{
    options::WalkOptions,
    walker::{Vertex, Walker},
};
use crate::{Result, analysis::Context, corpus::Corpus, pronounce::Pronounced, search::Closeness};
use foldhash::HashMap;
use paronym_core::{
    Similarity,
    wire::{ChainLink, ChainReply, PathReply, WithReadings},
};
use std::iter;

/// The chain with the fewest steps, and of those the greatest summed similarity.
///
/// Where there is none, the reply names a lower threshold or a greater distance that has one.
pub fn chain(
    corpus: &Corpus,
    ends: [Pronounced; 2],
    options: &WalkOptions,
    context: Context,
) -> Result<WithReadings<ChainReply>> {
    let readings = ends.iter().map(Pronounced::reading).collect();
    let words = ends.map(|end| end.word);
    let mut walker = Walker::new(corpus, &words, options, context)?;
    let path = PathReply {
        chain: Vec::new(),
        // Counted in edits, no similarity is below 0.
        min_similarity: if options.max_distance.is_some() { 0.0 } else { options.min_similarity },
        suggested_min_similarity: None,
        warnings: words.iter().flat_map(|word| word.warnings.clone()).collect(),
    };
    let max_distance = options.max_distance;
    let mut reply = ChainReply { path, max_distance, suggested_max_distance: None };
    match (search(&walker)?, walker.closeness) {
        (Some(vertices), _) => reply.path.chain = links(&walker, &vertices),
        (None, Closeness::Similar(least)) => {
            reply.path.suggested_min_similarity = threshold_with_a_chain(&mut walker, least)?;
        }
        (None, Closeness::Edits(edits)) => {
            reply.suggested_max_distance = distance_with_a_chain(&mut walker, edits)?;
        }
    }
    Ok(WithReadings { reply, readings })
}

fn links(walker: &Walker, vertices: &[Vertex]) -> Vec<ChainLink> {
    let link = |(at, &vertex): (usize, &Vertex)| {
        let (word, segments) = walker.describe(vertex);
        let step = at.checked_sub(1).map(|before| walker.compare(vertices[before], vertex));
        ChainLink {
            node: walker.node(vertex),
            word,
            ipa: segments.concat(),
            segments,
            score: step.map(|(score, _)| score),
            similarity: step.map(|(_, similarity)| similarity.percent()),
        }
    };
    vertices.iter().enumerate().map(link).collect()
}

/// Lowers the walker's threshold by fives until there is a chain.
fn threshold_with_a_chain(walker: &mut Walker, asked: Similarity) -> Result<Option<f64>> {
    // At their own similarity the words are neighbours, so there is no need to go lower.
    let (_, direct) = walker.compare(walker.vertex(0), walker.vertex(1));
    let lowest = direct.percent().floor();

    let mut percent = asked.percent();
    while percent > lowest {
        let next_five = ((percent / 5.0).ceil() - 1.0) * 5.0;
        // Far below 0, fives would take too many steps.
        let lower = if percent < -100.0 { 2.0 * next_five } else { next_five };
        percent = lower.max(lowest);

        walker.closeness = Closeness::Similar(Similarity::from_percent(percent)?);
        if search(walker)?.is_some() {
            return Ok(Some(percent));
        }
    }
    Ok(None)
}

/// Allows the walker more edits, one at a time, until there is a chain.
fn distance_with_a_chain(walker: &mut Walker, asked: usize) -> Result<Option<usize>> {
    // At their own distance the words are neighbours, so there is no need to go further.
    let (score, _) = walker.compare(walker.vertex(0), walker.vertex(1));
    for edits in asked + 1..=score.unsigned_abs() as usize {
        walker.closeness = Closeness::Edits(edits);
        if search(walker)?.is_some() {
            return Ok(Some(edits));
        }
    }
    Ok(None)
}

/// Searches from both ends, and grows the smaller side until an edge joins the two frontiers.
///
/// Looking for that edge first spares the last step, which is the widest.
fn search(walker: &Walker) -> Result<Option<Vec<Vertex>>> {
    if walker.words[0].segments == walker.words[1].segments {
        return Ok(Some(vec![walker.vertex(0)]));
    }
    let mut near = Side::new(walker.vertex(0));
    let mut far = Side::new(walker.vertex(1));
    while !near.frontier.is_empty() && !far.frontier.is_empty() {
        let mut best = None;
        walker.between(&near.frontier, &far.frontier, |edge, similarity| {
            let weight = near.weight(edge.source) + similarity.percent() + far.weight(edge.target);
            if best.is_none_or(|(heaviest, _)| weight > heaviest) {
                best = Some((weight, edge));
            }
        })?;
        if let Some((_, bridge)) = best {
            let mut vertices = near.way_back(bridge.source);
            vertices.reverse();
            vertices.extend(far.way_back(bridge.target));
            return Ok(Some(vertices));
        }

        let smaller = if near.frontier.len() <= far.frontier.len() { &mut near } else { &mut far };
        smaller.advance(walker)?;
    }
    Ok(None)
}

/// The best way to a vertex that has been found.
struct Way {
    /// The summed similarity of its steps.
    weight: f64,
    /// The vertex that it comes from. The start comes from itself.
    before: Vertex,
}

/// What a breadth-first search from one end has reached.
struct Side {
    ways: HashMap<Vertex, Way>,
    frontier: Vec<Vertex>,
}

impl Side {
    fn new(start: Vertex) -> Self {
        let ways = HashMap::from_iter([(start, Way { weight: 0.0, before: start })]);
        Self { ways, frontier: vec![start] }
    }

    /// Of the way to a vertex of the frontier.
    fn weight(&self, position: u32) -> f64 {
        self.ways[&self.frontier[position as usize]].weight
    }

    /// From a vertex of the frontier back to the start.
    fn way_back(&self, position: u32) -> Vec<Vertex> {
        let before =
            |vertex: &Vertex| Some(self.ways[vertex].before).filter(|before| before != vertex);
        iter::successors(Some(self.frontier[position as usize]), before).collect()
    }

    fn advance(&mut self, walker: &Walker) -> Result<()> {
        let mut next: HashMap<Vertex, Way> = HashMap::default();
        walker.outward(&self.frontier, |edge, similarity| {
            let weight = self.weight(edge.source) + similarity.percent();
            let is_new = !self.ways.contains_key(&edge.target);
            if is_new && next.get(&edge.target).is_none_or(|best| weight > best.weight) {
                next.insert(
                    edge.target,
                    Way { weight, before: self.frontier[edge.source as usize] },
                );
            }
        })?;

        self.frontier = next.keys().copied().collect();
        self.frontier.sort_unstable();
        self.ways.extend(next);
        Ok(())
    }
}
