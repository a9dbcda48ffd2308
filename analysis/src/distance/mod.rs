//! Edit distances: of two texts of any length, of a batch, or of two transcripts.
//!
//! The options are [`paronym_core::wire::DistanceOptions`], since the browser uses them too.

mod batch;
mod comparisons;
mod edit_distance;
mod edits;
mod table;

pub use batch::{BatchReply, Measured};
pub use comparisons::Comparisons;
pub use edit_distance::{EditAlignment, EditDistance};
pub use table::ComparisonTable;
