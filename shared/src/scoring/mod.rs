//! From the settings that a user gives to the integer [`Model`] that aligners run on.

mod model;
mod table;

pub use model::{Model, Pair, Substitution};
pub use table::ScoreTable;

use crate::{Error, Units, align::Mode, limits};
use serde::{Deserialize, Serialize};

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
    /// The score of two different segments.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mismatch: Option<i32>,
    /// The score of each segment that faces a gap; 0 or less.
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
}

impl ScoringSettings {
    /// The names of the fields, in JSON and in URLs.
    pub const FIELDS: &[&str] = &["scheme", "match", "mismatch", "gap", "gap_open", "matrix", "mode"];
}

/// Checked settings, with every default filled in.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scoring {
    pub scheme: Scheme,
    pub matched: i32,
    pub mismatch: i32,
    pub gap: i32,
    pub gap_open: i32,
    pub table: Option<ScoreTable>,
    pub mode: Mode,
    pub units: Units,
}

impl Default for Scoring {
    fn default() -> Self {
        Self::preset(Scheme::Simple)
    }
}

impl Scoring {
    pub fn preset(scheme: Scheme) -> Self {
        let [matched, mismatch, gap] = match scheme {
            Scheme::Simple => [1, -1, -1],
            Scheme::Levenshtein => [0, -1, -1],
        };
        let (mode, units) = (Mode::Global, Units::Ipa);
        Self { scheme, matched, mismatch, gap, gap_open: 0, table: None, mode, units }
    }

    pub fn new(settings: &ScoringSettings) -> Result<Self, Error> {
        let preset = Self::preset(settings.scheme.unwrap_or_default());
        Ok(Self {
            matched: score("match", settings.matched.unwrap_or(preset.matched))?,
            mismatch: score("mismatch", settings.mismatch.unwrap_or(preset.mismatch))?,
            gap: penalty("gap", settings.gap.unwrap_or(preset.gap))?,
            gap_open: penalty("gap-open", settings.gap_open.unwrap_or(preset.gap_open))?,
            table: settings.matrix.as_deref().map(ScoreTable::parse).transpose()?,
            mode: settings.mode.unwrap_or_default(),
            ..preset
        })
    }

    /// For sequences of something other than IPA segments.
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
        }
    }

    /// The model for sequences whose symbols index `segments`.
    pub fn model(&self, segments: &[String]) -> Result<Model, Error> {
        let uniform = Substitution::Uniform { matched: self.matched, mismatched: self.mismatch };
        let substitution = match &self.table {
            None => uniform,
            Some(_) if segments.len() > 2 * limits::SYMBOLS => {
                return Err(Error(format!("{} distinct symbols are too many for a table", segments.len())));
            }
            Some(table) => {
                let labels = table.find(segments, self.units);
                Substitution::table(segments.len(), |a, b| {
                    let listed = labels[a].zip(labels[b]).and_then(|(row, column)| table.get(row, column));
                    listed.unwrap_or_else(|| uniform.score(a as u16, b as u16))
                })
            }
        };
        Ok(Model { gap_open: self.gap_open, mode: self.mode, ..Model::new(substitution, self.gap) })
    }
}

fn score(name: &str, value: i32) -> Result<i32, Error> {
    let most = limits::SCORE;
    match (-most..=most).contains(&value) {
        true => Ok(value),
        false => Err(Error(format!("{name} is {value}; give a whole number from -{most} to {most}"))),
    }
}

fn penalty(name: &str, value: i32) -> Result<i32, Error> {
    match score(name, value)? {
        ..=0 => Ok(value),
        _ => Err(Error(format!("{name} is {value}, but higher is better: write a penalty as -{value}"))),
    }
}
