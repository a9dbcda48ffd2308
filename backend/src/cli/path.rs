//! `paronym path`

use super::{
    console::{columns, print, print_json, warn},
    flags::{EngineFlags, OptionFlags, ReadFlags},
};
use crate::{Error, Result};
use paronym_analysis::{
    Context,
    graph::{WalkOptions, chain},
    memory::Memory,
};
use paronym_core::wire::{ChainLink, PathReply};
use paronym_kernels::Monitor;

#[derive(clap::Args)]
pub struct Args {
    /// A spelling, or IPA between slashes
    a: String,
    /// The word to reach
    b: String,
    /// fr, en or a file
    #[arg(long, default_value = "fr")]
    corpus: String,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: OptionFlags<WalkOptions>,
    #[command(flatten)]
    engine: EngineFlags,
    #[command(flatten)]
    reading: ReadFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let options = self.flags.options()?;
        let corpus = self.reading.read(&self.corpus)?;
        let words = [corpus.word(&self.a)?, corpus.word(&self.b)?];

        // How far a search will go is not known, so it has no progress to show.
        let engine = self.engine.engine()?;
        let monitor = Monitor::default();
        let memory = Memory::default();
        let reply = chain(&corpus, &words, &options, Context::new(&engine, &monitor, &memory))?;

        reply.warnings.iter().for_each(warn);
        if self.json {
            return print_json(&reply);
        }
        if reply.chain.is_empty() {
            return Err(self.no_chain(&reply));
        }
        let rows: Vec<_> = reply.chain.iter().map(row).collect();
        print(columns(&rows))
    }

    fn no_chain(&self, reply: &PathReply) -> Error {
        let Self { a, b, .. } = self;
        let asked = reply.min_similarity;
        let error =
            Error::input(format!("there is no chain from {a} to {b} at similarity {asked}"));
        match reply.suggested_min_similarity {
            Some(lower) => {
                error.followed_by(&format!("; there is one with --min-similarity {lower}"))
            }
            None => error,
        }
    }
}

fn row(link: &ChainLink) -> Vec<String> {
    let similarity = link.similarity.map_or(String::new(), |percent| format!("{percent:.2}"));
    vec![link.word.clone(), format!("/{}/", link.ipa), similarity]
}
