//! A list that was pasted from a document has a number or a bullet before each word.

use crate::read::{row::Row, table::Table};

const BULLETS: [char; 6] = ['•', '◦', '▪', '*', '-', '–'];

/// Takes those off, if most lines have one.
pub fn leave_out(table: &mut Table) {
    let is_marked = |row: &Row| row.cells.len() == 1 && after_marker(row.cell(0)).is_some();
    if table.share_of_rows(is_marked) > 0.5 {
        table.recut(drop_marker);
        table.warnings.push("the number or bullet before each word is left out".to_owned());
    }
}

fn drop_marker(row: &mut Row) {
    if let Some(word) = after_marker(row.cell(0)) {
        row.cells[0] = word.to_owned().into();
    }
}

/// The word of `1. cat`, `2) cat`, `(3) cat` or `• cat`.
fn after_marker(line: &str) -> Option<&str> {
    let (marker, word) = line.split_once(char::is_whitespace)?;
    let number = marker.trim_start_matches('(').strip_suffix(['.', ')']);
    let is_number = number.is_some_and(|number| number.parse::<u32>().is_ok());
    (is_number || marker.strip_prefix(BULLETS) == Some("")).then(|| word.trim_start())
}
