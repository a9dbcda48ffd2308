use super::Row;
use crate::{Error, Result};
use unicode_normalization::UnicodeNormalization;

/// Characters of a header cell that count.
const LONGEST_NAME: usize = 200;

/// A header cell without its case, accents, spaces, bracketed unit or Lexique's `2_` numbering.
pub fn column_name(cell: &str) -> String {
    let name = cell
        .split(['(', '['])
        .next()
        .unwrap_or(cell)
        .trim_start_matches(|c: char| c.is_ascii_digit());
    name.nfd()
        .take(LONGEST_NAME)
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

/// The column with the earliest of `names` that the header has.
pub fn find_column(header: &Row, names: &[&str]) -> Option<usize> {
    let known: Vec<String> = header.cells.iter().map(|cell| column_name(cell)).collect();
    names.iter().find_map(|name| known.iter().position(|cell| cell == name))
}

/// A column that the user gave by name, or by number from 1.
pub fn resolve_column(wanted: &str, header: Option<&Row>, width: usize) -> Result<usize> {
    let by_name = header.and_then(|header| {
        let exact = header.cells.iter().position(|cell| cell == wanted);
        exact.or_else(|| {
            find_column(header, &[&column_name(wanted)])
                .filter(|_| wanted.parse::<usize>().is_err())
        })
    });
    let by_number = || {
        wanted.parse::<usize>().ok().filter(|number| (1..=width).contains(number)).map(|n| n - 1)
    };
    by_name.or_else(by_number).ok_or_else(|| {
        let names =
            header.map_or(String::new(), |header| format!(", or one of: {}", header.excerpt()));
        Error::usage(format!(
            "there is no column “{wanted}”; give a number from 1 to {width}{names}"
        ))
    })
}
