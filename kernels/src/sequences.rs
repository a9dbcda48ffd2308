//! The input of the kernels: sequences of symbols.

use crate::{
    Error,
    prefix::{Direction, Index, Tries},
};
use paronym_core::{Symbol, limits, scoring::Context};
use std::sync::Arc;

/// Numbered integer sequences in one allocation.
#[derive(Debug)]
pub struct Sequences {
    symbols: Vec<Symbol>,
    /// Where each sequence starts in `symbols`, followed by where the last ends.
    offsets: Vec<u32>,
    longest: usize,
    symbol_count: usize,
    index: Index,
}

impl Sequences {
    /// Copies the sequences, numbering them from 0. Fails if one is longer than
    /// [`limits::SEGMENTS`], or if there are 2³² symbols or more in all.
    pub fn new(sequences: impl IntoIterator<Item = impl AsRef<[Symbol]>>) -> Result<Self, Error> {
        Self::gather(sequences, |sequence, symbols| symbols.extend_from_slice(sequence.as_ref()))
    }

    /// As [`Self::new`], from iterators, which saves an allocation for each sequence.
    pub fn from_symbols(
        sequences: impl IntoIterator<Item = impl Iterator<Item = Symbol>>,
    ) -> Result<Self, Error> {
        Self::gather(sequences, |sequence, symbols| symbols.extend(sequence))
    }

    fn gather<S>(
        sequences: impl IntoIterator<Item = S>,
        append: impl Fn(S, &mut Vec<Symbol>),
    ) -> Result<Self, Error> {
        let mut symbols = Vec::new();
        let mut offsets = vec![0];
        let mut longest = 0;
        for sequence in sequences {
            let start = symbols.len();
            append(sequence, &mut symbols);
            longest = longest.max(symbols.len() - start);

            let end = u32::try_from(symbols.len());
            offsets.push(end.map_err(|_| Error::Input("more than 2³² segments in all".into()))?);
        }

        if longest > limits::SEGMENTS {
            let most = limits::SEGMENTS;
            return Err(Error::Input(format!(
                "a word has {longest} segments, and the limit is {most}"
            )));
        }

        let symbol_count = symbols.iter().max().map_or(0, |&last| usize::from(last) + 1);
        Ok(Self { symbols, offsets, longest, symbol_count, index: Index::default() })
    }

    /// How many sequences there are.
    pub fn len(&self) -> usize {
        self.offsets.len() - 1
    }

    /// Whether there are no sequences.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The symbols of one sequence. Panics if `index` is out of range.
    #[inline]
    pub fn get(&self, index: usize) -> &[Symbol] {
        &self.symbols[self.offsets[index] as usize..self.offsets[index + 1] as usize]
    }

    /// The sequences, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[Symbol]> + Clone {
        (0..self.len()).map(|index| self.get(index))
    }

    /// The index of a sequence that equals this one, if there is any.
    pub fn find(&self, sequence: &[Symbol]) -> Option<usize> {
        self.tries(None, Direction::Forward).find(sequence, |index| self.get(index))
    }

    /// The length of the longest sequence, or 0 if there are none.
    pub fn longest(&self) -> usize {
        self.longest
    }

    /// One more than the greatest symbol.
    pub fn symbol_count(&self) -> usize {
        self.symbol_count
    }

    /// The most memory that searches leave with so many sequences, of so many symbols in all.
    pub fn most_index_bytes(count: usize, symbols: usize) -> usize {
        Index::most_bytes(count, symbols)
    }

    /// Builds now what the first search among these sequences would otherwise wait for.
    pub fn prepare(&self) {
        for direction in Direction::BOTH {
            self.tries(None, direction);
        }
    }

    /// The sequences as tries. They depend on no score, so they are built on first use and kept.
    pub(crate) fn tries(&self, context: Option<&Context>, direction: Direction) -> Arc<Tries> {
        let word = |index| self.get(index);
        let build = || Tries::new(self.len(), self.symbol_count, word, context, direction);
        let roles = context.map(|context| context.roles(self.symbol_count));
        let room = Index::room_for_environments(self.len(), self.symbols.len());
        self.index.get_or_build(roles, room, direction, build)
    }
}
