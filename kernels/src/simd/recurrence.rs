//! One row of Gotoh's recurrence, in [costs](super::costs), for every scoring and every output.
//!
//! ```text
//! D(i, j) = min(D(i−1, j), C(i−1, j) + opening) + deletion
//! I(i, j) = min(I(i, j−1), C(i, j−1) + opening) + insertion
//! C(i, j) = min(C(i−1, j−1) + substitution, D(i, j), I(i, j), a fresh start if the mode allows)
//! ```
//!
//! A [`Recurrence`] says which parts a scoring needs, and the compiler drops the rest.

use super::{
    Simd,
    costs::Costs,
    profile::{Profile, Steps},
    vector::{Kernel, Vector},
};
use crate::{Width, prefix::Token};
use paronym_core::{align::Mode, limits};
use std::marker::PhantomData;

/// What a row remembers of one column.
pub trait Cell<V>: Copy {
    const OPENS_GAPS: bool;

    fn new(best: V, before_deletion: V) -> Self;
    /// `C`.
    fn best(self) -> V;
    /// The cost from which a deletion goes on, with its opening paid.
    fn before_deletion(self) -> V;
}

/// Under linear gaps, the two costs of a cell are one.
#[derive(Clone, Copy)]
pub struct Single<V>(V);

impl<V: Copy> Cell<V> for Single<V> {
    const OPENS_GAPS: bool = false;

    #[inline(always)]
    fn new(best: V, _: V) -> Self {
        Self(best)
    }

    #[inline(always)]
    fn best(self) -> V {
        self.0
    }

    #[inline(always)]
    fn before_deletion(self) -> V {
        self.0
    }
}

#[derive(Clone, Copy)]
pub struct Double<V>(V, V);

impl<V: Copy> Cell<V> for Double<V> {
    const OPENS_GAPS: bool = true;

    #[inline(always)]
    fn new(best: V, before_deletion: V) -> Self {
        Self(best, before_deletion)
    }

    #[inline(always)]
    fn best(self) -> V {
        self.0
    }

    #[inline(always)]
    fn before_deletion(self) -> V {
        self.1
    }
}

/// The parts of the recurrence that some scorings need.
pub trait Recurrence {
    type Cell<V: Vector>: Cell<V>;
    /// Whether the alignment is global and insertions are free.
    const IS_PLAIN: bool = false;
    /// Whether costs depend on position.
    const IN_CONTEXT: bool = false;
}

/// Global alignment with linear gaps.
struct Plain;
/// Any mode, with linear gaps.
struct Linear;
/// Any mode, with gaps that cost something to open.
struct Affine;
/// The same with boundaries, or with scores that depend on position.
struct InContext;

impl Recurrence for Plain {
    type Cell<V: Vector> = Single<V>;
    const IS_PLAIN: bool = true;
}

impl Recurrence for Linear {
    type Cell<V: Vector> = Single<V>;
}

impl Recurrence for Affine {
    type Cell<V: Vector> = Double<V>;
}

impl Recurrence for InContext {
    type Cell<V: Vector> = Double<V>;
    const IN_CONTEXT: bool = true;
}

/// A [`Kernel`] that is also written once for every recurrence, under the same rule of inlining.
pub trait Aligner {
    type Output;

    fn run<V: Vector, R: Recurrence>(self) -> Self::Output;
}

struct Chosen<A, R>(A, PhantomData<R>);

impl<A: Aligner, R: Recurrence> Kernel for Chosen<A, R> {
    type Output = A::Output;

    #[inline(always)]
    fn run<V: Vector>(self) -> A::Output {
        self.0.run::<V, R>()
    }
}

/// Runs `aligner` in lanes of this width, with the simplest recurrence that serves the model.
pub fn run<A: Aligner>(simd: Simd, lane: Width, costs: &Costs, aligner: A) -> A::Output {
    let set = simd.instructions;
    if costs.model.is_plain() {
        set.run(lane, Chosen(aligner, PhantomData::<Plain>))
    } else if costs.model.context().is_some() {
        set.run(lane, Chosen(aligner, PhantomData::<InContext>))
    } else if costs.opening > 0 {
        set.run(lane, Chosen(aligner, PhantomData::<Affine>))
    } else {
        set.run(lane, Chosen(aligner, PhantomData::<Linear>))
    }
}

/// The columns to compute of one row, and what it costs to start in them.
#[derive(Clone, Copy)]
pub struct Span<V> {
    pub first: usize,
    /// Whether the row ends one column later than the row above.
    pub grows: bool,
    /// The cost of starting in column 0.
    pub border: V,
    /// The cost of starting in any other.
    pub floor: V,
}

