//! Reduces a line to the letters by which it is compared.

use crate::{case, normal_forms::NormalForms};
use unicode_normalization::char::{canonical_combining_class, is_combining_mark};

/// The line in lower case and NFC, with only its letters and one space between words.
/// An underscore is a space, as in the files that matrix-align reads.
pub fn clean_line(line: &str) -> String {
    let mut cleaned = String::with_capacity(line.len());
    let mut word_ended = false;
    let mut after_letter = false;
    for c in case::lower(line).chars() {
        // A mark is kept only on a letter, so that an emoji leaves no variation selector.
        after_letter = c.is_alphabetic() || (after_letter && is_combining_mark(c));
        if after_letter {
            if word_ended && !cleaned.is_empty() {
                cleaned.push(' ');
            }
            cleaned.push(c);
            word_ended = false;
        } else if c.is_whitespace() || c == '_' {
            word_ended = true;
        }
    }

    // Nothing below the combining marks changes under NFC.
    if cleaned.chars().all(|c| c < '\u{300}') { cleaned } else { cleaned.nfc().collect() }
}

/// The line without the marks that one edition writes and another leaves out: Arabic and Hebrew
/// vowel points, and accents. The vowel signs of Indic scripts are letters, and stay.
pub fn without_marks(line: &str) -> String {
    const TATWEEL: char = '\u{640}';
    let kept = line.nfd().filter(|&c| !is_optional_mark(c) && c != TATWEEL);
    // Unicode does not decompose the alef with a wasla.
    let plain: String = kept.map(|c| if c == 'ٱ' { 'ا' } else { c }).collect();
    plain.nfc().collect()
}

fn is_optional_mark(c: char) -> bool {
    // Classes 10 to 36 are the points of Hebrew, Arabic and Syriac, and accents start at 200.
    let is_thai_or_tibetan = ('\u{e00}'..='\u{fff}').contains(&c);
    matches!(canonical_combining_class(c), 1 | 10..=36 | 200..) && !is_thai_or_tibetan
}

/// Whether a line has the vowel points of Arabic, Hebrew or Syriac.
pub fn has_vowel_points(line: &str) -> bool {
    line.chars().any(|c| c > '\u{590}' && matches!(canonical_combining_class(c), 10..=36))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn optional_marks_go_and_vowel_letters_stay() {
        for (marked, bare) in
            [("ذَهَبَ ٱلـوَلَدُ", "ذهب الولد"), ("שָׁלוֹם", "שלום"), ("μῆνιν ἄειδε", "μηνιν αειδε")]
        {
            assert_eq!(without_marks(marked), bare);
        }
        for line in ["किताब हिन्दी", "한국어", "がぎ", "น้ำดี"]
        {
            assert_eq!(without_marks(line), line);
        }
    }
}
