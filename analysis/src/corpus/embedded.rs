use super::Corpus;
use crate::{Result, input::Source, lexicon::Lexicon};
use paronym_core::wire::ReadOptions;

/// A lexicon that is part of the binary.
pub struct Embedded {
    /// Also its language tag.
    pub id: &'static str,
    pub name: &'static str,
    pub credit: &'static str,
    gzipped: &'static [u8],
}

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
        credit: "The CMU Pronouncing Dictionary (BSD), with frequencies from wordfreq (Speer), CC BY-SA 4.0",
        gzipped: include_bytes!("../../../data/en.tsv.gz"),
    },
];

impl Embedded {
    pub fn find(id: &str) -> Option<&'static Self> {
        EMBEDDED.iter().find(|embedded| embedded.id == id)
    }

    pub fn source(&self) -> Result<Source> {
        Source::new(self.id, self.gzipped.to_vec(), u64::MAX)
    }

    pub fn load(&self) -> Result<Corpus> {
        Ok(Lexicon::read(&self.source()?, None, &ReadOptions::default())?.corpus)
    }
}
