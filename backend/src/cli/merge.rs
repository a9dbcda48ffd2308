use super::console::outputs_sparing;
use crate::{Result, shards, texts::ALIGNMENTS};
use std::path::PathBuf;

/// Join the parts written with --shard into what one run writes
#[derive(clap::Args)]
#[command(after_help = "Example:
  paronym pairs fr --top 5 --shard 0/2 -o part0.tsv
  paronym pairs fr --top 5 --shard 1/2 -o part1.tsv
  paronym merge part0.tsv part1.tsv -o top.tsv")]
pub struct Args {
    /// Every part, in any order, each with its .json beside it
    #[arg(required = true, value_name = "PART")]
    parts: Vec<PathBuf>,
    /// The result, or - for standard output
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Where the aligned lines of `texts` go [default: beside the output]
    #[arg(long, value_name = "FILE")]
    alignments: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let mut outputs = outputs_sparing(&self.output, &self.parts)?;
        if let Some(path) = &self.alignments {
            outputs_sparing(path, &self.parts)?;
            outputs.name(ALIGNMENTS, path);
        }
        shards::merge(&self.parts, &mut outputs)?;
        outputs.finish().map(drop)
    }
}
