//! Abbreviations that are said letter by letter, such as *XKCD* and *U.S.A.*

use super::pieces::is_vowel_letter;
use crate::corpus::{Corpus, is_nucleus};

/// The letters of the longest.
const LONGEST: usize = 8;

/// Whether a text can only be such an abbreviation. Capitals alone do not tell, since lists of
/// made-up words are often written in them.
pub fn are_initials(text: &str) -> bool {
    let is_short = |part: &str| (1..=2).contains(&part.chars().count());
    let is_dotted = text.contains('.') && text.split('.').all(is_short);
    let is_consonant = |letter: char| letter.is_ascii_uppercase() && !is_vowel_letter(letter);
    (2..=LONGEST).contains(&letters(text).count()) && (is_dotted || text.chars().all(is_consonant))
}

/// Whether a text could be one, as *RSPCA* is and *UNESCO* is not.
pub fn may_be_initials(text: &str) -> bool {
    (2..=LONGEST).contains(&text.chars().count()) && text.chars().all(char::is_uppercase)
}

/// The node of each letter's name, if the corpus has them all.
pub fn letter_names(corpus: &Corpus, text: &str) -> Option<Vec<usize>> {
    letters(text).map(|letter| name_of(corpus, letter)).collect()
}

fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|&letter| letter != '.')
}

/// A letter may be a word too, as *a* is. With a full stop it is surely the letter.
fn name_of(corpus: &Corpus, letter: char) -> Option<usize> {
    let spellings = [format!("{letter}."), letter.to_string()];
    let found = spellings.iter().filter_map(|spelling| corpus.look_up(spelling));
    found.flat_map(|(_, nodes)| nodes).find(|&node| corpus.segments(node).any(is_nucleus))
}
