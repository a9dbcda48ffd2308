//! Rows of cells, whatever kind of file they came from.

use super::{
    decode::Text,
    delimited,
    grid::Grid,
    markup,
    numbers::DecimalMark,
    preamble,
    row::{MOST_COLUMNS, Row, too_wide},
    row_numbers,
};
use crate::{Error, Result};
use std::borrow::Cow;

/// Rates how well a sheet of a workbook suits a reader. The best is read, and of equals the
/// longest.
pub(super) type Fit<'a> = &'a dyn Fn(&Table) -> u8;

enum Cells {
    /// A text and its delimiter. Rows are cut from it each time they are asked for.
    Delimited(String, u8),
    /// Cells that came ready cut.
    Listed(Grid),
}

/// A change to how every row is cut into cells.
pub(crate) type Recut = fn(&mut Row);

/// Rows of cells, from text, a workbook or JSON.
pub struct Table {
    cells: Cells,
    recuts: Vec<Recut>,
    /// The text's encoding, or `xlsx`.
    pub encoding: &'static str,
    /// What was guessed or left out while the file was read.
    pub warnings: Vec<String>,
    /// The names of its workbook's sheets.
    pub(crate) sheets: Vec<String>,
    /// The one of those that it is.
    pub(crate) sheet: Option<String>,
}

const SAMPLE_ROWS: usize = 300;

const DELIMITER_NAMES: [(u8, &str); 5] =
    [(b'\t', "tab"), (b' ', "space"), (b',', "comma"), (b';', "semicolon"), (b'\n', "none")];

impl Table {
    /// Cuts a text at `delimiter`: one ASCII character, or `tab`, `space`, `comma`, `semicolon` or
    /// `none`. Without one it is detected.
    pub fn from_text(text: Text, delimiter: Option<&str>) -> Result<Self> {
        let Text { mut content, encoding, warning } = text;
        let mut warnings: Vec<String> = warning.into_iter().collect();
        if let Some(kind) = markup::kind(&content) {
            warnings.push(format!("the file is {kind}, not a table; save it as CSV, TSV or .xlsx"));
        }

        let declared = preamble::take_delimiter(&mut content);
        warnings.extend(preamble::blank_blocks(&mut content));
        // A file that was saved again may keep the line, but no longer its delimiter.
        let declared = declared.filter(|delimiter| {
            content.as_bytes().contains(delimiter) || !content.contains(['\t', ';'])
        });

        let asked = delimiter.map(parse_delimiter).transpose()?;
        let delimiter = asked.or(declared).unwrap_or_else(|| delimited::detect(&content));
        let mut table = Self::new(Cells::Delimited(content, delimiter), encoding, warnings)?;
        if delimiter == b'\t' {
            table.allow_for_row_numbers();
        }
        Ok(table)
    }

    /// Moves the header one column to the right, if it has no cell for the rows' numbers.
    pub(crate) fn allow_for_row_numbers(&mut self) {
        if row_numbers::lack_a_heading(self.entries()) {
            self.recut(row_numbers::add_heading);
            self.warnings.push(row_numbers::NOTE.to_owned());
        }
    }

    /// Makes a table of ready-cut rows, each with its line number.
    pub fn from_rows(rows: Vec<(usize, Vec<String>)>, encoding: &'static str) -> Result<Self> {
        let mut grid = Grid::default();
        for (line, cells) in rows {
            for (column, text) in cells.iter().enumerate() {
                grid.push(line, column, text);
            }
        }
        Self::from_grid(grid, encoding)
    }

    pub(crate) fn from_grid(grid: Grid, encoding: &'static str) -> Result<Self> {
        Self::new(Cells::Listed(grid), encoding, Vec::new())
    }

    /// Refuses a table with no rows.
    fn new(cells: Cells, encoding: &'static str, warnings: Vec<String>) -> Result<Self> {
        let table =
            Self { cells, recuts: Vec::new(), encoding, warnings, sheets: Vec::new(), sheet: None };
        if table.rows().next().is_none() {
            return Err(Error::input("the file is empty"));
        }
        Ok(table)
    }

    /// Every row that is not blank, comments included.
    pub fn rows(&self) -> Box<dyn Iterator<Item = Row<'_>> + '_> {
        let rows: Box<dyn Iterator<Item = Row>> = match &self.cells {
            Cells::Delimited(text, delimiter) => Box::new(delimited::Rows::new(text, *delimiter)),
            Cells::Listed(grid) => Box::new(grid.rows()),
        };
        if self.recuts.is_empty() {
            return rows;
        }

        Box::new(rows.map(|mut row| {
            self.recuts.iter().for_each(|recut| recut(&mut row));
            row
        }))
    }

