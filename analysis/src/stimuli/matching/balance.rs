//! How two lists compare in one variable.

use super::{
    pairing::Pair,
    variable::{Moments, Scale},
};
use serde::Serialize;

/// The two lists' means and spreads in one variable, on one scale.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Balance {
    /// The name of the measure or column.
    pub measure: String,
    /// `split` or `control`.
    pub role: &'static str,
    /// `raw`, or `log10` for a frequency.
    pub scale: &'static str,
    /// The mean of the low list.
    pub low_mean: f64,
    /// Its standard deviation.
    pub low_sd: f64,
    /// The mean of the high list.
    pub high_mean: f64,
    /// Its standard deviation.
    pub high_sd: f64,
    /// The high mean less the low, in pooled standard deviations: Cohen's d. `None` if the means
    /// differ though neither list varies.
    pub difference: Option<f64>,
}

/// The low list's moments and the high list's.
pub struct Lists([Moments; 2]);

impl Lists {
    pub fn of(scale: &Scale, pairs: &[Pair]) -> Self {
        Self([0, 1].map(|list| Moments::of(pairs.iter().map(|pair| scale.values[pair[list]]))))
    }

    pub fn gap(&self) -> f64 {
        self.0[1].mean - self.0[0].mean
    }

    pub fn pooled_deviation(&self) -> f64 {
        self.0[0].deviation.powi(2).midpoint(self.0[1].deviation.powi(2)).sqrt()
    }
}

impl Balance {
    pub(super) fn new(measure: &str, role: &'static str, scale: &Scale, pairs: &[Pair]) -> Self {
        let lists = Lists::of(scale, pairs);
        let ratio = if lists.gap() == 0.0 { 0.0 } else { lists.gap() / lists.pooled_deviation() };
        let [low, high] = lists.0;
        Self {
            measure: measure.to_owned(),
            role,
            scale: scale.name,
            low_mean: low.mean,
            low_sd: low.deviation,
            high_mean: high.mean,
            high_sd: high.deviation,
            difference: ratio.is_finite().then_some(ratio),
        }
    }

    pub(super) const HEADER: [&str; 7] =
        ["measure", "role", "low mean", "low SD", "high mean", "high SD", "difference in SD"];

    /// The measure, with its scale if that is not the plain one.
    pub(super) fn label(&self) -> String {
        match self.scale {
            "raw" => self.measure.clone(),
            scale => format!("{scale} {}", self.measure),
        }
    }

    /// One for each of [`Self::HEADER`].
    pub(super) fn cells(&self) -> Vec<String> {
        let moments = [self.low_mean, self.low_sd, self.high_mean, self.high_sd];
        let decimals = if moments.iter().all(|value| value.abs() < 0.1) { 5 } else { 3 };
        let mut cells = vec![self.label(), self.role.to_owned()];
        cells.extend(moments.map(|value| format!("{value:.decimals$}")));
        cells.push(self.difference.map(|value| format!("{value:.3}")).unwrap_or_default());
        cells
    }
}
