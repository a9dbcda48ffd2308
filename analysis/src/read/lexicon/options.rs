//! What a user can say about how a lexicon is to be read.

use super::notation::Notation;
use paronym_core::wire::ReadOptions;
use serde::{Deserialize, Serialize};

/// Corrections to how a lexicon is read. It adds X-SAMPA to [`ReadOptions`], which cannot gain a
/// notation without breaking its users.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct LexiconOptions {
    /// Every correction but X-SAMPA.
    #[serde(flatten)]
    pub read: ReadOptions,
    #[serde(default)]
    xsampa: bool,
}

impl LexiconOptions {
    /// The options of `read`, with `notation` in place of its own.
    pub fn new(mut read: ReadOptions, notation: Option<Notation>) -> Self {
        let xsampa = notation == Some(Notation::Xsampa);
        read.notation = notation.filter(|_| !xsampa).map(Notation::reported);
        Self { read, xsampa }
    }

    /// The notation that was asked for, if any.
    pub fn notation(&self) -> Option<Notation> {
        if self.xsampa { Some(Notation::Xsampa) } else { self.read.notation.map(Notation::from) }
    }
}

impl From<ReadOptions> for LexiconOptions {
    fn from(read: ReadOptions) -> Self {
        Self { read, xsampa: false }
    }
}
