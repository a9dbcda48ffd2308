//! The alignment that the page shows.

use crate::widgets::{MatrixPicture, StripPicture};
use paronym_core::{
    Comparison,
    align::{Path, Steps},
    markup::Markup,
};
use std::sync::Arc;

/// A comparison of two words, and the one of its optimal paths that is on show.
#[derive(Clone)]
pub struct Alignment {
    /// The words and their filled matrix.
    pub comparison: Arc<Comparison>,
    /// The path through that matrix.
    pub path: Path,
}

impl Alignment {
    /// The two rows, with each column's score.
    pub fn strip(&self, is_compact: bool) -> Markup {
        let Comparison { a, b, matrix, .. } = &*self.comparison;
        let scores = self.path.column_scores(matrix.steps());
        StripPicture { a, b, path: &self.path, scores: scores.as_deref(), is_compact }.html()
    }

    /// The filled matrix with all of the path, unless it is too large to draw.
    pub fn matrix_picture(&self) -> Option<MatrixPicture<'_, impl Steps>> {
        let Comparison { a, b, matrix, .. } = &*self.comparison;
        self.comparison.is_drawable().then(|| MatrixPicture::new([a, b], matrix, &self.path))
    }

    /// Whether the matrix has this cell.
    pub fn has_cell(&self, [i, j]: [usize; 2]) -> bool {
        i <= self.comparison.a.len() && j <= self.comparison.b.len()
    }
}
