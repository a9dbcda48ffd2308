//! The chain of neighbours from one word to another: the fewest steps, then the greatest weight.

use super::{Walker, walker::Vertex};
use crate::Result;
use foldhash::HashMap;
use paronym_core::{
    Similarity,
    wire::{ChainLink, PathReply},
};

/// What a breadth-first search from one end has reached.
struct Side {
    /// The weight of the best way to each vertex, and the vertex before it.
    ways: HashMap<Vertex, (f64, Vertex)>,
    frontier: Vec<Vertex>,
}

impl Side {
    fn new(start: Vertex) -> Self {
        Self { ways: HashMap::from_iter([(start, (0.0, start))]), frontier: vec![start] }
    }

    fn weight(&self, position: u32) -> f64 {
        self.ways[&self.frontier[position as usize]].0
    }

    /// From a frontier vertex back to the start.
    fn way_back(&self, position: u32) -> Vec<Vertex> {
        let before = |vertex: &Vertex| Some(self.ways[vertex].1).filter(|before| before != vertex);
        std::iter::successors(Some(self.frontier[position as usize]), before).collect()
    }

    fn advance(&mut self, walker: &Walker) -> Result<()> {
        let mut next: HashMap<Vertex, (f64, Vertex)> = HashMap::default();
        walker.outward(&self.frontier, |edge, similarity| {
            let way = (
                self.weight(edge.source) + similarity.percent(),
                self.frontier[edge.source as usize],
            );
            if !self.ways.contains_key(&edge.target)
                && next.get(&edge.target).is_none_or(|best| way.0 > best.0)
            {
                next.insert(edge.target, way);
            }
        })?;
        self.frontier = next.keys().copied().collect();
        self.frontier.sort_unstable();
        self.ways.extend(next);
        Ok(())
    }
}

impl Walker<'_> {
    /// From the first word to the second. Where there is none, the threshold is lowered until there is.
    pub fn chain(mut self) -> Result<PathReply> {
        let (asked, found) = (self.least.percent(), self.search()?);
        let mut suggested = None;
        if found.is_none() {
            // At the words' own similarity they are neighbours, so the descent ends.
            let direct = self.step(self.vertex(0), self.vertex(1)).1.percent().floor();
            let lower = |above: &f64| {
                (*above > direct).then(|| {
                    (((above / 5.0).ceil() - 1.0) * 5.0 * if *above < -100.0 { 2.0 } else { 1.0 })
                        .max(direct)
                })
            };
            for percent in std::iter::successors(lower(&asked), lower) {
                self.least = Similarity::from_percent(percent)?;
                if self.search()?.is_some() {
                    suggested = Some(percent);
                    break;
                }
            }
        }
        let vertices = found.unwrap_or_default();
        let link = |(at, &vertex): (usize, &Vertex)| {
            let ((word, segments), step) = (
                self.describe(vertex),
                at.checked_sub(1).map(|before| self.step(vertices[before], vertex)),
            );
            let (score, similarity) = (step.map(|step| step.0), step.map(|step| step.1.percent()));
            ChainLink {
                node: self.node(vertex).map(|node| node as u32),
                word,
                ipa: segments.concat(),
                segments,
                score,
                similarity,
            }
        };
        Ok(PathReply {
            chain: vertices.iter().enumerate().map(link).collect(),
            min_similarity: asked,
            suggested_min_similarity: suggested,
            warnings: self.words.iter().flat_map(|word| word.warnings.clone()).collect(),
        })
    }

    fn step(&self, from: Vertex, to: Vertex) -> (i64, Similarity) {
        let (a, b, model) = (self.symbols(from), self.symbols(to), &self.probes.model);
        let score = model.score(a, b);
        (score, model.similarity(score, a, b))
    }

    /// Grows the smaller side until an edge joins the two frontiers. Looking for that edge first
    /// spares the last step, which is the widest.
    fn search(&self) -> Result<Option<Vec<Vertex>>> {
        if self.words[0].segments == self.words[1].segments {
            return Ok(Some(vec![self.vertex(0)]));
        }
        let [mut near, mut far] = [0, 1].map(|word| Side::new(self.vertex(word)));
        while !near.frontier.is_empty() && !far.frontier.is_empty() {
            let mut best = None;
            self.between(&near.frontier, Some(&far.frontier), |edge, similarity| {
                let weight =
                    near.weight(edge.source) + similarity.percent() + far.weight(edge.target);
                if best.is_none_or(|(heaviest, _)| weight > heaviest) {
                    best = Some((weight, edge));
                }
            })?;
            if let Some((_, bridge)) = best {
                return Ok(Some(
                    near.way_back(bridge.source)
                        .into_iter()
                        .rev()
                        .chain(far.way_back(bridge.target))
                        .collect(),
                ));
            }
            if near.frontier.len() <= far.frontier.len() {
                near.advance(self)?
            } else {
                far.advance(self)?
            }
        }
        Ok(None)
    }
}
