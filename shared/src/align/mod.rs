//! The one aligner: Needleman-Wunsch with Gotoh's three states, in four modes.
//!
//! It sees a pair of sequences only through [`Steps`], so it knows nothing of score tables,
//! boundaries or position-dependent gaps. Cell `(i, j)` has consumed `i` segments of `a` and `j` of
//! `b`.

mod count;
mod matrix;
mod path;
mod score;
mod traceback;

pub use matrix::{Candidate, Matrix};
pub use path::{Path, Step, TieOrder};
pub use score::best_score;
pub use traceback::Alignments;

crate::named_enum! {
    /// Which ends of the two sequences may be left out at no cost.
    #[derive(Default)]
    #[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
    Mode {
        /// All of both.
        #[default]
        Global = "global",
        /// The best part of each.
        Local = "local",
        /// All four ends are free.
        Overlap = "overlap",
        /// All of `a`, anywhere in `b`.
        Fit = "fit",
    }
}

impl Mode {
    /// Whether a path may start at `(i, j)`.
    #[inline]
    pub fn starts_at(self, i: usize, j: usize) -> bool {
        match self {
            Self::Global => i == 0 && j == 0,
            Self::Local => true,
            Self::Overlap => i == 0 || j == 0,
            Self::Fit => i == 0,
        }
    }

    /// Whether a path may end at a cell.
    #[inline]
    pub fn ends_at(self, last_row: bool, last_column: bool) -> bool {
        match self {
            Self::Global => last_row && last_column,
            Self::Local => true,
            Self::Overlap => last_row || last_column,
            Self::Fit => last_row,
        }
    }
}

/// What each step through the matrix of one pair scores.
pub trait Steps {
    /// The lengths of `a` and `b`.
    fn lengths(&self) -> [usize; 2];

    /// The score of arriving at `(i, j)` by `step`, or `None` where that is forbidden.
    fn score(&self, step: Step, i: usize, j: usize) -> Option<i32>;

    /// Added once to each run of insertions or of deletions.
    fn gap_open(&self) -> i32;
}
