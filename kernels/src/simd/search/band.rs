//! The cells of a matrix that a path within a limit can cross, and what it has yet to pay in each.
//!
//! Diagonal `j − i` is 0 in the first cell. A deletion lowers it, and an insertion raises it.

use crate::{
    prefix::Direction,
    simd::costs::{Costs, Shape},
};
use paronym_core::align::Mode;
use std::ops::RangeInclusive;

/// The diagonals to compute.
///
/// To stray past the diagonals of its two corners, a path must pay for a deletion at each step
/// (Ukkonen 1985).
#[derive(Clone, Copy)]
pub struct Band {
    pub shape: Shape,
    /// How far it reaches below diagonal 0.
    below: usize,
    /// How far above.
    above: usize,
}

impl Band {
    /// The band of the paths that cost less than `limit`, or `None` if none does.
    pub fn new(costs: &Costs, shape: Shape, limit: i64) -> Option<Self> {
        if limit <= costs.least(shape) {
            return None;
        }
        let Shape { rows, columns } = shape;
        let surplus_rows = rows.saturating_sub(columns);
        let surplus_columns = columns.saturating_sub(rows);

        // Straying takes a gap to leave and another to come back.
        let openings = if costs.model.mode == Mode::Global { 2 * costs.opening } else { 0 };
        let spare = limit - 1 - openings - costs.least_deletion * surplus_rows as i64;
        let stray = spare.max(0).checked_div(costs.least_deletion).unwrap_or(i64::MAX);
        let stray = rows.min(columns).min(stray as usize);
        Some(Self { shape, below: surplus_rows + stray, above: surplus_columns + stray })
    }

    /// The most cells in a row.
    pub fn width(&self) -> usize {
        (self.below + self.above).min(self.shape.columns) + 1
    }

    pub fn diagonals(&self) -> RangeInclusive<i64> {
        -(self.below as i64)..=self.above as i64
    }

    #[inline(always)]
    pub fn first_column(&self, row: usize) -> usize {
        row.saturating_sub(self.below)
    }

    #[inline(always)]
    pub fn last_column(&self, row: usize) -> usize {
        self.shape.columns.min(row + self.above)
    }

    /// Where a row's first cell stands among [`Self::diagonals`].
    #[inline(always)]
    pub fn first_diagonal(&self, row: usize) -> usize {
        self.below.saturating_sub(row)
    }
}

/// The least that a path on `diagonal` has yet to pay: it must delete its way to the last one.
pub fn still_to_pay(costs: &Costs, shape: Shape, diagonal: i64) -> i64 {
    costs.least_deletion * (diagonal - shape.last_diagonal()).max(0)
}

/// One walk's half of the matrix, and its share of a limit.
///
/// Insertions are cheap and deletions dear, so a path could put all its insertions in one half and
/// seem to pay nothing there. A *tilt* on each diagonal moves some cost from deletions to
/// insertions. No step becomes negative, and the two halves still add up to the whole.
#[derive(Clone, Copy)]
pub struct Half {
    direction: Direction,
    shape: Shape,
    slope: i64,
}

impl Half {
    pub fn new(costs: &Costs, shape: Shape, direction: Direction) -> Self {
        // A path with a free end stands on no diagonal there.
        let slope = if costs.model.mode == Mode::Global { costs.least_deletion / 2 } else { 0 };
        Self { direction, shape, slope }
    }

    /// The last row of this half. The other walk ends its half in the same row of the matrix.
    pub fn last_row(&self) -> usize {
        let forward = self.shape.rows.div_ceil(2);
        match self.direction {
            Direction::Forward => forward,
            Direction::Backward => self.shape.rows - forward,
        }
    }

    /// What is added to the cost of a cell on `diagonal`.
    pub fn tilt(&self, diagonal: i64) -> i64 {
        let last = self.shape.last_diagonal();
        match self.direction {
            Direction::Forward => self.forward_tilt(diagonal),
            Direction::Backward => self.forward_tilt(last) - self.forward_tilt(last - diagonal),
        }
    }

    /// It is flat across the insertions that every path must make.
    fn forward_tilt(&self, diagonal: i64) -> i64 {
        let unavoidable = diagonal.clamp(0, self.shape.last_diagonal().max(0));
        self.slope * (diagonal - unavoidable)
    }

    /// The limit on a tilted cost in this half. A path below `limit` is below one of the two.
    #[inline]
    pub fn share(&self, limit: i64) -> i64 {
        let whole = limit + self.forward_tilt(self.shape.last_diagonal());
        match self.direction {
            Direction::Forward => (whole + 1) / 2,
            Direction::Backward => whole / 2,
        }
    }
}
