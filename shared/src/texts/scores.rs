//! From cosines to line weights, and from their sum to the scores of a pair of texts.

use super::Method;
use serde::{Deserialize, Serialize};

/// The weight of a pair of lines, from 0 to 1 in steps of 2⁻³⁰.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Weight(u32);

/// The steps in a weight of 1.
const STEPS: f64 = (1 << 30) as f64;

impl Weight {
    /// The weight of two lines that are below the threshold.
    pub const ZERO: Self = Self(0);

    /// The weight as a whole number, for exact sums. [`TextScores::new`] takes such a sum.
    #[inline]
    pub fn steps(self) -> u64 {
        self.0.into()
    }

    /// The weight as a number from 0 to 1.
    pub fn value(self) -> f64 {
        f64::from(self.0) / STEPS
    }
}

/// How similar two texts are, by the four scores of Janicki (2022).
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct TextScores {
    /// The sum of the weights of the aligned lines: roughly, how many lines the texts share.
    pub sim_raw: f64,
    /// `sim_raw` divided by the number of lines in the first text.
    pub sim_l: f64,
    /// `sim_raw` divided by the number of lines in the second text.
    pub sim_r: f64,
    /// `sim_raw` divided by the mean number of lines in the two texts.
    pub sim: f64,
}

impl TextScores {
    /// The scores of an alignment whose [`Weight::steps`] sum to `steps`, between texts of `left`
    /// and `right` lines.
    #[inline]
    pub fn new(steps: u64, [left, right]: [usize; 2]) -> Self {
        let sim_raw = steps as f64 / STEPS;
        let per = |lines: usize| sim_raw / lines.max(1) as f64;
        Self { sim_raw, sim_l: per(left), sim_r: per(right), sim: 2.0 * per(left + right) }
    }

    /// The same pair, seen from the second text.
    pub fn reversed(self) -> Self {
        Self { sim_l: self.sim_r, sim_r: self.sim_l, ..self }
    }
}

impl Method {
    /// The weight of two lines with this cosine. It is rounded down, so that three lines of ⅔ do
    /// not pass a cut-off of 2.
    #[inline]
    pub fn weight(&self, cosine: f64) -> Weight {
        if cosine < self.threshold {
            return Weight::ZERO;
        }
        let weight =
            if self.rescale { (cosine - self.threshold) / (1.0 - self.threshold) } else { cosine };
        Weight((weight.min(1.0) * STEPS) as u32)
    }

    /// Whether a pair passes the three cut-offs. One that shares nothing never does.
    #[inline]
    pub fn reports(&self, scores: &TextScores) -> bool {
        scores.sim_raw > self.min_sim_raw
            && scores.sim_l.max(scores.sim_r) > self.min_sim_side
            && scores.sim > self.min_sim
    }
}

/// A cosine from a dot product and two squared lengths; 0 where either vector is zero. Taking only
/// one square root keeps a vector's cosine with itself exactly 1.
#[inline]
pub(super) fn cosine(dot: f64, [a, b]: [f64; 2]) -> f64 {
    if dot == 0.0 { 0.0 } else { dot / (a * b).sqrt() }
}
