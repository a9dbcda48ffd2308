//! Threshold and top-K output: a block of sources in the lanes walks the tries of the targets.
//!
//! Sources of one length go into the lanes in sorted order, so that they are alike and lose
//! interest in the same prefixes. Each lane has the least `H'` that it still needs. A length that
//! no lane can reach is skipped, only a band of each row is computed, and a prefix is given up as
//! soon as no lane can reach its need. What passes is checked exactly, outside the vectors.

use super::{
    Simd,
    band::{Band, advance},
    best_gain,
    prefix::{Trie, sorted_by_length},
    profile::{Profile, Side},
    vector::{Kernel, Lane, Vector},
};
use crate::{
    Edge, Output, Pairs, Selection,
    collector::Collector,
    stripes::{Budget, Stripe},
};
use paronym_core::{Similarity, scoring::Substitution};
use rayon::prelude::*;

pub fn edges(simd: Simd, stripe: &Stripe, selection: Selection, budget: &Budget) -> Vec<Edge> {
    let pairs = stripe.pairs;
    let output = Output::Edges(selection);
    let first_target = pairs.columns(output, stripe.rows.start).start;
    let filtered;
    let tries = if first_target > 0 || pairs.admitted.is_some() {
        filtered =
            pairs.targets.index().filtered(|target| target >= first_target && pairs.admits(target));
        &filtered
    } else {
        pairs.targets.index().whole()
    };
    // Where every match scores the same and none less than a mismatch, a length decides a self-score.
    let is_uniform = matches!(pairs.model.substitution, Substitution::Uniform { matched, mismatched } if matched >= mismatched);
    let are_alike = is_uniform || pairs.model.self_score_per_segment().is_some();
    let targets: Vec<Targets> =
        tries.iter().filter_map(|trie| Targets::new(trie, pairs, are_alike)).collect();

    let best_gain = best_gain(pairs.model);
    let length = |source: &u32| pairs.sources.get(*source as usize).len();
    let order = sorted_by_length(pairs.sources, stripe.rows.clone());
    let blocks = order.chunk_by(|a, b| length(a) == length(b)).flat_map(|sources| {
        let lane = simd.lane(best_gain, length(&sources[0]));
        sources.chunks(simd.instructions.lanes(lane)).map(move |sources| (lane, sources))
    });
    let search = |(lane, sources): (_, &[u32])| {
        let collectors =
            sources.iter().map(|&source| Collector::new(pairs, source, selection)).collect();
        let block = Block { stripe, budget, targets: &targets, best_gain, collectors };
        let found = simd.instructions.run(lane, block);
        stripe.credit(
            budget,
            sources.iter().map(|&source| pairs.columns(output, source as usize).len()).sum(),
        );
        found.into_iter().map(|collector| (collector.source(), collector.finish()))
    };
    let blocks: Vec<_> = blocks.collect();
    let mut rows: Vec<(usize, Vec<Edge>)> =
        blocks.into_par_iter().with_max_len(1).flat_map_iter(search).collect();
    rows.sort_unstable_by_key(|&(source, _)| source);
    let mut edges = Vec::with_capacity(rows.iter().map(|(_, row)| row.len()).sum());
    rows.into_iter().for_each(|(_, row)| edges.extend(row));
    edges
}

/// The targets of one length, with the least and the greatest of their self-scores.
struct Targets<'a> {
    trie: &'a Trie,
    self_scores: [i64; 2],
}

impl<'a> Targets<'a> {
    /// With `are_alike`, one member's self-score stands for all.
    fn new(trie: &'a Trie, pairs: &Pairs, are_alike: bool) -> Option<Self> {
        let members = trie.members.iter().take(if are_alike { 1 } else { usize::MAX });
        let scores = members.map(|&member| pairs.target_self[member as usize]);
        let range =
            scores.map(|score| [score; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])?;
        Some(Self { trie, self_scores: range })
    }

    /// No target of these reaches `bar` with a lower score.
    #[inline]
    fn least_score(&self, bar: Similarity, source_self: i64, longer: usize) -> i64 {
        let [low, high] = self.self_scores.map(|score| score.max(source_self));
        let least = |best_self| bar.least_score(best_self, longer);
        // It is monotonic in the self-score, except that the formula changes between 0 and 1.
        if low == high {
            least(low)
        } else {
            least(low).min(least(high)).min(least(low.max(1).min(high)))
        }
    }
}

/// Sources of one length, one for each lane.
struct Block<'a> {
    stripe: &'a Stripe<'a>,
    budget: &'a Budget,
    targets: &'a [Targets<'a>],
    best_gain: u32,
    collectors: Vec<Collector<'a>>,
}

impl<'a> Kernel for Block<'a> {
    type Output = Vec<Collector<'a>>;

    #[inline(always)]
    fn run<V: Vector>(self) -> Self::Output {
        let pairs = self.stripe.pairs;
        let words: Vec<_> =
            self.collectors.iter().map(|lane| pairs.sources.get(lane.source())).collect();
        let (length, initial) = (words[0].len(), words[0].first().copied());
        let mut profile = Profile::<V>::new(pairs.model, Side::Sources);
        profile.load(&words, pairs.targets.symbol_count(), length);

        // The likeliest targets go first, since a top-K bar prunes only once it has risen.
        let mut groups: Vec<&Targets> = self.targets.iter().collect();
        groups.sort_by_key(|targets| targets.trie.length.abs_diff(length));
        let mut walk =
            Walk { block: self, length, profile, rows: Vec::new(), need: V::splat(u32::MAX) };
        for targets in groups {
            let Trie { branches, nodes, .. } = targets.trie;
            if length == 0 || targets.trie.length == 0 {
                walk.offer_all_gaps(targets.trie);
                continue;
            }
            (0..words.len()).for_each(|lane| walk.update_need(lane, targets));
            let first =
                branches.partition_point(|&branch| Some(nodes[branch as usize].symbol) < initial);
            for &branch in branches[first..].iter().chain(&branches[..first]) {
                if !walk.branch(targets, branch as usize) {
                    break;
                }
            }
        }
        walk.block.collectors
    }
}

