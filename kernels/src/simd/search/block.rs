//! The scalar side of a walk: each lane's limits, and what becomes of the pairs within them.

use super::{
    band::Half,
    targets::{Group, Targets, extremes},
};
use crate::{
    Width,
    collector::Candidate,
    prefix::{Direction, sorted_by_length},
    simd::{
        Simd,
        costs::{Costs, Shape},
    },
    stripes::{Budget, Stripe},
};
use paronym_core::Similarity;

/// The [`Search::share_wrong`] from which one walk is as quick as two.
const HALVED_BELOW: f64 = 0.7;

/// What all the blocks of a stripe share.
pub struct Search<'a> {
    pub simd: Simd,
    pub costs: &'a Costs<'a>,
    pub stripe: &'a Stripe<'a>,
    pub budget: &'a Budget,
    /// By direction.
    pub targets: [&'a Targets; 2],
    /// See [`Costs::usual_edit`].
    pub usual_edit: i64,
}

impl Search<'_> {
    /// The stripe's sources in the order in which they fill the lanes, for each direction.
    pub fn orders(&self) -> [Vec<u32>; 2] {
        let sources = self.stripe.pairs.sources;
        let rows = &self.stripe.rows;
        let sort = |direction| {
            sorted_by_length(rows.clone(), sources.symbol_count(), direction, |at| sources.get(at))
        };
        rayon::join(|| sort(Direction::Forward), || sort(Direction::Backward)).into()
    }

    pub fn length(&self, source: u32) -> usize {
        self.stripe.pairs.sources.get(source as usize).len()
    }

    /// The most sources in a block.
    pub fn lanes(&self) -> usize {
        self.simd.instructions.lanes(self.simd.least_lane)
    }

    /// The score of two words of this length that match perfectly.
    pub fn perfect_score(&self, length: usize) -> i64 {
        self.costs.ideal(Shape { rows: length, columns: length })
    }

    /// About what share of a word may be wrong, if it may score `loss` below the perfect.
    pub fn share_wrong(&self, length: usize, loss: i64) -> f64 {
        loss as f64 / (self.usual_edit as f64 * length.max(1) as f64)
    }

    /// Whether two strict walks beat one. If most segments may be wrong, neither rules much out.
    pub fn is_worth_halving(&self, length: usize, loss: i64) -> bool {
        self.share_wrong(length, loss) < HALVED_BELOW
    }

    #[inline(always)]
    pub fn is_stopped(&self) -> bool {
        self.stripe.monitor.is_cancelled() || self.budget.is_exceeded()
    }
}

/// What a lane is looking for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Wish {
    /// The least similarity of interest. `None` takes any.
    pub cutoff: Option<Similarity>,
    /// The pairs from this similarity up have been offered already.
    pub known: Option<Similarity>,
}

/// Takes the pairs that a block finds.
pub trait Keeper {
    fn wish(&self, lane: usize) -> Wish;

    /// Returns whether the lane's wish has changed.
    fn offer(&mut self, lane: usize, candidate: Candidate) -> bool;
}

/// A lane's [`Wish`] as costs, against one group of targets.
#[derive(Clone, Copy, Default)]
pub struct Allowance {
    /// Pairs that cost this much are not wanted.
    pub limit: i64,
    /// Pairs that cost less than this have been offered.
    pub known: i64,
}

/// Sources of one length, one for each lane, on their way through the tries from one end.
pub struct Block<'a> {
    pub search: &'a Search<'a>,
    pub direction: Direction,
    /// Whether the other direction is walked too, so that this walk may be strict on its half.
    pub is_halved: bool,
    pub sources: &'a [u32],
    /// The keeper's number for the first lane.
    pub first_lane: usize,
    pub keeper: &'a mut dyn Keeper,
}

