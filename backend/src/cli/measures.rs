//! `paronym measures`

use super::{
    flags::{WORD_LIST, under_heading},
    table,
};
use crate::Result;
use paronym_analysis::{
    measures::{MeasuresOptions, Neighbourhoods},
    read::word_list::ListOptions,
};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(mut_args = under_heading::<ListOptions>(WORD_LIST), mut_args = arrange)]
pub struct Args {
    /// Spellings or IPA between slashes, one a line, or a spreadsheet with a column of them
    #[arg(long, value_name = "FILE")]
    words: Option<PathBuf>,
    /// The list's sheet, where the corpus is a workbook too
    #[arg(long, value_name = "NAME", help_heading = WORD_LIST)]
    words_sheet: Option<String>,
    #[command(flatten)]
    table: table::Args<MeasuresOptions>,
}

fn arrange(flag: clap::Arg) -> clap::Arg {
    match flag.get_id().as_str() {
        "min_density" | "max_density" | "limit" => flag.help_heading("Filters"),
        // A search is about no one word.
        "hide_same_lemma" => flag.hide(true),
        _ if flag.get_help_heading() == Some(WORD_LIST) => flag.requires("words"),
        _ => flag,
    }
}

impl Args {
    pub fn run(self) -> Result<()> {
        let Self { words, words_sheet, mut table } = self;
        let mut options = table.flags.options()?;
        if let Some(path) = &words {
            let list =
                table.reading.word_list(path, &table.corpus, words_sheet, &mut options.list)?;
            options.words = Some(list);
        }
        table.run_with::<Neighbourhoods>(&options, words)
    }
}
