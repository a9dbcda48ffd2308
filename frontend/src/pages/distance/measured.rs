//! A short pair with its filled table, and the ways to write that out.

use crate::widgets::{MatrixPicture, StripPicture, Window};
use paronym_core::{
    align::{Path, TieOrder},
    distance::{Operation, Table, TextPair},
    markup::Markup,
    wire::DistanceOptions,
};
use std::sync::Arc;

/// Writes what a table shows in one cell.
pub type CellLabel = fn(&Measured, [usize; 2]) -> String;

/// Two texts that were measured in the browser.
pub struct Measured {
    /// The texts, split into units.
    pub pair: Arc<TextPair>,
    /// The cost of reaching each cell.
    pub table: Table,
    /// Which step wins a tie.
    pub tie_order: TieOrder,
    units: [Vec<String>; 2],
}

impl Measured {
    /// Fills the table. `None` if the options do not allow it.
    pub fn new(pair: Arc<TextPair>, options: &DistanceOptions) -> Option<Self> {
        let table = Table::new(pair.a(), pair.b(), options.costs().ok()?).ok()?;
        let units = pair.units().map(|units| units.map(str::to_owned).collect());
        Some(Self { pair, table, tie_order: options.ties.unwrap_or_default(), units })
    }

    /// A cell's cost.
    pub fn value(&self, [i, j]: [usize; 2]) -> String {
        self.table.value(i, j).to_string()
    }

    /// A letter for each operation that reaches a cell at that cost.
    pub fn operations(&self, [i, j]: [usize; 2]) -> String {
        let letter = |operation| match operation {
            Operation::Match => 'M',
            Operation::Substitution => 'S',
            Operation::Insertion => 'I',
            Operation::Deletion => 'D',
        };
        self.table.operations(i, j, self.tie_order).map(letter).collect()
    }

    /// An alignment as two rows, in small type if it is long or its units are.
    pub fn strip(&self, path: &Path) -> Markup {
        let [a, b] = &self.units_with_matches_alike(path);
        let is_compact = path.steps.len() > 24 || a.iter().any(|unit| unit.len() > 4);
        StripPicture { a, b, path, scores: None, is_compact }.html()
    }

    /// The table as a picture, with an alignment traced on it.
    pub fn svg(&self, path: &Path, label: CellLabel, window: Window) -> Markup {
        let [a, b] = &self.units_with_matches_alike(path);
        let picture = MatrixPicture::new([a, b], self.table.matrix(), path);
        MatrixPicture { label: &|cell, _| label(self, cell), ..picture }.svg(window)
    }

    /// The table as rows of CSV, with the units as headings.
    pub fn csv_rows(&self, label: CellLabel) -> Vec<Vec<String>> {
        // The first row and column stand for the empty start of each text.
        let after_blank = |units: &[String]| [&[String::new()], units].concat();
        let row_headings = after_blank(&self.units[0]);
        let column_headings = after_blank(&self.units[1]);

        let mut rows = vec![after_blank(&column_headings)];
        for (i, heading) in row_headings.into_iter().enumerate() {
            let mut row = vec![heading];
            row.extend((0..column_headings.len()).map(|j| label(self, [i, j])));
            rows.push(row);
        }
        rows
    }

    /// The units, with each match spelt as in the first text.
    ///
    /// Pictures find matches by comparing units, which may differ in case and still match.
    fn units_with_matches_alike(&self, path: &Path) -> [Vec<String>; 2] {
        let [a, mut b] = self.units.clone();
        for column in path.columns() {
            if let [Some(i), Some(j)] = column
                && self.pair.a()[i] == self.pair.b()[j]
            {
                b[j] = a[i].clone();
            }
        }
        [a, b]
    }
}
