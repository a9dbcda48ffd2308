//! Files that a request carries as text: lists of words, pairs, score tables and texts to compare.
//! The command line and `/decode` both turn them into that text here.

use crate::{
    Result,
    alignment::pair_table,
    input::{Source, Table, markup},
    measures::word_list,
};
use paronym_core::{
    export::tsv_line,
    scoring::ScoreTable,
    wire::{DecodedFile, ReadOptions},
};
use serde::{Deserialize, Serialize};

/// What a file is wanted for. It decides which sheet of a workbook is read.
#[derive(Clone, Copy, Default, Serialize, Deserialize, utoipa::ToSchema)]
#[serde(rename_all = "snake_case")]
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
    #[default]
    Anything,
}

/// How to read one.
#[derive(Clone, Default, Serialize, Deserialize, utoipa::ToSchema)]
#[serde(default, deny_unknown_fields)]
pub struct DecodeOptions {
    pub holds: Holds,
    /// The name of a sheet of a workbook.
    pub sheet: Option<String>,
    /// Such as `windows-1252`, for a file that is not Unicode.
    pub encoding: Option<String>,
}

pub fn decode(source: &Source, options: &DecodeOptions) -> Result<DecodedFile> {
    let DecodeOptions { holds, sheet, encoding } = options.clone();
    let options = ReadOptions { sheet, encoding, ..ReadOptions::default() };
    let fit = |sheet: &Table| fit(holds, sheet);
    let mut file = match holds {
        Holds::Text | Holds::Poem => source.best_text(&options, &fit, |cells| {
            cells.join("\t").replace('\n', " ").trim_start().to_owned() + "\n"
        })?,
        _ => source.best_text(&options, &fit, |cells| tsv_line(cells))?,
    };
    match (holds, markup::kind(&file.text)) {
        (Holds::Poem, Some(_)) => {
            let verse = markup::read_verse(&file.text, markup::Division::Marked, source.memory());
            let verse = verse.map_err(|error| error.at(&source.name))?;
            file.text = verse
                .poems
                .iter()
                .flat_map(|poem| &poem.lines)
                .flat_map(|line| [line, "\n"])
                .collect();
            file.warnings.extend(verse.warnings);
        }
        (Holds::Text, Some(kind)) => {
            file.warnings.push(format!("the file is {kind}, and its markup is compared too"))
        }
        _ => {}
    }
    Ok(file)
}

fn fit(holds: Holds, sheet: &Table) -> u8 {
    match holds {
        Holds::Words => word_list::fit(sheet),
        Holds::Pairs => pair_table::fit(sheet),
        Holds::Anything => word_list::fit(sheet).max(pair_table::fit(sheet)),
        Holds::Text => {
            sheet.rows().take(5).any(|row| row.cell(0).split(' ').next() == Some("R")).into()
        }
        Holds::Poem => 0,
        Holds::Scores => {
            let top: Vec<_> = sheet.entries().take(20).collect();
            let rows =
                top.iter().map(|row| (row.line, row.cells.iter().map(AsRef::as_ref).collect()));
            ScoreTable::from_rows(rows).is_ok().into()
        }
    }
}
