//! `paronym neighbours`

use super::{flags::WordFlags, progress::with_progress, question::QuestionFlags};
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
    #[command(flatten)]
    question: QuestionFlags<NeighboursOptions>,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let (options, corpus) = self.question.open(&self.word.corpus)?;
        // Against itself, a narrowed corpus would list the word as its own neighbour.
        let is_itself = |name: &&str| corpus.is_narrowed() && *name == self.word.corpus;
        let against = self.against.as_deref().filter(|name| !is_itself(name));
        let against = self.question.reading.read_if_named(against)?;

        let mut search = Search::new(&corpus);
        search.against = against.as_ref();
        let answer = with_progress(&self.question.engine.engine()?, |context| {
            let found = self.word.read(WordReader::new(&corpus, context).facing(search.against))?;
            Ok(found.beside(search.nearest(&found.word, &options, context)?))
        })?;

        let reply = &answer.reply;
        self.question.print(&answer, &reply.query.warnings, || {
            let mut rows = vec![COLUMNS.map(str::to_owned).to_vec()];
            rows.extend(reply.neighbours.iter().map(row));
            Ok(rows)
        })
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
