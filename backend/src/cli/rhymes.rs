//! `paronym rhymes`

use super::{flags::WordFlags, progress::with_progress, question::QuestionFlags};
use crate::Result;
use paronym_analysis::{
    pronounce::WordReader,
    relatives::{RhymesOptions, rhymes},
};
use paronym_core::wire::{AllRhymesReply, NodeView};

const COLUMNS: [&str; 6] = ["word", "ipa", "rhyme", "similarity", "frequency", "homophones"];

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    word: WordFlags,
    #[command(flatten)]
    question: QuestionFlags<RhymesOptions>,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let (options, corpus) = self.question.open(&self.word.corpus)?;
        let answer = with_progress(&self.question.engine.host_engine()?, |context| {
            let found = self.word.read(WordReader::new(&corpus, context))?;
            Ok(found.beside(rhymes(&corpus, &found.word, &options, context.memory)?))
        })?;

        let AllRhymesReply { perfect, near_rhymes } = &answer.reply;
        self.question.print(&answer, &perfect.query.warnings, || {
            let mut rows = vec![COLUMNS.map(str::to_owned).to_vec()];
            rows.extend(perfect.rhymes.iter().map(|rhyme| row(&rhyme.node, "perfect", 100.0)));
            rows.extend(near_rhymes.iter().map(|rhyme| row(&rhyme.node, "near", rhyme.similarity)));
            Ok(rows)
        })
    }
}

fn row(node: &NodeView, kind: &str, similarity: f64) -> Vec<String> {
    vec![
        node.words[0].clone(),
        format!("/{}/", node.ipa),
        kind.to_owned(),
        format!("{similarity:.2}"),
        format!("{:.2}", node.frequency),
        node.words[1..].join(", "),
    ]
}
