//! The lexicons that come with Paronym.

use super::{lexicon::Lexicon, nodes::Corpus};
use crate::{Result, read::Source};
use paronym_core::wire::ReadOptions;

/// A lexicon that is part of the binary.
pub struct Embedded {
    /// What a user asks for it by, which is also its language tag.
    pub id: &'static str,
    /// The language's name in English.
    pub name: &'static str,
    /// Who made the data, and its licence.
    pub credit: &'static str,
    gzipped: &'static [u8],
}

/// Every embedded lexicon.
pub static EMBEDDED: [Embedded; 2] = [
    Embedded {
        id: "fr",
        name: "French",
        credit: "Lexique 3.83 (New, Pallier and others), CC BY-SA 4.0",
        gzipped: include_bytes!("../../../data/fr.tsv.gz"),
    },
    Embedded {
        id: "en",
        name: "English",
        credit: "The CMU Pronouncing Dictionary (BSD), with frequencies from wordfreq \
                 (Speer), CC BY-SA 4.0",
        gzipped: include_bytes!("../../../data/en.tsv.gz"),
    },
];

impl Embedded {
    /// The embedded lexicon with this id.
    pub fn find(id: &str) -> Option<&'static Self> {
        EMBEDDED.iter().find(|embedded| embedded.id == id)
    }

    /// Its file, unpacked.
    pub fn source(&self) -> Result<Source> {
        Source::new(self.id, self.gzipped.to_vec(), u64::MAX)
    }

    /// Reads it into a new corpus.
    pub fn load(&self) -> Result<Corpus> {
        Ok(Lexicon::read(&self.source()?, None, &ReadOptions::default())?.corpus)
    }
}
