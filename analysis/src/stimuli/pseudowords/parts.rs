//! Cuts a word into its vowels and the runs of other sounds round them.
//!
//! A run between two vowels stays whole. So no rule for syllables is needed, and every run in a
//! non-word is one that the language has.

use crate::corpus::is_nucleus;
use paronym_core::ipa::chart::Letter;
use std::ops::Range;
use unicode_normalization::UnicodeNormalization;

/// What a sound is in a word's pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    Vowel,
    SyllabicConsonant,
    Consonant,
    /// A vowel that is marked as making no syllable.
    Glide,
    /// A tone, a stress mark or a break.
    Mark,
}

impl Class {
    pub fn of(segment: &str) -> Self {
        let letter = segment.nfd().find_map(Letter::of);
        match (letter.map(Letter::is_vowel), is_nucleus(segment)) {
            (Some(true), true) => Self::Vowel,
            (Some(true), false) => Self::Glide,
            (Some(false), true) => Self::SyllabicConsonant,
            (Some(false), false) => Self::Consonant,
            (None, _) => Self::Mark,
        }
    }
}

/// The parts in order: a run, a nucleus, a run, and so on. A run may be empty.
pub fn parts(pattern: &[Class]) -> Vec<Range<usize>> {
    let mut parts = Vec::new();
    let mut start = 0;
    for (at, class) in pattern.iter().enumerate() {
        if matches!(class, Class::Vowel | Class::SyllabicConsonant) {
            parts.extend([start..at, at..at + 1]);
            start = at + 1;
        }
    }
    parts.push(start..pattern.len());
    parts
}

#[test]
fn runs_and_nuclei_take_turns() {
    let pattern = ["aɪ", "s", "k", "ɹ", "i", "n̩"].map(Class::of);
    assert_eq!(parts(&pattern), [0..0, 0..1, 1..4, 4..5, 5..5, 5..6, 6..6]);
}
