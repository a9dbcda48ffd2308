//! `paronym evaluate` on a word list with an expert's cognate sets.

use crate::{
    Error, Result,
    cli::{
        cognates::READING,
        console::{columns, print, print_json, warn},
        files::report_skipped,
        flags::{EngineFlags, OptionFlags, under_heading},
        progress::with_progress,
    },
};
use paronym_analysis::{
    cognates::{CognatesOptions, SetEvaluation},
    read::comparative::{ComparativeList, ComparativeOptions, RowKind},
};
use serde_json::json;
use std::path::{Path, PathBuf};

const SETS: &str = "Cognate sets of a word list";

#[derive(clap::Args)]
#[command(mut_args = under_heading::<ComparativeOptions>(READING))]
pub struct WordListFlags {
    /// Score the sets of this word list, in place of finding some
    #[arg(long, value_name = "FILE", help_heading = SETS)]
    found: Option<PathBuf>,
    /// Score the sets in this column, of the expert's list or of --found
    #[arg(long, value_name = "COLUMN", help_heading = SETS)]
    found_column: Option<String>,
    /// The threshold to find sets with, as for `cognates`
    #[arg(long, value_name = "NUMBER", help_heading = SETS)]
    #[arg(conflicts_with_all = ["found", "found_column"])]
    threshold: Option<f64>,
    /// The seed to find sets with, as for `cognates`
    #[arg(long, value_name = "N", help_heading = SETS)]
    #[arg(conflicts_with_all = ["found", "found_column"])]
    seed: Option<u64>,
    #[command(flatten)]
    reading: OptionFlags<ComparativeOptions>,
    #[command(flatten)]
    engine: EngineFlags,
}

impl WordListFlags {
    /// The gold file as a word list, or `None` if it is of another kind.
    pub fn open(&self, gold: &Path) -> Result<Option<ComparativeList>> {
        let options = self.reading.options()?;
        let is_asked = options != ComparativeOptions::default()
            || self.found.is_some()
            || self.found_column.is_some()
            || self.threshold.is_some()
            || self.seed.is_some();
        if is_asked {
            return ComparativeList::open(gold, &options).map(Some);
        }

        // A pipe can be read only once, so it is a word list only if a flag says so.
        let name = gold.to_string_lossy().to_lowercase();
        let is_of_alignments = [".psa", ".msa"].iter().any(|ending| name.ends_with(ending));
        if is_of_alignments || !gold.is_file() && !gold.is_dir() {
            return Ok(None);
        }
        // Aligned pairs under another ending may read as a table of words, but never with sets.
        let is_table = [".csv", ".xlsx", ".qlc", ".json"].iter().any(|it| name.ends_with(it));
        match ComparativeList::open(gold, &options) {
            Ok(list) if list.has_sets() || is_headed(&list) => Ok(Some(list)),
            outcome if is_table => outcome.map(Some),
            _ => Ok(None),
        }
    }

    /// Scores sets against the expert's, and prints the figures.
    pub fn run(&self, expert: &ComparativeList, as_json: bool) -> Result<()> {
        report_skipped(&expert.name, &expert.warnings, &expert.skipped, expert.skipped_count);
        let evaluation = match self.other_list(expert)? {
            Some(other) => SetEvaluation::of_list(expert, &other)?,
            None => {
                let mut options = CognatesOptions::default();
                options.threshold = self.threshold.unwrap_or(options.threshold);
                options.seed = self.seed.unwrap_or(options.seed);
                with_progress(&self.engine.host_engine()?, |context| {
                    SetEvaluation::of_detection(expert, &options, context)
                })?
            }
        };
        evaluation.notes.iter().for_each(warn);

        let SetEvaluation { words, scores, .. } = evaluation;
        if as_json {
            return print_json(&json!({
                "words": words,
                "precision": scores.precision,
                "recall": scores.recall,
                "f_score": scores.f_score,
            }));
        }
        let mut figures = vec![words.to_string()];
        figures
            .extend([scores.precision, scores.recall, scores.f_score].map(|it| format!("{it:.4}")));
        let headings = ["words", "B-cubed precision", "recall", "F"].map(str::to_owned);
        print(columns(&[headings.to_vec(), figures]))
    }

    /// The list whose sets are to be scored, unless they are to be found.
    fn other_list(&self, expert: &ComparativeList) -> Result<Option<ComparativeList>> {
        let (path, mut options) = match (&self.found, &self.found_column) {
            (Some(path), _) => (path.as_path(), ComparativeOptions::default()),
            (None, Some(_)) if expert.name == "-" => {
                return Err(Error::usage("--found-column reads the list twice; give it as a file"));
            }
            (None, Some(_)) => (Path::new(&expert.name), self.reading.options()?),
            (None, None) => return Ok(None),
        };
        options.set_column.clone_from(&self.found_column);

        let other = ComparativeList::open(path, &options)?;
        if self.found.is_some() {
            report_skipped(&other.name, &other.warnings, &other.skipped, other.skipped_count);
        }
        Ok(Some(other))
    }
}

/// Whether a list had a row for each word, under headings that left nothing to guess.
fn is_headed(list: &ComparativeList) -> bool {
    list.rows == RowKind::Words && list.warnings.is_empty() && list.skipped_count == 0
}
