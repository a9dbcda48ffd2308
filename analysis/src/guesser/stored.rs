//! The stored form of a model: only what is slow to learn again.
//!
//! | Part | Bytes |
//! |---|---|
//! | The version | 1 |
//! | For each example that was learned from | for each letter, its number of sounds; then `LEARNED` |
//! | For each other example | `LEFT_OUT` |

use super::Example;
use super::sample::Word;

/// It changes whenever stored bytes would be understood differently.
const VERSION: u8 = 1;

const LEARNED: u8 = 254;
const LEFT_OUT: u8 = 255;

/// The stored form, taken apart.
pub struct Stored<'a> {
    /// The places of the examples that were learned from.
    pub chosen: Vec<usize>,
    /// How many sounds each letter of those has.
    pub runs: Vec<&'a [u8]>,
    /// What follows the alignments.
    pub rest: &'a [u8],
}

/// The version and the alignments of `words`, which were chosen from so many examples.
pub fn write_alignments(words: &[Word], runs: &[&[u8]], examples: usize) -> Vec<u8> {
    let mut bytes = vec![VERSION];
    let mut written = 0;
    for (word, &runs) in words.iter().zip(runs) {
        bytes.extend(std::iter::repeat_n(LEFT_OUT, word.index - written));
        bytes.extend(runs);
        bytes.push(LEARNED);
        written = word.index + 1;
    }
    bytes.extend(std::iter::repeat_n(LEFT_OUT, examples - written));
    bytes
}

/// Takes the bytes apart, or gives `None` if they do not account for the examples' sounds.
pub fn read<'a>(bytes: &'a [u8], examples: &[Example]) -> Option<Stored<'a>> {
    let mut stored =
        Stored { chosen: Vec::new(), runs: Vec::new(), rest: bytes.strip_prefix(&[VERSION])? };
    for (index, example) in examples.iter().enumerate() {
        if let Some(rest) = stored.rest.strip_prefix(&[LEFT_OUT]) {
            stored.rest = rest;
            continue;
        }
        let end = stored.rest.iter().position(|&byte| byte == LEARNED)?;
        let runs = &stored.rest[..end];
        let sounds: usize = runs.iter().map(|&run| usize::from(run)).sum();
        if sounds == 0 || sounds != example.sounds.len() {
            return None;
        }
        stored.chosen.push(index);
        stored.runs.push(runs);
        stored.rest = &stored.rest[end + 1..];
    }
    (!stored.chosen.is_empty()).then_some(stored)
}
