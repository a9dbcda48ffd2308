//! What counts as a step in a network or a chain: a similarity, or a number of edits.

use crate::{
    route::{Fields, Param, Route, fields, filled},
    widgets::{ScoringParams, Select, fixed},
};
use leptos::prelude::*;
use paronym_core::{Scoring, scoring::SchemeName};

const CHOICES: &[(&str, &str)] = &[
    ("", "By similarity"),
    ("1", "One sound apart"),
    ("2", "Up to two sounds apart"),
    ("3", "Up to three sounds apart"),
];

/// The page's scoring, unless steps are counted in edits.
#[derive(Clone, Copy)]
pub struct StepRule {
    /// The most edits in a step. Empty where steps go by similarity.
    pub edits: Param,
    scoring: ScoringParams,
}

impl StepRule {
    /// Binds the rule to the URL.
    pub fn new(route: Route, scoring: ScoringParams) -> Self {
        let edits = route.param("max_distance", "").clearing(vec![route.passing_param("edge")]);
        Self { edits, scoring }
    }

    /// Whether the scoring and the range of similarity play no part.
    pub fn counts_edits(self) -> bool {
        !self.edits.is_empty()
    }

    /// The fields of a request, given those that it has when it goes by similarity.
    pub fn request(self, by_similarity: Fields) -> Option<Fields> {
        if self.counts_edits() {
            return Some(filled(&[self.edits]));
        }
        Some([by_similarity, self.scoring.valid_fields()?].concat())
    }

    /// How a step is scored, or what is wrong with the settings.
    pub fn scoring(self) -> Result<Scoring, String> {
        match self.counts_edits() {
            true => Ok(Scoring::named(SchemeName::Levenshtein)),
            false => self.scoring.scoring.get(),
        }
    }

    /// The same scoring, for a link.
    pub fn scoring_fields(self) -> Fields {
        match self.counts_edits() {
            true => fields(&[("scheme", "levenshtein")]),
            false => self.scoring.fields(),
        }
    }
}

/// The choice of rule.
#[component]
pub fn StepRuleSelect(
    /// Holds the choice.
    rule: StepRule,
) -> impl IntoView {
    view! { <Select label="Join words" param=rule.edits options=fixed(CHOICES) /> }
}
