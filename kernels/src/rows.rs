//! Divides rows of unequal cost into runs of equal cost.
//!
//! `count` gives the pairs that a run of rows covers, for words or for texts.

use std::ops::Range;

/// The rows of part `index` (from 0), when `0..rows` is cut into `parts` of equally many pairs.
pub fn shard(
    rows: usize,
    index: usize,
    parts: usize,
    count: impl Fn(Range<usize>) -> u64,
) -> Range<usize> {
    let total = u128::from(count(0..rows));
    let start_of = |part: usize| {
        if part >= parts {
            return rows;
        }
        let pairs_before = total * part as u128 / parts as u128;
        covering(0..rows, pairs_before as u64, &count)
    };
    start_of(index)..start_of(index + 1)
}

/// The end of the shortest leading run of `rows` that covers `pairs` pairs, or else `rows.end`.
pub fn covering(rows: Range<usize>, pairs: u64, count: impl Fn(Range<usize>) -> u64) -> usize {
    let Range { start: mut low, end: mut high } = rows;
    while low < high {
        let middle = low.midpoint(high);
        if count(rows.start..middle) < pairs {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    low
}

/// The sum of the costs before each row, followed by the sum of them all.
pub fn running_sums(costs: impl Iterator<Item = u64>) -> Vec<u64> {
    let add = |sum: &mut u64, cost| {
        *sum += cost;
        Some(*sum)
    };
    std::iter::once(0).chain(costs).scan(0, add).collect()
}
