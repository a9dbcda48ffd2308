//! Which columns of a table of lines have the text's id, the line's position and the line itself.

use crate::{
    Error, Result,
    read::{
        columns::{find_column, has_asked_name, resolve_column},
        numbers::is_number,
        row::Row,
        table::Table,
    },
};
use paronym_core::wire::TextReadOptions;
use std::collections::HashSet;

const ID_NAMES: &[&str] = &[
    "poemid",
    "textid",
    "docid",
    "documentid",
    "songid",
    "poem",
    "song",
    "nro",
    "document",
    "doc",
    "id",
    "title",
    "file",
];

const POS_NAMES: &[&str] =
    &["pos", "position", "linenumber", "lineno", "linenum", "lineid", "number", "no", "n", "line"];

const TEXT_NAMES: &[&str] = &["text", "linetext", "verse", "content", "line"];

pub struct Columns {
    /// Rows up to this line are the header and what stands above it.
    pub header_line: Option<usize>,
    pub id: usize,
    pub pos: Option<usize>,
    pub text: usize,
    /// The number of columns in use.
    pub width: usize,
    /// What rejoins a line that was cut at its own punctuation. A workbook has none, since nothing
    /// cuts its cells.
    pub joint: Option<&'static str>,
}

impl Columns {
    pub fn detect(table: &Table, options: &TextReadOptions) -> Result<Self> {
        let top: Vec<Row> = table.entries().take(20).collect();
        let header = top.iter().find(|row| is_header(row, options));
        // With no header, go by the last of these rows, since the first may be a title.
        let typical = header.or(top.last());
        let width = typical.map_or(0, Row::used_width);

        let [id, pos, text] = match header {
            Some(header) => named_columns(header),
            None => typical.map_or([None; 3], |row| columns_by_shape(row, table)),
        };
        let choose = |asked: &Option<String>, guess: Option<usize>| match asked.as_deref() {
            Some("none") => Ok(None),
            Some(name) => resolve_column(name, header, width).map(Some),
            None => Ok(guess),
        };

        let id = choose(&options.id_column, id)?;
        let text = choose(&options.text_column, text)?;
        let (Some(id), Some(text)) = (id, text) else {
            return Err(Error::input(
                "no columns poem_id, pos and text were found; name them with --id-column and \
                 --text-column, or give a folder or zip with a text file for each poem",
            ));
        };
        let pos = choose(&options.pos_column, pos)?.filter(|&pos| pos != text);

        let joint = table.delimiter().map(|name| if name == "semicolon" { "; " } else { ", " });
        Ok(Self { header_line: header.map(|row| row.line), id, pos, text, width, joint })
    }
}

/// Whether a row has a name that the user gave, or else two known names and no number.
fn is_header(row: &Row, options: &TextReadOptions) -> bool {
    let asked = [&options.id_column, &options.pos_column, &options.text_column];
    if asked.iter().any(|name| has_asked_name(row, name.as_deref())) {
        return true;
    }

    let known: HashSet<usize> = named_columns(row).into_iter().flatten().collect();
    known.len() > 1 && !row.filled().any(|(_, cell)| is_number(cell))
}

/// The columns that a header names for the id, the position and the text.
fn named_columns(header: &Row) -> [Option<usize>; 3] {
    [ID_NAMES, POS_NAMES, TEXT_NAMES].map(|names| find_column(header, names))
}

/// The same three for a table with no header, from one of its rows.
fn columns_by_shape(row: &Row, table: &Table) -> [Option<usize>; 3] {
    let filled: Vec<usize> = row.filled().map(|(at, _)| at).collect();
    match filled[..] {
        [id, pos, text, ..] if position(row.cell(pos)).is_some() => {
            [Some(id), Some(pos), Some(text)]
        }
        [id, text] if matches!(table.delimiter().as_deref(), Some("tab") | None) => {
            [Some(id), None, Some(text)]
        }
        _ => [None; 3],
    }
}

/// A line's position: a whole number, which a spreadsheet may write as `3.0` or `3,0`.
pub fn position(cell: &str) -> Option<i64> {
    if let Ok(whole) = cell.parse() {
        return Some(whole);
    }
    // In 1.000 the point may as well mark thousands.
    if cell.rsplit_once(['.', ',']).is_some_and(|(_, rest)| rest == "000") {
        return None;
    }

    let number: f64 = cell.replace(",0", ".0").parse().ok()?;
    (number.fract() == 0.0 && number.abs() < 1e15).then_some(number as i64)
}
