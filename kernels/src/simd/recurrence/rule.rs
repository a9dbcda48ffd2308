//! Computes a row from the one above it.

use super::choice::{Cell, Recurrence};
use crate::{
    prefix::Token,
    simd::{
        costs::Costs,
        profile::{Steps, Window},
        vector::Vector,
    },
};
use paronym_core::{align::Mode, limits};
use std::marker::PhantomData;

/// The edges of the cells to compute in one row, and what it costs to start in them.
#[derive(Clone, Copy)]
pub struct Span<V> {
    /// The cost of starting in the first cell.
    first_start: V,
    /// The cost of starting in any other.
    start: V,
    /// The least cost of the cell before those above: unreached if it is outside the band.
    before_above: V,
    /// The same for the last of those above.
    last_above: V,
}

/// What a sweep along a row carries from cell to cell, and has found at its end.
#[derive(Clone, Copy)]
pub struct Sweep<V> {
    /// The cost from which an insertion goes on, with its opening paid.
    before_insertion: V,
    /// The cost in the last cell.
    pub last: V,
    /// The row's least cost, unless the recurrence is plain.
    pub least: V,
    /// Above 0 in each lane where a cell is below its limit.
    pub headroom: V,
}

/// A limit for each cell of a row.
#[derive(Clone, Copy)]
pub struct RowLimits<'a, V> {
    pub by_cell: &'a [V],
    /// What is taken off the cost of a deletion that is under way.
    pub refund: V,
}

impl<V> RowLimits<'_, V> {
    /// Those of the first cells alone.
    #[inline(always)]
    pub fn first(self, count: usize) -> Self {
        Self { by_cell: &self.by_cell[..count], ..self }
    }
}

/// The costs that are the same in every cell.
#[derive(Clone, Copy)]
pub struct Rule<V, R> {
    pub mode: Mode,
    /// The cost of a cell that no path reaches.
    pub unreached: V,
    per_row: V,
    opening: V,
    insertion: V,
    /// In a context: what a deletion costs more than an insertion of the same score.
    deletion: V,
    dearest_substitution: V,
    dearest_insertion: V,
    recurrence: PhantomData<R>,
}

impl<V: Vector, R: Recurrence> Rule<V, R> {
    #[inline(always)]
    pub fn new(costs: &Costs) -> Self {
        let insertion = costs.insertion(costs.model.gap);
        let deletion = costs.deletion(costs.model.gap);
        Self {
            mode: costs.model.mode,
            unreached: V::splat(u32::MAX),
            per_row: V::saturating_splat(costs.per_row),
            opening: V::saturating_splat(costs.opening),
            insertion: V::saturating_splat(insertion),
            deletion: V::saturating_splat(deletion - if R::IN_CONTEXT { insertion } else { 0 }),
            dearest_substitution: V::saturating_splat(costs.substitution(-limits::SCORE)),
            dearest_insertion: V::saturating_splat(costs.insertion(-limits::SCORE)),
            recurrence: PhantomData,
        }
    }

    /// What stands above row 0.
    #[inline(always)]
    pub fn unreached_cell(&self) -> R::Cell<V> {
        Cell::new(self.unreached, self.unreached)
    }

