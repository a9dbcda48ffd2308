//! Gives a non-word a spelling that looks like the language's, and that reads back as its sounds.

use super::likeness::Usage;
use crate::guesser::{Guess, Guesser, Speller};
use foldhash::fast::RandomState;
use indexmap::IndexSet;
use paronym_core::Symbol;

/// The longest runs of letters that are counted.
const ORDER: usize = 5;
/// The spellings that are read back, for one non-word.
const TRIED: usize = 2;
/// The readings of a spelling that are looked at.
const READINGS: usize = 4;
/// The weight of the speller's log probability, beside that of the letters alone. The speller has
/// learned from names too, and the letters only from everyday words.
const SPELLER_WEIGHT: f32 = 0.7;
/// What each letter more or fewer than the given word's costs, in log probability.
const LENGTH_COST: f32 = 0.7;

/// A spelling whose likeliest reading is the sounds that were asked for.
pub struct Spelt {
    pub spelling: String,
    /// The likeliest first.
    pub readings: Vec<Guess>,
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

    /// The best spelling, of about `length` letters if that is given. There is none if a likely
    /// one `is_barred`, since the sounds may then be that word's.
    pub fn spell(
        &self,
        sounds: &[Symbol],
        length: Option<usize>,
        is_barred: impl Fn(&str) -> bool,
    ) -> Option<Spelt> {
        let mut ranked = Vec::new();
        for (spelling, log_probability) in self.speller.spellings(sounds) {
            let number = |letter| self.letters.get_index_of(&letter).map(|at| at as u32);
            let Some(letters) = spelling.chars().map(number).collect::<Option<Vec<_>>>() else {
                continue;
            };
            let surprise = self.usage.surprise(letters.iter().copied());
            let misfit = length.map_or(0, |length| length.abs_diff(letters.len())) as f32;
            let cost = surprise.total - SPELLER_WEIGHT * log_probability + LENGTH_COST * misfit;
            ranked.push((cost, spelling, surprise.greatest));
        }
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
        ranked.truncate(TRIED + 1);
        if ranked.iter().any(|(_, spelling, _)| is_barred(spelling)) {
            return None;
        }

        ranked.into_iter().take(TRIED).find_map(|(_, spelling, oddity)| {
            let readings = self.guesser.guess(&spelling, READINGS);
            (readings.first()?.sounds == sounds).then_some(Spelt { spelling, readings, oddity })
        })
    }
}
