//! Which words to make non-words for.

use crate::read::word_list::ListOptions;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// A list of words, and how many non-words each gets.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct PseudowordsOptions {
    /// Spellings or IPA between slashes, one a line, or the text of a table that has them.
    pub words: Option<String>,
    /// How many non-words for each word.
    pub k: usize,
    /// The same seed gives the same non-words.
    pub seed: u64,
    /// Carry the list's own columns into the result.
    pub keep_columns: bool,
    /// Guess the sounds of a spelling that the corpus lacks.
    pub guess: bool,
    /// Corrections to how the list is read.
    #[serde(flatten)]
    pub list: ListOptions,
}

impl Default for PseudowordsOptions {
    fn default() -> Self {
        let list = ListOptions::default();
        Self { words: None, k: 5, seed: 1, keep_columns: false, guess: false, list }
    }
}
