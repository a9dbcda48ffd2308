use super::{DecimalMark, Grid, MOST_COLUMNS, Text, delimited, markup, preamble};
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
        if !first.starts_with(['#', '@', ';', 's']) {
            return false;
        }
        // A comment's own commas cut it into cells, but a short `# of letters` may head a column.
        let is_remark = first.starts_with(";;;")
            || first.starts_with("# ") && first.split(' ').nth(3).is_some();
        let is_marked = first.starts_with(['#', '@']) || first.starts_with("sep=");
        is_remark || is_marked && self.filled().count() == 1
    }

    /// Its first cells, for a message.
    pub(crate) fn excerpt(&self) -> String {
        let cells: Vec<String> =
            self.filled().take(40).map(|(_, cell)| format!("{cell:.60}")).collect();
        cells.join(", ")
    }

    /// Whether the line has so many cells that its last one holds all the rest.
    pub(crate) fn is_cut_short(&self) -> bool {
        self.cells.len() == delimited::MOST_CELLS
    }

    /// Whether a cell is filled to the right of the columns that are read.
    pub(crate) fn is_too_wide(&self) -> bool {
        self.cells.iter().skip(MOST_COLUMNS).any(|cell| !cell.is_empty())
    }

    pub fn is_damaged(&self) -> bool {
        self.cells.iter().any(|cell| cell.contains('\u{fffd}'))
    }
}

enum Cells {
    Delimited(String, u8),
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
    pub warnings: Vec<String>,
}

const DELIMITER_NAMES: [(u8, &str); 5] =
    [(b'\t', "tab"), (b' ', "space"), (b',', "comma"), (b';', "semicolon"), (b'\n', "none")];

impl Table {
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
        Self { cells: Cells::Delimited(content, delimiter), recuts: Vec::new(), encoding, warnings }
            .not_empty()
    }

    /// From rows with their line numbers.
    pub fn from_rows(rows: Vec<(usize, Vec<String>)>, encoding: &'static str) -> Result<Self> {
        let mut grid = Grid::default();
        for (line, cells) in rows {
            cells.iter().enumerate().for_each(|(column, text)| grid.push(line, column, text));
        }
        Self::from_grid(grid, encoding)
    }

    pub(crate) fn from_grid(grid: Grid, encoding: &'static str) -> Result<Self> {
        Self { cells: Cells::Listed(grid), recuts: Vec::new(), encoding, warnings: Vec::new() }
            .not_empty()
    }

    fn not_empty(self) -> Result<Self> {
        let is_empty = self.rows().next().is_none();
        if is_empty { Err(Error::input("the file is empty")) } else { Ok(self) }
    }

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

    /// The rows that are no comments, without the columns that are not read. Rows that are held
    /// together come from here, so that they take little memory however wide they are.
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
            (row.line, row.cells.get_mut(column).map(std::mem::take).unwrap_or_default())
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
            Cells::Listed(grid) => grid.lines().count(),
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

pub(super) fn too_wide(line: usize) -> String {
    format!(
        "line {line} goes on past column {MOST_COLUMNS}; columns to the right of that are not read"
    )
}

fn parse_delimiter(name: &str) -> Result<u8> {
    let named = DELIMITER_NAMES.iter().find(|named| named.1 == name).map(|named| named.0);
    match name.as_bytes() {
        &[byte] => Ok(byte),
        b"\\t" => Ok(b'\t'),
        _ => named.ok_or(Error::usage(
            "the delimiter is one ASCII character, or tab, space, comma, semicolon or none",
        )),
    }
}
