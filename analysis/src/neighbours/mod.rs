//! One word's nearest nodes: from the cached table where it serves, and live otherwise.

mod nearest;
mod table;

pub use nearest::{NeighboursOptions, Search};
pub use table::NeighbourTable;
