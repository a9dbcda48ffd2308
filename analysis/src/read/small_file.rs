//! Files that a request carries as text: lists of words, pairs, score tables and texts to compare.
//! The command line and `/decode` both turn them into that text here.

use super::{
    comparative, markup, pair_table,
    source::Source,
    table::Table,
    verse::{Division, read_verse},
    word_list,
};
use crate::Result;
use paronym_core::{
    export::tsv_line,
    scoring::ScoreTable,
    wire::{DecodedText, ReadOptions},
};
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// What a file is wanted for. It decides which sheet of a workbook is read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, utoipa::ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Holds {
    /// Words to measure.
    Words,
    /// Pairs of words to align.
    Pairs,
    /// A score table.
    Scores,
    /// A text or a batch for edit distances. Cells are never put in quotes.
    Text,
    /// A poem. TEI gives its lines of verse.
    Poem,
    /// Words or pairs, whichever a sheet suits better.
    #[default]
    Anything,
    /// The words of several languages for the same concepts. A zip of CLDF gives one table.
    WordList,
}

/// How to turn a file into text.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, utoipa::ToSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct DecodeOptions {
    /// What the file is wanted for.
    pub holds: Holds,
    /// The sheet of a workbook to read, by name or by number from 1.
    pub sheet: Option<String>,
    /// The encoding of a file that is not Unicode, such as `windows-1252`.
    pub encoding: Option<String>,
}

/// The text of a file, with warnings of what was guessed. A workbook gives one sheet, with tabs
/// between its cells.
pub fn decode(source: &Source, options: &DecodeOptions) -> Result<DecodedText> {
    let DecodeOptions { holds, sheet, encoding } = options.clone();
    let options = ReadOptions { sheet, encoding, ..ReadOptions::default() };
    let fit = |sheet: &Table| fit(holds, sheet);
    if holds == Holds::WordList
        && let Some(table) = comparative::joined_archive(source, &options)?
    {
        return source.text_of(table, |cells| tsv_line(cells));
    }

    let mut file = match holds {
        Holds::Text | Holds::Poem => source.best_text(&options, &fit, unquoted_line)?,
        _ => source.best_text(&options, &fit, |cells| tsv_line(cells))?,
    };

    match (holds, markup::kind(&file.text)) {
        (Holds::Poem, Some(_)) => {
            let verse = read_verse(&file.text, Division::Marked, source.memory());
            let verse = verse.map_err(|error| error.at(&source.name))?;
            let lines = verse.poems.iter().flat_map(|poem| &poem.lines);
            file.text = lines.flat_map(|line| [line, "\n"]).collect();
            file.warnings.extend(verse.warnings);
        }
        (Holds::Text, Some(kind)) => {
            file.warnings.push(format!("the file is {kind}, and its markup is compared too"))
        }
        _ => {}
    }
    Ok(file)
}

fn unquoted_line(cells: &[Cow<str>]) -> String {
    cells.join("\t").replace('\n', " ").trim_start().to_owned() + "\n"
}

/// How well a sheet of a workbook suits what the file is wanted for.
fn fit(holds: Holds, sheet: &Table) -> u8 {
    match holds {
        Holds::Words => word_list::fit(sheet),
        Holds::Pairs => pair_table::fit(sheet),
        Holds::Anything => word_list::fit(sheet).max(pair_table::fit(sheet)),
        Holds::Text => {
            // A batch for edit distances starts each record with `R`.
            let mut top = sheet.rows().take(5);
            top.any(|row| row.cell(0).split(' ').next() == Some("R")).into()
        }
        Holds::WordList => comparative::fit(sheet),
        Holds::Poem => 0,
        Holds::Scores => {
            let top: Vec<_> = sheet.entries().take(20).collect();
            let rows =
                top.iter().map(|row| (row.line, row.cells.iter().map(AsRef::as_ref).collect()));
            ScoreTable::from_rows(rows).is_ok().into()
        }
    }
}
