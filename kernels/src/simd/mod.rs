//! Every scoring, with one word in each lane of a vector.
//!
//! The sources fill the lanes and are the columns of the matrix. The targets are its rows, and go
//! by as a trie, so that a prefix which they share is computed once.
//!
//! - `costs` turns scores into costs that are never negative, so that lanes can be narrow.
//! - `profile` looks up every lane's costs for one row, and `terms` says which it needs.
//! - `recurrence` computes that row. It is the only place that does.
//! - `dense` computes every row, and `search` only those that could lead to an edge.

mod costs;
mod dense;
mod kinds;
mod profile;
mod recurrence;
mod search;
mod terms;
pub(crate) mod vector;

pub use vector::InstructionSet;

use crate::{
    Edge, Pairs, Selection, Width,
    stripes::{Budget, Stripe},
};
use costs::Costs;
use dense::Tiles;
use search::Targets;
use std::sync::OnceLock;

/// The instruction set, and the narrowest lanes that may be used.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Simd {
    pub instructions: InstructionSet,
    pub least_lane: Width,
}

/// Computes some pairs a stripe at a time, and keeps what the stripes have in common.
pub(crate) struct Run<'a> {
    simd: Simd,
    costs: Costs<'a>,
    /// For edges: the targets read forwards and backwards.
    targets: [OnceLock<Targets>; 2],
    /// For dense scores.
    tiles: OnceLock<Tiles>,
}

impl<'a> Run<'a> {
    pub fn new(simd: Simd, pairs: &'a Pairs) -> Self {
        let costs = Costs::new(pairs.model);
        Self { simd, costs, targets: Default::default(), tiles: OnceLock::new() }
    }

    /// Fills `bytes` with every score of the stripe.
    pub fn dense(&self, stripe: &Stripe, width: Width, bytes: &mut [u8]) {
        let tiles = self.tiles.get_or_init(|| Tiles::new(stripe.pairs, &self.costs));
        dense::fill(self.simd, &self.costs, tiles, stripe, width, bytes);
    }

    /// The stripe's selected edges, in order. They are incomplete if the budget runs out.
    pub fn edges(&self, stripe: &Stripe, selection: Selection, budget: &Budget) -> Vec<Edge> {
        search::edges(self.simd, &self.costs, &self.targets, stripe, selection, budget)
    }
}

/// What pairing two symbols adds to `H'`.
#[inline(always)]
pub(crate) fn gain(score: i32, gap: i32) -> u32 {
    (score - 2 * gap).max(0) as u32
}

/// An upper bound on every gain, and at least 1.
pub(crate) fn best_gain(model: &paronym_core::Model) -> u32 {
    gain(model.substitution.range()[1], model.gap).max(1)
}
