use super::{
    console::{columns, print, print_json, warn},
    flags::{EngineFlags, FilterFlags, ReadFlags, ScoringFlags},
};
use crate::{Result, neighbours::Search};
use paronym_core::wire::{Neighbour, NodeFilter};

/// List the words that sound most like one
#[derive(clap::Args)]
#[command(after_help = "Examples:
  paronym neighbours puissant -k 10 --hide-same-lemma
  paronym neighbours /blɪk/ --corpus en --json
  paronym neighbours soupe --against en")]
pub struct Args {
    /// A spelling, or IPA between slashes
    word: String,
    /// How many
    #[arg(short, default_value_t = 20)]
    k: usize,
    /// fr, en or a file
    #[arg(long, default_value = "fr")]
    corpus: String,
    /// Look for the neighbours in this corpus
    #[arg(long, value_name = "CORPUS")]
    against: Option<String>,
    /// Which of the spelling's pronunciations, from 1
    #[arg(long, value_name = "N")]
    pronunciation: Option<usize>,
    /// Leave out the other forms of the word's lemmas
    #[arg(long)]
    hide_same_lemma: bool,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    filter: FilterFlags,
    #[command(flatten)]
    scoring: ScoringFlags,
    #[command(flatten)]
    engine: EngineFlags,
    #[command(flatten)]
    reading: ReadFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let (scoring, corpus) = (&self.scoring.scoring()?, &self.reading.read(&self.corpus)?);
        let against = self.against.as_deref().map(|name| self.reading.read(name)).transpose()?;
        let word = &corpus.pronounced(&self.word, self.pronunciation)?;
        let filter = &NodeFilter { hide_same_lemma: self.hide_same_lemma, ..self.filter.filter() };
        let search =
            Search { corpus, word, against: against.as_ref(), scoring, filter, table: None };
        let reply = search.nearest(self.k, &self.engine.engine()?, &Default::default())?;
        reply.query.warnings.iter().for_each(warn);
        if self.json {
            return print_json(&reply);
        }
        let row = |Neighbour { node, score, similarity }: &Neighbour| {
            let (word, homophones) = (node.words[0].clone(), node.words[1..].join(", "));
            vec![
                word,
                format!("/{}/", node.ipa),
                format!("{similarity:.2}"),
                score.to_string(),
                format!("{:.2}", node.frequency),
                homophones,
            ]
        };
        let head = ["word", "ipa", "similarity", "score", "frequency", "homophones"]
            .map(str::to_owned)
            .to_vec();
        print(columns(
            &std::iter::once(head).chain(reply.neighbours.iter().map(row)).collect::<Vec<_>>(),
        ))
    }
}
