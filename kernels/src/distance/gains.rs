//! Restates the three costs as two gains, which makes gaps free.
//!
//! Deleting all of `a` and inserting all of `b` costs `del × |a| + ins × |b|`. Pairing two symbols
//! saves `ins + del` of that if they match, and `ins + del − sub` if not. The best saving is
//!
//! ```text
//! G(i, j) = max(G(i−1, j−1) + gain, G(i−1, j), G(i, j−1)),   G(i, 0) = G(0, j) = 0
//! ```
//!
//! `G` never falls along a row or a column, and rises by at most a match's gain at each step. The
//! kernels keep only those *rises*, which are small however long the pair is. A rise of zero is a
//! gap, so cells outside a band still describe a valid alignment, though perhaps not the best.

use paronym_core::distance::{Costs, Operation};

/// The gains in their lowest terms: (2, 1) is Levenshtein's distance, and (1, 0) the longest
/// common subsequence.
#[derive(Clone, Copy, Debug)]
pub(super) struct Gains {
    pub matched: u32,
    pub mismatched: u32,
    /// The cost that a gain of 1 saves.
    unit: u32,
    pub costs: Costs,
}

impl Gains {
    pub fn new(costs: Costs) -> Self {
        let matched = costs.of(Operation::Insertion) + costs.of(Operation::Deletion);
        let mismatched = matched.saturating_sub(costs.of(Operation::Substitution));
        match greatest_common_divisor(matched, mismatched) {
            // Gaps cost nothing, so pairing symbols saves nothing.
            0 => Self { matched: 1, mismatched: 0, unit: 0, costs },
            unit => Self { matched: matched / unit, mismatched: mismatched / unit, unit, costs },
        }
    }

    /// The cost of a path that gains this much through a table of this size.
    pub fn distance(self, [rows, columns]: [usize; 2], gain: u64) -> u64 {
        let cost = |operation| u64::from(self.costs.of(operation));
        let deletions = rows as u64 * cost(Operation::Deletion);
        let insertions = columns as u64 * cost(Operation::Insertion);
        deletions + insertions - gain * u64::from(self.unit)
    }

    /// The most symbols of the shorter sequence that a path can leave unpaired and still gain this
    /// much. `None` if no path can.
    pub fn slack(self, [rows, columns]: [usize; 2], gain: u64) -> Option<usize> {
        let most = self.of_matches(rows.min(columns));
        Some((most.checked_sub(gain)? / u64::from(self.matched)) as usize)
    }

    /// Whether there is a bit-vector method for them.
    pub fn suit_bit_vectors(self) -> bool {
        matches!((self.matched, self.mismatched), (2, 1) | (1, 0))
    }

    /// The gain of `count` matches.
    pub fn of_matches(self, count: usize) -> u64 {
        count as u64 * u64::from(self.matched)
    }
}

fn greatest_common_divisor(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { greatest_common_divisor(b, a % b) }
}

/// The gain that these rises add up to.
pub(super) fn total(rises: &[u32]) -> u64 {
    rises.iter().copied().map(u64::from).sum()
}
