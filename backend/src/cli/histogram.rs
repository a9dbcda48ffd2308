use super::{
    console::{outputs_sparing, run_task},
    flags::TableFlags,
};
use crate::{Result, histogram::HistogramTask};
use paronym_core::wire::HistogramRequest;

/// Count all pairs by score and by similarity, to help choose a threshold
#[derive(clap::Args)]
#[command(after_help = "Example:\n  paronym histogram fr --limit 20000 -o histogram.tsv")]
pub struct Args {
    #[command(flatten)]
    table: TableFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let TableFlags { corpus, output, limit, scoring, engine, reading } = self.table;
        let outputs = outputs_sparing(&output, [&corpus])?;
        let request = HistogramRequest {
            corpus,
            limit,
            format: outputs.format(),
            scoring: scoring.settings()?,
        };
        run_task(&HistogramTask::new(&request, &reading)?, &engine.engine()?, outputs)
    }
}
