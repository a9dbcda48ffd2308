//! The input of the kernels: sequences of symbols.

use crate::{Error, prefix::PrefixIndex};
use paronym_core::{Symbol, limits};
use std::sync::OnceLock;

/// Numbered integer sequences in one allocation.
#[derive(Debug)]
pub struct Sequences {
    symbols: Vec<Symbol>,
    /// Where each sequence starts in `symbols`, followed by where the last ends.
    offsets: Vec<u32>,
    longest: usize,
    symbol_count: usize,
    index: OnceLock<PrefixIndex>,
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
        Ok(Self { symbols, offsets, longest, symbol_count, index: OnceLock::new() })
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
        self.index().find(sequence, |index| self.get(index))
    }

    /// The length of the longest sequence, or 0 if there are none.
    pub fn longest(&self) -> usize {
        self.longest
    }

    /// One more than the greatest symbol.
    pub fn symbol_count(&self) -> usize {
        self.symbol_count
    }

    /// The sequences in sorted order. It does not depend on the scoring, so it is built on first
    /// use and kept.
    pub(crate) fn index(&self) -> &PrefixIndex {
        self.index.get_or_init(|| {
            PrefixIndex::new(self.len(), self.symbol_count, |index| self.get(index))
        })
    }
}
