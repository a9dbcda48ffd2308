//! Finds each source's K most similar targets.
//!
//! A list rules nothing out until it is full, and one lenient lane slows its whole block. So the
//! search goes in rounds. Each has a threshold about one edit below the last, and a source leaves
//! once K targets have reached it. A round costs several times the one before for each source, so
//! the earlier ones add little.

use super::{
    block::{Block, Keeper, Search, Wish},
    walk,
};
use crate::{
    Edge, Pairs, Selection,
    collector::{Candidate, Collector},
    prefix::Direction,
};
use paronym_core::Similarity;
use rayon::prelude::*;

/// The [`Search::share_wrong`] from which a source may as well meet every target.
const UNBOUNDED_FROM: f64 = 0.9;

/// A source whose list is being filled.
struct List<'a> {
    collector: Collector<'a>,
    /// This round's threshold.
    threshold: Option<Similarity>,
    /// Its cut-off is the threshold, until the collector's is higher.
    wish: Wish,
}

impl List<'_> {
    fn begin_round(&mut self, threshold: Option<Similarity>) {
        self.wish.known = self.threshold;
        self.threshold = threshold;
        self.update_cutoff();
    }

    fn update_cutoff(&mut self) {
        self.wish.cutoff = self.threshold.max(self.collector.cutoff());
    }

    fn rank(&mut self) {
        if self.collector.rank() {
            self.update_cutoff();
        }
    }

    /// With no threshold, or with K targets at it, nothing further can enter the list.
    fn is_complete(&self) -> bool {
        self.collector.cutoff() >= self.threshold
    }
}

pub fn edges(search: &Search, k: usize) -> Vec<Edge> {
    let stripe = search.stripe;
    let pairs = stripe.pairs;
    if k == 0 {
        stripe.report_done(search.budget, stripe.rows.len() * pairs.targets.len());
        return Vec::new();
    }

    let start = stripe.rows.start;
    let list = |source: usize| List {
        collector: Collector::new(pairs, source as u32, Selection::Top(k)),
        threshold: None,
        wish: Wish { cutoff: None, known: None },
    };
    let mut lists: Vec<List> = stripe.rows.clone().map(list).collect();
    let mut orders = search.orders();

    // If a list takes a good part of the targets, no threshold is worth trying.
    let is_long = k > pairs.targets.len() / 4;
    let step = search.usual_edit;
    let mut loss = if is_long { i64::MAX } else { step };
    while !orders[0].is_empty() && !search.is_stopped() {
        for &source in &orders[0] {
            lists[source as usize - start].begin_round(threshold(search, source, loss));
        }
        for (direction, order) in Direction::BOTH.into_iter().zip(&orders) {
            walk_all(search, direction, order, loss, &mut lists);
        }

        for order in &mut orders {
            order.retain(|&source| !lists[source as usize - start].is_complete());
        }
        loss = loss.saturating_add(step.max(loss / 4));
    }

    let mut edges = Vec::with_capacity(lists.len() * k.min(pairs.targets.len()));
    lists.into_iter().for_each(|list| edges.extend(list.collector.finish()));
    edges
}

/// The similarity of a pair that scores `loss` below the perfect. `None` if it is no help.
fn threshold(search: &Search, source: u32, loss: i64) -> Option<Similarity> {
    let length = search.length(source);
    let self_score = search.stripe.pairs.source_self[source as usize];
    let is_of_use = search.share_wrong(length, loss) < UNBOUNDED_FROM;
    is_of_use.then(|| Similarity::new(search.perfect_score(length) - loss, self_score, length))
}

/// Walks the tries from one end with the sources in `order`.
fn walk_all(search: &Search, direction: Direction, order: &[u32], loss: i64, lists: &mut [List]) {
    let pairs = search.stripe.pairs;
    let start = search.stripe.rows.start;
    let targets = search.targets[direction as usize];
    let groups = targets.groups(targets.tries());

    let mut untaken: Vec<_> = lists.iter_mut().map(Some).collect();
    let mut blocks = Vec::new();
    for sources in order.chunk_by(|&a, &b| search.length(a) == search.length(b)) {
        let is_halved = search.is_worth_halving(search.length(sources[0]), loss);
        if !is_halved && direction == Direction::Backward {
            continue;
        }
        for sources in sources.chunks(search.lanes()) {
            let lists = sources.iter().filter_map(|&at| untaken[at as usize - start].take());
            blocks.push((sources, is_halved, Lists { pairs, by_lane: lists.collect() }));
        }
    }

    blocks.into_par_iter().with_max_len(1).for_each(|(sources, is_halved, mut lists)| {
        lists.by_lane.iter().for_each(|list| list.collector.prefetch());
        let groups = groups.iter().copied();
        let keeper = &mut lists;
        walk::through(
            Block { search, direction, is_halved, sources, first_lane: 0, keeper },
            groups,
        );
        lists.by_lane.iter_mut().for_each(|list| list.rank());

        if !is_halved || direction == Direction::Backward {
            let complete = lists.by_lane.iter().filter(|list| list.is_complete()).count();
            search.stripe.report_done(search.budget, complete * pairs.targets.len());
        }
    });
}

/// One block's lists.
struct Lists<'a, 'b> {
    pairs: &'a Pairs<'a>,
    by_lane: Vec<&'a mut List<'b>>,
}

impl Keeper for Lists<'_, '_> {
    fn wish(&self, lane: usize) -> Wish {
        self.by_lane[lane].wish
    }

    fn offer(&mut self, lane: usize, candidate: Candidate) -> bool {
        let is_admitted = self.pairs.admits(candidate.target as usize);
        let list = &mut self.by_lane[lane];
        let has_risen = is_admitted && list.collector.offer(candidate);
        if has_risen {
            list.update_cutoff();
        }
        has_risen
    }
}
