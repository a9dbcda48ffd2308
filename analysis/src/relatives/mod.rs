//! A word's minimal pairs and its rhymes, perfect and near.

mod candidates;
mod minimal_pairs;
mod near_rhymes;
mod rhymes;

pub use minimal_pairs::minimal_pairs;
pub use rhymes::{RhymesOptions, rhymes};
