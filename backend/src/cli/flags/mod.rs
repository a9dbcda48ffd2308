//! Groups of flags that several commands share.

mod engine;
mod filter;
mod reading;
mod scoring;

pub use {
    engine::EngineFlags,
    filter::FilterFlags,
    reading::{ReadFlags, SegmentFlags, report_skipped},
    scoring::ScoringFlags,
};

use clap::{
    Args,
    builder::{PossibleValuesParser, TypedValueParser},
};
use std::{path::PathBuf, str::FromStr};

/// Parses an enum of the core by its names, and lists them in the help.
pub fn one_of<T>(names: &'static [&'static str]) -> impl TypedValueParser<Value = T>
where
    T: FromStr<Err = String> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(names).try_map(|name| name.parse::<T>())
}

/// The flags of a command that scores a whole corpus and writes a table.
#[derive(Args)]
pub struct TableFlags {
    /// fr, en or a file
    pub corpus: String,
    /// The result as TSV or .csv, or - for standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: PathBuf,
    /// Keep the first N nodes, which are the most frequent
    #[arg(long, value_name = "N")]
    pub limit: Option<usize>,
    #[command(flatten)]
    pub scoring: ScoringFlags,
    #[command(flatten)]
    pub engine: EngineFlags,
    #[command(flatten)]
    pub reading: ReadFlags,
}

/// Lets `--gap -2` be a flag and its value.
pub fn negatives_are_values(flag: clap::Arg) -> clap::Arg {
    let takes_values = flag.get_action().takes_values();
    flag.allow_negative_numbers(takes_values)
}
