//! Turns a model's scores into costs that are never negative.
//!
//! With `H` the matrix of scores, `i` a row (of the target) and `j` a column (of the source), the
//! kernels compute
//!
//! ```text
//! C(i, j) = per_row × i + per_column × j − H(i, j)
//! ```
//!
//! The two constants add up to the best score of a substitution, so a perfect one costs nothing.
//! `per_column` is the best score of a step along a row, so the cheapest of those is free too.
//!
//! A path's cost never falls. So a cell that is too dear for an edge can stop at the lane's
//! greatest value, and a lane need only hold the cost that is still of interest. That is mostly a
//! byte, whatever the scoring and the length. A forbidden step costs that greatest value.

use super::Simd;
use crate::Width;
use paronym_core::{
    Model, Symbol,
    align::Mode,
    limits,
    scoring::{Context, GapRanges},
};

/// The symbols from which the cost of a usual edit is estimated.
const SAMPLE: usize = 48;

/// The lengths of a pair.
#[derive(Clone, Copy)]
pub struct Shape {
    /// Of the target.
    pub rows: usize,
    /// Of the source.
    pub columns: usize,
}

impl Shape {
    /// The diagonal `j − i` of the last cell.
    pub fn last_diagonal(self) -> i64 {
        self.columns as i64 - self.rows as i64
    }
}

/// A model as costs. An insertion is a step along a row, and a deletion one down a column.
pub struct Costs<'a> {
    pub model: &'a Model,
    pub per_row: i64,
    pub per_column: i64,
    /// Paid once for each gap.
    pub opening: i64,
    /// No step down a column costs less, not even along a free end.
    pub least_deletion: i64,
    /// The parts of a gap's cost, which are 0 unless it depends on position.
    pub ranges: GapRanges,
    /// The lowest score of a gap.
    lowest_gap: i64,
}

impl<'a> Costs<'a> {
    pub fn new(model: &'a Model) -> Self {
        let context = model.context();
        let gaps = context.map_or([model.gap; 2], |context| context.gap_scores(model.gap));
        let [lowest_gap, highest_gap] = gaps.map(i64::from);

        // A free end is a run of steps that score 0.
        let best_insertion = match model.mode {
            Mode::Global | Mode::Fit => highest_gap,
            Mode::Local | Mode::Overlap => 0,
        };
        let best_deletion = if model.mode == Mode::Global { highest_gap } else { 0 };

        let listed = model.substitution.range()[1];
        let of_markers = context.and_then(Context::marker_pair).unwrap_or(listed);
        let best = i64::from(listed.max(of_markers)).max(best_insertion + best_deletion);
        let per_row = best - best_insertion;
        Self {
            model,
            per_row,
            per_column: best_insertion,
            opening: -i64::from(model.gap_open),
            least_deletion: per_row - best_deletion,
            ranges: context.map(Context::gap_ranges).unwrap_or_default(),
            lowest_gap,
        }
    }

    #[inline(always)]
    pub fn substitution(&self, score: i32) -> i64 {
        self.per_row + self.per_column - i64::from(score)
    }

    #[inline(always)]
    pub fn insertion(&self, score: i32) -> i64 {
        self.per_column - i64::from(score)
    }

    #[inline(always)]
    pub fn deletion(&self, score: i32) -> i64 {
        self.per_row - i64::from(score)
    }

    /// Whether a gap's cost depends on what stands beside it in the other word.
    #[inline(always)]
    pub fn has_flanks(&self) -> bool {
        self.ranges.left != [0, 0] || self.ranges.right != [0, 0]
    }

    /// The score of a pair that costs nothing. A pair's cost and score add up to it.
    #[inline(always)]
    pub fn ideal(&self, shape: Shape) -> i64 {
        self.per_row * shape.rows as i64 + self.per_column * shape.columns as i64
    }

    /// No pair of this shape costs less.
    pub fn least(&self, shape: Shape) -> i64 {
        let surplus = shape.rows.saturating_sub(shape.columns) as i64;
        let needs_gap = self.model.mode == Mode::Global && shape.rows != shape.columns;
        self.least_deletion * surplus + if needs_gap { self.opening } else { 0 }
    }

    /// No pair of this shape or a smaller one costs more.
    pub fn most(&self, shape: Shape) -> i64 {
        let lowest_score = match self.model.mode {
            Mode::Local | Mode::Overlap => 0,
            Mode::Fit => self.lowest_gap * shape.columns as i64 - self.opening,
            // One word wholly deleted and then the other inserted: no boundary forbids that path.
            Mode::Global => {
                self.lowest_gap * (shape.rows + shape.columns) as i64 - 2 * self.opening
            }
        };
        self.ideal(shape) - lowest_score
    }

    /// About what one wrong segment costs, and at least 1. It guides searches, and bounds nothing.
    pub fn usual_edit(&self, symbols: usize) -> i64 {
        let symbols = symbols.min(SAMPLE) as Symbol;
        let pairs = (0..symbols).flat_map(|a| (0..a).map(move |b| (a, b)));
        let skipping = match self.model.mode {
            Mode::Global | Mode::Fit => {
                self.deletion(self.model.gap) + self.insertion(self.model.gap)
            }
            Mode::Local | Mode::Overlap => self.per_row,
        };
        let cost = |(a, b)| self.substitution(self.model.substitution.score(a, b)).min(skipping);
        let count = pairs.clone().count().max(1) as i64;
        (pairs.map(cost).sum::<i64>() / count).max(1)
    }

    /// The narrowest lane in which every cost below `limit` is exact, and no other comes out below.
    pub fn lane(&self, simd: Simd, limit: i64) -> Width {
        let holds = |width: &Width| *width >= simd.least_lane && limit <= self.ceiling(*width);
        [Width::Bits8, Width::Bits16].into_iter().find(holds).unwrap_or(Width::Bits32)
    }

    /// The greatest limit that a lane of 8 or 16 bits can take.
    fn ceiling(&self, width: Width) -> i64 {
        let greatest = (1 << width.bits()) - 1;
        let Some(context) = self.model.context() else { return greatest };

        // A gap's cost is a charge less a relief. A charge that has stopped at the greatest value
        // must still be too dear after the relief.
        let GapRanges { loss, left, right } = self.ranges;
        let charge = self.insertion(self.model.gap) + i64::from(loss[1] + left[1] + right[1]);
        let relief = i64::from((loss[1] - loss[0]).max(right[1] - right[0]));
        let may_stop = charge > greatest || context.has_markers();
        let ceiling = if may_stop { greatest - relief } else { greatest };

        // Only 32-bit lanes apply the model's least score.
        ceiling.min(self.substitution(-limits::SCORE)).min(self.insertion(-limits::SCORE))
    }
}
