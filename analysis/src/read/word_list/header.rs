//! Finds the row that names a list's columns.

use crate::read::{
    columns::{column_name, find_column, has_asked_name, is_name},
    lexicon::{WORD_NAMES, find_ipa_column, heads_numbers, is_transcribed},
    numbers::{belongs_among_numbers, is_number},
    row::Row,
    table::Table,
};

/// How far down a header may stand.
const HEADER_DEPTH: usize = 10;

/// What a single column of stimuli is called. Names that are common words too, such as `form`, are
/// not here.
const LIST_NAMES: &[&str] = &[
    "word",
    "words",
    "item",
    "items",
    "stimulus",
    "stimuli",
    "stim",
    "target",
    "targets",
    "spelling",
    "spellings",
    "orthography",
    "ortho",
    "headword",
    "lemma",
    "wordlist",
    "wordform",
    "nonword",
    "nonwords",
    "pseudoword",
    "pseudowords",
    "targetword",
    "targetwords",
    "mot",
    "mots",
    "wort",
    "worter",
    "palabra",
    "palabras",
    "woord",
    "woorden",
    "parola",
];

/// How well a sheet of a workbook serves as a list of words.
pub fn fit(sheet: &Table) -> u8 {
    let top: Vec<Row> = sheet.entries().take(50).collect();
    let has_header = top.iter().take(HEADER_DEPTH).any(has_known_name) && top.len() > 1;

    let has_a_word =
        |row: &&Row| row.filled().any(|(_, cell)| !cell.contains(' ') && !is_number(cell));
    let is_mostly_words = 2 * top.iter().filter(has_a_word).count() > top.len();
    2 * u8::from(has_header) + u8::from(is_mostly_words)
}

/// The row that names the columns: by the name `asked` for, by a known name, or by text above
/// numbers.
pub fn find_header(rows: &[Row], asked: Option<&str>) -> Option<usize> {
    let mut candidates = 0..rows.len().saturating_sub(1).min(HEADER_DEPTH);
    if asked.is_some_and(is_name) {
        candidates.find(|&at| has_asked_name(&rows[at], asked))
    } else if rows.iter().all(|row| row.filled().count() == 1) {
        candidates.find(|&at| heads_one_column(rows, at))
    } else {
        candidates.find(|&at| heads_table(rows, at))
    }
}

/// Whether a row names a list of one column. Only titles may be above it, since below a stimulus
/// `word` is a word like any other.
fn heads_one_column(rows: &[Row], at: usize) -> bool {
    let row = &rows[at];
    let names_list = row.filled().any(|(_, cell)| LIST_NAMES.contains(&&*column_name(cell)));
    let is_title = |row: &Row| row.filled().all(|(_, cell)| cell.contains(' '));
    (names_list || find_ipa_column(row).is_some()) && at <= 3 && rows[..at].iter().all(is_title)
}

/// Whether a row names the columns of a table that has several.
fn heads_table(rows: &[Row], at: usize) -> bool {
    let row = &rows[at];
    let below = &rows[at + 1..];
    let cell_count = row.filled().count();

    let is_label = |(_, cell): (usize, &str)| !belongs_among_numbers(cell) && !is_transcribed(cell);
    let is_title = |above: &Row| above.filled().count() < cell_count || above.cell(0).contains(' ');
    cell_count > 1
        && row.filled().all(is_label)
        && rows[..at].iter().all(is_title)
        && (has_known_name(row) || heads_numbers(row, below) || heads_row_numbers(row, below))
}

/// Whether a row has a known name for words or for sounds.
fn has_known_name(row: &Row) -> bool {
    find_column(row, WORD_NAMES).is_some()
        || find_column(row, LIST_NAMES).is_some()
        || find_ipa_column(row).is_some()
}

/// Whether its first cell is like `no.` above 1, 2 and 3.
fn heads_row_numbers(row: &Row, below: &[Row]) -> bool {
    !row.cell(0).is_empty() && below.iter().all(|row| is_number(row.cell(0)))
}

/// A note that a row is taken for a header, since it may be a stimulus. One that names the words
/// beside other names needs none.
pub fn header_note(header: &Row, rows: &[Row]) -> Option<String> {
    let is_repeated = |(at, cell): (usize, &str)| {
        rows.iter().any(|row| row.line > header.line && row.cell(at) == cell)
    };
    let is_plain = header.filled().count() > 1
        && find_column(header, WORD_NAMES).is_some()
        && !header.filled().any(is_repeated);
    if is_plain {
        return None;
    }

    let line = header.line;
    let cells = header.excerpt();
    let title = if rows[0].line < line { ", and what is above it for a title" } else { "" };
    Some(format!(
        "line {line} ({cells:.60}) is taken for a header{title}; if it is a word to measure, say \
         so (--words-header no)"
    ))
}
