//! How texts are compared, and which pairs are wanted.

use crate::{Error, Result};
use paronym_core::texts::{Method, TextSettings};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// How two texts are compared.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct MethodOptions {
    /// Compare lines without their vowel points and accents.
    pub drop_marks: bool,
    /// The n-grams, the threshold and the cut-offs.
    #[serde(flatten)]
    pub settings: TextSettings,
}

impl MethodOptions {
    /// The method, if every setting is in range.
    pub fn checked(&self) -> Result<Method> {
        Ok(Method::new(&self.settings)?.dropping_marks(self.drop_marks))
    }
}

/// Which pairs of texts to list, and with what.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct TextsOptions {
    /// Also write the aligned lines.
    pub alignments: bool,
    /// Write each pair both ways, as matrix-align does.
    pub both_directions: bool,
    /// Keep only this many of each text's best matches.
    pub top: Option<usize>,
    /// Write each text's cluster of variants in place of the pairs.
    pub clusters: bool,
    /// How two texts are compared.
    #[serde(flatten)]
    pub method: MethodOptions,
}

impl TextsOptions {
    /// Refuses options that do not go together.
    pub(super) fn check(&self, has_second_collection: bool) -> Result<()> {
        let has_top = self.top.is_some();
        if self.top == Some(0) {
            return Err(Error::usage("top is 0; ask for 1 or more matches"));
        }
        if has_top && self.both_directions && !has_second_collection {
            return Err(Error::usage(
                "top lists each text's own matches already; leave out both-directions",
            ));
        }
        let shapes_pairs = has_top || self.alignments || self.both_directions;
        if self.clusters && (shapes_pairs || has_second_collection) {
            return Err(clusters_stand_alone());
        }
        Ok(())
    }
}

pub fn clusters_stand_alone() -> Error {
    Error::usage("clusters does not go with top, alignments, both-directions, against or shard")
}
