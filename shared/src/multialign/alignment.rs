//! The result: rows of segments and gaps.

/// Words written one above the other, so that matching segments share a column.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct MultipleAlignment {
    rows: Vec<Vec<Option<String>>>,
}

impl MultipleAlignment {
    /// From rows that are known to be of one length.
    pub(super) fn of_even_rows(rows: Vec<Vec<Option<String>>>) -> Self {
        Self { rows }
    }

    /// A row for each word, with `None` for a gap. All have the same length.
    pub fn rows(&self) -> &[Vec<Option<String>>] {
        &self.rows
    }

    /// The same rows, to keep.
    pub fn into_rows(self) -> Vec<Vec<Option<String>>> {
        self.rows
    }

    /// Each row without its gaps.
    pub fn words(&self) -> Vec<Vec<String>> {
        self.rows.iter().map(|row| row.iter().flatten().cloned().collect()).collect()
    }

    /// How many columns there are.
    pub fn width(&self) -> usize {
        self.rows.first().map_or(0, Vec::len)
    }

    /// One row as word lists write it: with spaces between its cells, and `-` for a gap.
    /// Panics if there is no such row.
    pub fn spaced(&self, row: usize) -> String {
        let cells: Vec<&str> =
            self.rows[row].iter().map(|cell| cell.as_deref().unwrap_or("-")).collect();
        cells.join(" ")
    }
}
