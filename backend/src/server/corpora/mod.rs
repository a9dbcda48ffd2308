//! The corpora that the server offers. Each is read when it is first needed.

mod catalogue;
mod entry;

pub use catalogue::Corpora;
pub use entry::CorpusEntry;