struct Walk<'a, V> {
    block: Block<'a>,
    length: usize,
    profile: Profile<'a, V>,
    /// One row of the matrix for each depth of the trie.
    rows: Vec<V>,
    /// The least `H'` in the last cell that each lane cares for.
    need: V,
}

impl<V: Vector> Walk<'_, V> {
    /// The score of a pair whose `H'` is zero.
    #[inline(always)]
    fn all_gaps(&self, trie: &Trie) -> i32 {
        self.block.stripe.pairs.model.gap * (self.length + trie.length) as i32
    }

    fn offer_all_gaps(&mut self, trie: &Trie) {
        let score = self.all_gaps(trie);
        for collector in &mut self.block.collectors {
            let before = collector.passed();
            trie.members.iter().for_each(|&target| collector.offer_score(target, score));
            self.block.budget.spend(collector.passed() - before);
        }
    }

    #[inline(always)]
    fn update_need(&mut self, lane: usize, targets: &Targets) {
        let collector = &self.block.collectors[lane];
        let source_self = self.block.stripe.pairs.source_self[collector.source()];
        let need = collector.bar().map_or(0, |bar| {
            let least = targets.least_score(bar, source_self, self.length.max(targets.trie.length));
            least - i64::from(self.all_gaps(targets.trie))
        });
        self.need.lanes_mut()[lane] = Lane::wrap(need.clamp(0, V::Lane::MAX.into()) as u32);
    }

    /// Walks the targets below one node of depth 1. Returns whether the others are worth a walk.
    #[inline(always)]
    fn branch(&mut self, targets: &Targets, branch: usize) -> bool {
        let Block { stripe, budget, best_gain, .. } = self.block;
        let least_need = self.need.lanes().iter().copied().min().map_or(0, Into::into);
        let Some(band) = Band::new(targets.trie.length, self.length, least_need, best_gain) else {
            return false;
        };
        if stripe.monitor.is_cancelled() || budget.is_overdrawn() {
            return false;
        }
        self.rows.clear();
        self.rows.resize((targets.trie.length + 1) * (band.width + 1), V::splat(0));
        let passed = |block: &Block| block.collectors.iter().map(Collector::passed).sum::<usize>();
        let before = passed(&self.block);
        // A width that is known when compiling unrolls the row.
        macro_rules! walk_with_width {
            ($($width:literal)+) => {
                match band.width {
                    $($width => self.walk(targets, branch, Band { width: $width, ..band }),)+
                    _ => self.walk(targets, branch, band),
                }
            };
        }
        walk_with_width!(1 2 3 4 5 6 7 8 9 10);
        budget.spend(passed(&self.block) - before);
        true
    }

    #[inline(always)]
    fn walk(&mut self, targets: &Targets, branch: usize, band: Band) {
        let trie = targets.trie;
        let nodes = &trie.nodes[..trie.nodes[branch].after as usize];
        let (stride, slide) = (band.width + 1, usize::from(band.slides));
        let mut at = branch;
        while let Some(node) = nodes.get(at) {
            let depth = usize::from(node.depth);
            let gains = &self.profile.row(node.symbol)[band.first_gain + slide * (depth - 1)..];
            let (above, row) = self.rows[(depth - 1) * stride..][..2 * stride].split_at_mut(stride);
            advance(above, gains, &mut row[1 - slide..][..band.width]);

            let reached = row[band.end_diagonal(depth)];
            let to_gain = (trie.length - depth).min(self.length) as u32 * self.block.best_gain;
            let hopeful = reached.add(V::splat(to_gain)).at_least(self.need);
            if hopeful == 0 {
                at = node.after as usize;
                continue;
            }
            if depth == trie.length {
                self.report(targets, at, reached, hopeful);
            }
            if band.width > 32 && self.block.stripe.monitor.is_cancelled() {
                return;
            }
            at += 1;
        }
    }

    #[inline(always)]
    fn report(&mut self, targets: &Targets, node: usize, reached: V, mut lanes: u64) {
        let pairs = self.block.stripe.pairs;
        let (all_gaps, longer) =
            (self.all_gaps(targets.trie), self.length.max(targets.trie.length));
        while lanes != 0 {
            let lane = lanes.trailing_zeros() as usize;
            lanes &= lanes - 1;
            let score = Into::<u32>::into(reached.lanes()[lane]) as i32 + all_gaps;
            for &target in targets.trie.ending_at(node) {
                let collector = &mut self.block.collectors[lane];
                let [low, high] = targets.self_scores;
                let target_self =
                    if low == high { low } else { pairs.target_self[target as usize] };
                let best_self = pairs.source_self[collector.source()].max(target_self);
                if collector.offer(target, score, Similarity::new(score.into(), best_self, longer))
                {
                    self.update_need(lane, targets);
                }
            }
        }
    }
}
