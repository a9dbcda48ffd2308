use super::{Text, delimited};
use crate::{Error, Result};
use std::borrow::Cow;

/// A row that is not blank, with its cells trimmed.
#[derive(Clone, Debug)]
pub struct Row<'a> {
    /// From 1.
    pub line: usize,
    pub cells: Vec<Cow<'a, str>>,
}

impl Row<'_> {
    /// Empty past the end of the row.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub fn filled(&self) -> impl DoubleEndedIterator<Item = (usize, &str)> {
        self.cells.iter().map(|cell| &**cell).enumerate().filter(|(_, cell)| !cell.is_empty())
    }

    /// CMUdict's and LingPy's comments and Excel's hint. A word may itself start with `#`.
    pub fn is_comment(&self) -> bool {
        let first = self.cell(0);
        let alone = || self.filled().count() == 1;
        first.starts_with(";;;") || (first.starts_with(['#', '@']) || first.starts_with("sep=")) && alone()
    }

    pub fn is_damaged(&self) -> bool {
        self.cells.iter().any(|cell| cell.contains('\u{fffd}'))
    }
}

enum Cells {
    Delimited(String, u8),
    Listed(Vec<(usize, Vec<String>)>),
}

/// Rows of cells, from text, a workbook or JSON.
pub struct Table {
    cells: Cells,
    /// The text's encoding, or `xlsx`.
    pub encoding: &'static str,
    pub warnings: Vec<String>,
}

const DELIMITER_NAMES: [(u8, &str); 5] =
    [(b'\t', "tab"), (b' ', "space"), (b',', "comma"), (b';', "semicolon"), (b'\n', "none")];

impl Table {
    pub fn from_text(text: Text, delimiter: Option<&str>) -> Result<Self> {
        let delimiter = match delimiter.map(str::as_bytes) {
            None => delimited::detect(&text.content),
            Some(&[byte]) if byte.is_ascii() => byte,
            Some(b"\\t") => b'\t',
            Some(name) => {
                DELIMITER_NAMES.iter().find(|named| named.1.as_bytes() == name).map(|named| named.0).ok_or(
                    Error::usage(
                        "the delimiter is one ASCII character, or tab, space, comma, semicolon or none",
                    ),
                )?
            }
        };
        let cells = Cells::Delimited(text.content, delimiter);
        Self { cells, encoding: text.encoding, warnings: text.warning.into_iter().collect() }.not_empty()
    }

    /// From rows with their line numbers.
    pub fn from_rows(mut rows: Vec<(usize, Vec<String>)>, encoding: &'static str) -> Result<Self> {
        for cell in rows.iter_mut().flat_map(|(_, cells)| cells) {
            if delimited::trim(cell).len() < cell.len() {
                *cell = delimited::trim(cell).to_owned();
            }
        }
        rows.retain(|(_, cells)| cells.iter().any(|cell| !cell.is_empty()));
        Self { cells: Cells::Listed(rows), encoding, warnings: Vec::new() }.not_empty()
    }

    fn not_empty(self) -> Result<Self> {
        let is_empty = self.rows().next().is_none();
        if is_empty { Err(Error::input("the file is empty")) } else { Ok(self) }
    }

    pub fn rows(&self) -> Box<dyn Iterator<Item = Row<'_>> + '_> {
        match &self.cells {
            Cells::Delimited(text, delimiter) => Box::new(delimited::Rows::new(text, *delimiter)),
            Cells::Listed(rows) => Box::new(
                rows.iter()
                    .map(|(line, cells)| Row { line: *line, cells: cells.iter().map(Cow::from).collect() }),
            ),
        }
    }

    /// Each row as `write` gives it, on its own line number.
    pub fn to_text(&self, write: impl Fn(&[Cow<str>]) -> String) -> String {
        let (mut text, mut line) = (String::new(), 1);
        for row in self.rows() {
            text.extend(std::iter::repeat_n('\n', row.line.saturating_sub(line)));
            text += &write(&row.cells);
            line = row.line + 1;
        }
        text
    }

    /// At least as many as there are rows.
    pub fn line_count(&self) -> usize {
        match &self.cells {
            Cells::Delimited(text, _) => memchr::memchr_iter(b'\n', text.as_bytes()).count() + 1,
            Cells::Listed(rows) => rows.len(),
        }
    }

    pub fn delimiter(&self) -> Option<String> {
        let Cells::Delimited(_, delimiter) = self.cells else { return None };
        let name = DELIMITER_NAMES.iter().find(|named| named.0 == delimiter);
        Some(name.map_or_else(|| char::from(delimiter).to_string(), |named| named.1.to_owned()))
    }

    /// Whether each row is only cut at its first space, as in CMUdict.
    pub fn is_spaced(&self) -> bool {
        matches!(self.cells, Cells::Delimited(_, b' '))
    }

    /// Takes each line for one cell, if it was only cut at its first space.
    pub fn keep_lines_whole(&mut self) {
        if let Cells::Delimited(_, delimiter @ b' ') = &mut self.cells {
            *delimiter = b'\n';
        }
    }
}
