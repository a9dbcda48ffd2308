//! Respells a word in the letters that a corpus has, and names each letter that had to change.

use super::pieces::APOSTROPHES;
use crate::guesser::Guesser;
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

/// Latin letters that Unicode does not take apart, and how they are written where they are lacking.
const PLAIN_FORMS: [(char, &str); 13] = [
    ('ß', "ss"),
    ('æ', "ae"),
    ('œ', "oe"),
    ('ø', "o"),
    ('ł', "l"),
    ('đ', "d"),
    ('ð', "th"),
    ('þ', "th"),
    ('ħ', "h"),
    ('ı', "i"),
    ('ŋ', "ng"),
    ('ə', "e"),
    ('ŧ', "t"),
];

/// A word in letters that the guesser knows.
pub struct Respelt {
    pub text: String,
    /// Each letter that was changed, with what it is read as. That is empty if it is passed over.
    pub changes: Vec<(char, String)>,
}

/// The error is the first letter that nothing can stand for.
pub fn respell(word: &str, guesser: &Guesser) -> Result<Respelt, char> {
    let mut respelt = Respelt { text: String::new(), changes: Vec::new() };
    for letter in word.nfc() {
        let is_apostrophe = APOSTROPHES.contains(&letter);
        let own_apostrophe = || APOSTROPHES.into_iter().find(|&other| guesser.knows(other));
        if guesser.knows(letter) {
            respelt.text.push(letter);
        } else if let Some(apostrophe) = is_apostrophe.then(own_apostrophe).flatten() {
            respelt.text.push(apostrophe);
        } else {
            let plain = if is_apostrophe { String::new() } else { plain_form(letter, guesser)? };
            respelt.text += &plain;
            respelt.changes.push((letter, plain));
        }
    }
    Ok(respelt)
}

/// The letter without the accents that the guesser lacks.
fn plain_form(letter: char, guesser: &Guesser) -> Result<String, char> {
    let mut plain = String::new();
    for part in letter.to_lowercase().nfkd() {
        let listed = PLAIN_FORMS.iter().find(|(special, _)| *special == part);
        match listed {
            _ if guesser.knows(part) => plain.push(part),
            Some((_, form)) if form.chars().all(|c| guesser.knows(c)) => plain += form,
            _ if is_combining_mark(part) => {}
            _ => return Err(letter),
        }
    }
    Ok(plain.nfc().collect())
}

/// Names a character so that it can be found even if it does not show.
pub fn named(letter: char) -> String {
    if letter.is_alphanumeric() || letter.is_ascii_graphic() {
        return format!("“{letter}”");
    }
    format!("“{letter}” (U+{:04X})", u32::from(letter))
}
