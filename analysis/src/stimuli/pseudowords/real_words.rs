//! Whether some sounds would be heard as a word of the corpus.

use crate::corpus::Corpus;
use paronym_core::Symbol;

/// Sounds that speakers or dictionaries use for one another, within each group.
const ALIKE: [&[&str]; 11] = [
    &["e", "ɛ", "eː", "ɛː"],
    &["o", "ɔ"],
    &["ø", "œ", "ə"],
    &["ə", "ɪ"],
    &["ə", "ʌ"],
    &["ɚ", "ɝ"],
    &["a", "ɑ"],
    &["ɑ", "ɔ", "ɒ"],
    &["ɛ̃", "œ̃"],
    &["i", "j", "i̯"],
    &["u", "w", "u̯"],
];
/// It is often dropped in speech.
const SCHWA: &str = "ə";
/// From this length on, a word with one wrong sound is heard as that word.
const LONG: usize = 7;

pub struct RealWords<'a> {
    corpus: &'a Corpus,
    /// For each symbol, those that may stand for it.
    alike: Vec<Vec<Symbol>>,
    schwa: Option<Symbol>,
}

impl<'a> RealWords<'a> {
    pub fn of(corpus: &'a Corpus) -> Self {
        let alphabet = corpus.alphabet();
        let alike_to = |sound: &String| {
            let groups = ALIKE.iter().filter(|group| group.contains(&sound.as_str()));
            groups
                .flat_map(|group| group.iter())
                .filter_map(|other| alphabet.symbol(other))
                .collect()
        };
        let alike = alphabet.segments().iter().map(alike_to).collect();
        Self { corpus, alike, schwa: alphabet.symbol(SCHWA) }
    }

    pub fn has(&self, sounds: &[Symbol]) -> bool {
        self.corpus.sequences().find(sounds).is_some()
    }

    /// Whether two runs of sounds differ only in those that are used for one another.
    pub fn are_alike(&self, a: &[Symbol], b: &[Symbol]) -> bool {
        let is_alike =
            |(a, b): (&Symbol, &Symbol)| a == b || self.alike[usize::from(*a)].contains(b);
        a.len() == b.len() && a.iter().zip(b).all(is_alike)
    }

    /// Whether the sounds are a word's, or differ from one's too little to be noticed.
    pub fn has_nearly(&self, sounds: &[Symbol]) -> bool {
        let is_long = sounds.len() >= LONG;
        let all_symbols = Vec::from_iter(0..self.alike.len() as Symbol);
        let has_with = |start: usize, end: usize, middle: &[Symbol]| {
            self.has(&[&sounds[..start], middle, &sounds[end..]].concat())
        };

        let is_near_at = |(at, &sound): (usize, &Symbol)| {
            let others = if is_long { &all_symbols } else { &self.alike[usize::from(sound)] };
            others.iter().any(|&other| has_with(at, at + 1, &[other]))
                || (is_long || Some(sound) == self.schwa) && has_with(at, at + 1, &[])
                || at > 0 && self.schwa.is_some_and(|schwa| has_with(at, at, &[schwa]))
        };
        self.has(sounds) || sounds.iter().enumerate().any(is_near_at)
    }
}
