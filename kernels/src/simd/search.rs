//! Threshold and top-K output: a block of sources in the lanes walks the tries of the targets.
//!
//! Sources of one length fill the lanes in sorted order, so that they are alike and tend to rule
//! out the same prefixes. Each lane has a *need*: the least `H'` with which a pair could be kept.
//! The needs prune in three ways. A target length that no lane can reach is skipped, only a band of
//! each row is computed, and a prefix is dropped as soon as no lane can reach its need. The pairs
//! that remain are checked exactly, outside the vectors.

use super::{
    Simd,
    band::{Band, advance},
    best_gain,
    profile::{Profile, Side},
    vector::{Kernel, Lane, Vector},
};
use crate::{
    Edge, Output, Pairs, Selection,
    collector::Collector,
    prefix::{Trie, sorted_by_length},
    stripes::{Budget, Stripe},
};
use paronym_core::{Model, Similarity, scoring::Substitution};
use rayon::prelude::*;

/// The stripe's selected edges, in order. They are incomplete if the budget runs out.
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
    let are_alike = length_decides_self_score(pairs.model);
    let targets: Vec<Targets> =
        tries.iter().filter_map(|trie| Targets::new(trie, pairs, are_alike)).collect();

    let best_gain = best_gain(pairs.model);
    let word = |source: usize| pairs.sources.get(source);
    let length = |source: &u32| word(*source as usize).len();
    let order = sorted_by_length(stripe.rows.clone(), pairs.sources.symbol_count(), word);
    let blocks = order.chunk_by(|a, b| length(a) == length(b)).flat_map(|sources| {
        let lane = simd.lane(best_gain, length(&sources[0]));
        sources.chunks(simd.instructions.lanes(lane)).map(move |sources| (lane, sources))
    });

    let search = |(lane, sources): (_, &[u32])| {
        let collectors =
            sources.iter().map(|&source| Collector::new(pairs, source, selection)).collect();
        let block = Block { stripe, budget, targets: &targets, best_gain, collectors };
        let found = simd.instructions.run(lane, block);

        let row_length = |&source: &u32| pairs.columns(output, source as usize).len();
        stripe.report_done(budget, sources.iter().map(row_length).sum());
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

/// Whether all words of one length have the same self-score.
fn length_decides_self_score(model: &Model) -> bool {
    let is_uniform = match model.substitution {
        Substitution::Uniform { matched, mismatched } => matched >= mismatched,
        Substitution::Table { .. } => false,
    };
    is_uniform || model.self_score_per_segment().is_some()
}

/// The targets of one length, with the least and the greatest of their self-scores.
struct Targets<'a> {
    trie: &'a Trie,
    self_scores: [i64; 2],
}

impl<'a> Targets<'a> {
    /// `None` if the trie is empty. With `are_alike`, only the first member's self-score is read.
    fn new(trie: &'a Trie, pairs: &Pairs, are_alike: bool) -> Option<Self> {
        let members = trie.members.iter().take(if are_alike { 1 } else { usize::MAX });
        let scores = members.map(|&member| pairs.target_self[member as usize]);
        let range =
            scores.map(|score| [score; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])?;
        Some(Self { trie, self_scores: range })
    }

    /// The lowest score with which any of these targets can reach `cutoff`.
    #[inline]
    fn least_score(&self, cutoff: Similarity, source_self: i64, longer: usize) -> i64 {
        let [low, high] = self.self_scores.map(|score| score.max(source_self));
        let least = |best_self| cutoff.least_score(best_self, longer);
        // `least` is monotonic on each side of the step from 0 to 1, where its formula changes. So
        // its minimum is at one end of the range, or at 1.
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
        let length = words[0].len();
        let initial = words[0].first().copied();
        let mut profile = Profile::<V>::new(pairs.model, Side::Sources);
        profile.load(&words, pairs.targets.symbol_count(), length);

        // Start with the targets nearest in length. They are the likeliest to be kept, and a top-K
        // cut-off prunes only once it has risen.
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
            // For the same reason, start with the first source's initial.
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

/// The state of one block's depth-first search through the tries.
struct Walk<'a, V> {
    block: Block<'a>,
    /// The length of every source in the block.
    length: usize,
    profile: Profile<'a, V>,
    /// One row of the matrix for each depth of the trie.
    rows: Vec<V>,
    /// For each lane, the least `H'` in the last cell with which a pair could be kept.
    need: V,
}

impl<V: Vector> Walk<'_, V> {
    /// The score of a pair whose `H'` is zero.
    #[inline(always)]
    fn all_gaps(&self, trie: &Trie) -> i32 {
        self.block.stripe.pairs.model.gap * (self.length + trie.length) as i32
    }

    /// Offers every pair with these targets, when one side is empty and there is nothing to align.
    fn offer_all_gaps(&mut self, trie: &Trie) {
        let score = self.all_gaps(trie);
        for collector in &mut self.block.collectors {
            let before = collector.passed();
            trie.members.iter().for_each(|&target| collector.offer_score(target, score));
            self.block.budget.spend(collector.passed() - before);
        }
    }

    /// Sets a lane's need from its collector's cut-off.
    #[inline(always)]
    fn update_need(&mut self, lane: usize, targets: &Targets) {
        let collector = &self.block.collectors[lane];
        let source_self = self.block.stripe.pairs.source_self[collector.source()];
        let need = collector.cutoff().map_or(0, |cutoff| {
            let least =
                targets.least_score(cutoff, source_self, self.length.max(targets.trie.length));
            least - i64::from(self.all_gaps(targets.trie))
        });
        self.need.lanes_mut()[lane] = Lane::wrap(need.clamp(0, V::Lane::MAX.into()) as u32);
    }

    /// Searches the subtree of one node of depth 1. Returns `false` if the rest of this trie can be
    /// skipped.
    #[inline(always)]
    fn branch(&mut self, targets: &Targets, branch: usize) -> bool {
        let Block { stripe, budget, best_gain, .. } = self.block;
        let least_need = self.need.lanes().iter().copied().min().map_or(0, Into::into);
        let Some(band) = Band::new(targets.trie.length, self.length, least_need, best_gain) else {
            return false;
        };
        if stripe.monitor.is_cancelled() || budget.is_exceeded() {
            return false;
        }

        self.rows.clear();
        self.rows.resize((targets.trie.length + 1) * (band.width + 1), V::splat(0));
        let passed = |block: &Block| block.collectors.iter().map(Collector::passed).sum::<usize>();
        let before = passed(&self.block);

        // A constant width lets the compiler unroll the row.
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

    /// Computes a row for each node of a branch, skipping the subtrees in which no lane can
    /// succeed.
    #[inline(always)]
    fn walk(&mut self, targets: &Targets, branch: usize, band: Band) {
        let trie = targets.trie;
        let nodes = &trie.nodes[..trie.nodes[branch].after as usize];
        let stride = band.width + 1;
        let slide = usize::from(band.slides);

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

    /// Offers the targets that end at `node` to the collector of each lane marked in `lanes`.
    #[inline(always)]
    fn report(&mut self, targets: &Targets, node: usize, reached: V, mut lanes: u64) {
        let pairs = self.block.stripe.pairs;
        let all_gaps = self.all_gaps(targets.trie);
        let longer = self.length.max(targets.trie.length);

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
                let similarity = Similarity::new(score.into(), best_self, longer);
                if collector.offer(target, score, similarity) {
                    self.update_need(lane, targets);
                }
            }
        }
    }
}
