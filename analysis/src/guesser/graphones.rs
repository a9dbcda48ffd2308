//! Graphones: the pairs of a letter and what it spells, of which aligned words are made.

use std::cmp::Reverse;
use std::ops::Range;

use foldhash::fast::RandomState;
use indexmap::IndexSet;

use super::alphabet::Letter;
use super::sample::Word;

/// A graphone's number. Those of one letter are consecutive, the commonest first.
pub type Graphone = u32;

/// A letter, its sounds, and the place of the stress among them.
type Key<'a> = (Letter, &'a [u16], Option<u8>);

/// What a letter spells in one word.
#[derive(Debug)]
pub struct Reading {
    /// Its sounds: none if it is silent.
    pub sounds: Box<[u16]>,
    /// The place among them of the word's stressed vowel.
    pub stress: Option<u8>,
}

/// Every graphone of the aligned words.
#[derive(Debug)]
pub struct Graphones {
    /// The first graphone of each letter, then the number of graphones.
    starts: Vec<Graphone>,
    /// Each graphone's letter.
    letters: Vec<Letter>,
    /// The number of each graphone's reading. Letters share readings.
    reading_numbers: Vec<u32>,
    readings: Vec<Reading>,
}

impl Graphones {
    /// Collects the graphones, and spells each word in them. `runs` has the number of sounds of
    /// each letter of each word.
    pub fn collect(words: &[Word], runs: &[&[u8]], letters: usize) -> (Self, Vec<Vec<Graphone>>) {
        let mut met = IndexSet::<Key, RandomState>::default();
        let mut spelled = Vec::with_capacity(words.len());
        for (word, &runs) in words.iter().zip(runs) {
            let mut start = 0;
            let number = |(&letter, &run): (&Letter, &u8)| {
                let sounds = &word.sounds[start..start + usize::from(run)];
                let stress = word.stress.and_then(|stress| stress.checked_sub(start));
                let stress =
                    stress.filter(|&stress| stress < sounds.len()).map(|stress| stress as u8);
                start += sounds.len();
                met.insert_full((letter, sounds, stress)).0 as Graphone
            };
            spelled.push(word.letters.iter().zip(runs).map(number).collect::<Vec<_>>());
        }

        let sorted = renumber(met, &mut spelled);
        (Self::new(sorted, letters), spelled)
    }

    /// Tabulates graphones that are sorted by letter.
    fn new(sorted: Vec<Key>, letter_count: usize) -> Self {
        let mut letters = Vec::with_capacity(sorted.len());
        let mut reading_numbers = Vec::with_capacity(sorted.len());
        let mut readings = IndexSet::<_, RandomState>::default();
        for (letter, sounds, stress) in sorted {
            letters.push(letter);
            reading_numbers.push(readings.insert_full((sounds, stress)).0 as u32);
        }

        let start_of = |letter| letters.partition_point(|&other| other < letter) as Graphone;
        let starts = (0..=letter_count as Letter).map(start_of).collect();
        let own = |(sounds, stress): (&[u16], _)| Reading { sounds: sounds.into(), stress };
        let mut readings: Vec<_> = readings.into_iter().map(own).collect();
        readings.shrink_to_fit();
        Self { starts, letters, reading_numbers, readings }
    }

    /// How many letters there are.
    pub fn letter_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// How many different readings there are.
    pub fn reading_count(&self) -> usize {
        self.readings.len()
    }

    /// A graphone's letter.
    pub fn letter(&self, graphone: Graphone) -> Letter {
        self.letters[graphone as usize]
    }

    /// The number of a graphone's reading, which other letters may share.
    pub fn reading_number(&self, graphone: Graphone) -> usize {
        self.reading_numbers[graphone as usize] as usize
    }

    /// How many graphones there are.
    pub fn len(&self) -> usize {
        self.reading_numbers.len()
    }

    /// A letter's commonest graphones, up to so many.
    pub fn commonest(&self, letter: Letter, most: usize) -> Range<Graphone> {
        let start = self.starts[letter as usize];
        let end = self.starts[letter as usize + 1];
        start..end.min(start + most as Graphone)
    }

    /// What a graphone spells.
    pub fn reading(&self, graphone: Graphone) -> &Reading {
        &self.readings[self.reading_number(graphone)]
    }

    /// The sounds of a word, and the place of its stressed vowel.
    pub fn pronounce(&self, word: &[Graphone]) -> (Vec<u16>, Option<usize>) {
        let mut sounds = Vec::new();
        let mut stress = None;
        for &graphone in word {
            let reading = self.reading(graphone);
            stress = reading.stress.map(|place| sounds.len() + usize::from(place)).or(stress);
            sounds.extend(&reading.sounds);
        }
        (sounds, stress)
    }

    /// About the memory taken.
    pub fn bytes(&self) -> usize {
        4 * (self.starts.len() + 2 * self.len()) + 64 * self.readings.len()
    }
}

/// Sorts the graphones by letter, the commonest first, and gives the words their new numbers.
fn renumber<'a>(met: IndexSet<Key<'a>, RandomState>, words: &mut [Vec<Graphone>]) -> Vec<Key<'a>> {
    let mut counts = vec![0_u32; met.len()];
    for &graphone in words.iter().flatten() {
        counts[graphone as usize] += 1;
    }
    let mut order: Vec<usize> = (0..met.len()).collect();
    order.sort_by_key(|&old| (met[old].0, Reverse(counts[old])));

    let mut new_numbers = vec![0; met.len()];
    for (new, &old) in order.iter().enumerate() {
        new_numbers[old] = new as Graphone;
    }
    for graphone in words.iter_mut().flatten() {
        *graphone = new_numbers[*graphone as usize];
    }
    order.into_iter().map(|old| met[old]).collect()
}
