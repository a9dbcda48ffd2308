//! `paronym measures`

use super::{files::read_text_with, flags::under_heading, table};
use crate::Result;
use paronym_analysis::{
    measures::{MeasuresOptions, Neighbourhoods},
    read::{small_file::Holds, word_list::ListOptions},
};
use std::path::PathBuf;

const LIST: &str = "Reading the list of words";

#[derive(clap::Args)]
#[command(mut_args = under_heading::<ListOptions>(LIST), mut_args = arrange)]
pub struct Args {
    /// Spellings or IPA between slashes, one a line, or a spreadsheet with a column of them
    #[arg(long, value_name = "FILE")]
    words: Option<PathBuf>,
    /// The list's sheet, where the corpus is a workbook too
    #[arg(long, value_name = "NAME", help_heading = LIST)]
    words_sheet: Option<String>,
    #[command(flatten)]
    table: table::Args<MeasuresOptions>,
}

fn arrange(flag: clap::Arg) -> clap::Arg {
    match flag.get_id().as_str() {
        "min_density" | "max_density" | "limit" => flag.help_heading("Filters"),
        // A search is about no one word.
        "hide_same_lemma" => flag.hide(true),
        _ if flag.get_help_heading() == Some(LIST) => flag.requires("words"),
        _ => flag,
    }
}

impl Args {
    pub fn run(self) -> Result<()> {
        let Self { words, words_sheet, mut table } = self;
        let mut options = table.flags.options()?;
        if let Some(path) = &words {
            let corpus = Some(table.corpus.as_str());
            let decoding = table.reading.decoding(Holds::Words, corpus, words_sheet);
            options.words = Some(read_text_with(path, &decoding)?);

            let spare = table.reading.for_other_file(corpus);
            let list = &mut options.list;
            list.words_column = list.words_column.take().or(spare.word_column);
            list.words_ipa_column = list.words_ipa_column.take().or(spare.ipa_column);
            list.words_delimiter = list.words_delimiter.take().or(spare.delimiter);
            list.words_header = list.words_header.or(spare.header);
            list.words_notation = list.words_notation.or(spare.notation);
        }
        table.run_with::<Neighbourhoods>(&options, words)
    }
}
