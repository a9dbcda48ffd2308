//! Finds the pairs that reach a threshold.
//!
//! In a triangle, a pair of two of the stripe's own rows is found once: from the longer word, whose
//! search among shorter ones is the cheaper.

use super::{
    block::{Block, Keeper, Search, Wish},
    walk,
};
use crate::{
    Edge, Output, Selection,
    collector::Candidate,
    prefix::{Direction, Trie},
};
use paronym_core::Similarity;
use rayon::prelude::*;

/// The edges that a block may find before it tells the budget.
const UNCOUNTED: usize = 1024;

pub fn edges(search: &Search, threshold: Similarity) -> Vec<Edge> {
    let orders = search.orders();
    let mut found = Vec::new();
    for (direction, order) in Direction::BOTH.into_iter().zip(orders) {
        found.extend(walk_all(search, threshold, direction, &order));
    }
    if search.is_stopped() {
        return Vec::new();
    }
    in_order(search, found)
}

/// Each block's edges from one direction.
fn walk_all(
    search: &Search,
    threshold: Similarity,
    direction: Direction,
    order: &[u32],
) -> Vec<Vec<Edge>> {
    let stripe = search.stripe;
    let pairs = stripe.pairs;
    let targets = search.targets[direction as usize];

    // In a triangle, the tries of the targets from one on. `None` stands for all of them.
    let from = |first: usize| -> Option<Vec<Trie>> {
        let cut = |trie: &Trie| trie.without_members_before(first as u32);
        if !pairs.within || first == 0 {
            return None;
        }
        let tries = if first < pairs.targets.len() { targets.tries() } else { &[] };
        Some(tries.par_iter().map(cut).collect())
    };
    let (from_start, from_end) = rayon::join(|| from(stripe.rows.start), || from(stripe.rows.end));
    let no_longer = targets.groups(from_start.as_deref().unwrap_or(targets.tries()));
    let longer = targets.groups(from_end.as_deref().unwrap_or(targets.tries()));

    let mut blocks = Vec::new();
    for sources in order.chunk_by(|&a, &b| search.length(a) == search.length(b)) {
        let is_halved = is_worth_halving(search, threshold, sources);
        if is_halved || direction == Direction::Forward {
            blocks.extend(sources.chunks(search.lanes()).map(|sources| (sources, is_halved)));
        }
    }

    let walk_block = |(sources, is_halved): (&[u32], bool)| {
        let length = search.length(sources[0]);
        let no_longer = no_longer.iter().filter(|group| group.trie.length <= length);
        let longer = longer.iter().filter(|group| group.trie.length > length);
        let groups = no_longer.chain(longer).copied();

        let mut found = Found { search, threshold, sources, edges: Vec::new() };
        let keeper = &mut found;
        walk::through(
            Block { search, direction, is_halved, sources, first_lane: 0, keeper },
            groups,
        );
        search.budget.spend(found.edges.len() % UNCOUNTED);

        let output = Output::Edges(Selection::AtLeast(threshold));
        let share_of_row = |&source: &u32| {
            let row = pairs.columns(output, source as usize).len();
            match direction {
                Direction::Forward if is_halved => row - row / 2,
                Direction::Forward => row,
                Direction::Backward => row / 2,
            }
        };
        stripe.report_done(search.budget, sources.iter().map(share_of_row).sum());
        found.edges
    };
    blocks.into_par_iter().with_max_len(1).map(walk_block).collect()
}

/// Decides for all the sources of one length, so that both directions agree.
fn is_worth_halving(search: &Search, threshold: Similarity, sources: &[u32]) -> bool {
    let length = search.length(sources[0]);
    let self_scores =
        sources.iter().map(|&source| search.stripe.pairs.source_self[source as usize]);
    let least_score = threshold.least_score(self_scores.max().unwrap_or(0), length);
    search.is_worth_halving(length, search.perfect_score(length) - least_score)
}

/// Sorts the edges, and drops those that both directions found.
fn in_order(search: &Search, found: Vec<Vec<Edge>>) -> Vec<Edge> {
    let rows = &search.stripe.rows;
    let row = |edge: &Edge| edge.source as usize - rows.start;
    let mut next = vec![0; rows.len() + 1];
    found.iter().flatten().for_each(|edge| next[row(edge) + 1] += 1);
    for row in 1..next.len() {
        next[row] += next[row - 1];
    }

    let mut edges = vec![Edge::default(); next[rows.len()]];
    for edge in found.into_iter().flatten() {
        edges[next[row(&edge)]] = edge;
        next[row(&edge)] += 1;
    }
    let by_source = edges.par_chunk_by_mut(|a, b| a.source == b.source);
    by_source.for_each(|row| row.sort_unstable_by_key(|edge| edge.target));
    edges.dedup();
    edges
}

/// One block's edges.
struct Found<'a> {
    search: &'a Search<'a>,
    threshold: Similarity,
    sources: &'a [u32],
    edges: Vec<Edge>,
}

impl Keeper for Found<'_> {
    fn wish(&self, _: usize) -> Wish {
        Wish { cutoff: Some(self.threshold), known: None }
    }

    fn offer(&mut self, lane: usize, candidate: Candidate) -> bool {
        let pairs = self.search.stripe.pairs;
        let Candidate { target, score, .. } = candidate;
        let mut edge = Edge { source: self.sources[lane], target, score };
        if pairs.within && edge.source >= edge.target {
            // Two words of one length find each other.
            if self.search.length(target) == self.search.length(edge.source) {
                return false;
            }
            std::mem::swap(&mut edge.source, &mut edge.target);
        }

        if candidate.similarity() >= self.threshold && pairs.admits(edge.target as usize) {
            self.edges.push(edge);
            if self.edges.len().is_multiple_of(UNCOUNTED) {
                self.search.budget.spend(UNCOUNTED);
            }
        }
        false
    }
}
