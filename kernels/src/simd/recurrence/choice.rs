//! The forms of the recurrence, and which of them a model takes.

use crate::{
    Width,
    simd::{
        Simd,
        costs::Costs,
        vector::{Kernel, Vector},
    },
};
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
pub trait Recurrence: Copy {
    type Cell<V: Vector>: Cell<V>;
    /// Whether the alignment is global and insertions are free.
    const IS_PLAIN: bool = false;
    /// Whether costs depend on position.
    const IN_CONTEXT: bool = false;
}

/// Global alignment with linear gaps.
#[derive(Clone, Copy)]
struct Plain;
/// Any mode, with linear gaps.
#[derive(Clone, Copy)]
struct Linear;
/// Any mode, with gaps that cost something to open.
#[derive(Clone, Copy)]
struct Affine;
/// The same with boundaries, or with scores that depend on position.
#[derive(Clone, Copy)]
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

/// Whether loops over these vectors are compiled again for each usual width of a row. That takes
/// time to build, so only the vectors that do most of the work have it.
pub const fn is_unrolled<V: Vector>() -> bool {
    size_of::<V::Lane>() == 1 && (size_of::<V>() > 16 || cfg!(target_arch = "aarch64"))
}
