use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

/// The line in lower case and NFC, with only its letters and one space between words.
/// An underscore is a space, as in the files that matrix-align reads.
pub fn clean_line(line: &str) -> String {
    let mut cleaned = String::with_capacity(line.len());
    let (mut word_ended, mut after_letter) = (false, false);
    for c in line.to_lowercase().chars() {
        // A mark goes where its base goes, so that an emoji leaves no variation selector behind.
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
