//! Sorts words so that those which start alike, or end alike, stand together.

use paronym_core::Symbol;
use std::{cmp::Ordering, ops::Range};

/// The bits of a sort key that hold symbols. Those above them hold the length.
const KEY_SYMBOL_BITS: usize = 52;

/// The end from which words are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Backward,
}

impl Direction {
    pub const BOTH: [Self; 2] = [Self::Forward, Self::Backward];

    /// The symbol that is read after `at` others.
    #[inline(always)]
    pub fn symbol(self, word: &[Symbol], at: usize) -> Symbol {
        match self {
            Self::Forward => word[at],
            Self::Backward => word[word.len() - 1 - at],
        }
    }

    fn compare(self, a: &[Symbol], b: &[Symbol]) -> Ordering {
        match self {
            Self::Forward => a.cmp(b),
            Self::Backward => a.iter().rev().cmp(b.iter().rev()),
        }
    }
}

/// The indices in `range`, ordered by their sequences: by length and then by symbols.
pub fn sorted_by_length<'a>(
    range: Range<usize>,
    symbol_count: usize,
    direction: Direction,
    word: impl Fn(usize) -> &'a [Symbol],
) -> Vec<u32> {
    // A key of the length and the first symbols settles nearly every comparison.
    let symbol_bits = symbol_count.next_power_of_two().ilog2().max(1) as usize;
    let key = |number: usize| {
        let word = word(number);
        let count = word.len().min(KEY_SYMBOL_BITS / symbol_bits);
        let start = (0..count).map(|at| u64::from(direction.symbol(word, at)));
        let start = start.fold(0, |key, symbol| key << symbol_bits | symbol);
        ((word.len() as u64) << KEY_SYMBOL_BITS | start, number as u32)
    };
    let mut keyed: Vec<(u64, u32)> = range.map(key).collect();
    keyed.sort_unstable_by_key(|&(key, _)| key);

    for tied in keyed.chunk_by_mut(|a, b| a.0 == b.0) {
        tied.sort_unstable_by(|&(_, a), &(_, b)| {
            direction.compare(word(a as usize), word(b as usize)).then(a.cmp(&b))
        });
    }
    keyed.into_iter().map(|(_, number)| number).collect()
}

/// How many leading items two sequences share.
pub fn common_prefix<T: PartialEq>(a: &[T], b: &[T]) -> usize {
    a.iter().zip(b).take_while(|(x, y)| x == y).count()
}
