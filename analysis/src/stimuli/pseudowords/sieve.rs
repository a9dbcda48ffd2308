//! Turns down what is a word, could be taken for one, or would give offence.

use super::{
    affixes::{Affixes, End},
    offence::Offence,
    real_words::RealWords,
    sources::Sources,
};
use crate::{Result, corpus::Corpus, guesser::Guess};
use foldhash::HashSet;
use paronym_core::Symbol;

/// A spelling is clear if its reading, with those that sound alike, has this probability.
const CLEAR_READING: f64 = 0.6;
/// A reading with this probability must be a non-word too: if choosy, and if not.
const POSSIBLE_READING: f64 = 0.03;
const LIKELY_READING: f64 = 0.15;
/// Nearly any fewer letters could be a stem with an affix.
const SHORTEST_FORM: usize = 5;
/// The letters of a compound, and of each of its words.
const SHORTEST_COMPOUND: usize = 7;
const SHORTEST_MEMBER: usize = 3;

pub struct Sieve<'a> {
    corpus: &'a Corpus,
    everyday: HashSet<&'a str>,
    real_words: RealWords<'a>,
    affixes: [Affixes<'a>; 2],
    offence: Offence,
}

impl<'a> Sieve<'a> {
    pub fn new(sources: &'a Sources<'a>) -> Result<Self> {
        let corpus = sources.corpus;
        Ok(Self {
            corpus,
            everyday: sources.spellings.iter().map(String::as_str).collect(),
            real_words: RealWords::of(corpus),
            affixes: [End::Start, End::Finish].map(|end| Affixes::count(&sources.listed, end)),
            offence: Offence::of(corpus)?,
        })
    }

    pub fn passes_sounds(&self, sounds: &[Symbol]) -> bool {
        !self.real_words.has_nearly(sounds) && !self.offence.is_in_sounds(sounds)
    }

    pub fn passes_spelling(&self, spelling: &str, is_choosy: bool) -> bool {
        let may_be_a_form = is_choosy || spelling.chars().count() >= SHORTEST_FORM;
        let is_barred = self.corpus.has_spelling_like(spelling)
            || may_be_a_form && self.affixes.iter().any(|affixes| affixes.could_form(spelling))
            || self.is_compound(spelling)
            || self.offence.is_in_spelling(spelling);
        !is_barred
    }

    /// Whether readers would agree on a spelling's sounds, and none would say a word.
    pub fn passes_readings(&self, readings: &[Guess], is_choosy: bool) -> bool {
        let least = if is_choosy { POSSIBLE_READING } else { LIKELY_READING };
        let may_be_misread = readings.iter().any(|Guess { sounds, probability, .. }| {
            *probability >= least
                && (self.real_words.has(sounds) || self.offence.is_in_sounds(sounds))
        });

        let is_alike =
            |other: &&Guess| self.real_words.are_alike(&readings[0].sounds, &other.sounds);
        let agreement: f64 = readings.iter().filter(is_alike).map(|alike| alike.probability).sum();
        !may_be_misread && (agreement >= CLEAR_READING || !is_choosy)
    }

    /// Two everyday words in a row have a meaning, whether or not a lexicon lists them.
    fn is_compound(&self, spelling: &str) -> bool {
        let is_member =
            |part: &str| part.chars().count() >= SHORTEST_MEMBER && self.everyday.contains(part);
        let mut cuts = spelling.char_indices().map(|(at, _)| spelling.split_at(at));
        spelling.chars().count() >= SHORTEST_COMPOUND
            && cuts.any(|(first, second)| is_member(first) && is_member(second))
    }
}
