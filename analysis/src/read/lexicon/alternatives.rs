//! Variants with a word between them in place of a comma, as in `iðɚ or aɪðɚ`.

use super::evidence::sounds_like;
use std::borrow::Cow;

/// The cell with a comma for each such word, or else the cell itself.
pub fn with_commas<'a>(cell: &'a str, spelling: &str, is_segmented: bool) -> Cow<'a, str> {
    // Every row comes here, so this test is quick and nearly always fails.
    let starts_one = |bytes: &[u8]| matches!(bytes, [b' ', b'o', b'r' | b'd' | b'u']);
    if !cell.as_bytes().windows(3).any(starts_one) {
        return cell.into();
    }
    // Beside slashes, the segmenter leaves any word out. A phrase may truly have one of these.
    if cell.contains(['/', '[']) || spelling.contains([' ', '-', '_']) {
        return cell.into();
    }

    for word in [" or ", " oder ", " ou "] {
        let Some((first, rest)) = cell.split_once(word) else { continue };
        let second = rest.split(word).next().unwrap_or(rest);
        let are_alike = sounds_like(first, second);
        let could_be_sounds =
            !spelling.is_ascii() || spelling.to_ascii_lowercase().contains(word.trim());

        // `or` may be a syllable, and `ou` a diphthong.
        let are_variants = match (word, is_segmented) {
            (" ou ", true) => false,
            (" ou ", false) => are_alike,
            (_, true) => are_alike && first.contains(' '),
            (_, false) => are_alike || !could_be_sounds,
        };
        if are_variants {
            return cell.replace(word, ", ").into();
        }
    }
    cell.into()
}
