//! A word or a phrase with its sounds, and where those come from.

use crate::corpus::Word;
use paronym_core::wire::{Reading, WithReadings, WordSource};

/// What a [`WordReader`](super::WordReader) made of a text.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Pronounced {
    /// The word, as the analyses take it. Its warnings say what was guessed.
    pub word: Word,
    /// Where its sounds come from.
    pub source: WordSource,
    /// Every way to say its spelling, as segments, the likeliest first.
    pub pronunciations: Vec<Vec<String>>,
}

impl Pronounced {
    /// A word whose sounds the user gave.
    pub(crate) fn typed(word: Word) -> Self {
        Self { word, source: WordSource::Ipa, pronunciations: Vec::new() }
    }

    /// As a reply describes it.
    pub fn reading(&self) -> Reading {
        Reading {
            word: self.word.label(),
            ipa: self.word.segments.concat(),
            segments: self.word.segments.clone(),
            source: self.source,
            pronunciations: self.pronunciations.clone(),
        }
    }

    /// Puts its reading beside an answer about it.
    pub fn beside<T>(&self, reply: T) -> WithReadings<T> {
        WithReadings { reply, readings: vec![self.reading()] }
    }
}
