//! The spellings of a corpus, arranged to be found by their start or despite a typing slip.

use super::{entry::Entry, groups::Groups, interner::Strings};
use unicode_normalization::UnicodeNormalization;

/// The characters of a typed word that are looked at.
const LONGEST_TYPED: usize = 64;
/// The most typing slips that are forgiven in one word.
const MOST_SLIPS: usize = 2;

/// A folded spelling, and the number of the word that it came from.
type Folded = (Box<str>, u32);

#[derive(Debug)]
pub struct SpellingIndex {
    /// Each spelling's entries.
    pub entries: Groups,
    /// Each spelling's frequency, over all its pronunciations.
    pub frequencies: Vec<f64>,
    /// Every spelling folded, sorted.
    folded: Vec<Folded>,
    /// The letters of each of those, by its length in characters.
    by_length: Vec<Vec<Letters>>,
}

/// Which letters a folded spelling has. That rules out most spellings as slips without reading
/// them.
#[derive(Clone, Copy, Debug)]
struct Letters {
    set: u32,
    /// The spelling's place among the folded ones.
    at: u32,
}

impl SpellingIndex {
    pub fn new(words: &Strings, entries: &[Entry]) -> Self {
        let mut folded: Vec<Folded> = words.iter().map(|word| fold(word).into()).zip(0..).collect();
        folded.sort();

        let mut frequencies = vec![0.0; words.len()];
        for entry in entries {
            frequencies[entry.word as usize] += entry.frequency;
        }
        let entries = Groups::new(words.len(), entries.iter().map(|entry| entry.word));

        let mut by_length = vec![Vec::new(); LONGEST_TYPED + MOST_SLIPS + 1];
        for ((word, _), at) in folded.iter().zip(0..) {
            if let Some(same_length) = by_length.get_mut(word.chars().count()) {
                same_length.push(Letters { set: letter_set(word), at });
            }
        }
        Self { entries, frequencies, folded, by_length }
    }

    /// The folded spellings that start with this folded text, in order.
    pub fn starting_with(&self, start: &str) -> impl Iterator<Item = &Folded> {
        let first = self.folded.partition_point(|(word, _)| **word < *start);
        self.folded[first..].iter().take_while(move |(word, _)| word.starts_with(start))
    }

    /// The words whose folded spelling is exactly this.
    pub fn folding_to(&self, folded: &str) -> impl Iterator<Item = usize> {
        let equal = self.starting_with(folded).take_while(move |(word, _)| **word == *folded);
        equal.map(|&(_, word)| word as usize)
    }

    /// The words within a slip or two of a text, each as its distance and its number.
    pub fn near(&self, text: &str) -> Vec<(usize, u32)> {
        let typed: String = fold(text).chars().take(LONGEST_TYPED).collect();
        let length = typed.chars().count();
        let reach = if length > 4 { MOST_SLIPS } else { 1 };

        // Each slip adds at most one letter to the set and removes at most one.
        let typed_set = letter_set(&typed);
        let is_within_reach = |set: u32| set.count_ones() as usize <= reach;
        let may_be_near = |Letters { set, .. }: &&Letters| {
            is_within_reach(set & !typed_set) && is_within_reach(typed_set & !set)
        };

        let lengths = length.saturating_sub(reach)..=length + reach;
        let candidates = self.by_length[lengths].iter().flatten().filter(may_be_near);
        let measured = candidates.map(|letters| {
            let (spelling, word) = &self.folded[letters.at as usize];
            (strsim::osa_distance(spelling, &typed), *word)
        });
        measured.filter(|&(distance, _)| distance <= reach).collect()
    }
}

/// Which letters a text has, as bits. Several letters may share one.
fn letter_set(text: &str) -> u32 {
    text.chars().fold(0, |set, c| set | 1 << (c as u32 % u32::BITS))
}

/// The text without case, accents or ligatures.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let bare =
        text.nfd().filter(|c| !('\u{300}'..='\u{36f}').contains(c)).flat_map(char::to_lowercase);
    let plain = without_ligatures(&bare.collect::<String>());
    plain.replace('ı', "i").replace('ς', "σ").replace('ß', "ss")
}

/// The text with œ and æ spelt out, and a plain apostrophe.
pub fn without_ligatures(text: &str) -> String {
    text.replace('œ', "oe").replace('æ', "ae").replace('’', "'")
}
