//! What the commands that ask about a word or two have in common.

use super::{
    console::{columns, print, print_json, warn},
    flags::{EngineFlags, OptionFlags, ReadFlags},
};
use crate::{Result, options::Options};
use paronym_analysis::corpus::Corpus;

#[derive(clap::Args)]
pub struct QuestionFlags<T: Options> {
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: OptionFlags<T>,
    #[command(flatten)]
    pub engine: EngineFlags,
    #[command(flatten)]
    pub reading: ReadFlags,
}

impl<T: Options> QuestionFlags<T> {
    /// The options and the corpus. A bad option is refused before the corpus is read.
    pub fn open(&self, corpus: &str) -> Result<(T, Corpus)> {
        Ok((self.flags.options()?, self.reading.read(corpus)?))
    }

    /// Gives the warnings, and then prints the answer as JSON or its `rows` as a table.
    pub fn print(
        &self,
        answer: &impl serde::Serialize,
        warnings: &[String],
        rows: impl FnOnce() -> Result<Vec<Vec<String>>>,
    ) -> Result<()> {
        warnings.iter().for_each(warn);
        if self.json { print_json(answer) } else { print(columns(&rows()?)) }
    }
}
