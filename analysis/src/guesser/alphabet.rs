//! The letters that a model reads.
//!
//! A spelling is put in small letters and canonically decomposed, so an accent is a letter of its
//! own and a Hangul syllable is two or three. What is learned of each part then carries over to
//! combinations that the examples lack.

use foldhash::HashMap;
use unicode_normalization::UnicodeNormalization;

/// A letter's number in an [`Alphabet`].
pub type Letter = u32;

/// Numbers the letters in the order in which they were met.
#[derive(Debug, Default)]
pub struct Alphabet {
    numbers: HashMap<char, Letter>,
}

impl Alphabet {
    /// How many letters there are.
    pub fn len(&self) -> usize {
        self.numbers.len()
    }

    /// The letters of a spelling, adding those that are new.
    pub fn add(&mut self, spelling: &str) -> Vec<Letter> {
        let number = |character| {
            let next = self.numbers.len() as Letter;
            *self.numbers.entry(character).or_insert(next)
        };
        decompose(spelling).map(number).collect()
    }

    /// The letters of a spelling, or `None` if any is unknown.
    pub fn read(&self, spelling: &str) -> Option<Vec<Letter>> {
        decompose(spelling).map(|character| self.find(character)).collect()
    }

    /// Each letter's character, in the order of their numbers.
    pub fn characters(&self) -> Vec<char> {
        let mut characters = vec!['\0'; self.len()];
        for (&character, &letter) in &self.numbers {
            characters[letter as usize] = character;
        }
        characters
    }

    /// The number of a character that is already small and decomposed.
    pub fn find(&self, character: char) -> Option<Letter> {
        self.numbers.get(&character).copied()
    }
}

/// The characters that stand for a spelling's letters.
pub fn decompose(spelling: &str) -> impl Iterator<Item = char> {
    spelling.chars().flat_map(char::to_lowercase).nfd()
}

#[test]
fn known_parts_are_read_in_new_combinations() {
    let mut alphabet = Alphabet::default();
    assert_eq!(alphabet.add("Été"), [0, 1, 2, 0, 1]);
    alphabet.add("a한구");

    assert_eq!(alphabet.read("Á"), Some(vec![3, 1]));
    assert_eq!(alphabet.read("군").map(|letters| letters.len()), Some(3));
    assert_eq!(alphabet.read("tè"), None);
}
