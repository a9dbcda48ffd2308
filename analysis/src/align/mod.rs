//! Alignments of two words, of many, or of every pair of a file.

mod batch;
mod many_words;
mod options;
mod pair_reader;
mod task;
mod two_words;

pub use batch::{AlignBatchOptions, BatchAlignment};
pub use many_words::{ManyAligned, MultialignOptions};
pub use options::AlignOptions;
pub use pair_reader::read_transcribed_pairs;
pub use task::AlignBatchTask;
pub use two_words::Alignment;