    #[inline(always)]
    pub fn steps<'p>(&self, window: &Window<'p, V>, token: Token) -> Option<Steps<'p, V>> {
        if R::IN_CONTEXT { window.of_environment(token) } else { window.of_symbol(token) }
    }

    /// A row from column `first`. It `grows` if it ends one column later than the row above.
    #[inline(always)]
    pub fn span(&self, costs: &Costs, row: usize, first: usize, grows: bool) -> Span<V> {
        // To start in a row, a path skips those above at no score. The core's matrix has the source
        // down its side.
        let skipped = V::saturating_splat(costs.per_row * row as i64);
        let zero = V::splat(0);
        Span {
            first_start: if self.mode.starts_at(first, row) { skipped } else { self.unreached },
            start: if self.mode.starts_at(1, row) { skipped } else { self.unreached },
            before_above: if first == 0 { self.unreached } else { zero },
            last_above: if grows { self.unreached } else { zero },
        }
    }

    /// Computes `row`. `above` starts one column before it, and ends in the same column. Where that
    /// is outside the band, it may hold anything.
    #[inline(always)]
    pub fn advance(
        &self,
        span: &Span<V>,
        steps: Steps<V>,
        above: &[R::Cell<V>],
        row: &mut [R::Cell<V>],
        limits: Option<RowLimits<V>>,
    ) -> Sweep<V> {
        let count = row.len();
        let above = &above[..=count];

        let unreached = self.unreached;
        // Where insertions are free, a start in the first cell is as good as one just before it.
        let before_insertion = if R::IS_PLAIN { span.first_start } else { unreached };
        let mut sweep =
            Sweep { before_insertion, last: unreached, least: unreached, headroom: V::splat(0) };
        let mut diagonal = above[0].best().max(span.before_above);
        let mut start = span.first_start;
        for at in 0..count - 1 {
            let up = above[at + 1];
            let cell = self.cell(&mut sweep, &steps, at, [start, diagonal, up.before_deletion()]);
            sweep.test(cell, limits, at);
            row[at] = cell;
            diagonal = up.best();
            start = span.start;
        }
        let up = above[count].before_deletion().max(span.last_above);
        let cell = self.cell(&mut sweep, &steps, count - 1, [start, diagonal, up]);
        sweep.test(cell, limits, count - 1);
        row[count - 1] = cell;
        sweep
    }

    /// The least cost of a path that has ended in this row or above, with the rows since then
    /// skipped. `last` is the cost in the last column.
    #[inline(always)]
    pub fn ended(&self, above: V, sweep: &Sweep<V>, last: V) -> V {
        let here = match self.mode {
            _ if R::IS_PLAIN => return self.unreached,
            Mode::Global => return self.unreached,
            Mode::Local => sweep.least,
            Mode::Overlap | Mode::Fit => last,
        };
        here.min(above.saturating_add(self.per_row))
    }

    /// The cost of the pair, if this is its last row.
    #[inline(always)]
    pub fn result(&self, ended: V, sweep: &Sweep<V>, last: V) -> V {
        match self.mode {
            _ if R::IS_PLAIN => last,
            Mode::Global => last,
            Mode::Local | Mode::Fit => ended,
            Mode::Overlap => ended.min(sweep.least),
        }
    }

    #[inline(always)]
    fn cell(&self, sweep: &mut Sweep<V>, steps: &Steps<V>, at: usize, from: [V; 3]) -> R::Cell<V> {
        let [start, diagonal, up] = from;
        let substituted = diagonal.saturating_add(self.substitution(steps, at));
        let deleted = up.saturating_add(self.deletion(steps, at));
        let mut from_above = substituted.min(deleted);
        let mut inserted = sweep.before_insertion;
        if !R::IS_PLAIN {
            from_above = from_above.min(start);
            inserted = inserted.saturating_add(self.insertion(steps, at));
        }

        // The next cell waits only for `inserted`, so that comes last.
        let best = from_above.min(inserted);
        sweep.last = best;
        if !R::IS_PLAIN {
            sweep.least = sweep.least.min(best);
        }
        if !<R::Cell<V>>::OPENS_GAPS {
            sweep.before_insertion = best;
            return Cell::new(best, best);
        }
        sweep.before_insertion = inserted.min(from_above.saturating_add(self.opening));
        Cell::new(best, deleted.min(best.saturating_add(self.opening)))
    }

    #[inline(always)]
    fn substitution(&self, steps: &Steps<V>, at: usize) -> V {
        if !R::IN_CONTEXT {
            return steps.substitution[at];
        }
        let cost = steps.substitution[at].saturating_add(steps.displacement[at]);
        capped(cost, self.dearest_substitution)
    }

    #[inline(always)]
    fn insertion(&self, steps: &Steps<V>, at: usize) -> V {
        if !R::IN_CONTEXT {
            return self.insertion;
        }
        let cost = steps.insertion_charge[at].saturating_sub(steps.insertion_relief[at]);
        capped(cost, self.dearest_insertion)
    }

    #[inline(always)]
    fn deletion(&self, steps: &Steps<V>, at: usize) -> V {
        if !R::IN_CONTEXT {
            return self.deletion;
        }
        let cost = steps.deletion_charge[at].saturating_sub(steps.deletion_relief);
        capped(cost, self.dearest_insertion).saturating_add(self.deletion)
    }
}

impl<V: Vector> Sweep<V> {
    #[inline(always)]
    fn test<C: Cell<V>>(&mut self, cell: C, limits: Option<RowLimits<V>>, at: usize) {
        let Some(RowLimits { by_cell, refund }) = limits else { return };
        let mut cost = cell.best();
        if C::OPENS_GAPS {
            cost = cost.min(cell.before_deletion().saturating_sub(refund));
        }
        self.headroom = self.headroom.max(by_cell[at].saturating_sub(cost));
    }
}

/// Applies the least score of a step, but leaves a forbidden step dearer than any path. In narrower
/// lanes, a step of that score is too dear to matter.
#[inline(always)]
fn capped<V: Vector>(cost: V, dearest: V) -> V {
    if size_of::<V::Lane>() < size_of::<u32>() {
        return cost;
    }
    let if_forbidden = cost.saturating_sub(V::splat(1 << 31));
    cost.min(dearest).max(if_forbidden)
}
