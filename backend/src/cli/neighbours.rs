//! `paronym neighbours`

use super::{
    console::{columns, print, print_json, warn},
    flags::{EngineFlags, OptionFlags, ReadFlags},
    progress::with_progress,
};
use crate::Result;
use paronym_analysis::neighbours::{NeighboursOptions, Search};
use paronym_core::wire::Neighbour;

const COLUMNS: [&str; 6] = ["word", "ipa", "similarity", "score", "frequency", "homophones"];

#[derive(clap::Args)]
pub struct Args {
    /// A spelling, or IPA between slashes
    word: String,
    /// fr, en or a file
    #[arg(long, default_value = "fr")]
    corpus: String,
    /// Look for the neighbours in this corpus
    #[arg(long, value_name = "CORPUS")]
    against: Option<String>,
    /// Which of the spelling's pronunciations, from 1
    #[arg(long, value_name = "N")]
    pronunciation: Option<usize>,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: OptionFlags<NeighboursOptions>,
    #[command(flatten)]
    engine: EngineFlags,
    #[command(flatten)]
    reading: ReadFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let options = self.flags.options()?;
        let corpus = self.reading.read(&self.corpus)?;
        let against = self.reading.read_if_named(self.against.as_deref())?;
        let word = corpus.pronounced(&self.word, self.pronunciation)?;

        let mut search = Search::new(&corpus);
        search.against = against.as_ref();
        let engine = self.engine.engine()?;
        let reply = with_progress(&engine, |context| search.nearest(&word, &options, context))?;

        reply.query.warnings.iter().for_each(warn);
        if self.json {
            return print_json(&reply);
        }
        let mut rows = vec![COLUMNS.map(str::to_owned).to_vec()];
        rows.extend(reply.neighbours.iter().map(row));
        print(columns(&rows))
    }
}

fn row(neighbour: &Neighbour) -> Vec<String> {
    let Neighbour { node, score, similarity } = neighbour;
    vec![
        node.words[0].clone(),
        format!("/{}/", node.ipa),
        format!("{similarity:.2}"),
        score.to_string(),
        format!("{:.2}", node.frequency),
        node.words[1..].join(", "),
    ]
}
