//! Which pairs are wanted.

use crate::{Error, Result, search::Closeness};
use paronym_core::ScoringOptions;
use paronym_kernels::{Output, Selection, Width};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

const ONE_OF: &str = "give exactly one of dense, top, min_similarity and max_distance";

/// Which pairs to list. Give exactly one of `dense`, `top`, `min_similarity` and `max_distance`.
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
    /// Every pair within this many edits. Its score is minus their number.
    pub max_distance: Option<usize>,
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
        let output = match (self.dense, self.top, self.closeness()?) {
            (true, None, None) => Output::Dense(self.dense_width()?),
            (false, ..) if self.width.is_some() => return refuse("width goes only with dense"),
            (false, Some(0), None) => return refuse("top is 0; ask for 1 or more neighbours"),
            (false, Some(k), None) => Output::Edges(Selection::Top(k)),
            (false, None, Some(closeness)) => Output::Edges(closeness.selection()),
            _ => return refuse(ONE_OF),
        };
        if self.limit == Some(0) {
            return refuse("limit is 0; keep 1 or more nodes");
        }
        Ok(output)
    }

    /// How close a pair must be, if that decides which are listed.
    pub(super) fn closeness(&self) -> Result<Option<Closeness>> {
        match (self.min_similarity, self.max_distance) {
            (None, None) => Ok(None),
            (Some(percent), None) => Closeness::new(percent, None).map(Some),
            (None, Some(edits)) => Ok(Some(Closeness::Edits(edits))),
            (Some(_), Some(_)) => Err(Error::usage(ONE_OF)),
        }
    }

    fn dense_width(&self) -> Result<Width> {
        let bits = usize::from(self.width.unwrap_or(8));
        let width = Width::ALL.into_iter().find(|width| width.bits() == bits);
        width.ok_or(Error::usage("width is 8, 16 or 32"))
    }
}
