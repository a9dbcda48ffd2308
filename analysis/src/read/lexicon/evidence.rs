//! What a sample of a column's cells says about the column.

use super::{
    morphemes::with_plain_breaks,
    notation::{Notation, is_arpabet, shows_xsampa},
};
use crate::read::{
    numbers::{belongs_among_numbers, is_number},
    row::Row,
};
use paronym_core::ipa::{self, chart::Letter, marks};

/// Bytes of a cell that are looked at.
const LONGEST_SAMPLE: usize = 160;

/// What a column's cells look like. Each fraction is a share of the filled cells.
#[derive(Clone, Copy, Debug, Default)]
pub struct Evidence {
    /// The number of filled cells.
    pub filled: usize,
    /// Numbers, with the dates and the marks such as `NA` that stand among them.
    pub numbers: f64,
    /// Cells that read as IPA with no unknown symbol.
    pub clean: f64,
    /// Cells with something that spellings lack: an IPA letter or mark, brackets, or spaced sounds.
    pub phonetic: f64,
    /// Cells between slashes or square brackets.
    pub bracketed: f64,
    /// Cells that read as ARPAbet.
    pub arpabet: f64,
    /// Cells that read as Lexique's code. It is 0 if nearly all are plain small letters.
    pub lexique: f64,
    /// Cells with something that only X-SAMPA writes. It is 0 unless the whole column could be
    /// X-SAMPA.
    pub xsampa: f64,
    /// Whether spaces separate ready-made segments, not words.
    pub segmented: bool,
}

impl Evidence {
    /// The evidence of one column of these rows.
    pub fn of_column(rows: &[Row], column: usize) -> Self {
        Self::of(rows.iter().map(|row| row.cell(column)))
    }

    pub fn of<'a>(cells: impl Iterator<Item = &'a str>) -> Self {
        let cells = cells.filter(|cell| !cell.is_empty() && !cell.eq_ignore_ascii_case("spn"));
        let cells: Vec<&str> =
            cells.map(|cell| &cell[..cell.floor_char_boundary(LONGEST_SAMPLE)]).collect();
        let share = |holds: &dyn Fn(&str) -> bool| share(&cells, holds);

        let spaced = share(&has_spaced_sounds);
        let unspaced = share(&|cell| most_sounds_in_a_token(cell) > 2);
        let segmented = spaced > 0.0 && spaced >= unspaced;
        let is_phonetic = |cell: &str| {
            looks_phonetic(cell) || segmented && has_spaced_sounds(cell) || has_dotted_sounds(cell)
        };

        let is_coded = |cell: &str| cell.chars().skip(1).any(|c| !c.is_ascii_lowercase());
        let is_lexique = |cell: &str| !is_number(cell) && Notation::Lexique.to_ipa(cell).is_ok();
        let has_numbers = cells.iter().any(|cell| is_number(cell));
        Self {
            filled: cells.len(),
            numbers: if has_numbers { share(&belongs_among_numbers) } else { 0.0 },
            clean: share(&is_clean),
            phonetic: share(&is_phonetic),
            bracketed: share(&ipa::is_transcription),
            arpabet: share(&is_arpabet),
            lexique: if share(&is_coded) > 0.2 { share(&is_lexique) } else { 0.0 },
            xsampa: if could_be_xsampa(&cells) { share(&shows_xsampa) } else { 0.0 },
            segmented,
        }
    }

    /// Whether the column has cells, and most are not numbers.
    pub fn is_text(&self) -> bool {
        self.filled > 0 && self.numbers < 0.5
    }

    pub fn is_arpabet(&self) -> bool {
        self.arpabet >= 0.6
    }

    pub fn is_xsampa(&self) -> bool {
        self.xsampa >= 0.05
    }

    /// Whether the cells alone show that they are sounds, in any notation.
    pub fn is_transcribed(&self) -> bool {
        self.phonetic > 0.5 || self.is_arpabet() || self.xsampa >= 0.3
    }

    /// Higher for a likelier column of transcriptions.
    pub fn likelihood(&self) -> f64 {
        let as_xsampa = if self.is_xsampa() { 1.0 + 2.0 * self.xsampa } else { 0.0 };
        (self.clean + 2.0 * self.phonetic).max(3.0 * self.arpabet).max(as_xsampa)
    }
}

/// How many of the cells pass a test, from 0 to 1.
pub fn share(cells: &[&str], holds: impl Fn(&str) -> bool) -> f64 {
    cells.iter().filter(|cell| holds(cell)).count() as f64 / cells.len().max(1) as f64
}