impl Block<'_> {
    pub fn shape(&self, group: &Group) -> Shape {
        Shape { rows: group.trie.length, columns: self.search.length(self.sources[0]) }
    }

    pub fn half(&self, shape: Shape) -> Option<Half> {
        self.is_halved.then(|| Half::new(self.search.costs, shape, self.direction))
    }

    /// Replaces `allowances` with every lane's.
    pub fn allowances(&self, group: &Group, allowances: &mut Vec<Allowance>) {
        allowances.clear();
        let mut previous = None;
        for lane in 0..self.sources.len() {
            // Neighbouring lanes mostly agree, and working one out takes a division.
            let facts = (self.keeper.wish(self.first_lane + lane), self.self_score(lane));
            let same = allowances.last().filter(|_| previous == Some(facts)).copied();
            allowances.push(same.unwrap_or_else(|| self.allowance(lane, group)));
            previous = Some(facts);
        }
    }

    pub fn allowance(&self, lane: usize, group: &Group) -> Allowance {
        let wish = self.keeper.wish(self.first_lane + lane);
        self.allowance_of(wish, [self.self_score(lane); 2], group)
    }

    /// Those of `groups` whose length may be near enough for some lane.
    pub fn affordable<'g>(&self, groups: impl Iterator<Item = Group<'g>>) -> Vec<Group<'g>> {
        let lanes = 0..self.sources.len();
        let cutoffs = lanes.clone().map(|lane| self.keeper.wish(self.first_lane + lane).cutoff);
        let loosest = Wish { cutoff: cutoffs.min().flatten(), known: None };
        let self_scores = extremes(lanes.map(|lane| self.self_score(lane)));

        let is_affordable = |group: &Group| {
            let least = self.search.costs.least(self.shape(group));
            least < self.allowance_of(loosest, self_scores, group).limit
        };
        groups.filter(is_affordable).collect()
    }

    fn allowance_of(&self, wish: Wish, self_scores: [i64; 2], group: &Group) -> Allowance {
        let costs = self.search.costs;
        let shape = self.shape(group);
        let longer = shape.rows.max(shape.columns);
        let least_scores = |cutoff| group.least_scores(cutoff, self_scores, longer);

        let any = costs.most(shape) + 1;
        let limit = |least_score: i64| (costs.ideal(shape) - least_score + 1).clamp(0, any);
        Allowance {
            limit: wish.cutoff.map_or(any, |cutoff| limit(least_scores(cutoff)[0])),
            known: wish.known.map_or(0, |known| limit(least_scores(known)[1])),
        }
    }

    /// Offers a lane the targets that end at a leaf. Returns whether its allowance has changed.
    #[inline]
    pub fn offer(
        &mut self,
        lane: usize,
        group: &Group,
        shape: Shape,
        targets: &[u32],
        cost: u32,
    ) -> bool {
        let pairs = self.search.stripe.pairs;
        let score = (self.search.costs.ideal(shape) - i64::from(cost)) as i32;
        let longer = shape.rows.max(shape.columns);
        let [low, high] = group.self_scores;

        let mut has_changed = false;
        for &target in targets {
            let target_self = if low == high { low } else { pairs.target_self[target as usize] };
            let best_self = self.self_score(lane).max(target_self);
            let candidate = Candidate::new(target, score, best_self, longer);
            has_changed |= self.keeper.offer(self.first_lane + lane, candidate);
        }
        has_changed
    }

    /// The part of the block that fills one vector with lanes of this width.
    pub fn part(&mut self, lane: Width, index: usize) -> Option<Block<'_>> {
        let lanes = self.search.simd.instructions.lanes(lane);
        Some(Block {
            sources: self.sources.chunks(lanes).nth(index)?,
            first_lane: self.first_lane + index * lanes,
            keeper: self.keeper,
            ..*self
        })
    }

    #[inline(always)]
    fn self_score(&self, lane: usize) -> i64 {
        self.search.stripe.pairs.source_self[self.sources[lane] as usize]
    }
}
