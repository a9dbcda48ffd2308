//! Which of a corpus's words are wanted.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// Which words of a corpus may be in an answer. Any word can still be asked about.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct Vocabulary {
    /// Only everyday words, with one pronunciation each: no names, abbreviations, slurs or very
    /// rare words.
    pub common: bool,
    /// Every word but slurs and obscenities.
    pub hide_offensive: bool,
}

impl Vocabulary {
    /// Every word.
    pub const WHOLE: Self = Self { common: false, hide_offensive: false };
    /// Every word but slurs and obscenities.
    pub const INOFFENSIVE: Self = Self { common: false, hide_offensive: true };
    /// The everyday words.
    pub const COMMON: Self = Self { common: true, hide_offensive: true };

    /// Whether it leaves nothing out.
    pub fn is_whole(self) -> bool {
        self == Self::WHOLE
    }

    /// The same words, asked for in the one way that is compared and recorded.
    pub fn normalised(self) -> Self {
        if self.common { Self::COMMON } else { self }
    }
}
