//! Words that are compared with a corpus without being part of it.

use crate::{
    Error, Result,
    corpus::{Corpus, Word},
};
use paronym_core::{Model, Scoring};
use paronym_kernels::{Pairs, Sequences};

/// Words in the symbols of the corpus that they face. They may be made up, or from another corpus.
pub struct QueryWords {
    pub sequences: Sequences,
    /// Covers the corpus's symbols, and any that only these words have.
    pub model: Model,
}

impl QueryWords {
    pub fn new<'a>(
        words: impl IntoIterator<Item = &'a Word>,
        corpus: &Corpus,
        scoring: &Scoring,
    ) -> Result<Self> {
        let mut alphabet = corpus.alphabet().clone();
        let symbols: Option<Vec<_>> =
            words.into_iter().map(|word| alphabet.intern_all(&word.segments)).collect();
        let symbols = symbols.ok_or(Error::input("the words have too many distinct symbols"))?;
        Ok(Self { sequences: Sequences::new(symbols)?, model: scoring.model(alphabet.segments())? })
    }

    /// Each of the words with each node.
    pub fn against<'a>(&'a self, corpus: &'a Corpus) -> Result<Pairs<'a>> {
        Ok(Pairs::against(&self.sequences, corpus.sequences(), &self.model)?)
    }
}
