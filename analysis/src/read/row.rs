//! One row of a table.

use std::borrow::Cow;

/// Columns further right are not read, so that a stray far cell costs no memory or time.
pub const MOST_COLUMNS: usize = 256;

/// The most cells that a line is cut into, as in Excel. The rest of a longer line is its last cell,
/// so that a line of commas takes little memory.
pub const MOST_CELLS: usize = 16_384;

/// A row that is not blank, with its cells trimmed.
#[derive(Clone, Debug)]
pub struct Row<'a> {
    /// The line of the file that it starts on, from 1.
    pub line: usize,
    /// Its cells from left to right, empty ones included.
    pub cells: Vec<Cow<'a, str>>,
}

impl Row<'_> {
    /// The cell in a column, counted from 0. Past the end of the row it is empty.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    /// The cells that are not empty, each with its column.
    pub fn filled(&self) -> impl DoubleEndedIterator<Item = (usize, &str)> {
        self.cells.iter().map(|cell| &**cell).enumerate().filter(|(_, cell)| !cell.is_empty())
    }

    /// Whether it is a comment as CMUdict and LingPy write them, or Excel's `sep=` line. A row
    /// whose word starts with `#` is not one.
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

    /// The number of columns up to its last filled cell.
    pub(crate) fn used_width(&self) -> usize {
        self.filled().next_back().map_or(0, |(last, _)| last + 1)
    }

    /// Its first cells, for a message.
    pub(crate) fn excerpt(&self) -> String {
        let cells: Vec<String> =
            self.filled().take(40).map(|(_, cell)| format!("{cell:.60}")).collect();
        cells.join(", ")
    }

    /// Whether the line has so many cells that its last one holds all the rest.
    pub(crate) fn is_cut_short(&self) -> bool {
        self.cells.len() == MOST_CELLS
    }

    /// Whether a cell is filled to the right of the columns that are read.
    pub(crate) fn is_too_wide(&self) -> bool {
        self.cells.iter().skip(MOST_COLUMNS).any(|cell| !cell.is_empty())
    }

    /// Whether it had bytes that are not valid in the file's encoding.
    pub fn is_damaged(&self) -> bool {
        self.cells.iter().any(|cell| cell.contains('\u{fffd}'))
    }
}

/// The warning for a line with cells past [`MOST_COLUMNS`].
pub(super) fn too_wide(line: usize) -> String {
    format!(
        "line {line} goes on past column {MOST_COLUMNS}; columns to the right of that are not read"
    )
}

/// A cell without the white space and the invisible characters around it.
pub fn trim(cell: &str) -> &str {
    cell.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{200b}')
}

/// The number of cells in the longest of these rows.
pub fn widest(rows: &[Row]) -> usize {
    rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
}
