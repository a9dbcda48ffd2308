//! From the settings that a user gives to the integer [`Model`] that aligners run on.
//!
//! [`ScoringSettings`] are checked into a [`Scoring`]. Given an alphabet, that builds a [`Model`],
//! and a model with two words is a [`Pair`], which the aligner takes.

mod build;
mod class;
mod context;
mod features;
#[doc(hidden)]
pub mod fitting;
mod markers;
mod model;
mod pair;
mod preset;
mod sca;
mod site;
mod sound;
mod table;
mod table_text;
mod terms;
mod weights;

pub use model::{Model, Substitution};
pub use pair::Pair;
pub use table::ScoreTable;

use crate::{Error, Units, align::Mode, limits};
use preset::Preset;
use serde::{Deserialize, Serialize};
use weights::Weights;

crate::named_enum! {
    /// A preset of scores.
    #[derive(Default)]
    #[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
    Scheme {
        /// Match 1, mismatch −1, gap −1.
        #[default]
        Simple = "simple",
        /// The score is minus the edit distance.
        Levenshtein = "levenshtein",
        /// Substitutions graded by articulatory features.
        Features = "features",
        /// Sound classes, with gaps dearest in an onset and cheapest in a coda.
        Sca = "sca",
        /// Weights fitted to expert alignments of related words.
        Cognate = "cognate",
    }
}

/// A scheme and its overrides, named as the flags are.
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

/// Checked settings, with every default filled in.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scoring {
    /// The preset that grades substitutions and gaps.
    pub scheme: Scheme,
    /// The score of two equal segments.
    pub matched: i32,
    /// The score of two different segments; in a graded scheme, of the least alike.
    pub mismatch: i32,
    /// The score of each segment that faces a gap. Never positive.
    pub gap: i32,
    /// Added once for each gap. Never positive.
    pub gap_open: i32,
    /// The user's scores, which replace the scheme's for the pairs that they list.
    pub table: Option<ScoreTable>,
    /// Which ends may be left out at no cost.
    pub mode: Mode,
    /// What the segments are. Words are never graded as sounds.
    pub units: Units,
    /// Whether boundary markers constrain the alignment. IPA should then keep its breaks.
    pub secondary: bool,
    /// The list of markers, where it is not the default.
    pub boundary: Option<String>,
    /// The costs of a scheme that depends on position.
    pub(crate) weights: Option<Weights>,
}

impl Default for Scoring {
    fn default() -> Self {
        Self::preset(Scheme::Simple)
    }
}

impl Scoring {
    /// A scheme with no overrides, for global alignment of IPA.
    pub fn preset(scheme: Scheme) -> Self {
        let unit_costs = Preset { matched: 0, mismatch: -1, gap: -1, gap_open: 0 };
        let Preset { matched, mismatch, gap, gap_open } = match scheme {
            Scheme::Simple => Preset { matched: 1, ..unit_costs },
            Scheme::Levenshtein => unit_costs,
            Scheme::Features => features::PRESET,
            Scheme::Sca => sca::PRESET,
            Scheme::Cognate => weights::COGNATE_PRESET,
        };
        let weights = match scheme {
            Scheme::Simple | Scheme::Levenshtein | Scheme::Features => None,
            Scheme::Sca => Some(sca::WEIGHTS.clone()),
            Scheme::Cognate => Some(weights::COGNATE.clone()),
        };

        Self {
            scheme,
            matched,
            mismatch,
            gap,
            gap_open,
            table: None,
            mode: Mode::Global,
            units: Units::Ipa,
            secondary: false,
            boundary: None,
            weights,
        }
    }

    /// Checks the settings, and fills in what they leave out from their scheme.
    pub fn new(settings: &ScoringSettings) -> Result<Self, Error> {
        let preset = Self::preset(settings.scheme.unwrap_or_default());
        Ok(Self {
            matched: score("match", settings.matched.unwrap_or(preset.matched))?,
            mismatch: score("mismatch", settings.mismatch.unwrap_or(preset.mismatch))?,
            gap: penalty("gap", settings.gap.unwrap_or(preset.gap))?,
            gap_open: penalty("gap-open", settings.gap_open.unwrap_or(preset.gap_open))?,
            table: settings.matrix.as_deref().map(ScoreTable::parse).transpose()?,
            mode: settings.mode.unwrap_or_default(),
            secondary: settings.secondary.unwrap_or(settings.boundary.is_some()),
            boundary: settings.boundary.as_deref().map(markers::check).transpose()?,
            ..preset
        })
    }

    /// A warning for settings that are valid, but under which every pair ties.
    pub fn caveat(&self) -> Option<String> {
        let is_empty = matches!(self.mode, Mode::Local | Mode::Overlap)
            && self.matched.max(self.mismatch) <= 0
            && self.table.is_none();
        is_empty.then(|| {
            format!(
                "in {} mode no alignment beats the empty one unless a match scores above 0, \
                 so every pair ties",
                self.mode
            )
        })
    }

    /// The same scoring, for sequences of something other than IPA segments.
    pub fn in_units(self, units: Units) -> Self {
        Self { units, ..self }
    }

    /// Settings that give this scoring again, with nothing left to defaults.
    pub fn settings(&self) -> ScoringSettings {
        ScoringSettings {
            scheme: Some(self.scheme),
            matched: Some(self.matched),
            mismatch: Some(self.mismatch),
            gap: Some(self.gap),
            gap_open: Some(self.gap_open),
            matrix: self.table.as_ref().map(ScoreTable::to_string),
            mode: Some(self.mode),
            secondary: Some(self.secondary),
            boundary: self.boundary.clone(),
        }
    }
}

/// Checks that the setting `name` is within the limit.
fn score(name: &str, value: i32) -> Result<i32, Error> {
    let most = limits::SCORE;
    if !(-most..=most).contains(&value) {
        return Err(Error(format!(
            "{name} is {value}; give a whole number from -{most} to {most}"
        )));
    }
    Ok(value)
}

/// Checks that the setting `name` is within the limit and not positive.
fn penalty(name: &str, value: i32) -> Result<i32, Error> {
    match score(name, value)? {
        ..=0 => Ok(value),
        _ => Err(Error(format!(
            "{name} is {value}, but higher is better: write a penalty as -{value}"
        ))),
    }
}
