//! Reduces the words to those that sound different, as symbols.

use super::{MultipleAlignment, layout::Layout};
use crate::{Alphabet, Error, Symbol, Units, export::grouped, gold, limits};

/// The words that are aligned. They are sorted, so the order given does not sway the result.
pub struct DistinctWords {
    pub alphabet: Alphabet,
    /// None is empty.
    pub words: Vec<Vec<Symbol>>,
    /// Which of them each given word is, or `None` if it is empty.
    pub index_of: Vec<Option<usize>>,
}

impl DistinctWords {
    pub fn new(given: &[Vec<String>], units: Units) -> Result<Self, Error> {
        let too_many = || {
            let most = grouped(limits::SYMBOLS);
            Error(format!("the words have more than {most} different segments"))
        };

        let mut written = Alphabet::default();
        let as_written: Option<Vec<Vec<Symbol>>> =
            given.iter().map(|word| written.intern_all(word)).collect();
        let as_written = as_written.ok_or_else(too_many)?;
        if written.segments().len() > limits::SYMBOLS {
            return Err(too_many());
        }

        let sounds: Vec<String> =
            written.segments().iter().map(|segment| sound_of(segment, units)).collect();
        let mut sorted = sounds.clone();
        sorted.sort_unstable();
        let mut alphabet = Alphabet::default();
        alphabet.intern_all(&sorted).ok_or_else(too_many)?;
        let symbols = alphabet.intern_all(&sounds).ok_or_else(too_many)?;

        let as_sounds =
            |word: &Vec<Symbol>| word.iter().map(|&symbol| symbols[usize::from(symbol)]).collect();
        let all: Vec<Vec<Symbol>> = as_written.iter().map(as_sounds).collect();
        let mut words = Vec::new();
        for word in all.iter().filter(|word| !word.is_empty()) {
            if let Err(place) = words.binary_search(word) {
                words.insert(place, word.clone());
                check_size(&words)?;
            }
        }

        let index_of = all.iter().map(|word| words.binary_search(word).ok()).collect();
        Ok(Self { alphabet, words, index_of })
    }

    /// The words as they were given, each in the columns of the distinct word that it is.
    pub fn spell_out(&self, given: Vec<Vec<String>>, layout: &Layout) -> MultipleAlignment {
        let width = layout.width();
        let row = |(word, index): (Vec<String>, &Option<usize>)| {
            let mut row = vec![None; width];
            let columns = index.map_or(&[][..], |index| &layout.columns[index]);
            for (segment, &column) in word.into_iter().zip(columns) {
                row[column] = Some(segment);
            }
            row
        };
        MultipleAlignment::of_even_rows(given.into_iter().zip(&self.index_of).map(row).collect())
    }
}

/// The segment that is scored in place of a written one.
fn sound_of(segment: &str, units: Units) -> String {
    if units != Units::Ipa {
        return segment.to_owned();
    }

    // CLDF writes what the source has, a slash, and then the sound that is meant.
    let meant = segment.rsplit('/').find(|part| !part.is_empty()).unwrap_or(segment);
    match meant {
        // LingPy's mark for the nasality of a vowel stands where a nasal was lost.
        "∼" => "ŋ".into(),
        // Its older mark between morphemes.
        "◦" => "+".into(),
        _ => gold::normalise(meant),
    }
}

/// Refuses words whose matrices, one for every two of them, would take too much memory.
fn check_size(words: &[Vec<Symbol>]) -> Result<(), Error> {
    if let Some(word) = words.iter().find(|word| word.len() > limits::SEGMENTS) {
        let [length, most] = [word.len(), limits::SEGMENTS].map(grouped);
        return Err(Error(format!("a word has {length} segments, and the most is {most}")));
    }

    let cells = matrix_cells(words);
    if cells > limits::MULTIPLE_CELLS as u64 || words.len() > limits::MULTIPLE_WORDS {
        let count = grouped(words.len() - 1);
        return Err(Error(format!(
            "no more than about {count} different words of this length can be aligned at once; \
             give fewer or shorter words"
        )));
    }
    Ok(())
}

/// The cells in the matrices of every two words.
pub fn matrix_cells(words: &[Vec<Symbol>]) -> u64 {
    let mut sides = 0;
    let mut cells = 0;
    for word in words {
        let side = word.len() as u64 + 1;
        cells += side * sides;
        sides += side;
    }
    cells
}
