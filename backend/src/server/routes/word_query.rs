//! The word that a question is about.

use super::limits::{at_most, check_word};
use crate::{
    Result,
    server::{extract::Fields, lanes::Lane},
};
use paronym_analysis::{
    corpus::Corpus,
    pronounce::{Pronounced, WordReader},
};
use serde::Deserialize;
use utoipa::IntoParams;

/// Segments in a word that is compared with a whole corpus while the request waits.
const LIVE_SEGMENTS: usize = 100;

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct WordQuery {
    /// A spelling or a phrase, or IPA between slashes.
    pub word: String,
    /// Which of the spelling's pronunciations, from 1.
    pub pronunciation: Option<usize>,
    /// Guesses the sounds of a spelling that the corpus lacks.
    #[serde(default)]
    #[param(required = false)]
    pub guess: bool,
}

impl WordQuery {
    pub fn take(fields: &mut Fields) -> Result<Self> {
        let asked: Self = fields.take(&["word", "pronunciation", "guess"])?;
        check_word(&asked.word)?;
        Ok(asked)
    }

    /// The lane for comparing this word with every node of a corpus.
    pub fn lane(&self, corpus: &Corpus) -> Lane {
        const SHORT_WORD: usize = 100;
        const ORDINARY_CORPUS: usize = 200_000;
        let is_quick = self.word.len() <= SHORT_WORD
            && corpus.len() <= ORDINARY_CORPUS
            && corpus.sequences().longest() <= LIVE_SEGMENTS;
        if is_quick { Lane::LookUp } else { Lane::Question }
    }

    pub fn read(&self, reader: WordReader) -> Result<Pronounced> {
        let found = reader.guessing(self.guess).read_as(&self.word, self.pronunciation)?;
        if found.word.node.is_none() {
            let length = found.word.segments.len();
            at_most("the number of segments in a made-up word", length, LIVE_SEGMENTS)?;
        }
        Ok(found)
    }
}
