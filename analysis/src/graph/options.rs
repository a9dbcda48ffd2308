//! What makes an edge, and what is asked of the graph.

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
    /// What counts as a step.
    #[serde(flatten)]
    pub walk: WalkOptions,
}

impl Default for EgoOptions {
    fn default() -> Self {
        Self { depth: 1, walk: WalkOptions::default() }
    }
}

/// Which graph to cluster, and how finely.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct ClustersOptions {
    /// Join the nodes that are at least this similar.
    pub min_similarity: f64,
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
            resolution: 1.0,
            seed: 0,
            limit: None,
            scoring: ScoringOptions::default(),
        }
    }
}
