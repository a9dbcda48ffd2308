//! Comparing text whatever its case.

use crate::normal_forms::NormalForms;

const DOT_ABOVE: char = '\u{307}';
const BREVE: char = '\u{306}';

/// The text with its case taken away, so that two texts that differ only in case come out equal.
///
/// Going by way of the capitals joins ß to ss and ς to σ. Turkish İ is i, and dotless ı stays
/// apart from i. The result is decomposed.
///
/// ```
/// use paronym_core::case::fold;
/// assert_eq!(fold("Straße İZMİR"), fold("STRASSE izmir"));
/// ```
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }

    let mut folded = String::with_capacity(text.len());
    for letter in text.nfd().flat_map(char::to_lowercase) {
        match letter {
            DOT_ABOVE if folded.ends_with('i') => {}
            'ı' => folded.push(letter),
            _ => folded.extend(letter.to_uppercase().flat_map(char::to_lowercase)),
        }
    }
    folded
}

/// Folds a text by Turkish and Azeri rules, in which the small letter of I is ı. `None` if it has
/// no capital I.
///
/// A word does not tell its language, so callers use this only where the other text has the result.
pub fn fold_dotless(text: &str) -> Option<String> {
    if !text.contains('I') {
        return None;
    }

    let composed: String = text.nfc().collect();
    composed.contains('I').then(|| fold(&composed.replace('I', "ı")))
}

/// The text in small letters, by Turkish rules if it has a letter that only Turkic languages write.
pub fn lower(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }

    // A letter may be decomposed, so its marks count too.
    if !text.contains(['İ', 'ı', 'Ğ', 'ğ', DOT_ABOVE, BREVE]) {
        return text.to_lowercase();
    }

    let composed: String = text.nfc().collect();
    if composed.contains(['İ', 'ı', 'Ğ', 'ğ']) {
        composed.replace('I', "ı").replace('İ', "i").to_lowercase()
    } else {
        text.to_lowercase()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn turkish_has_two_letters_i() {
        assert_eq!(fold("I\u{307}ZMİR"), "izmir");
        assert_ne!(fold("kır"), fold("kir"));
        assert_eq!(fold_dotless("KIRMIZI İZ").unwrap(), "kırmızı iz");
        assert_eq!(fold_dotless("I\u{307}Z"), None);
        assert_eq!([lower("IŞIK İÇİN"), lower("INIMĂ")], ["ışık için", "inimă"]);
    }
}
