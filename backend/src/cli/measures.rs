use super::{
    console::{outputs_sparing, read_text_with, run_task},
    flags::{EngineFlags, FilterFlags, ReadFlags, one_of},
};
use crate::{
    Result,
    lexicon::Notation,
    measures::{MeasuresOptions, MeasuresTask, word_list::ListOptions},
    small_files::Holds,
};
use clap::builder::BoolishValueParser;
use paronym_core::wire::MeasuresRequest;
use std::path::PathBuf;

const LIST: &str = "Reading the list of words";

/// Neighbourhood density, PLD20 and more, for a list of words or for every node
#[derive(clap::Args)]
#[command(after_help = "Examples:
  paronym measures en --words examples/stimuli.csv -o measures.csv
  paronym measures fr --min-density 20 --min-length 4 --limit 50 -o -")]
pub struct Args {
    /// fr, en or a file
    corpus: String,
    /// Spellings or IPA between slashes, one a line, or a spreadsheet with a column of them
    #[arg(long, value_name = "FILE")]
    words: Option<PathBuf>,
    /// The result as TSV or .csv, or - for standard output
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Leave a word's other pronunciations out of its neighbours
    #[arg(long)]
    exclude_variants: bool,
    /// Which column has the words: a name, or a number from 1
    #[arg(long, value_name = "COLUMN", requires = "words", help_heading = LIST)]
    words_column: Option<String>,
    /// The list's own column of transcriptions, or none
    #[arg(long, value_name = "COLUMN", requires = "words", help_heading = LIST)]
    words_ipa_column: Option<String>,
    /// How that column writes its sounds
    #[arg(long, value_parser = one_of::<Notation>(Notation::NAMES), requires = "words", help_heading = LIST)]
    words_notation: Option<Notation>,
    /// Whether a row of the list names its columns
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true)]
    #[arg(requires = "words", help_heading = LIST)]
    words_header: Option<bool>,
    /// One character, tab, or none for a word on each line
    #[arg(long, value_name = "DELIMITER", requires = "words", help_heading = LIST)]
    words_delimiter: Option<String>,
    /// The list's sheet, where the corpus is a workbook too
    #[arg(long, value_name = "NAME", requires = "words", help_heading = LIST)]
    words_sheet: Option<String>,
    /// Only nodes with at least this many neighbours
    #[arg(long, value_name = "N", help_heading = "Filters")]
    min_density: Option<usize>,
    /// Only nodes with at most this many neighbours
    #[arg(long, value_name = "N", help_heading = "Filters")]
    max_density: Option<usize>,
    /// At most this many rows, the most frequent. Their neighbours are still the whole corpus's
    #[arg(long, value_name = "N", help_heading = "Filters")]
    limit: Option<usize>,
    #[command(flatten)]
    filter: FilterFlags,
    #[command(flatten)]
    engine: EngineFlags,
    #[command(flatten)]
    reading: ReadFlags,
}

impl Args {
    pub fn run(mut self) -> Result<()> {
        let outputs =
            outputs_sparing(&self.output, self.words.iter().chain([&PathBuf::from(&self.corpus)]))?;
        let mut words = None;
        if let Some(path) = &self.words {
            let decoding =
                self.reading.decoding(Holds::Words, Some(&self.corpus), self.words_sheet);
            words = Some(read_text_with(path, &decoding)?);
        }
        let spare = self.reading.for_other_file(Some(&self.corpus));
        let list = ListOptions {
            words_header: self.words_header.or(spare.header),
            words_ipa_column: self.words_ipa_column.or(spare.ipa_column),
            words_notation: self.words_notation.or(spare.notation),
            words_delimiter: self.words_delimiter.or(spare.delimiter),
        };
        let request = MeasuresRequest {
            corpus: Some(self.corpus),
            words,
            words_column: self.words_column.or(spare.word_column),
            exclude_variants: self.exclude_variants,
            min_density: self.min_density,
            max_density: self.max_density,
            limit: self.limit,
            format: outputs.format(),
            filter: self.filter.filter(),
        };
        let task = MeasuresTask::new(&MeasuresOptions { list, request }, &self.reading)?;
        run_task(&task, &self.engine.engine()?, outputs)
    }
}
