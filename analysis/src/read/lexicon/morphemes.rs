//! Linguists part morphemes with hyphens and clitics with equals signs, as in `ki-tabu=ni`.

use paronym_core::ipa::marks;
use std::borrow::Cow;

const MARKS: [char; 4] = ['-', '‐', '‑', '='];

/// The transcription with `+` for each of those marks. A hyphen within a tone, as in `53-55`,
/// stays. So do marks with no letter beside them, since their word would have no sounds left.
pub fn with_plain_breaks(ipa: Cow<'_, str>) -> Cow<'_, str> {
    let is_letter = |c: char| c.is_alphabetic() && !marks::is_stress(c);
    if !ipa.contains(MARKS) || !ipa.contains(is_letter) {
        return ipa;
    }

    let is_tone = |c: char| c.is_ascii_digit() || marks::is_tone(c);
    let plain = |(at, c): (usize, char)| {
        let is_within_tone =
            ipa[..at].ends_with(is_tone) && ipa[at + c.len_utf8()..].starts_with(is_tone);
        if MARKS.contains(&c) && !is_within_tone { '+' } else { c }
    };
    ipa.char_indices().map(plain).collect()
}
