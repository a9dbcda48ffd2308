use super::{
    console::{columns, print, print_json, warn},
    flags::{EngineFlags, FilterFlags, ReadFlags, ScoringFlags},
};
use crate::{Error, Result, graph::Walker, neighbours::admitted};
use paronym_core::wire::ChainLink;
use paronym_kernels::Monitor;

/// Find a chain of neighbours from one word to another
#[derive(clap::Args)]
#[command(after_help = "Example:\n  paronym path trottoir falaise")]
pub struct Args {
    /// A spelling, or IPA between slashes
    a: String,
    /// The word to reach
    b: String,
    /// fr, en or a file
    #[arg(long, default_value = "fr")]
    corpus: String,
    /// The least similarity of a step [default: 40]
    #[arg(long, value_name = "S")]
    min_similarity: Option<f64>,
    /// The greatest similarity of a step
    #[arg(long, value_name = "S")]
    max_similarity: Option<f64>,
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
        let (scoring, corpus) = (self.scoring.scoring()?, self.reading.read(&self.corpus)?);
        let (engine, monitor) = (self.engine.engine()?, Monitor::default());
        let walker = Walker::new(
            &corpus,
            vec![corpus.word(&self.a)?, corpus.word(&self.b)?],
            &scoring,
            &engine,
            &monitor,
        )?;
        let admitted = admitted(&corpus, &self.filter.filter(), &[])?;
        let reply = walker
            .in_range(self.min_similarity, self.max_similarity)?
            .keeping_to(admitted)
            .chain()?;
        reply.warnings.iter().for_each(warn);
        let row = |link: &ChainLink| {
            vec![
                link.word.clone(),
                format!("/{}/", link.ipa),
                link.similarity.map_or(String::new(), |percent| format!("{percent:.2}")),
            ]
        };
        match (self.json, reply.chain.is_empty()) {
            (true, _) => print_json(&reply),
            (false, false) => print(columns(&reply.chain.iter().map(row).collect::<Vec<_>>())),
            (false, true) => {
                let offer = reply.suggested_min_similarity.map_or(String::new(), |percent| {
                    format!("; there is one with --min-similarity {percent}")
                });
                Err(Error::input(format!(
                    "there is no chain from {} to {} at similarity {}{offer}",
                    self.a, self.b, reply.min_similarity
                )))
            }
        }
    }
}
