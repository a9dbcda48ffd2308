//! The forms that take a [`Scheme`], which cannot grow. Each converts to its newer counterpart.

use super::{Scheme, SchemeName, Scoring, ScoringOptions};
use crate::{Error, align::Mode};
use serde::{Deserialize, Serialize};

/// A scheme and its overrides, named as the flags are. [`ScoringOptions`] takes every scheme.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema, utoipa::IntoParams))]
#[cfg_attr(feature = "openapi", into_params(parameter_in = Query))]
pub struct ScoringSettings {
    /// The preset that the other fields override.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scheme: Option<Scheme>,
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

impl ScoringSettings {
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

impl From<ScoringSettings> for ScoringOptions {
    fn from(settings: ScoringSettings) -> Self {
        Self {
            scheme: settings.scheme.map(SchemeName::from),
            matched: settings.matched,
            mismatch: settings.mismatch,
            gap: settings.gap,
            gap_open: settings.gap_open,
            matrix: settings.matrix,
            mode: settings.mode,
            secondary: settings.secondary,
            boundary: settings.boundary,
        }
    }
}

impl Scoring {
    /// As [`Self::named`].
    pub fn preset(scheme: Scheme) -> Self {
        Self::named(scheme.into())
    }

    /// As [`Self::from_options`].
    pub fn new(settings: &ScoringSettings) -> Result<Self, Error> {
        Self::from_options(&settings.clone().into())
    }

    /// As [`Self::options`], except that `heard` has no name here and becomes `features`.
    pub fn settings(&self) -> ScoringSettings {
        let options = self.options();
        ScoringSettings {
            scheme: Some(self.scheme),
            matched: options.matched,
            mismatch: options.mismatch,
            gap: options.gap,
            gap_open: options.gap_open,
            matrix: options.matrix,
            mode: options.mode,
            secondary: options.secondary,
            boundary: options.boundary,
        }
    }
}
