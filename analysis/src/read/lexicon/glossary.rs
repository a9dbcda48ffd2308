//! Lexicons that are typed as a glossary is: `lamp - læmp`, `ice cream: /aɪs kriːm/`.

use super::evidence::looks_phonetic;
use crate::read::{
    row::{MOST_COLUMNS, Row},
    table::Table,
};

/// What people type between a word and its sounds, and between any further columns.
const DIVIDERS: [&str; 7] = [" - ", " – ", " — ", " = ", " → ", " -> ", " : "];
/// What else shows where the sounds begin.
const OPENINGS: [&str; 3] = [": ", " /", " ["];

/// Cuts the lines of a table that has no delimiter but spaces, if it is a glossary.
pub fn recut(table: &mut Table) {
    if !matches!(table.delimiter().as_deref(), Some("space" | "none")) {
        return;
    }

    if table.share_of_rows(is_entry) >= 0.5 {
        table.recut(cut_entry);
    } else if table.share_of_rows(|row| at_bare_mark(row).is_some()) >= 0.5 {
        table.recut(cut_at_bare_mark);
        table.warnings.push(
            "each line is cut at its colon or equals sign, into a word and its sounds; if it is \
             one transcription, say so (--delimiter none)"
                .into(),
        );
    }
}

/// Whether the sounds begin after one word. A mark further on proves nothing: in
/// `BUTTER B AH1 - T ER0` it parts syllables.
fn is_entry(row: &Row) -> bool {
    let line = row.cells.join(" ");
    end_of_word(&line).is_some_and(|end| !line[..end].contains([' ', '/', '[']))
}

fn end_of_word(line: &str) -> Option<usize> {
    DIVIDERS.iter().chain(&OPENINGS).filter_map(|mark| line.find(mark)).min()
}

fn cut_entry(row: &mut Row) {
    // A line with several tabs is cut already.
    if row.cells.len() > 2 || row.is_comment() {
        return;
    }
    let line = row.cells.join(" ");
    let Some(end) = end_of_word(&line) else { return };

    let (word, rest) = line.split_at(end);
    let cells = match DIVIDERS.iter().find(|&divider| rest.starts_with(divider)) {
        Some(divider) => line.splitn(MOST_COLUMNS, divider).collect(),
        None => vec![word, rest.trim_start_matches(':')],
    };
    row.cells = cells.into_iter().map(|cell| cell.trim().to_owned().into()).collect();
}

/// The word and the sounds of `lamp:læmp`. In `ʃi:p` and `kata:ŋa` the colon marks length.
fn at_bare_mark<'a>(row: &'a Row) -> Option<(&'a str, &'a str)> {
    let (word, sounds) = row.cell(0).split_once([':', '='])?;
    let letters = word.chars().count();
    let are_as_long = letters > 2 && 3 * sounds.chars().count() >= 2 * letters;
    (are_as_long && !looks_phonetic(word) && !sounds.is_ascii()).then_some((word, sounds))
}

fn cut_at_bare_mark(row: &mut Row) {
    let line = row.cells.join(" ");
    if let Some((word, sounds)) = line.split_once([':', '=']).filter(|_| !row.is_comment()) {
        row.cells = vec![word.to_owned().into(), sounds.to_owned().into()];
    }
}
