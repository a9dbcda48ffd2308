//! Threshold and top-K output: a block of sources in the lanes walks the tries of the targets.
//!
//! Sources of one length fill the lanes in sorted order, so that they are alike and tend to rule
//! out the same prefixes. Each lane has a *limit*: the least cost at which no pair is kept.
//! A target length that no lane can afford is skipped, only a band of each row is computed, and a
//! prefix is dropped as soon as it is too dear for every lane.
//!
//! Most of the work is near a trie's root, where any prefix could still be paid for. But one half
//! of a path holds at most half its cost (Mihov and Schulz 2004). So there are two walks, one over
//! reversed words, and each allows only half the limit until the middle of the target.

mod band;
mod block;
mod levels;
mod limits;
mod targets;
mod threshold;
mod top;
mod walk;

pub use targets::Targets;

use super::{Simd, costs::Costs};
use crate::{
    Edge, Selection,
    prefix::Direction,
    stripes::{Budget, Stripe},
};
use block::Search;
use std::sync::OnceLock;

/// The stripe's selected edges, in order. They are incomplete if the budget runs out.
pub fn edges(
    simd: Simd,
    costs: &Costs,
    targets: &[OnceLock<Targets>; 2],
    stripe: &Stripe,
    selection: Selection,
    budget: &Budget,
) -> Vec<Edge> {
    let pairs = stripe.pairs;
    let prepare = |direction: Direction| {
        targets[direction as usize].get_or_init(|| Targets::new(pairs, costs, direction))
    };
    let targets = rayon::join(|| prepare(Direction::Forward), || prepare(Direction::Backward));
    let usual_edit = costs.usual_edit(pairs.targets.symbol_count());
    let search = Search { simd, costs, stripe, budget, targets: targets.into(), usual_edit };

    match selection {
        Selection::AtLeast(threshold) => threshold::edges(&search, threshold),
        Selection::Top(k) => top::edges(&search, k),
    }
}