    /// The rows that are not comments, cut to [`MOST_COLUMNS`]. Take samples from here, so that
    /// they need little memory however wide the rows are.
    pub(crate) fn entries(&self) -> impl Iterator<Item = Row<'_>> {
        let is_remark = |row: &Row| row.is_comment() || self.is_spaced() && row.cell(0) == "#";
        self.rows().filter(move |row| !is_remark(row)).map(|mut row| {
            if row.cells.len() > MOST_COLUMNS {
                row.cells.truncate(MOST_COLUMNS);
                row.cells.shrink_to_fit();
            }
            row
        })
    }

    /// The first entries, which show what kind of table it is.
    pub(crate) fn sample(&self) -> impl Iterator<Item = Row<'_>> {
        self.entries().take(SAMPLE_ROWS)
    }

    /// The share of the first rows that pass a test, from 0 to 1. The very first is not counted if
    /// it fails, since it may be a header.
    pub(crate) fn share_of_rows(&self, holds: impl Fn(&Row) -> bool) -> f64 {
        let verdicts: Vec<bool> = self.sample().map(|row| holds(&row)).collect();
        let counted = &verdicts[usize::from(verdicts.len() > 1 && !verdicts[0])..];
        counted.iter().filter(|&&holds| holds).count() as f64 / counted.len().max(1) as f64
    }

    /// A warning if the first rows go on past the columns that are read.
    pub(crate) fn unread_columns(&self) -> Option<String> {
        let wide = self.rows().take(50).find(Row::is_too_wide)?;
        Some(too_wide(wide.line))
    }

    /// The decimal mark of a column, from its cells below the header.
    pub(crate) fn decimal_mark(
        &self,
        asked: Option<char>,
        column: usize,
        header_line: Option<usize>,
    ) -> Result<DecimalMark> {
        let body = self.entries().filter(|row| Some(row.line) > header_line);
        let cells = body.map(|mut row| {
            let cell = row.cells.get_mut(column).map(std::mem::take);
            (row.line, cell.unwrap_or_default())
        });

        let mark = DecimalMark::of_column(asked, self.delimiter().as_deref(), cells)?;
        Ok(if self.is_delimited() { mark } else { mark.beside_true_numbers() })
    }

    /// Cuts every row again from now on, after any earlier such change.
    pub(crate) fn recut(&mut self, recut: Recut) {
        self.recuts.push(recut);
    }

    /// About the length of [`Self::to_text`].
    pub(crate) fn bytes_as_text(&self) -> usize {
        match &self.cells {
            Cells::Delimited(text, _) => text.len(),
            Cells::Listed(grid) => grid.bytes_as_text(),
        }
    }

    /// Whether a delimiter cut the cells, and so may have cut one in two.
    pub(crate) fn is_delimited(&self) -> bool {
        matches!(self.cells, Cells::Delimited(..))
    }

    /// Each row as `write` gives it, on its own line number.
    pub fn to_text(&self, write: impl Fn(&[Cow<str>]) -> String) -> String {
        let mut text = String::new();
        let mut line = 1;
        for row in self.rows() {
            text.extend(std::iter::repeat_n('\n', row.line.saturating_sub(line)));
            text += &write(&row.cells);
            line = row.line + 1;
        }
        text
    }

    /// An upper bound on the number of rows, found without cutting them.
    pub fn line_count(&self) -> usize {
        match &self.cells {
            Cells::Delimited(text, _) => memchr::memchr_iter(b'\n', text.as_bytes()).count() + 1,
            Cells::Listed(grid) => grid.lines().count(),
        }
    }

    /// The delimiter by its name, or else as a character. A workbook and JSON have none.
    pub fn delimiter(&self) -> Option<String> {
        let Cells::Delimited(_, delimiter) = self.cells else { return None };
        Some(match DELIMITER_NAMES.iter().find(|(byte, _)| *byte == delimiter) {
            Some((_, name)) => (*name).to_owned(),
            None => char::from(delimiter).to_string(),
        })
    }

    /// The encoding of a file of text. A workbook has none to choose.
    pub(crate) fn text_encoding(&self) -> Option<String> {
        self.sheet.is_none().then(|| self.encoding.to_owned())
    }

    /// Whether each row is only cut at its first space, as in CMUdict.
    pub fn is_spaced(&self) -> bool {
        matches!(self.cells, Cells::Delimited(_, b' '))
    }

    /// Its text, if each line is cut at its first space. A tab put in a line cuts it instead.
    pub(crate) fn spaced_text(&mut self) -> Option<&mut String> {
        match &mut self.cells {
            Cells::Delimited(text, b' ') => Some(text),
            _ => None,
        }
    }

    /// Takes each line for one cell, if it was only cut at its first space.
    pub fn keep_lines_whole(&mut self) {
        if let Cells::Delimited(_, delimiter @ b' ') = &mut self.cells {
            *delimiter = b'\n';
        }
    }
}

fn parse_delimiter(name: &str) -> Result<u8> {
    let named = DELIMITER_NAMES.iter().find(|(_, known)| *known == name).map(|&(byte, _)| byte);
    match name.as_bytes() {
        &[byte] => Ok(byte),
        b"\\t" => Ok(b'\t'),
        _ => named.ok_or(Error::usage(
            "the delimiter is one ASCII character, or tab, space, comma, semicolon or none",
        )),
    }
}
