//! The one form in which spellings are stored and compared.

use std::borrow::Cow;
use unicode_normalization::UnicodeNormalization;

/// Composes a spelling's accents, and makes its spaces plain and single.
pub fn normalise_spelling(text: &str) -> Cow<'_, str> {
    let is_plain = |c: char| c == ' ' || c < '\u{300}' && !c.is_whitespace();
    let is_one_ascii_word = text.bytes().all(|byte| byte.is_ascii_graphic());
    if is_one_ascii_word || text.chars().all(is_plain) && !text.contains("  ") {
        return text.into();
    }

    let words: Vec<&str> = text.split_whitespace().collect();
    words.join(" ").nfc().collect()
}
