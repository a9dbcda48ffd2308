//! How words count towards functional load.

use paronym_core::named_enum;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

named_enum! {
    /// How much each word counts in a corpus's entropy.
    #[derive(ToSchema)]
    #[non_exhaustive]
    ContrastWeight {
        /// ln(1 + frequency), as in the other measures.
        Log = "log",
        /// Its frequency, so that the entropy is that of running speech.
        Frequency = "frequency",
        /// All words alike.
        Equal = "equal",
    }
}

/// Every contrast of a corpus, or the minimal pairs of one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct ContrastsOptions {
    /// How much each word counts in the entropy.
    pub weight: ContrastWeight,
    /// List the minimal pairs of just two sounds, such as `p,b`.
    pub sounds: Option<String>,
}

impl Default for ContrastsOptions {
    fn default() -> Self {
        Self { weight: ContrastWeight::Log, sounds: None }
    }
}
