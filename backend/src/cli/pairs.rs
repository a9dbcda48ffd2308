use super::{
    console::{outputs_sparing, run_task},
    flags::{EngineFlags, ReadFlags, ScoringFlags, one_of},
};
use crate::{Result, pairs::PairsTask, shards::Shard};
use clap::ArgGroup;
use paronym_core::wire::{Format, PairsRequest};
use std::path::PathBuf;

/// Score all pairs of a corpus
#[derive(clap::Args)]
#[command(group(ArgGroup::new("kind").required(true)), after_help = "Examples:
  paronym pairs fr --min-similarity 60 -o edges.tsv
  paronym pairs fr --limit 2000 --top 5 -o graph.gexf
  paronym pairs fr --limit 2000 --dense -o scores.npy")]
pub struct Args {
    /// fr, en or a file
    corpus: String,
    /// Every score: the upper triangle, row by row
    #[arg(long, group = "kind")]
    dense: bool,
    /// Each node's K best neighbours
    #[arg(long, group = "kind", value_name = "K")]
    top: Option<usize>,
    /// Every pair that is at least this similar
    #[arg(long, group = "kind", value_name = "S")]
    min_similarity: Option<f64>,
    /// The result, or - for standard output. Its ending picks the format
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// The format, whatever the ending
    #[arg(long, value_parser = one_of::<Format>(&["tsv", "csv", "gexf", "graphml", "bin", "npy"]))]
    format: Option<Format>,
    /// Bits in a dense score: 8, 16 or 32 [default: 8]
    #[arg(long, value_name = "BITS")]
    width: Option<u8>,
    /// Pair every node with every node of this corpus
    #[arg(long, value_name = "CORPUS")]
    against: Option<String>,
    /// Keep the first N nodes of CORPUS, which are the most frequent
    #[arg(long, value_name = "N")]
    limit: Option<usize>,
    /// Do part I (from 0) of N equal parts, for `merge`
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    #[command(flatten)]
    scoring: ScoringFlags,
    #[command(flatten)]
    engine: EngineFlags,
    #[command(flatten)]
    reading: ReadFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let Self { corpus, against, limit, dense, width, top, min_similarity, .. } = self;
        let outputs = outputs_sparing(&self.output, [&corpus].into_iter().chain(&against))?;
        let (format, scoring) = (self.format.or(outputs.format()), self.scoring.settings()?);
        let request = PairsRequest {
            corpus,
            against,
            limit,
            dense,
            width,
            top,
            min_similarity,
            format,
            scoring,
        };
        run_task(
            &PairsTask::new(&request, &self.reading, self.shard)?,
            &self.engine.engine()?,
            outputs,
        )
    }
}
