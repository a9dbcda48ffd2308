//! The rows from which a lexicon's layout is worked out.

use super::{
    evidence::Evidence,
    header::{HEADER_DEPTH, Header, find_header},
};
use crate::read::{row::Row, table::Table};
use paronym_core::wire::ReadOptions;

const SAMPLE_ROWS: usize = 300;

/// The header, if any, and rows from all through the table.
pub struct Sample<'a> {
    pub header: Option<Row<'a>>,
    pub rows: Vec<Row<'a>>,
    /// What those rows say of each column.
    pub evidence: Vec<Evidence>,
    /// A note for the user, if the header is a guess.
    pub header_note: Option<String>,
}

impl<'a> Sample<'a> {
    pub fn new(table: &'a Table, options: &ReadOptions) -> Self {
        let top: Vec<Row> = table.entries().take(HEADER_DEPTH + 50).collect();
        let Header { row, note } = find_header(&top, options);
        let header = row.cloned();

        let header_line = header.as_ref().map(|header| header.line);
        let below = table.entries().skip_while(|row| Some(row.line) <= header_line);
        let rows: Vec<Row> = below.step_by(table.line_count().div_ceil(SAMPLE_ROWS)).collect();

        let width = rows.iter().chain(&header).map(|row| row.cells.len()).max().unwrap_or(0);
        let evidence = (0..width).map(|at| Evidence::of_column(&rows, at)).collect();
        Self { header, rows, evidence, header_note: note }
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.evidence.len()
    }

    /// The header's cell for a column. With no header it is empty.
    pub fn name(&self, at: usize) -> &str {
        self.header.as_ref().map_or("", |header| header.cell(at))
    }

    /// The columns that hold text, and not numbers.
    pub fn text_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.width()).filter(|&at| self.evidence[at].is_text())
    }

    /// The sampled cells of a column.
    pub fn column(&self, at: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().map(move |row| row.cell(at))
    }
}
