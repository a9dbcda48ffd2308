//! The settings of a scoring as a user gives them, before they are checked.

use super::SchemeName;
use crate::align::Mode;
use serde::{Deserialize, Serialize};

/// A scheme and its overrides, named as the flags are.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema, utoipa::IntoParams))]
#[cfg_attr(feature = "openapi", into_params(parameter_in = Query))]
#[non_exhaustive]
pub struct ScoringOptions {
    /// The preset that the other fields override.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scheme: Option<SchemeName>,
    /// The score of two equal segments.
    #[serde(rename = "match", skip_serializing_if = "Option::is_none")]
    pub matched: Option<i32>,
    /// The score of two different segments; in a graded scheme, of the least alike.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mismatch: Option<i32>,
    /// The score of each segment that faces a gap; 0 or less. Gaps that vary by position scale with
    /// it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gap: Option<i32>,
    /// Added once for each gap; 0 or less.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gap_open: Option<i32>,
    /// The text of a labelled square table of scores.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub matrix: Option<String>,
    /// Which ends may be left out at no cost.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mode: Option<Mode>,
    /// Whether boundary markers constrain the alignment. Unless given, `boundary` turns it on.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub secondary: Option<bool>,
    /// The boundary markers, such as `+,_,tones`, in place of breaks, dots, `+`, `_` and tones.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub boundary: Option<String>,
}

impl ScoringOptions {
    /// The names of the fields, in JSON and in URLs.
    pub const FIELDS: &[&str] = &[
        "scheme",
        "match",
        "mismatch",
        "gap",
        "gap_open",
        "matrix",
        "mode",
        "secondary",
        "boundary",
    ];
}
