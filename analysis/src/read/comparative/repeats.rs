//! What the repeats in a table's columns show. With a row for each word, languages and concepts
//! both repeat, but the two together seldom do.

use super::headings::BASIC_MEANINGS;
use crate::read::{numbers::is_number, row::Row};
use std::collections::HashSet;

/// Languages and concepts are looked for in this many columns from the left.
const SEARCHED_COLUMNS: usize = 12;

/// The number of different cells in a column, without the empty one.
pub fn distinct(rows: &[Row], column: usize) -> usize {
    let cells = rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
    cells.collect::<HashSet<_>>().len()
}

/// How many different ones of these cells are meanings such as `hand` and `to eat`.
pub fn basic_meanings<'a>(cells: impl Iterator<Item = &'a str>) -> usize {
    let bare = cells.map(|cell| cell.trim_start_matches("to ").trim_start_matches("the "));
    bare.collect::<HashSet<_>>().into_iter().filter(|cell| BASIC_MEANINGS.has(cell)).count()
}

/// The columns of languages and of concepts, if the rows show them. Either may be known already.
pub fn language_and_concept(
    rows: &[Row],
    language: Option<usize>,
    concept: Option<usize>,
) -> Option<(usize, usize)> {
    let repeats = |&at: &usize| {
        let is_text = |row: &&Row| !row.cell(at).is_empty() && !is_number(row.cell(at));
        let texts = rows.iter().filter(is_text).count();
        10 * texts >= 9 * rows.len() && (2..=rows.len() * 3 / 5).contains(&distinct(rows, at))
    };
    let repeating: Vec<usize> = (0..SEARCHED_COLUMNS).filter(repeats).collect();

    let pairs = repeating.iter().flat_map(|&a| repeating.iter().map(move |&b| (a, b)));
    let (a, b) = pairs
        .filter(|&(a, b)| language.is_none_or(|at| at == a) && concept.is_none_or(|at| at == b))
        .find(|&(a, b)| tell_rows_apart(rows, a, b))?;
    if language.is_some() || concept.is_some() {
        return Some((a, b));
    }

    let likeness_to_concepts =
        |at| (basic_meanings(rows.iter().map(|row| row.cell(at))), distinct(rows, at));
    Some(if likeness_to_concepts(a) > likeness_to_concepts(b) { (b, a) } else { (a, b) })
}

/// Whether few rows agree in both columns, though the rows fill much of the grid of the two.
fn tell_rows_apart(rows: &[Row], a: usize, b: usize) -> bool {
    let pairs: HashSet<_> = rows.iter().map(|row| (row.cell(a), row.cell(b))).collect();
    let grid = distinct(rows, a) * distinct(rows, b);
    10 * pairs.len() >= 7 * rows.len() && 2 * pairs.len() >= grid
}
