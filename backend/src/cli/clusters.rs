use super::{
    console::{outputs_sparing, run_task},
    flags::TableFlags,
};
use crate::{Result, graph::ClustersTask};
use paronym_core::wire::ClustersRequest;

/// Find the Leiden clusters of a corpus's graph
#[derive(clap::Args)]
#[command(after_help = "Example:\n  paronym clusters fr --min-similarity 50 -o clusters.tsv")]
pub struct Args {
    /// Join the nodes that are at least this similar [default: 40]
    #[arg(long, value_name = "S")]
    min_similarity: Option<f64>,
    /// Higher gives smaller clusters [default: 1]
    #[arg(long, value_name = "R")]
    resolution: Option<f64>,
    /// The same seed gives the same clusters [default: 0]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    #[command(flatten)]
    table: TableFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let Self {
            min_similarity,
            resolution,
            seed,
            table: TableFlags { corpus, output, limit, scoring, engine, reading },
        } = self;
        let outputs = outputs_sparing(&output, [&corpus])?;
        let request = ClustersRequest {
            corpus,
            min_similarity,
            resolution,
            seed,
            limit,
            format: outputs.format(),
            scoring: scoring.settings()?,
        };
        run_task(&ClustersTask::new(&request, &reading)?, &engine.engine()?, outputs)
    }
}
