//! Which two words to align, and how.

use paronym_core::{ScoringOptions, Units, align::TieOrder, ipa};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

pub(super) const DEFAULT_CORPUS: &str = "fr";

/// Two words to align: spellings or phrases, or IPA between slashes.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct AlignOptions {
    /// The first word.
    pub a: String,
    /// The second word.
    pub b: String,
    /// The id of the corpus in which spellings are looked up; `fr` unless given.
    pub corpus: Option<String>,
    /// The corpus of the second word, where that is another.
    pub against: Option<String>,
    /// Guesses the sounds of a spelling that its corpus lacks.
    #[serde(default)]
    pub guess: bool,
    /// Changes nothing, since any word can be asked about.
    #[serde(default)]
    pub common: bool,
    /// Changes nothing, for the same reason.
    #[serde(default)]
    pub hide_offensive: bool,
    /// What is aligned: IPA segments unless given, or characters, or words.
    pub units: Option<Units>,
    /// The order in which tied steps are preferred, such as `del,ins,sub`.
    #[schema(value_type = Option<String>)]
    pub ties: Option<TieOrder>,
    /// Adds the matrix to the reply.
    #[serde(default)]
    pub matrix_view: bool,
    /// Adds up to this many of the alignments that tie for the best score; at most 1,000.
    pub alignments: Option<usize>,
    /// How segments and gaps are scored.
    #[serde(flatten)]
    pub scoring: ScoringOptions,
}

impl AlignOptions {
    /// For each word, the name of the corpus that it is looked up in or segmented as, if any.
    pub fn corpora(&self) -> [Option<&str>; 2] {
        if self.units.unwrap_or_default() != Units::Ipa {
            return [None; 2];
        }
        let against = self.against.as_deref();
        let needs_one = is_spelling(&self.a) || against.is_none() && is_spelling(&self.b);
        let first = self.corpus.as_deref().or(needs_one.then_some(DEFAULT_CORPUS));
        [first.or(against), against.or(first)]
    }
}

pub(super) fn is_spelling(text: &str) -> bool {
    !text.is_empty() && !ipa::is_transcription(text)
}
