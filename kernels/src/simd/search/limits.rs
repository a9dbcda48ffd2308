//! The lanes' limits as vectors, and what they allow in each cell of the band.

use super::{
    band::{Band, Half, still_to_pay},
    block::Allowance,
};
use crate::simd::{
    costs::Costs,
    recurrence::RowLimits,
    vector::{Lane, Vector},
};
use paronym_core::align::Mode;

/// A lane with no word has a limit of 0, which nothing is below.
pub struct Limits<V> {
    /// On the cost of a whole pair.
    pub pair: V,
    /// This walk's share of that.
    share: V,
    known: V,
    /// By diagonal, for the rows of the walk's own half.
    strict: Vec<V>,
    /// By diagonal, for the other rows.
    usual: Vec<V>,
    /// The same, with nothing allowed off the last diagonal.
    on_last: Vec<V>,
}

impl<V: Vector> Limits<V> {
    #[inline(always)]
    pub fn new() -> Self {
        let zero = V::splat(0);
        Self {
            pair: zero,
            share: zero,
            known: zero,
            strict: Vec::new(),
            usual: Vec::new(),
            on_last: Vec::new(),
        }
    }

    /// Takes effect on cells after [`Self::spread`].
    #[inline(always)]
    pub fn set(&mut self, lane: usize, Allowance { limit, known }: Allowance, half: Option<Half>) {
        let share = half.map_or(0, |half| half.share(limit));
        self.pair.lanes_mut()[lane] = Lane::saturate(limit);
        self.share.lanes_mut()[lane] = Lane::saturate(share);
        self.known.lanes_mut()[lane] = Lane::saturate(known);
    }

    /// Works out the limits on each diagonal from those on the pair.
    #[inline(always)]
    pub fn spread(&mut self, costs: &Costs, band: Band, half: Option<Half>) {
        self.strict.clear();
        self.usual.clear();
        self.on_last.clear();
        for diagonal in band.diagonals() {
            let to_pay = V::saturating_splat(still_to_pay(costs, band.shape, diagonal));
            let usual = self.pair.saturating_sub(to_pay);
            self.usual.push(usual);

            let is_last = diagonal == band.shape.last_diagonal();
            self.on_last.push(if is_last { usual } else { V::splat(0) });

            let tilt = half.map_or(0, |half| half.tilt(diagonal));
            let raised = self.share.saturating_add(V::saturating_splat(-tilt));
            self.strict.push(usual.min(raised.saturating_sub(V::saturating_splat(tilt))));
        }
    }

    #[inline(always)]
    pub fn of_row(
        &self,
        costs: &Costs,
        band: Band,
        half: Option<Half>,
        row: usize,
    ) -> RowLimits<'_, V> {
        let first = band.first_diagonal(row);
        if half.is_some_and(|half| row <= half.last_row()) {
            // A deletion across the middle is opened in both halves, so each pays half of that.
            let refund = V::saturating_splat((costs.opening + 1) / 2);
            return RowLimits { by_cell: &self.strict[first..], refund };
        }

        // If gaps cost the same everywhere, a path could take those that it still needs before this
        // row. So the cell on the last diagonal is a bound, and one that counts their opening too.
        let is_even = costs.model.mode == Mode::Global && costs.model.context().is_none();
        let has_last = row + band.shape.columns >= band.shape.rows;
        let by_diagonal = if is_even && has_last { &self.on_last } else { &self.usual };
        RowLimits { by_cell: &by_diagonal[first..], refund: V::splat(0) }
    }

    /// A bit for each lane that wants a pair of this cost, and has not been offered it before.
    #[inline(always)]
    pub fn wanting(&self, cost: V) -> u64 {
        cost.at_least(self.known) & !cost.at_least(self.pair)
    }
}
