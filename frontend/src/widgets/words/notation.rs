//! Telling IPA from spelling, and writing segments as IPA.

use paronym_core::ipa;

/// Whether text is meant as IPA: it is between slashes, is spaced segments, or has a letter that
/// no spelling has.
pub fn is_ipa(text: &str) -> bool {
    let tokens = || text.split_whitespace();
    let is_spaced = tokens().count() > 1 && tokens().all(|token| token.chars().count() == 1);
    ipa::is_transcription(text) || is_spaced || text.contains(is_only_in_ipa)
}

fn is_only_in_ipa(letter: char) -> bool {
    matches!(letter, '\u{250}'..='\u{2bb}' | '\u{2c8}'..='\u{2ff}' | '\u{361}' | 'ŋ' | 'θ')
}

/// Segments joined between slashes.
pub fn slashed(segments: &[String]) -> String {
    format!("/{}/", segments.concat())
}
