//! What a user can say about how a list of words is to be read.

use crate::read::lexicon::Notation;
use serde::{Deserialize, Serialize};

/// Corrections to how a list of words is read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, utoipa::ToSchema)]
#[non_exhaustive]
pub struct ListOptions {
    /// The list's column of words: a name, or a number from 1.
    pub words_column: Option<String>,
    /// Whether a row of the list names its columns.
    pub words_header: Option<bool>,
    /// The list's own column of transcriptions: a name, a number from 1, or `none`.
    pub words_ipa_column: Option<String>,
    /// How the list's transcriptions write their sounds.
    pub words_notation: Option<Notation>,
    /// Whether spaces or other marks separate ready-made segments in those transcriptions.
    pub words_segmented: Option<bool>,
    /// What parts the list's columns: one character, `tab`, or `none` for a word on each line.
    pub words_delimiter: Option<String>,
}
