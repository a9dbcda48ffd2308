//! `paronym path`

use super::question::QuestionFlags;
use crate::{Error, Result};
use paronym_analysis::{
    Context,
    graph::{WalkOptions, chain},
    memory::Memory,
    pronounce::WordReader,
};
use paronym_core::{
    export::counted,
    wire::{ChainLink, ChainReply},
};
use paronym_kernels::Monitor;

#[derive(clap::Args)]
pub struct Args {
    /// A spelling or a phrase, or IPA between slashes
    a: String,
    /// The word to reach
    b: String,
    /// fr, en, de, es or a file
    #[arg(long, default_value = "fr")]
    corpus: String,
    /// Guess the sounds of a spelling that the corpus lacks
    #[arg(long)]
    guess: bool,
    #[command(flatten)]
    question: QuestionFlags<WalkOptions>,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let (options, corpus) = self.question.open(&self.corpus)?;

        // How far a search will go is not known, so it has no progress to show.
        let engine = self.question.engine.engine()?;
        let monitor = Monitor::default();
        let memory = Memory::default();
        let context = Context::new(&engine, &monitor, &memory);
        let reader = WordReader::new(&corpus, context).guessing(self.guess);
        let answer =
            chain(&corpus, [reader.read(&self.a)?, reader.read(&self.b)?], &options, context)?;

        let reply = &answer.reply.path;
        self.question.print(&answer, &reply.warnings, || {
            if reply.chain.is_empty() {
                return Err(self.no_chain(&answer.reply));
            }
            Ok(reply.chain.iter().map(row).collect())
        })
    }

    fn no_chain(&self, reply: &ChainReply) -> Error {
        let Self { a, b, .. } = self;
        let asked = match reply.max_distance {
            Some(edits) => format!("in steps of {}", counted(edits, "edit")),
            None => format!("at similarity {}", reply.path.min_similarity),
        };
        let error = Error::input(format!("there is no chain from {a} to {b} {asked}"));

        let lower =
            reply.path.suggested_min_similarity.map(|least| format!("--min-similarity {least}"));
        let further = reply.suggested_max_distance.map(|most| format!("--max-distance {most}"));
        match lower.or(further) {
            Some(flag) => error.followed_by(&format!("; there is one with {flag}")),
            None => error,
        }
    }
}

fn row(link: &ChainLink) -> Vec<String> {
    let similarity = link.similarity.map_or(String::new(), |percent| format!("{percent:.2}"));
    vec![link.word.clone(), format!("/{}/", link.ipa), similarity]
}
