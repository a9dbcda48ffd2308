use super::{
    console::{note, outputs_sparing, run_task},
    flags::{EngineFlags, one_of, report_skipped},
};
use crate::{
    Error, Result,
    input::Source,
    memory::Memory,
    outputs::beside,
    shards::Shard,
    texts::{ALIGNMENTS, Anthology, TextsOptions, TextsTask},
};
use paronym_core::{
    export::counted,
    texts::{Method, TextSettings, Weighting},
    wire::{TextReadOptions, TextsRequest},
};
use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

const METHOD: &str = "Method";
const READING: &str = "Reading (a column is a name, or a number from 1)";

/// Align every pair of poems in a collection, line by line
#[derive(clap::Args)]
#[command(after_help = "Examples:
  paronym texts examples/poems -o variants.csv --alignments lines.csv
  paronym texts examples/poems --top 1 --min-sim-raw 0 -o -")]
pub struct Args {
    /// A table of poem_id, pos and text, or a folder or zip of text or TEI files
    file: PathBuf,
    /// The pairs as CSV or .tsv, or - for standard output
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Also write the aligned lines as CSV [default: beside the output]
    #[arg(long, value_name = "FILE")]
    alignments: Option<Option<PathBuf>>,
    /// Write each pair both ways, as matrix-align does
    #[arg(long)]
    both_directions: bool,
    /// Keep only each text's K best matches
    #[arg(long, value_name = "K")]
    top: Option<usize>,
    /// Pair every text with every text of this collection
    #[arg(long, value_name = "FILE")]
    against: Option<PathBuf>,
    /// Write each text's cluster of variants in place of the pairs
    #[arg(long)]
    clusters: bool,
    /// Do part I (from 0) of N equal parts, for `merge`
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Your own embeddings, a row for each line in the order of the input
    #[arg(long, value_name = "FILE.npy", help_heading = METHOD)]
    vectors: Option<PathBuf>,
    /// The same for the second collection
    #[arg(long, value_name = "FILE.npy", requires_all = ["against", "vectors"], help_heading = METHOD)]
    against_vectors: Option<PathBuf>,
    /// Lines whose cosine is below this weigh nothing [default: 0.5]
    #[arg(long, value_name = "T", help_heading = METHOD)]
    threshold: Option<f64>,
    /// Weigh lines by their cosine itself, not stretched from the threshold to 1
    #[arg(long, help_heading = METHOD)]
    no_rescale: bool,
    /// Compare lines without their vowel points and accents
    #[arg(long, help_heading = METHOD)]
    drop_marks: bool,
    /// Characters in an n-gram [default: 2]
    #[arg(long, value_name = "N", help_heading = METHOD)]
    ngram: Option<usize>,
    /// How repeats of an n-gram within a line count [default: plain]
    #[arg(long, value_parser = one_of::<Weighting>(Weighting::NAMES), help_heading = METHOD)]
    weighting: Option<Weighting>,
    /// Keep only the N commonest n-grams
    #[arg(long, value_name = "N", help_heading = METHOD)]
    dim: Option<usize>,
    /// Drop the lines with fewer than N kept n-grams
    #[arg(long, value_name = "N", help_heading = METHOD)]
    min_ngrams: Option<usize>,
    /// A reported pair's sim_raw is above this [default: 2]
    #[arg(long, value_name = "S", help_heading = METHOD)]
    min_sim_raw: Option<f64>,
    /// A reported pair's sim_l or sim_r is above this [default: 0.1]
    #[arg(long, value_name = "S", help_heading = METHOD)]
    min_sim_side: Option<f64>,
    /// A reported pair's sim is above this [default: 0]
    #[arg(long, value_name = "S", help_heading = METHOD)]
    min_sim: Option<f64>,
    /// The column that names each line's text
    #[arg(long, value_name = "COLUMN", help_heading = READING)]
    id_column: Option<String>,
    /// The column that orders a text's lines, or none
    #[arg(long, value_name = "COLUMN", help_heading = READING)]
    pos_column: Option<String>,
    /// The column of lines
    #[arg(long, value_name = "COLUMN", help_heading = READING)]
    text_column: Option<String>,
    /// One character, or tab
    #[arg(long, help_heading = READING)]
    delimiter: Option<String>,
    /// Such as utf-8 or windows-1252
    #[arg(long, help_heading = READING)]
    encoding: Option<String>,
    /// The sheet of a workbook
    #[arg(long, value_name = "NAME", help_heading = READING)]
    sheet: Option<String>,
    #[command(flatten)]
    engine: EngineFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let Self {
            threshold,
            ngram,
            weighting,
            dim,
            min_ngrams,
            min_sim_raw,
            min_sim_side,
            min_sim,
            ..
        } = self;
        let rescale = Some(!self.no_rescale);
        let method = TextSettings {
            threshold,
            rescale,
            ngram,
            weighting,
            dim,
            min_ngrams,
            min_sim_raw,
            min_sim_side,
            min_sim,
        };
        Method::new(&method)?;
        let Self { id_column, pos_column, text_column, delimiter, encoding, sheet, .. } = self;
        let options =
            TextReadOptions { id_column, pos_column, text_column, delimiter, encoding, sheet };

        let inputs = || {
            [&self.against, &self.vectors, &self.against_vectors]
                .into_iter()
                .flatten()
                .chain([&self.file])
        };
        let mut outputs = outputs_sparing(&self.output, inputs())?;
        match &self.alignments {
            Some(Some(path)) if *path == self.output => {
                return Err(Error::usage("the alignments need a file of their own"));
            }
            Some(None) if !outputs.is_file() => {
                return Err(Error::usage("name the file for --alignments"));
            }
            Some(named) => {
                let path = named.clone().unwrap_or_else(|| beside(&self.output, ALIGNMENTS));
                outputs_sparing(&path, inputs())?;
                outputs.name(ALIGNMENTS, &path);
            }
            None => {}
        }

        let sources = read(&self.file, self.vectors.as_deref(), &options, self.drop_marks)?;
        let against = self
            .against
            .as_deref()
            .map(|path| read(path, self.against_vectors.as_deref(), &options, self.drop_marks));
        let Self { top, both_directions, clusters, .. } = self;
        let (alignments, format) = (self.alignments.is_some(), outputs.format());
        let request = TextsRequest {
            top,
            alignments,
            both_directions,
            clusters,
            format,
            method,
            ..Default::default()
        };
        let options = TextsOptions { drop_marks: self.drop_marks, request };
        run_task(
            &TextsTask::new(
                &options,
                sources,
                against.transpose()?,
                self.shard,
                Memory::default(),
            )?,
            &self.engine.engine()?,
            outputs,
        )
    }
}

fn read(
    path: &Path,
    vectors: Option<&Path>,
    options: &TextReadOptions,
    drop_marks: bool,
) -> Result<Arc<Anthology>> {
    let mut anthology = Anthology::open(path, options)?;
    anthology.warnings.extend(anthology.mixed_pointing().filter(|_| !drop_marks));
    let Anthology { name, warnings, skipped, .. } = &anthology;
    report_skipped(name, warnings, skipped, skipped.len());
    note(format!(
        "{name}: {}, {}",
        counted(anthology.text_count(), "text"),
        counted(anthology.line_count(), "line")
    ));
    Ok(Arc::new(match vectors {
        Some(path) => anthology.with_vectors(&Source::open(path)?)?,
        None => anthology,
    }))
}
