//! What a user can say about how a table of pairs is to be read.

use crate::read::lexicon::Notation;
use serde::{Deserialize, Serialize};

/// What the two columns of a table hold.
#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    /// Transcriptions, which come back as IPA.
    Sounds,
    /// Words as they are written.
    Spellings,
    /// References and hypotheses. A hypothesis may be empty.
    Texts,
}

/// Corrections to how a table of pairs is read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, utoipa::ToSchema)]
#[non_exhaustive]
pub struct PairOptions {
    /// The column of first words: a name, or a number from 1.
    pub a_column: Option<String>,
    /// The column of second words: a name, or a number from 1.
    pub b_column: Option<String>,
    /// Whether a row of the file of pairs names its columns.
    pub batch_header: Option<bool>,
    /// How the file of pairs writes its sounds.
    pub batch_notation: Option<Notation>,
    /// Whether spaces or other marks separate ready-made segments in the file of pairs.
    pub batch_segmented: Option<bool>,
    /// What parts the columns of the file of pairs: one character, `tab` or `space`.
    pub batch_delimiter: Option<String>,
}