/// Whether a cell reads as IPA with nothing unknown but digits, apostrophes, hyphens and remarks.
fn is_clean(cell: &str) -> bool {
    let is_harmless = |warning: &ipa::Warning| {
        warning.symbol.is_ascii_digit() || warning.symbol == '\'' || warning.is_about_remark()
    };
    let segmented = ipa::segment(&with_plain_breaks(cell.into()), &ipa::Options::default());
    !is_number(cell) && segmented.warnings.iter().all(is_harmless)
}

/// Whether a column reads as X-SAMPA. It needs small letters too, since tags such as `NOUN` are
/// valid X-SAMPA.
fn could_be_xsampa(cells: &[&str]) -> bool {
    let letters = || cells.iter().flat_map(|cell| cell.bytes()).filter(u8::is_ascii_alphabetic);
    let small = letters().filter(u8::is_ascii_lowercase).count();
    share(cells, str::is_ascii) >= 0.95
        && 3 * small >= letters().count()
        && share(cells, |cell| Notation::Xsampa.to_ipa(cell).is_ok()) >= 0.7
}

/// Whether a cell has brackets, or an IPA letter or mark that spellings lack.
pub fn looks_phonetic(cell: &str) -> bool {
    // These letters are also common in spellings.
    let is_special = |c: char| !c.is_ascii() && !"çœæøðβθχ".contains(c) && Letter::of(c).is_some();
    ipa::is_transcription(cell)
        || cell.chars().any(|c| is_special(c) || marks::is_stress(c) || marks::is_modifier(c))
}

/// Whether a cell has a letter of IPA that a few alphabets have too, but most lack.
pub fn has_shared_letter(cell: &str) -> bool {
    cell.contains(['æ', 'œ', 'ø', 'θ', 'ð', 'β', 'χ'])
}

/// Whether one cell is clearly sounds, and not a spelling or a column's name.
pub fn is_transcribed(cell: &str) -> bool {
    looks_phonetic(cell)
        || has_spaced_sounds(cell)
        || has_dotted_sounds(cell)
        || cell.contains(' ') && is_arpabet(cell)
}

/// Whether a transcription is so like a spelling that the two are a word, not the names of two
/// columns.
pub fn sounds_like(spelling: &str, transcription: &str) -> bool {
    let [a, b] = [spelling, transcription].map(|text| {
        let letters =
            text.chars().take(60).filter(|&c| c.is_alphanumeric() && !marks::is_modifier(c));
        letters.flat_map(char::to_lowercase).collect::<String>()
    });
    strsim::normalized_levenshtein(&a, &b) >= 0.5
}

/// About how many sounds the longest of a cell's space-separated tokens has.
pub fn most_sounds_in_a_token(cell: &str) -> usize {
    let sounds = |token: &str| {
        let letters = token
            .chars()
            .filter(|&c| c.is_alphabetic() && !marks::is_modifier(c) && !marks::is_stress(c));
        letters.count().saturating_sub(token.matches(marks::TIE).count())
    };
    cell.split(|c: char| c.is_whitespace() || c == '/').map(sounds).max().unwrap_or(0)
}

/// Whether it is like `t ʃ aɪ`, where most tokens are one sound, and not like `pɔm də tɛʁ`.
pub fn has_spaced_sounds(cell: &str) -> bool {
    let tokens = || cell.split_whitespace();
    !cell.contains(',') && are_single_sounds(tokens(), 2) && !tokens().any(is_word_in_brackets)
}

/// Whether a token is a whole transcription, like the first of `/kæt/ n.`
fn is_word_in_brackets(token: &str) -> bool {
    let closing = token.chars().next().and_then(marks::closing_bracket);
    closing.is_some_and(|closing| token.ends_with(closing)) && most_sounds_in_a_token(token) > 1
}

/// Whether it is like `k.ai.t.a`.
fn has_dotted_sounds(cell: &str) -> bool {
    let tokens = || cell.split('.');
    tokens().all(|token| token.contains(char::is_alphabetic)) && are_single_sounds(tokens(), 3)
}

/// Whether there are at least `fewest` tokens, all short and at least half of them one sound.
fn are_single_sounds<'a>(tokens: impl Iterator<Item = &'a str>, fewest: usize) -> bool {
    let mut count = 0;
    let mut single = 0;
    for sounds in tokens.map(most_sounds_in_a_token) {
        if sounds > 3 {
            return false;
        }
        count += 1;
        single += usize::from(sounds <= 1);
    }
    count >= fewest && 2 * single >= count
}
