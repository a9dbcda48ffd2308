//! Alignments of two words, or of every pair of a file.

mod batch;
mod options;
mod pair_reader;
mod task;
mod two_words;

pub use batch::{AlignBatchOptions, BatchAlignment};
pub use options::AlignOptions;
pub use pair_reader::read_transcribed_pairs;
pub use task::AlignBatchTask;
pub use two_words::Alignment;
