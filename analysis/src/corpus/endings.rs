//! Where a word's rhyme starts: at its last stressed vowel, or else at its last vowel.

use super::{nodes::Corpus, word::Word};
use paronym_core::ipa::chart::Letter;
use unicode_normalization::UnicodeNormalization;

/// Below and above the letter.
const NON_SYLLABIC_MARKS: [char; 2] = ['\u{32f}', '\u{311}'];
const SYLLABIC_MARKS: [char; 2] = ['\u{329}', '\u{30d}'];

/// A vowel that is not marked as a glide, or a syllabic consonant.
pub fn is_nucleus(segment: &str) -> bool {
    let vowels = segment.nfd().filter_map(Letter::of).filter(|letter| letter.is_vowel()).count();
    let glides = segment.nfd().filter(|mark| NON_SYLLABIC_MARKS.contains(mark)).count();
    vowels > glides || segment.nfd().any(|mark| SYLLABIC_MARKS.contains(&mark))
}

/// Finds the endings of a corpus's nodes.
pub struct Endings<'a> {
    corpus: &'a Corpus,
    /// For each symbol, whether it is a nucleus.
    nuclei: Vec<bool>,
}

impl<'a> Endings<'a> {
    pub fn of(corpus: &'a Corpus) -> Self {
        let nuclei = corpus.alphabet.segments().iter().map(|segment| is_nucleus(segment)).collect();
        Self { corpus, nuclei }
    }

    /// The segment at which a node's ending starts. `None` if it has no vowel.
    pub fn start(&self, node: usize) -> Option<usize> {
        self.start_with(node, self.corpus.stress(node))
    }

    /// The same, if its last stressed syllable starts at `stress`.
    pub(super) fn start_with(&self, node: usize, stress: Option<usize>) -> Option<usize> {
        let symbols = self.corpus.sequences.get(node);
        start(symbols.len(), stress, |at| self.nuclei[usize::from(symbols[at])])
    }

    /// How many syllables these symbols of the corpus make.
    pub fn syllables(&self, symbols: &[paronym_core::Symbol]) -> usize {
        symbols.iter().filter(|&&symbol| self.nuclei[usize::from(symbol)]).count()
    }
}

impl Word {
    /// Its sounds from its last stressed vowel on. Empty if it has no vowel.
    pub(crate) fn ending(&self) -> &[String] {
        let length = self.segments.len();
        let start = start(length, self.stress, |at| is_nucleus(&self.segments[at]));
        &self.segments[start.unwrap_or(length)..]
    }
}

fn start(
    length: usize,
    stress: Option<usize>,
    is_nucleus: impl Fn(usize) -> bool,
) -> Option<usize> {
    let stressed = stress.and_then(|syllable| (syllable..length).find(|&at| is_nucleus(at)));
    stressed.or_else(|| (0..length).rfind(|&at| is_nucleus(at)))
}
