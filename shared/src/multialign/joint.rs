//! The matrix of two groups of words, each of which is aligned already, and its best path.

use super::{
    evidence::{DEL, Evidence, INS, SUB},
    terms::Column,
};
use crate::align::Step;

/// The gain of a step that a boundary forbids.
const FORBIDDEN: i64 = i64::MIN;

/// Some of the words, in the columns that they use. Those count from 1, and 0 is the start.
pub struct Group<'a> {
    pub words: &'a [usize],
    /// For each word: 0, and then the column of each segment.
    pub positions: Vec<Vec<usize>>,
    pub columns: Vec<Column>,
    /// Whether every word is at a boundary after each column.
    pub at_boundary: Vec<bool>,
}

/// Each step gains what it does for all the pairs of words, and for the column that it makes.
pub struct Joint {
    cells: Vec<[i64; 3]>,
    stride: usize,
}

impl Joint {
    pub fn new([upper, lower]: &[Group; 2], evidence: &Evidence) -> Self {
        let stride = lower.columns.len();
        let mut joint = Self { cells: vec![[0; 3]; upper.columns.len() * stride], stride };
        for (&a, rows) in upper.words.iter().zip(&upper.positions) {
            for (&b, columns) in lower.words.iter().zip(&lower.positions) {
                joint.add(evidence.changes(a, b), [rows, columns], a < b);
            }
        }
        joint.sum_changes();
        joint.add_columns([upper, lower], evidence);
        joint
    }

    /// Adds the matrix of one pair, which `is_turned` if its rows are the lower word's.
    fn add(&mut self, changes: &[[i32; 3]], [rows, columns]: [&[usize]; 2], is_turned: bool) {
        let mut add = |cell: usize, change: [i32; 3]| {
            for (sum, change) in self.cells[cell].iter_mut().zip(change) {
                *sum += i64::from(change);
            }
        };
        if is_turned {
            for (column, line) in columns.iter().zip(changes.chunks(rows.len())) {
                for (row, &[both, insertion, deletion]) in rows.iter().zip(line) {
                    add(row * self.stride + column, [both, deletion, insertion]);
                }
            }
        } else {
            for (row, line) in rows.iter().zip(changes.chunks(columns.len())) {
                for (column, &change) in columns.iter().zip(line) {
                    add(row * self.stride + column, change);
                }
            }
        }
    }

    /// Turns the differences of [`Evidence::changes`] into gains.
    fn sum_changes(&mut self) {
        let stride = self.stride;
        for cell in 0..self.cells.len() {
            if cell >= stride {
                self.cells[cell][INS] += self.cells[cell - stride][INS];
            }
            if !cell.is_multiple_of(stride) {
                self.cells[cell][DEL] += self.cells[cell - 1][DEL];
            }
            self.cells[cell][SUB] += self.cells[cell][INS] + self.cells[cell][DEL];
        }
    }

    /// Adds what each step's column gains, and applies the two rules of secondary alignment.
    fn add_columns(&mut self, [upper, lower]: [&Group; 2], evidence: &Evidence) {
        let insertions: Vec<i64> =
            lower.columns.iter().map(|one| evidence.of_column(one)).collect();
        for (i, row) in self.cells.chunks_mut(self.stride).enumerate() {
            let above = &upper.columns[i];
            let deletion = evidence.of_column(above);
            for (j, gains) in row.iter_mut().enumerate() {
                let below = &lower.columns[j];
                let may_pair = i > 0 && j > 0 && above.is_marker == below.is_marker;
                let may_insert = j > 0 && (!below.is_marker || upper.at_boundary[i]);
                let may_delete = i > 0 && (!above.is_marker || lower.at_boundary[j]);

                let together = || evidence.of_column(&above.with(below));
                gains[SUB] = if may_pair { gains[SUB] + together() } else { FORBIDDEN };
                gains[INS] = if may_insert { gains[INS] + insertions[j] } else { FORBIDDEN };
                gains[DEL] = if may_delete { gains[DEL] + deletion } else { FORBIDDEN };
            }
        }
    }

    /// How many cells back a step comes from.
    fn reach(&self, step: Step) -> usize {
        let [down, across] = step.advance();
        down * self.stride + across
    }

    /// What a path from the first cell gains.
    pub fn gain(&self, steps: &[Step]) -> i64 {
        let mut cell = 0;
        let mut total: i64 = 0;
        for &step in steps {
            cell += self.reach(step);
            total = total.saturating_add(self.cells[cell][step as usize]);
        }
        total
    }

    /// The path that gains most. There always is one: all of one group, and then all of the other.
    pub fn best_path(&self) -> Vec<Step> {
        let mut best = vec![(FORBIDDEN, Step::Substitution); self.cells.len()];
        best[0].0 = 0;
        for (cell, gains) in self.cells.iter().enumerate() {
            for &step in Step::ALL.iter().filter(|&&step| gains[step as usize] != FORBIDDEN) {
                let (before, _) = best[cell - self.reach(step)];
                if before != FORBIDDEN && before + gains[step as usize] > best[cell].0 {
                    best[cell] = (before + gains[step as usize], step);
                }
            }
        }

        let mut cell = best.len() - 1;
        let mut steps = Vec::new();
        while cell > 0 {
            let (_, step) = best[cell];
            cell -= self.reach(step);
            steps.push(step);
        }
        steps.reverse();
        steps
    }
}
