//! What makes an edge, and what is asked of the graph.

use crate::{Error, Result, search::Closeness};
use paronym_core::{ScoringOptions, wire::NodeFilter};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

const DEFAULT_THRESHOLD: f64 = 40.0;

/// Which steps a walk from word to word may take.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct WalkOptions {
    /// The least similarity of a step.
    pub min_similarity: f64,
    /// The greatest similarity of a step.
    pub max_similarity: Option<f64>,
    /// The most edits in a step, in place of a range of similarity and a scoring.
    pub max_distance: Option<usize>,
    /// Which nodes it may pass through.
    #[serde(flatten)]
    pub filter: NodeFilter,
    /// How a pair is scored.
    #[serde(flatten)]
    pub scoring: ScoringOptions,
}

impl Default for WalkOptions {
    fn default() -> Self {
        Self {
            min_similarity: DEFAULT_THRESHOLD,
            max_similarity: None,
            max_distance: None,
            filter: NodeFilter::default(),
            scoring: ScoringOptions::default(),
        }
    }
}

/// How much of the graph round a word to give.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct EgoOptions {
    /// How many steps from the word: 1, 2 or 3.
    pub depth: usize,
    /// Take this many of the word's nearest, and a few of each of theirs, whatever their
    /// similarity. The range of similarity is then not used.
    pub nearest: Option<usize>,
    /// What counts as a step.
    #[serde(flatten)]
    pub walk: WalkOptions,
}

impl Default for EgoOptions {
    fn default() -> Self {
        Self { depth: 1, nearest: None, walk: WalkOptions::default() }
    }
}

/// Which graph to cluster, and how finely.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct ClustersOptions {
    /// Join the nodes that are at least this similar.
    pub min_similarity: f64,
    /// Join the nodes within this many edits, in place of a similarity and a scoring.
    pub max_distance: Option<usize>,
    /// Higher gives smaller clusters.
    pub resolution: f64,
    /// The same seed gives the same clusters.
    pub seed: u64,
    /// Keep only this many nodes of the corpus, the most frequent.
    pub limit: Option<usize>,
    /// How a pair is scored.
    #[serde(flatten)]
    pub scoring: ScoringOptions,
}

impl Default for ClustersOptions {
    fn default() -> Self {
        Self {
            min_similarity: DEFAULT_THRESHOLD,
            max_distance: None,
            resolution: 1.0,
            seed: 0,
            limit: None,
            scoring: ScoringOptions::default(),
        }
    }
}

impl WalkOptions {
    pub(super) fn closeness(&self) -> Result<Closeness> {
        if self.max_distance.is_some() && self.max_similarity.is_some() {
            return Err(Error::usage(NOT_BOTH));
        }
        closeness(self.min_similarity, self.max_distance)
    }
}

impl ClustersOptions {
    pub(super) fn closeness(&self) -> Result<Closeness> {
        closeness(self.min_similarity, self.max_distance)
    }
}

const NOT_BOTH: &str = "give a similarity or a greatest distance, not both";

fn closeness(min_similarity: f64, max_distance: Option<usize>) -> Result<Closeness> {
    if max_distance.is_some() && min_similarity != DEFAULT_THRESHOLD {
        return Err(Error::usage(NOT_BOTH));
    }
    Closeness::new(min_similarity, max_distance)
}
