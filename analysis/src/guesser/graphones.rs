//! Graphones: the pairs of a letter and what it spells, of which aligned words are made.

use std::ops::Range;

use foldhash::fast::RandomState;
use indexmap::IndexSet;

use super::alphabet::Letter;
use super::sample::Word;

/// A graphone's number. Those of one letter are consecutive.
pub type Graphone = u32;

/// What a letter spells in one word.
#[derive(Debug)]
pub struct Reading {
    /// Its sounds: none if it is silent.
    pub sounds: Box<[u16]>,
    /// The place among them of the word's stressed vowel.
    pub stress: Option<usize>,
}

/// Every graphone of the aligned words.
#[derive(Debug)]
pub struct Graphones {
    /// The first graphone of each letter, then the number of graphones.
    starts: Vec<Graphone>,
    /// The number of each graphone's reading. Letters share readings.
    reading_numbers: Vec<u32>,
    readings: Vec<Reading>,
}

impl Graphones {
    /// Collects the graphones, and spells each word in them. `runs` has the number of sounds of
    /// each letter of each word.
    pub fn collect(words: &[Word], runs: &[&[u8]], letters: usize) -> (Self, Vec<Vec<Graphone>>) {
        let mut met = IndexSet::<_, RandomState>::default();
        let mut spelled = Vec::with_capacity(words.len());
        for (word, &runs) in words.iter().zip(runs) {
            let mut start = 0;
            let number = |(&letter, &run): (&Letter, &u8)| {
                let sounds = &word.sounds[start..start + usize::from(run)];
                let stress = word.stress.and_then(|stress| stress.checked_sub(start));
                let stress = stress.filter(|&stress| stress < sounds.len());
                start += sounds.len();
                met.insert_full((letter, sounds, stress)).0 as Graphone
            };
            spelled.push(word.letters.iter().zip(runs).map(number).collect::<Vec<_>>());
        }

        // They are numbered again, by letter.
        let mut sorted = met.clone();
        sorted.sort_by(|a, b| a.0.cmp(&b.0));
        let new_numbers: Vec<_> = met.iter().filter_map(|key| sorted.get_index_of(key)).collect();
        for graphone in spelled.iter_mut().flatten() {
            *graphone = new_numbers[*graphone as usize] as Graphone;
        }

        let start_of = |letter| sorted.partition_point(|key| key.0 < letter) as Graphone;
        let starts = (0..=letters as Letter).map(start_of).collect();
        let mut readings = IndexSet::<_, RandomState>::default();
        let reading_numbers = sorted
            .iter()
            .map(|&(_, sounds, stress)| readings.insert_full((sounds, stress)).0 as u32);
        let reading_numbers = reading_numbers.collect();
        let readings =
            readings.into_iter().map(|(sounds, stress)| Reading { sounds: sounds.into(), stress });
        (Self { starts, reading_numbers, readings: readings.collect() }, spelled)
    }

    /// How many graphones there are.
    pub fn len(&self) -> usize {
        self.reading_numbers.len()
    }

    /// The graphones of a letter.
    pub fn of(&self, letter: Letter) -> Range<Graphone> {
        self.starts[letter as usize]..self.starts[letter as usize + 1]
    }

    /// What a graphone spells.
    pub fn reading(&self, graphone: Graphone) -> &Reading {
        &self.readings[self.reading_numbers[graphone as usize] as usize]
    }

    /// The sounds of a word, and the place of its stressed vowel.
    pub fn pronounce(&self, word: &[Graphone]) -> (Vec<u16>, Option<usize>) {
        let mut sounds = Vec::new();
        let mut stress = None;
        for &graphone in word {
            let reading = self.reading(graphone);
            stress = reading.stress.map(|place| sounds.len() + place).or(stress);
            sounds.extend(&reading.sounds);
        }
        (sounds, stress)
    }

    /// About the memory taken.
    pub fn bytes(&self) -> usize {
        4 * (self.starts.len() + self.len()) + 64 * self.readings.len()
    }
}
