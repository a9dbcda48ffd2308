//! The arguments that name one word of a corpus.

use crate::Result;
use paronym_analysis::pronounce::{Pronounced, WordReader};

#[derive(clap::Args)]
pub struct WordFlags {
    /// A spelling or a phrase, or IPA between slashes
    word: String,
    /// fr, en, de, es or a file
    #[arg(long, default_value = "fr")]
    pub corpus: String,
    /// Guess the sounds of a spelling that the corpus lacks
    #[arg(long)]
    guess: bool,
    /// Which of the spelling's pronunciations, from 1
    #[arg(long, value_name = "N")]
    pronunciation: Option<usize>,
}

impl WordFlags {
    pub fn read(&self, reader: WordReader) -> Result<Pronounced> {
        reader.guessing(self.guess).read_as(&self.word, self.pronunciation)
    }
}
