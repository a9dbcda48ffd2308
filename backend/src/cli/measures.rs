use super::{
    console::{outputs_sparing, read_text, run_task},
    flags::{EngineFlags, FilterFlags, ReadFlags},
};
use crate::{Result, corpus::Embedded, measures::MeasuresTask};
use paronym_core::wire::MeasuresRequest;
use std::path::PathBuf;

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
    /// Which column of that spreadsheet: a name, or a number from 1
    #[arg(long, value_name = "COLUMN", requires = "words")]
    words_column: Option<String>,
    /// The result as TSV or .csv, or - for standard output
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Leave a word's other pronunciations out of its neighbours
    #[arg(long)]
    exclude_variants: bool,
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
    pub fn run(self) -> Result<()> {
        let Self { exclude_variants, min_density, max_density, limit, .. } = self;
        let outputs = outputs_sparing(&self.output, self.words.iter().chain([&PathBuf::from(&self.corpus)]))?;
        let words = self.words.map(|path| read_text(&path)).transpose()?;
        let is_embedded = Embedded::find(&self.corpus).is_some();
        let (corpus, format, filter) = (Some(self.corpus), outputs.format(), self.filter.filter());
        // Beside an embedded lexicon, --word-column can only mean the list's.
        let words_column = self.words_column.or(self.reading.word_column.clone().filter(|_| is_embedded));
        let request = MeasuresRequest {
            corpus,
            words,
            words_column,
            exclude_variants,
            min_density,
            max_density,
            limit,
            format,
            filter,
        };
        run_task(&MeasuresTask::new(&request, &self.reading)?, &self.engine.engine()?, outputs)
    }
}
