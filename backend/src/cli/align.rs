use super::{
    console::{outputs_sparing, print, print_json, read_text, run_task, warn},
    flags::{EngineFlags, ReadFlags, ScoringFlags, one_of},
};
use crate::{
    Result,
    alignment::{AlignBatchTask, Aligned},
};
use paronym_core::{
    Units,
    align::TieOrder,
    render,
    wire::{AlignBatchRequest, AlignRequest},
    xsampa,
};
use std::path::PathBuf;

/// Align two words, or a file of pairs
#[derive(clap::Args)]
#[command(after_help = "Examples:
  paronym align puissance nuance --gap -2 --matrix-view
  paronym align /baɪt/ bit --corpus en
  paronym align INTENTION EXECUTION --units chars --json
  paronym align --batch examples/cognates.psa --scheme cognate -o aligned.tsv")]
pub struct Args {
    /// A spelling, or IPA between slashes
    #[arg(required_unless_present = "batch")]
    a: Option<String>,
    /// The other word
    #[arg(required_unless_present = "batch")]
    b: Option<String>,
    /// Align every pair of this file: two words a line, .psq or .psa. They are IPA unless --corpus is given
    #[arg(long, value_name = "FILE", conflicts_with_all = ["a", "alignments", "matrix_view", "latex", "json", "xsampa"])]
    batch: Option<PathBuf>,
    /// The result of --batch as TSV, .csv or .psa [default: standard output]
    #[arg(short, long, value_name = "FILE", requires = "batch", conflicts_with = "a")]
    output: Option<PathBuf>,
    /// Where spellings are looked up: fr, en or a file [default: fr]
    #[arg(long)]
    corpus: Option<String>,
    /// What is aligned [default: ipa]
    #[arg(long, value_parser = one_of::<Units>(Units::NAMES))]
    units: Option<Units>,
    /// The two words are in X-SAMPA
    #[arg(long, conflicts_with = "units")]
    xsampa: bool,
    /// The order in which tied steps are preferred [default: sub,ins,del]
    #[arg(long, value_name = "ORDER")]
    ties: Option<TieOrder>,
    /// List this many of the tied alignments, at most 1,000
    #[arg(long, value_name = "N")]
    alignments: Option<usize>,
    /// Also show the matrix
    #[arg(long)]
    matrix_view: bool,
    /// Answer with a LaTeX table
    #[arg(long, conflicts_with_all = ["json", "matrix_view"])]
    latex: bool,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    scoring: ScoringFlags,
    #[command(flatten)]
    engine: EngineFlags,
    #[command(flatten)]
    reading: ReadFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let Self { corpus, units, ties, alignments, matrix_view, .. } = self;
        let (scoring, plain) = (self.scoring.settings()?, self.reading.segmenting.options());
        if let Some(path) = self.batch {
            let outputs = outputs_sparing(&self.output.unwrap_or("-".into()), [&path])?;
            let batch = read_text(&path)?;
            let request = AlignBatchRequest { batch, corpus, units, ties, format: outputs.format(), scoring };
            let task = AlignBatchTask::new(&request, &self.reading, &plain)
                .map_err(|error| error.at(path.display()))?;
            task.file.warnings.iter().take(20).for_each(warn);
            return run_task(&task, &self.engine.host_engine()?, outputs);
        }

        let [a, b] = [self.a, self.b].map(Option::unwrap_or_default).map(|word| match self.xsampa {
            true => xsampa::to_transcription(&word),
            false => Ok(word),
        });
        let request = AlignRequest { a: a?, b: b?, corpus, units, ties, matrix_view, alignments, scoring };
        let aligned = Aligned::new(&request, &self.reading, &plain)?;
        let reply = aligned.reply(&request);
        reply.warnings.iter().for_each(warn);
        if self.json {
            return print_json(&reply);
        }
        let listed = if reply.alignments.is_empty() {
            std::slice::from_ref(&reply.alignment)
        } else {
            &reply.alignments
        };
        if self.latex {
            return listed.iter().try_for_each(|alignment| print(render::latex(&alignment.rows).trim_end()));
        }
        listed.iter().try_for_each(|alignment| print(render::text(&alignment.rows)))?;
        let (score, similarity, count) = (reply.score, reply.similarity, reply.optimal_count);
        print(format!("score {score}, similarity {similarity:.2}, optimal alignments {count}"))?;
        match reply.matrix {
            Some(_) => {
                print(format!("\n{}", render::matrix_text(&aligned.comparison, &aligned.path).trim_end()))
            }
            None => Ok(()),
        }
    }
}
