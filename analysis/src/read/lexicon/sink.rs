//! What the reader of a lexicon hands on for each row.

use paronym_core::Symbol;

/// Takes the rows of a lexicon that passed every check.
pub trait Sink {
    /// Takes one row, with its distinct pronunciations. There is at least one.
    fn add(&mut self, headword: Headword, variants: Vec<Pronunciation>);

    /// The memory to set aside for the rows so far.
    fn bytes(&self) -> usize;
}

/// What a row says besides its sounds. The lemma and the part of speech may be empty.
pub struct Headword<'a> {
    pub word: &'a str,
    pub lemma: &'a str,
    pub pos: &'a str,
    pub frequency: f64,
}

/// One way to say a word, in the reader's alphabet.
pub struct Pronunciation {
    pub symbols: Vec<Symbol>,
    /// The segment at which its last stressed syllable starts.
    pub stress: Option<u16>,
}
