//! The notations, and the way from each to IPA.

use super::{arpabet, lexique, xsampa};
use paronym_core::wire;
use std::borrow::Cow;

paronym_core::named_enum! {
    /// How a file writes its sounds.
    #[derive(Default, utoipa::ToSchema)]
    #[schema(as = SoundNotation)]
    Notation {
        /// The International Phonetic Alphabet.
        #[default]
        Ipa = "ipa",
        /// Lexique's code, with one character for each sound of French.
        Lexique = "lexique",
        /// The codes of CMUdict and TIMIT, such as `K AE1 T`.
        Arpabet = "arpabet",
        /// IPA typed in ASCII, such as `"k{t`.
        Xsampa = "xsampa",
    }
}

impl Notation {
    /// Rewrites a transcription as IPA, or says why it cannot. ARPAbet comes out as ready-made
    /// segments, and the others keep their spaces.
    pub fn to_ipa(self, text: &str) -> Result<Cow<'_, str>, String> {
        match self {
            Self::Ipa => Ok(text.into()),
            Self::Lexique => lexique::to_ipa(text).map(Cow::Owned),
            Self::Arpabet => arpabet::to_ipa(text).map(Cow::Owned),
            Self::Xsampa => xsampa::to_ipa(text).map(Cow::Owned),
        }
    }

    /// The notation as a report names it. Reports have no X-SAMPA, and call it IPA.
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
