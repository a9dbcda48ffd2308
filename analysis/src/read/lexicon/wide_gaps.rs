//! Dictionaries with two spaces before the sounds, whose words may have one: `NEW YORK  N UW1 …`.

use super::evidence::{has_shared_letter, looks_phonetic};
use crate::read::{numbers::is_number, table::Table};

const GAP: &str = "  ";
const SAMPLE_LINES: usize = 300;

/// Has each phrase of such a dictionary cut off at its gap, and not at its first space.
pub fn keep_phrases_whole(table: &mut Table) {
    let Some(text) = table.spaced_text().filter(|text| parts_words_by_gaps(text)) else { return };

    let mut start = 0;
    while start < text.len() {
        let rest = &text[start..];
        let line = &rest[..memchr::memchr(b'\n', rest.as_bytes()).unwrap_or(rest.len())];
        let next = start + line.len() + 1;
        if let Some(end) = end_of_phrase(line) {
            text.replace_range(start + end..=start + end, "\t");
        }
        start = next;
    }
}

fn is_entry(line: &str) -> bool {
    !line.is_empty() && !line.starts_with(['#', ';', ' '])
}

/// Whether nearly all the first lines have a gap, and many have it after their first word.
fn parts_words_by_gaps(text: &str) -> bool {
    let lines: Vec<&str> = text.lines().filter(|line| is_entry(line)).take(SAMPLE_LINES).collect();
    let words = || lines.iter().filter_map(|line| Some(line.trim_end().split_once(GAP)?.0));
    let single_words = words().filter(|word| !word.contains(' ')).count();
    5 * words().count() >= 4 * lines.len() && 3 * single_words >= lines.len()
}

/// Where the gap is, if several words stand before it and sounds after it.
fn end_of_phrase(line: &str) -> Option<usize> {
    let (_, after_word) = line.split_once(' ')?;
    if after_word.starts_with(' ') || !is_entry(line) || line.contains('\t') {
        return None;
    }

    let (more_words, sounds) = after_word.split_once(GAP)?;
    let is_spelt = |token: &str| {
        let is_code =
            token.ends_with(|c: char| c.is_ascii_digit()) && token.parse::<u32>().is_err();
        !is_code && !token.starts_with(['[', '/']) && !looks_phonetic(token)
    };
    let sounds = sounds.trim();
    let are_sounds = !sounds.is_empty() && !sounds.starts_with('#') && !is_number(sounds);
    let is_phrase = more_words.split(' ').all(is_spelt) && !has_shared_letter(more_words);
    (is_phrase && are_sounds).then_some(line.len() - after_word.len() + more_words.len())
}
