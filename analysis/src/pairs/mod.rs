//! All pairs of a corpus, or of two: every score, each node's best, or those above a threshold.

mod all_pairs;
mod options;
mod task;

pub use all_pairs::AllPairs;
pub use options::PairsOptions;
pub use task::PairsTask;
