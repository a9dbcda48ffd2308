//! The ways to write sounds other than IPA, rewritten as IPA.

mod arpabet;
mod lexique;
mod xsampa;

pub use {arpabet::is_arpabet, lexique::undo_spreadsheet, xsampa::shows_xsampa};

use paronym_core::wire;
use std::borrow::Cow;

paronym_core::named_enum! {
    /// How a file writes its sounds.
    #[derive(Default, utoipa::ToSchema)]
    #[schema(as = SoundNotation)]
    Notation {
        #[default]
        Ipa = "ipa",
        Lexique = "lexique",
        Arpabet = "arpabet",
        Xsampa = "xsampa",
    }
}

impl Notation {
    /// ARPAbet comes out as ready-made segments. The others keep their spaces.
    pub fn to_ipa(self, text: &str) -> Result<Cow<'_, str>, String> {
        match self {
            Self::Ipa => Ok(text.into()),
            Self::Lexique => lexique::to_ipa(text).map(Cow::Owned),
            Self::Arpabet => arpabet::to_ipa(text).map(Cow::Owned),
            Self::Xsampa => xsampa::to_ipa(text).map(Cow::Owned),
        }
    }

    /// As a report names it. That type cannot grow, and X-SAMPA is IPA typed in ASCII.
    pub fn reported(self) -> wire::Notation {
        match self {
            Self::Ipa | Self::Xsampa => wire::Notation::Ipa,
            Self::Lexique => wire::Notation::Lexique,
            Self::Arpabet => wire::Notation::Arpabet,
        }
    }
}

impl From<wire::Notation> for Notation {
    fn from(notation: wire::Notation) -> Self {
        match notation {
            wire::Notation::Ipa => Self::Ipa,
            wire::Notation::Lexique => Self::Lexique,
            wire::Notation::Arpabet => Self::Arpabet,
        }
    }
}
