//! Reads any kind of lexicon file into a corpus, with a report of how it was read.

mod dictionary;
mod doubts;
mod evidence;
mod frequencies;
mod header;
mod inventory;
mod json;
mod layout;
mod notation;
mod options;
mod reader;
mod shortcut;
mod sounds;
mod transcriber;

pub(crate) use {
    evidence::{Evidence, is_transcribed, looks_phonetic, sounds_like},
    header::{WORD_NAMES, find_ipa_column, heads_numbers, is_capitalised},
    layout::marks_missing,
    notation::Notation,
    options::LexiconOptions,
    sounds::{Known, Sounds},
};

use crate::{
    Error, Result,
    corpus::{Corpus, Provenance},
    input::{Source, Table},
};
use frequencies::FrequencyList;
use layout::Layout;
use paronym_core::wire::{ReadOptions, Report};
use reader::Reader;

pub struct Lexicon {
    pub corpus: Corpus,
    /// Without the inventory, which [`Lexicon::full_report`] adds.
    pub report: Report,
}

impl Lexicon {
    pub fn read(
        source: &Source,
        frequencies: Option<&Source>,
        options: &ReadOptions,
    ) -> Result<Self> {
        Self::read_with(source, frequencies, &options.clone().into())
    }

    pub(crate) fn read_with(
        source: &Source,
        frequencies: Option<&Source>,
        options: &LexiconOptions,
    ) -> Result<Self> {
        let frequencies =
            frequencies.map(|list| FrequencyList::read(list, &options.read)).transpose()?;
        let (mut table, is_json) = open_table(source, options)?;
        let mut for_layout = options.clone();
        if is_json {
            for_layout.read.header = Some(true);
        } else if options.read.delimiter.is_none() {
            dictionary::recut(&mut table);
        }
        let read = || {
            let mut layout = Layout::detect(&table, &for_layout)
                .map_err(|error| with_warnings(error, &table))?;
            layout.format = if is_json { "JSON" } else { layout.format };
            let reader = Reader::new(&table, layout, &options.read, source.memory())?;
            reader.read(&table, frequencies, Provenance::new(source, &options.read))
        };
        read().map_err(|error| error.at(&source.name))
    }

    pub fn full_report(&self) -> Report {
        let suggests = !self.report.segmented;
        Report {
            symbols: inventory::symbols(&self.corpus),
            suggested_multigraphs: if suggests {
                inventory::suggest_multigraphs(&self.corpus)
            } else {
                Vec::new()
            },
            ..self.report.clone()
        }
    }
}

/// The rows of the file, and whether it is JSON.
fn open_table(source: &Source, options: &LexiconOptions) -> Result<(Table, bool)> {
    let inner = source.only_file()?;
    let file = inner.as_ref().unwrap_or(source);
    if file.is_zip() {
        return Ok((file.best_table(&options.read, &|sheet| Layout::fit(sheet, options))?, false));
    }
    let text = file.text(options.read.encoding.as_deref())?;
    let is_json = json::is_json(&text.content);
    let table = match is_json {
        true => json::table(text, file.memory()),
        false => Table::from_text(text, options.read.delimiter.as_deref()),
    };
    let mut table = table.map_err(|error| error.at(&file.name))?;
    table.warnings.extend(file.unused_sheet(&options.read));
    table.warnings.extend(table.unread_columns());
    Ok((table, is_json))
}

/// The sheet or the encoding that was guessed may be why a file seems to be no lexicon.
fn with_warnings(error: Error, table: &Table) -> Error {
    match table.warnings.first() {
        Some(warning) => Error { message: format!("{}. Also, {warning}", error.message), ..error },
        None => error,
    }
}
