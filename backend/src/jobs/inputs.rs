//! What a job needs of the server.

use crate::Result;
use paronym_analysis::{
    corpus::{Corpus, Vocabulary},
    memory::Memory,
    read::poems::Anthology,
};
use std::sync::Arc;

/// What the ids in a request stand for, and the memory that its work may take.
pub trait Inputs {
    fn corpus(&self, id: &str, vocabulary: Vocabulary) -> Result<Arc<Corpus>>;

    /// What to call a corpus in a title.
    fn corpus_name(&self, id: &str) -> String;

    fn collection(&self, id: &str) -> Result<Arc<Anthology>>;

    fn memory(&self) -> &Memory;
}
