//! Gives each word an id that LingPy and EDICTOR accept: a whole number from 1 that no other has.

use super::list::Word;
use std::collections::HashSet;

/// EDICTOR counts in JavaScript's numbers, which are exact well past this.
const LARGEST_ID: u64 = 1 << 50;

/// Keeps the ids of the words' rows if they all serve. Otherwise the words are numbered from 1,
/// and the error is a note that says why.
pub fn assign(words: &mut [Word], row_ids: &[String]) -> Result<(), String> {
    let outcome = keep(words, row_ids);
    if outcome.is_err() {
        words.iter_mut().for_each(|word| word.id = 0);
    }

    let largest = words.iter().map(|word| word.id).max().unwrap_or(0);
    for (word, id) in words.iter_mut().filter(|word| word.id == 0).zip(largest + 1..) {
        word.id = id;
    }
    outcome
}

/// Gives each row's id to its first word.
fn keep(words: &mut [Word], row_ids: &[String]) -> Result<(), String> {
    let mut taken = HashSet::new();
    let mut last_line = 0;
    for (word, written) in words.iter_mut().zip(row_ids) {
        let is_first = std::mem::replace(&mut last_line, word.line) != word.line;
        if !is_first || written.is_empty() {
            continue;
        }

        // A column with a blank in it comes out of pandas as 1.0, 2.0 and so on.
        let digits = written.strip_suffix(".0").unwrap_or(written);
        let is_plain = |id: &u64| (1..=LARGEST_ID).contains(id) && id.to_string() == digits;
        let fault = match digits.parse().ok().filter(is_plain) {
            Some(id) if taken.insert(id) => {
                word.id = id;
                continue;
            }
            Some(_) => "is used twice",
            None => "is not a whole number from 1",
        };
        return Err(format!(
            "the id “{written:.40}” on line {} {fault}, so the words are numbered anew, and the \
             file's ids are kept in the column ORIGINAL_ID",
            word.line
        ));
    }
    Ok(())
}
