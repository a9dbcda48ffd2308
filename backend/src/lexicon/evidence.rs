//! What a sample of a column's cells says about the column.

use super::notation::to_ipa;
use crate::input::is_number;
use paronym_core::{
    ipa::{self, chart::Letter, marks},
    wire::Notation,
};

/// Each field is a share of the filled cells.
#[derive(Clone, Copy, Debug, Default)]
pub struct Evidence {
    pub filled: usize,
    pub numbers: f64,
    /// Read as IPA with no unknown symbol.
    pub clean: f64,
    /// Have something that spellings lack: an IPA letter or mark, brackets, or spaced sounds.
    pub phonetic: f64,
    pub bracketed: f64,
    pub arpabet: f64,
    pub lexique: f64,
    /// Whether spaces separate ready-made segments, not words.
    pub segmented: bool,
}

impl Evidence {
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>) -> Self {
        let cells: Vec<&str> = cells.filter(|cell| !cell.is_empty() && *cell != "spn").collect();
        let share = |holds: &dyn Fn(&str) -> bool| {
            cells.iter().filter(|cell| holds(cell)).count() as f64 / cells.len().max(1) as f64
        };
        let options = ipa::Options::default();
        let (spaced, unspaced) = (share(&has_spaced_sounds), share(&|cell| most_sounds_in_a_token(cell) > 2));
        let segmented = spaced > 0.0 && spaced >= unspaced;
        let coded = |cell: &str| cell.chars().skip(1).any(|c| !c.is_ascii_lowercase());
        Self {
            filled: cells.len(),
            numbers: share(&is_number),
            clean: share(&|cell| {
                let warnings = ipa::segment(cell, &options).warnings;
                !is_number(cell)
                    && warnings
                        .iter()
                        .all(|warning| warning.symbol.is_ascii_digit() || warning.symbol == '\'')
            }),
            phonetic: share(&|cell| looks_phonetic(cell) || segmented && has_spaced_sounds(cell)),
            bracketed: share(&ipa::is_transcription),
            arpabet: share(&|cell| to_ipa(Notation::Arpabet, cell).is_ok_and(|ipa| !ipa.is_empty())),
            lexique: match share(&coded) > 0.2 {
                true => share(&|cell| !is_number(cell) && to_ipa(Notation::Lexique, cell).is_ok()),
                false => 0.0,
            },
            segmented,
        }
    }

    pub fn notation(&self) -> Notation {
        match () {
            _ if self.arpabet >= 0.6 => Notation::Arpabet,
            _ if self.lexique >= 0.9 && self.lexique > self.clean => Notation::Lexique,
            _ => Notation::Ipa,
        }
    }

    /// Higher for a likelier column of transcriptions.
    pub fn likelihood(&self) -> f64 {
        (self.clean + 2.0 * self.phonetic).max(3.0 * self.arpabet)
    }
}

pub fn looks_phonetic(cell: &str) -> bool {
    // These letters are also common in spellings.
    let is_special = |c: char| !c.is_ascii() && !"çœæøðβθχ".contains(c) && Letter::of(c).is_some();
    ipa::is_transcription(cell)
        || cell.chars().any(|c| is_special(c) || marks::is_stress(c) || marks::is_modifier(c))
}

fn most_sounds_in_a_token(cell: &str) -> usize {
    let sounds = |token: &str| {
        let letters =
            token.chars().filter(|&c| c.is_alphabetic() && !marks::is_modifier(c) && !marks::is_stress(c));
        letters.count().saturating_sub(token.matches(marks::TIE).count())
    };
    cell.split(|c: char| c.is_whitespace() || c == '/').map(sounds).max().unwrap_or(0)
}

/// Whether it is like `t ʃ aɪ`, where most tokens are one sound, and not like `pɔm də tɛʁ`.
pub fn has_spaced_sounds(cell: &str) -> bool {
    let tokens: Vec<usize> = cell.split_whitespace().map(most_sounds_in_a_token).collect();
    let single = tokens.iter().filter(|&&sounds| sounds <= 1).count();
    tokens.len() > 1
        && 2 * single >= tokens.len()
        && tokens.iter().all(|&sounds| sounds <= 3)
        && !cell.contains(',')
}
