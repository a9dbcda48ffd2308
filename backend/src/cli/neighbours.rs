//! `paronym neighbours`

use super::{
    console::{columns, print, print_json, warn},
    flags::{EngineFlags, OptionFlags, ReadFlags, WordFlags},
    progress::with_progress,
};
use crate::Result;
use paronym_analysis::{
    neighbours::{NeighboursOptions, Search},
    pronounce::WordReader,
};
use paronym_core::wire::Neighbour;

const COLUMNS: [&str; 6] = ["word", "ipa", "similarity", "score", "frequency", "homophones"];

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    word: WordFlags,
    /// Look for the neighbours in this corpus
    #[arg(long, value_name = "CORPUS")]
    against: Option<String>,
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
        let corpus = self.reading.read(&self.word.corpus)?;
        // Against itself, a narrowed corpus would list the word as its own neighbour.
        let is_itself = |name: &&str| corpus.is_narrowed() && *name == self.word.corpus;
        let against = self.against.as_deref().filter(|name| !is_itself(name));
        let against = self.reading.read_if_named(against)?;

        let mut search = Search::new(&corpus);
        search.against = against.as_ref();
        let answer = with_progress(&self.engine.engine()?, |context| {
            let found = self.word.read(WordReader::new(&corpus, context).facing(search.against))?;
            Ok(found.beside(search.nearest(&found.word, &options, context)?))
        })?;

        let reply = &answer.reply;
        reply.query.warnings.iter().for_each(warn);
        if self.json {
            return print_json(&answer);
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
