use crate::{Error, simd::PrefixIndex};
use paronym_core::{Symbol, limits};
use std::sync::OnceLock;

/// Numbered integer sequences in one allocation.
#[derive(Debug)]
pub struct Sequences {
    symbols: Vec<Symbol>,
    /// One more than there are sequences.
    offsets: Vec<u32>,
    longest: usize,
    symbol_count: usize,
    index: OnceLock<PrefixIndex>,
}

impl Sequences {
    pub fn new(sequences: impl IntoIterator<Item = impl AsRef<[Symbol]>>) -> Result<Self, Error> {
        Self::gather(sequences, |sequence, symbols| symbols.extend_from_slice(sequence.as_ref()))
    }

    /// The same from iterators, which need no allocation of their own.
    pub fn from_symbols(
        sequences: impl IntoIterator<Item = impl Iterator<Item = Symbol>>,
    ) -> Result<Self, Error> {
        Self::gather(sequences, |sequence, symbols| symbols.extend(sequence))
    }

    fn gather<S>(
        sequences: impl IntoIterator<Item = S>,
        append: impl Fn(S, &mut Vec<Symbol>),
    ) -> Result<Self, Error> {
        let (mut symbols, mut offsets, mut longest) = (Vec::new(), vec![0], 0);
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

    pub fn len(&self) -> usize {
        self.offsets.len() - 1
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    #[inline]
    pub fn get(&self, index: usize) -> &[Symbol] {
        &self.symbols[self.offsets[index] as usize..self.offsets[index + 1] as usize]
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[Symbol]> + Clone {
        (0..self.len()).map(|index| self.get(index))
    }

    /// The number of a sequence that is equal to this one.
    pub fn find(&self, sequence: &[Symbol]) -> Option<usize> {
        self.index().find(sequence, self)
    }

    pub fn longest(&self) -> usize {
        self.longest
    }

    /// One more than the greatest symbol.
    pub fn symbol_count(&self) -> usize {
        self.symbol_count
    }

    /// Built on first use and kept, since it does not depend on the scoring.
    pub(crate) fn index(&self) -> &PrefixIndex {
        self.index.get_or_init(|| PrefixIndex::new(self))
    }
}
