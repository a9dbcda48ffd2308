//! Gives a user's other columns headings that cannot be taken for ours, or for each other.

use super::rows::{AlignedList, AlignedWord};
use std::collections::HashSet;

/// One of the user's columns: its place among a word's cells, and its heading in the file.
pub type Carried = (usize, String);

/// The columns to write after ours. `reserved` has the headings that a format gives a meaning, in
/// capitals and without underscores.
///
/// The file's own sets and alignments are left out only if they are the very ones that are written.
pub fn carried(list: &AlignedList, reserved: &[&str]) -> Vec<Carried> {
    let repeats_ours = |at: usize, heading: &str| {
        let is_same = |word: &AlignedWord| match &*key(heading) {
            "COGID" => word.cells[at] == word.set.to_string(),
            "ALIGNMENT" => word.cells[at] == word.alignment,
            _ => false,
        };
        list.words.iter().all(is_same)
    };

    let mut taken = HashSet::new();
    let mut columns = Vec::new();
    for (at, heading) in list.columns.iter().enumerate() {
        if repeats_ours(at, heading) {
            continue;
        }
        let stem = match reserved.contains(&&*key(heading)) {
            true => format!("ORIGINAL_{}", heading.to_uppercase()),
            false => heading.clone(),
        };
        let numbered = (2..).map(|number| format!("{stem}_{number}"));
        let mut headings = std::iter::once(stem.clone()).chain(numbered);
        columns.extend(headings.find(|heading| taken.insert(key(heading))).map(|free| (at, free)));
    }
    columns
}

/// A heading as EDICTOR compares it.
fn key(heading: &str) -> String {
    heading.to_uppercase().replace('_', "")
}
