//! One row of Gotoh's recurrence, in [costs](super::costs), for every scoring and every output.
//!
//! ```text
//! D(i, j) = min(D(i−1, j), C(i−1, j) + opening) + deletion
//! I(i, j) = min(I(i, j−1), C(i, j−1) + opening) + insertion
//! C(i, j) = min(C(i−1, j−1) + substitution, D(i, j), I(i, j), a fresh start if the mode allows)
//! ```
//!
//! A [`Recurrence`] says which parts a scoring needs, and the compiler drops the rest.

mod choice;
mod rule;

pub use choice::{Aligner, Cell, Recurrence, is_unrolled, run};
pub use rule::{RowLimits, Rule, Span};
