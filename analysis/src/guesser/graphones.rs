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
type Key<'a> = (Letter, &'a [u16], Option<usize>);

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
                let stress = stress.filter(|&stress| stress < sounds.len());
                start += sounds.len();
                met.insert_full((letter, sounds, stress)).0 as Graphone
            };
            spelled.push(word.letters.iter().zip(runs).map(number).collect::<Vec<_>>());
        }

        let mut counts = vec![0_usize; met.len()];
        spelled.iter().flatten().for_each(|&graphone| counts[graphone as usize] += 1);
        let mut order: Vec<usize> = (0..met.len()).collect();
        order.sort_by_key(|&old| (met[old].0, Reverse(counts[old])));
        let mut new_numbers = vec![0; met.len()];
        for (new, &old) in order.iter().enumerate() {
            new_numbers[old] = new as Graphone;
        }
        for graphone in spelled.iter_mut().flatten() {
            *graphone = new_numbers[*graphone as usize];
        }

        (Self::new(order.into_iter().map(|old| met[old]), letters), spelled)
    }

    /// Tabulates graphones that are sorted by letter.
    fn new<'a>(sorted: impl Iterator<Item = Key<'a>>, letter_count: usize) -> Self {
        let mut letters = Vec::new();
        let mut reading_numbers = Vec::new();
        let mut readings = IndexSet::<_, RandomState>::default();
        for (letter, sounds, stress) in sorted {
            letters.push(letter);
            reading_numbers.push(readings.insert_full((sounds, stress)).0 as u32);
        }

        let start_of = |letter| letters.partition_point(|&other| other < letter) as Graphone;
        let starts = (0..=letter_count as Letter).map(start_of).collect();
        let own = |(sounds, stress): (&[u16], _)| Reading { sounds: sounds.into(), stress };
        Self { starts, letters, reading_numbers, readings: readings.into_iter().map(own).collect() }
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

    /// The graphones of a letter.
    pub fn of(&self, letter: Letter) -> Range<Graphone> {
        self.starts[letter as usize]..self.starts[letter as usize + 1]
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
            stress = reading.stress.map(|place| sounds.len() + place).or(stress);
            sounds.extend(&reading.sounds);
        }
        (sounds, stress)
    }

    /// About the memory taken.
    pub fn bytes(&self) -> usize {
        4 * (self.starts.len() + 2 * self.len()) + 64 * self.readings.len()
    }
}
