use super::{
    console::{outputs_sparing, print, print_json, read_text_with, run_task, warn},
    flags::{EngineFlags, ReadFlags, ScoringFlags, one_of},
};
use crate::{
    Result,
    alignment::{AlignBatchOptions, AlignBatchTask, Aligned, pair_table::PairOptions},
    lexicon::Notation,
    small_files::Holds,
};
use clap::builder::BoolishValueParser;
use paronym_core::{
    Units,
    align::TieOrder,
    render,
    wire::{AlignBatchRequest, AlignRequest},
    xsampa,
};
use std::path::{Path, PathBuf};

const BATCH: &str = "Reading the file of pairs (a column is a name, or a number from 1)";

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
    #[arg(long, value_name = "FILE", conflicts_with_all = ["a", "alignments", "matrix_view", "latex", "json"])]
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
    /// The words are in X-SAMPA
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
    /// The column of first words
    #[arg(long, value_name = "COLUMN", requires = "batch", help_heading = BATCH)]
    a_column: Option<String>,
    /// The column of second words
    #[arg(long, value_name = "COLUMN", requires = "batch", help_heading = BATCH)]
    b_column: Option<String>,
    /// Whether a row names the columns
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true)]
    #[arg(requires = "batch", help_heading = BATCH)]
    batch_header: Option<bool>,
    /// How the sounds are written
    #[arg(long, value_parser = one_of::<Notation>(Notation::NAMES), requires = "batch", help_heading = BATCH)]
    batch_notation: Option<Notation>,
    /// One character, tab or space
    #[arg(long, value_name = "DELIMITER", requires = "batch", help_heading = BATCH)]
    batch_delimiter: Option<String>,
    /// The sheet of the pairs, where the corpus is a workbook too
    #[arg(long, value_name = "NAME", requires = "batch", help_heading = BATCH)]
    batch_sheet: Option<String>,
    #[command(flatten)]
    scoring: ScoringFlags,
    #[command(flatten)]
    engine: EngineFlags,
    #[command(flatten)]
    reading: ReadFlags,
}

impl Args {
    fn run_batch(mut self, path: &Path) -> Result<()> {
        let outputs = outputs_sparing(&self.output.unwrap_or("-".into()), [path])?;
        let decoding =
            self.reading.decoding(Holds::Pairs, self.corpus.as_deref(), self.batch_sheet);
        let spare = self.reading.for_other_file(self.corpus.as_deref());
        let table = PairOptions {
            a_column: self.a_column,
            b_column: self.b_column,
            batch_header: self.batch_header.or(spare.header),
            batch_notation: self
                .batch_notation
                .or(self.xsampa.then_some(Notation::Xsampa))
                .or(spare.notation),
            batch_delimiter: self.batch_delimiter.or(spare.delimiter),
        };
        let request = AlignBatchRequest {
            scoring: self.scoring.settings()?,
            batch: read_text_with(path, &decoding)?,
            corpus: self.corpus,
            units: self.units,
            ties: self.ties,
            format: outputs.format(),
        };
        let plain = self.reading.segmenting.options();
        let task =
            AlignBatchTask::new(&AlignBatchOptions { table, request }, &self.reading, &plain);
        let task = task.map_err(|error| error.at(path.display()))?;
        run_task(&task, &self.engine.host_engine()?, outputs)
    }

    pub fn run(mut self) -> Result<()> {
        if let Some(path) = self.batch.take() {
            return self.run_batch(&path);
        }
        let Self { corpus, units, ties, alignments, matrix_view, .. } = self;
        let scoring = self.scoring.unchecked_settings()?;
        let plain = self.reading.segmenting.options();
        let [a, b] =
            [self.a, self.b].map(Option::unwrap_or_default).map(|word| match self.xsampa {
                true => xsampa::to_transcription(&word),
                false => Ok(word),
            });
        let request =
            AlignRequest { a: a?, b: b?, corpus, units, ties, matrix_view, alignments, scoring };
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
            return listed
                .iter()
                .try_for_each(|alignment| print(render::latex(&alignment.rows).trim_end()));
        }
        listed.iter().try_for_each(|alignment| print(render::text(&alignment.rows)))?;
        let (score, similarity, count) = (reply.score, reply.similarity, reply.optimal_count);
        print(format!("score {score}, similarity {similarity:.2}, optimal alignments {count}"))?;
        match reply.matrix {
            Some(_) => print(format!(
                "\n{}",
                render::matrix_text(&aligned.comparison, &aligned.path).trim_end()
            )),
            None => Ok(()),
        }
    }
}
