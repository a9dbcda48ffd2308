//! Gives a non-word a spelling that looks like the language's, and that reads back as its sounds.

use super::likeness::Usage;
use crate::guesser::{Guess, Guesser, Speller};
use foldhash::fast::RandomState;
use indexmap::IndexSet;
use paronym_core::Symbol;

/// The longest runs of letters that are counted.
const ORDER: usize = 5;
/// The spellings that are offered for one non-word.
const SPELLINGS: usize = 3;
/// The readings of a spelling that are looked at.
const READINGS: usize = 4;
/// The weight of the speller's log probability, beside that of the letters alone. The speller has
/// learned from names too, and the letters only from everyday words.
const SPELLER_WEIGHT: f32 = 0.7;
/// What each letter more or fewer than the given word's costs, in log probability.
const LENGTH_COST: f32 = 0.7;

pub struct Spelling {
    /// In small letters.
    pub text: String,
    /// The surprise of its least expected letter.
    pub oddity: f32,
}

pub struct Orthography<'a> {
    guesser: &'a Guesser,
    speller: Speller<'a>,
    letters: IndexSet<char, RandomState>,
    usage: Usage,
}

impl<'a> Orthography<'a> {
    /// `words` are the spellings to take after, in small letters.
    pub fn new(guesser: &'a Guesser, words: &[String]) -> Self {
        let mut letters = IndexSet::default();
        let mut number = |letter| letters.insert_full(letter).0 as u32;
        let numbered: Vec<Vec<u32>> =
            words.iter().map(|word| word.chars().map(&mut number).collect()).collect();
        let usage = Usage::count(&numbered, letters.len(), ORDER);
        Self { guesser, speller: guesser.speller(), letters, usage }
    }

    /// The best few spellings, best first, of about `length` letters if that is given.
    pub fn spellings(&self, sounds: &[Symbol], length: Option<usize>) -> Vec<Spelling> {
        let mut ranked = Vec::new();
        for (text, log_probability) in self.speller.spellings(sounds) {
            let number = |letter| self.letters.get_index_of(&letter).map(|at| at as u32);
            let Some(letters) = text.chars().map(number).collect::<Option<Vec<_>>>() else {
                continue;
            };
            let surprise = self.usage.surprise(letters.iter().copied());
            let misfit = length.map_or(0, |length| length.abs_diff(letters.len())) as f32;
            let cost = surprise.total - SPELLER_WEIGHT * log_probability + LENGTH_COST * misfit;
            ranked.push((cost, Spelling { text, oddity: surprise.greatest }));
        }
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
        ranked.into_iter().take(SPELLINGS).map(|(_, spelling)| spelling).collect()
    }

    /// A spelling's readings, the likeliest first, if that one `is_wanted`.
    pub fn read_back(
        &self,
        spelling: &str,
        is_wanted: impl Fn(&[Symbol]) -> bool,
    ) -> Option<Vec<Guess>> {
        // Guessing is most of the work, and a glance spares it for most spellings that would fail.
        if !is_wanted(&self.guesser.glance(spelling)?.sounds) {
            return None;
        }
        let readings = self.guesser.guess(spelling, READINGS);
        is_wanted(&readings.first()?.sounds).then_some(readings)
    }
}
