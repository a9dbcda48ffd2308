//! Which words to measure.

use crate::read::word_list::ListOptions;
use paronym_core::wire::NodeFilter;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// A list of words to measure, or the ranges to search the corpus by.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct MeasuresOptions {
    /// Spellings or IPA between slashes, one a line, or the text of a table that has them.
    pub words: Option<String>,
    /// Guess the sounds of a spelling that the corpus lacks. Its note says so.
    pub guess: bool,
    /// Leave a word's other pronunciations out of its neighbours.
    pub exclude_variants: bool,
    /// Leave out only those that would be listed under the word's own spelling.
    pub exclude_self: bool,
    /// Only nodes with at least this many neighbours.
    pub min_density: Option<usize>,
    /// Only nodes with at most this many neighbours.
    pub max_density: Option<usize>,
    /// At most this many rows, the most frequent. Their neighbours are still the whole corpus's.
    pub limit: Option<usize>,
    /// Corrections to how the list is read.
    #[serde(flatten)]
    pub list: ListOptions,
    /// Which nodes a search may find.
    #[serde(flatten)]
    pub filter: NodeFilter,
}

impl MeasuresOptions {
    pub(super) fn has_density_range(&self) -> bool {
        self.min_density.is_some() || self.max_density.is_some()
    }

    pub(super) fn is_search(&self) -> bool {
        self.filter != NodeFilter::default() || self.has_density_range() || self.limit.is_some()
    }
}
