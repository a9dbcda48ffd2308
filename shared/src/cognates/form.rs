//! One word of a word list.

use serde::{Deserialize, Serialize};

/// What one language says for one concept. A language may have several forms for it, or none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct Form {
    /// The number of its language, from 0.
    pub language: usize,
    /// The number of its concept, from 0.
    pub concept: usize,
    /// Its sounds, with any tones and breaks.
    pub segments: Vec<String>,
}
