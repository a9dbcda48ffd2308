//! How the words of a list are sorted into sets.

use crate::{Error, Result};
use paronym_core::cognates::DEFAULT_THRESHOLD;
use serde::{Deserialize, Serialize};

/// How the words of a list are sorted into cognate sets.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, utoipa::ToSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct CognatesOptions {
    /// Align the file's own sets, and look for none.
    pub keep_sets: bool,
    /// How unlike the words of a set may be, from 0 to 1. A higher one makes fewer, larger sets.
    pub threshold: f64,
    /// Picks the words that are consulted in a concept that has more than 96.
    pub seed: u64,
}

impl Default for CognatesOptions {
    fn default() -> Self {
        Self { keep_sets: false, threshold: DEFAULT_THRESHOLD, seed: 0 }
    }
}

impl CognatesOptions {
    /// Refuses a threshold that is out of range.
    pub fn check(&self) -> Result<()> {
        if (0.0..=1.0).contains(&self.threshold) {
            return Ok(());
        }
        Err(Error::usage(format!("threshold is {}; give a number from 0 to 1", self.threshold)))
    }
}
