//! A word's minimal pairs and its rhymes.

mod candidates;
mod minimal_pairs;
mod rhymes;

pub use minimal_pairs::minimal_pairs;
pub use rhymes::{RhymesOptions, rhymes};
