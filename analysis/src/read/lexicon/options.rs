use super::Notation;
use paronym_core::wire::ReadOptions;
use serde::{Deserialize, Serialize};

/// Corrections to how a lexicon is read. [`ReadOptions`] has all but X-SAMPA, and cannot grow.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct LexiconOptions {
    #[serde(flatten)]
    pub read: ReadOptions,
    #[serde(default)]
    xsampa: bool,
}

impl LexiconOptions {
    pub fn new(mut read: ReadOptions, notation: Option<Notation>) -> Self {
        let xsampa = notation == Some(Notation::Xsampa);
        read.notation = notation.filter(|_| !xsampa).map(Notation::reported);
        Self { read, xsampa }
    }

    pub fn notation(&self) -> Option<Notation> {
        if self.xsampa { Some(Notation::Xsampa) } else { self.read.notation.map(Notation::from) }
    }
}

impl From<ReadOptions> for LexiconOptions {
    fn from(read: ReadOptions) -> Self {
        Self { read, xsampa: false }
    }
}
