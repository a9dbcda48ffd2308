//! Arranges the targets of each length as a trie, so that a shared prefix is scored only once.
//!
//! Where a function takes `word`, that gives the sequence with a given index.

mod index;
mod order;
mod tokens;
mod trie;

pub use index::{Index, Tries};
pub use order::{Direction, common_prefix, sorted_by_length};
pub use tokens::{Token, Tokeniser, environments};
pub use trie::Trie;
