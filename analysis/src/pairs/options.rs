//! Which pairs are wanted.

use crate::{Error, Result, search::threshold};
use paronym_core::ScoringOptions;
use paronym_kernels::{Output, Selection, Width};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// Which pairs to list. Give exactly one of `dense`, `top` and `min_similarity`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct PairsOptions {
    /// Every score: the upper triangle, row by row.
    pub dense: bool,
    /// Each node's best neighbours, this many of them.
    pub top: Option<usize>,
    /// Every pair that is at least this similar.
    pub min_similarity: Option<f64>,
    /// Bits in a dense score: 8, 16 or 32. It is 8 unless given.
    pub width: Option<u8>,
    /// Keep only this many nodes of the corpus, the most frequent.
    pub limit: Option<usize>,
    /// How a pair is scored.
    #[serde(flatten)]
    pub scoring: ScoringOptions,
}

impl PairsOptions {
    /// What the kernels are to give, if the options agree with each other.
    pub(super) fn output(&self) -> Result<Output> {
        let refuse = |message| Err(Error::usage(message));
        let output = match (self.dense, self.top, self.min_similarity) {
            (true, None, None) => Output::Dense(self.dense_width()?),
            (false, ..) if self.width.is_some() => return refuse("width goes only with dense"),
            (false, Some(0), None) => return refuse("top is 0; ask for 1 or more neighbours"),
            (false, Some(k), None) => Output::Edges(Selection::Top(k)),
            (false, None, Some(percent)) => Output::Edges(Selection::AtLeast(threshold(percent)?)),
            _ => return refuse("give exactly one of dense, top and min_similarity"),
        };
        if self.limit == Some(0) {
            return refuse("limit is 0; keep 1 or more nodes");
        }
        Ok(output)
    }

    fn dense_width(&self) -> Result<Width> {
        let bits = usize::from(self.width.unwrap_or(8));
        let width = Width::ALL.into_iter().find(|width| width.bits() == bits);
        width.ok_or(Error::usage("width is 8, 16 or 32"))
    }
}
