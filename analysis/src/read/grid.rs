//! Cells that come one by one, from a workbook or from JSON. Only filled ones take memory.

use super::row::{Row, trim};
use std::{borrow::Cow, ops::Range};

/// Where a cell's text is in the grid's. Many cells may share a span.
pub type Span = Range<usize>;

#[derive(Clone)]
struct Cell {
    line: usize,
    column: usize,
    span: Span,
}

/// The filled cells of a table, with all their texts in one string.
#[derive(Default)]
pub struct Grid {
    text: String,
    /// Row by row, once [`Grid::sort`] has run.
    cells: Vec<Cell>,
}

impl Grid {
    /// What a cell takes besides its text, and again while the cells are sorted.
    pub const CELL_BYTES: usize = size_of::<Cell>() * 3 / 2;

    /// Keeps a text, trimmed, for one cell or for many.
    pub fn store(&mut self, text: &str) -> Span {
        let start = self.text.len();
        self.text += trim(text);
        start..self.text.len()
    }

    /// Fills a cell with a stored text. `line` counts from 1, and `column` from 0.
    pub fn put(&mut self, line: usize, column: usize, span: Span) {
        if !span.is_empty() {
            self.cells.push(Cell { line, column, span });
        }
    }

    /// Stores a text and fills a cell with it.
    pub fn push(&mut self, line: usize, column: usize, text: &str) {
        let span = self.store(text);
        self.put(line, column, span);
    }

    /// Puts the cells in order. Of two in one place, the later counts.
    pub fn sort(&mut self) {
        if !self.cells.is_sorted_by_key(|cell| (cell.line, cell.column)) {
            self.cells.sort_by_key(|cell| (cell.line, cell.column));
        }
    }

    /// Looks for a cell among the first `sorted`, which must be in order.
    pub fn find(&self, sorted: usize, line: usize, column: usize) -> Option<Span> {
        let at = self.cells[..sorted]
            .binary_search_by_key(&(line, column), |cell| (cell.line, cell.column));
        at.ok().map(|at| self.cells[at].span.clone())
    }

    pub fn cell_count(&self) -> usize {
        self.cells.len()
    }

    /// The memory that it takes.
    pub fn bytes(&self) -> usize {
        self.text.len() + Self::CELL_BYTES * self.cells.len()
    }

    /// Its length as a table with tabs, where a text is written out for each cell that has it.
    pub fn bytes_as_text(&self) -> usize {
        let row_bytes = |cells: &[Cell]| {
            let texts: usize = cells.iter().map(|cell| cell.span.len() + 1).sum();
            let tabs = cells[cells.len() - 1].column;
            texts + tabs
        };
        let line_ends = self.cells.last().map_or(0, |cell| cell.line);
        self.by_line().map(row_bytes).sum::<usize>() + line_ends
    }

    fn by_line(&self) -> impl Iterator<Item = &[Cell]> {
        self.cells.chunk_by(|a, b| a.line == b.line)
    }

    /// The numbers of the lines that have a cell.
    pub fn lines(&self) -> impl Iterator<Item = usize> {
        self.by_line().map(|cells| cells[0].line)
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.by_line().map(|filled| {
            let width = filled.iter().map(|cell| cell.column + 1).max().unwrap_or(0);
            let mut cells = vec![Cow::Borrowed(""); width];
            for cell in filled {
                cells[cell.column] = Cow::Borrowed(&self.text[cell.span.clone()]);
            }
            Row { line: filled[0].line, cells }
        })
    }
}
