//! A table of substitution scores that the user gives or edits.

use crate::{Units, ipa};
use std::collections::HashMap;

/// A labelled square table of substitution scores. Rows are segments of `a`, columns of `b`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ScoreTable {
    labels: Vec<String>,
    /// Each row ends at its last score, so that a long header alone takes no memory. An empty cell
    /// falls back on the scheme.
    rows: Vec<Vec<Option<i32>>>,
}

impl ScoreTable {
    /// Asks `score` for each cell by row and column. `None` leaves a cell to the scheme.
    pub fn from_fn(
        labels: Vec<String>,
        mut score: impl FnMut(usize, usize) -> Option<i32>,
    ) -> Self {
        let size = labels.len();
        let mut table = Self::empty(labels);
        for row in 0..size {
            for column in 0..size {
                table.set(row, column, score(row, column));
            }
        }
        table
    }

    pub(super) fn empty(labels: Vec<String>) -> Self {
        Self { rows: vec![Vec::new(); labels.len()], labels }
    }

    /// Whether any cell is filled.
    pub(super) fn has_scores(&self) -> bool {
        self.rows.iter().any(|row| !row.is_empty())
    }

    /// The segments that name the rows, and the columns in the same order.
    pub fn labels(&self) -> &[String] {
        &self.labels
    }

    /// The score in a cell, or `None` if it falls back on the scheme.
    pub fn get(&self, row: usize, column: usize) -> Option<i32> {
        self.rows[row].get(column).copied().flatten()
    }

    /// Sets a cell, or empties it so that it falls back on the scheme.
    pub fn set(&mut self, row: usize, column: usize, score: Option<i32>) {
        let cells = &mut self.rows[row];
        match cells.get_mut(column) {
            Some(cell) => *cell = score,
            None if score.is_none() => {}
            None => {
                cells.resize(column, None);
                cells.push(score);
            }
        }

        while cells.last() == Some(&None) {
            cells.pop();
        }
    }

    /// The row of each segment, if it has one. In IPA, a label typed `g` or `tʃ` also serves `ɡ` or
    /// `t͡ʃ`.
    pub(super) fn find(&self, segments: &[String], units: Units) -> Vec<Option<usize>> {
        let mut rows = HashMap::new();
        if units == Units::Ipa {
            let options = ipa::Options::ready_made();
            let mend = |label: &String| ipa::segment(label, &options).into_first().concat();
            rows.extend(self.labels.iter().map(mend).zip(0..));
        }
        // A label as it was typed goes before another's mended form.
        rows.extend(self.labels.iter().cloned().zip(0..));

        segments.iter().map(|segment| rows.get(segment).copied()).collect()
    }
}