/// What a sweep along a row carries from cell to cell, and has found at its end.
#[derive(Clone, Copy)]
pub struct Sweep<V> {
    /// The cost from which an insertion goes on, with its opening paid.
    before_insertion: V,
    /// The row's least cost, unless the recurrence is plain.
    pub least: V,
    /// Above 0 in each lane where a cell is below its limit.
    pub headroom: V,
}

/// A limit for each cell of a row.
#[derive(Clone, Copy)]
pub struct Limits<'a, V> {
    pub by_cell: &'a [V],
    /// What is taken off the cost of a deletion that is under way.
    pub refund: V,
}

/// The costs that are the same in every cell.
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
    pub fn steps<'p>(&self, profile: &'p mut Profile<V>, token: Token) -> Steps<'p, V> {
        if R::IN_CONTEXT { profile.of_environment(token) } else { profile.of_symbol(token) }
    }

    /// All of a row. To start in it, a path skips the rows above at no score.
    #[inline(always)]
    pub fn span(&self, costs: &Costs, row: usize) -> Span<V> {
        let start = V::saturating_splat(costs.per_row * row as i64);
        // The core's matrix has the source down its side.
        let border = if self.mode.starts_at(0, row) { start } else { self.unreached };
        let floor = if self.mode.starts_at(1, row) { start } else { self.unreached };
        Span { first: 0, grows: false, border, floor }
    }

    /// Computes `row` from the row `above`, which starts one column earlier unless both start at 0.
    #[inline(always)]
    pub fn advance(
        &self,
        span: &Span<V>,
        steps: Steps<V>,
        above: &[R::Cell<V>],
        mut row: &mut [R::Cell<V>],
        mut limits: Option<Limits<V>>,
    ) -> Sweep<V> {
        let unreached = self.unreached;
        let mut sweep = Sweep { before_insertion: unreached, least: unreached, headroom: V::splat(0) };

        if span.first == 0 {
            let deleted = above[0].before_deletion().saturating_add(self.deletion(&steps, 0));
            row[0] = self.settle(&mut sweep, span.border, deleted, unreached);
            sweep.test(row[0], limits, 0);
            row = &mut row[1..];
            limits = limits.map(|limits| Limits { by_cell: &limits.by_cell[1..], ..limits });
        }

        // Equal lengths spare the loop its bounds checks.
        let steps = Self::columns(steps, span.first.max(1), row.len());
        let limits = limits.map(|limits| Limits { by_cell: &limits.by_cell[..row.len()], ..limits });
        let covered = row.len() - usize::from(span.grows);
        let above = &above[..=covered];

        for at in 0..covered.min(row.len()) {
            let up = above[at + 1].before_deletion();
            row[at] = self.cell(&mut sweep, span, &steps, at, above[at].best(), up);
            sweep.test(row[at], limits, at);
        }
        if covered < row.len() {
            let diagonal = above[covered].best();
            row[covered] = self.cell(&mut sweep, span, &steps, covered, diagonal, unreached);
            sweep.test(row[covered], limits, covered);
        }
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
    fn cell(
        &self,
        sweep: &mut Sweep<V>,
        span: &Span<V>,
        steps: &Steps<V>,
        at: usize,
        diagonal: V,
        up: V,
    ) -> R::Cell<V> {
        let substituted = diagonal.saturating_add(self.substitution(steps, at));
        let deleted = up.saturating_add(self.deletion(steps, at));
        if R::IS_PLAIN {
            return self.settle(sweep, substituted, deleted, sweep.before_insertion);
        }
        let inserted = sweep.before_insertion.saturating_add(self.insertion(steps, at));
        self.settle(sweep, substituted.min(span.floor), deleted, inserted)
    }

    /// Makes a cell of the three ways into it. The next cell waits only for `inserted`, so that
    /// comes last.
    #[inline(always)]
    fn settle(&self, sweep: &mut Sweep<V>, paired: V, deleted: V, inserted: V) -> R::Cell<V> {
        let from_above = paired.min(deleted);
        let best = from_above.min(inserted);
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

    /// The steps into `count` columns from `first`.
    #[inline(always)]
    fn columns(steps: Steps<V>, first: usize, count: usize) -> Steps<V> {
        let substitution = &steps.substitution[first..][..count];
        if !R::IN_CONTEXT {
            return Steps { substitution, ..steps };
        }
        Steps {
            substitution,
            displacement: &steps.displacement[first..][..count],
            insertion_charge: &steps.insertion_charge[first..][..count],
            insertion_relief: &steps.insertion_relief[first..][..count],
            deletion_charge: &steps.deletion_charge[first..][..count],
            deletion_relief: steps.deletion_relief,
        }
    }
}

impl<V: Vector> Sweep<V> {
    #[inline(always)]
    fn test<C: Cell<V>>(&mut self, cell: C, limits: Option<Limits<V>>, at: usize) {
        let Some(Limits { by_cell, refund }) = limits else { return };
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
