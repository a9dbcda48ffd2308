//! `paronym evaluate`. Each kind of gold file has a module.

mod pairs;
mod word_list;

use super::flags::{ScoringFlags, negatives_are_values, one_of};
use crate::{Error, Result};
use clap::{Args as _, FromArgMatches};
use paronym_core::{Scoring, Units, align::TieOrder};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// Aligned pairs, in LingPy's .psa format, or a word list with an expert's cognate sets
    gold: PathBuf,
    /// List the pairs that are aligned otherwise
    #[arg(long)]
    misses: bool,
    /// The scoring flags of a second setting, in quotes, for a Wilcoxon signed-rank test
    #[arg(long, value_name = "FLAGS", allow_hyphen_values = true)]
    compare: Option<String>,
    /// The order in which tied steps are preferred [default: sub,ins,del]
    #[arg(long, value_name = "ORDER")]
    ties: Option<TieOrder>,
    /// What the cells of the file are [default: ipa]
    #[arg(long, value_parser = one_of::<Units>(Units::NAMES))]
    units: Option<Units>,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    scoring: ScoringFlags,
    #[command(flatten)]
    word_list: word_list::WordListFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        if let Some(expert) = self.word_list.open(&self.gold)? {
            return self.word_list.run(&expert, self.json);
        }
        pairs::run(&self)
    }
}

/// Reads the scoring flags that `--compare` was given.
fn second_scoring(flags: &str) -> Result<Scoring> {
    let command = clap::Command::new("--compare").no_binary_name(true);
    let command = ScoringFlags::augment_args(command).mut_args(negatives_are_values);
    let matches = command.try_get_matches_from(flags.split_whitespace());
    match matches.and_then(|matches| ScoringFlags::from_arg_matches(&matches)) {
        Ok(flags) => flags.scoring(),
        Err(error) => {
            let message = error.to_string();
            let cause = message.trim_start_matches("error: ").lines().next().unwrap_or("");
            Err(Error::usage(format!(
                "--compare takes scoring flags, such as '--scheme sca --secondary': {cause}"
            )))
        }
    }
}
