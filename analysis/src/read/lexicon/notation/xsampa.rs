//! X-SAMPA as lexicons write it.

use paronym_core::xsampa;

/// The text as IPA. An apostrophe that follows no sound is stress, as in plain SAMPA files. After a
/// sound it is X-SAMPA's ʲ.
pub fn to_ipa(text: &str) -> Result<String, String> {
    let mut before = ' ';
    let mend = |c: char| {
        let is_stress = c == '\'' && (before.is_whitespace() || "/[.-".contains(before));
        before = c;
        if is_stress { '"' } else { c }
    };
    let mended: String = text.chars().map(mend).collect();
    xsampa::to_ipa(&mended).map_err(|error| format!("in “{text:.60}”, {error}"))
}

/// Whether a cell has something that X-SAMPA writes, and that neither IPA nor a spelling would.
pub fn shows_xsampa(cell: &str) -> bool {
    let is_in_braces = cell.starts_with('{') && cell.ends_with('}');
    let has_sign = cell.contains(['{', '}', '@', '&', '\\', '`']) && !is_in_braces;
    let has_mark = cell.starts_with(['"', '%'])
        || cell.as_bytes().windows(2).any(|pair| pair[0].is_ascii_alphabetic() && pair[1] == b'~');

    // A spelling may start any of its words with a capital.
    let has_capital = cell.split([' ', '-', '\'']).any(|token| {
        let mut capitals = token.char_indices().filter(|(_, c)| c.is_ascii_uppercase());
        capitals.any(|(at, _)| at > 0 || token.len() <= 2 && token.len() < cell.len())
    });
    has_sign || has_mark || has_capital
}
