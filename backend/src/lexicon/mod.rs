//! Reads any kind of lexicon file into a corpus, with a report of how it was read.

mod evidence;
mod frequencies;
mod header;
mod inventory;
mod json;
mod layout;
mod notation;
mod shortcut;
mod transcriber;

pub(crate) use {
    evidence::looks_phonetic,
    header::{IPA_NAMES, WORD_NAMES},
    layout::marks_missing,
};

use crate::{
    Error, Result,
    corpus::{Builder, Corpus, Provenance, Sense},
    input::{DecimalMark, Row, Source, Table},
};
use frequencies::FrequencyList;
use layout::Layout;
use paronym_core::{
    export::{counted, grouped},
    ipa::{self, Multigraphs},
    limits,
    wire::{Notation, PreviewRow, ReadOptions, Report, SkippedRow},
};
use transcriber::Transcriber;

const PREVIEW_ROWS: usize = 12;
const LISTED_SKIPS: usize = 10_000;

pub struct Lexicon {
    pub corpus: Corpus,
    /// Without the inventory, which [`Lexicon::full_report`] adds.
    pub report: Report,
}

impl Lexicon {
    pub fn read(source: &Source, frequencies: Option<&Source>, options: &ReadOptions) -> Result<Self> {
        let frequencies = frequencies.map(|list| FrequencyList::read(list, options.decimal)).transpose()?;
        let (mut table, is_json) = open_table(source, options)?;
        let read = |table: &Table| {
            let header = if is_json { Some(true) } else { options.header };
            let mut layout = Layout::detect(table, &ReadOptions { header, ..options.clone() })?;
            layout.format = if is_json { "JSON" } else { layout.format };
            Reader::new(table, layout, options)?.read(table, frequencies, Provenance::new(source, options))
        };
        if options.delimiter.is_none() && is_list_of_segments(&table) {
            table.keep_lines_whole();
        }
        read(&table).map_err(|error| error.at(&source.name))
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

fn open_table(source: &Source, options: &ReadOptions) -> Result<(Table, bool)> {
    if source.is_zip() {
        return Ok((source.table(options)?, false));
    }
    let text = source.text(options.encoding.as_deref())?;
    let is_json = json::is_json(&text.content);
    let table =
        if is_json { json::table(&text) } else { Table::from_text(text, options.delimiter.as_deref()) };
    Ok((table.map_err(|error| error.at(&source.name))?, is_json))
}

/// Whether what looks like a column of words is only the first segment of each line.
fn is_list_of_segments(table: &Table) -> bool {
    let starts_with_a_segment =
        |row: Row| ipa::segment(row.cell(0), &Default::default()).into_first().len() == 1;
    table.is_spaced()
        && table.rows().skip(1).take(1000).map(starts_with_a_segment).reduce(|a, b| a && b) == Some(true)
}

struct Reader {
    layout: Layout,
    ipa_options: ipa::Options,
    decimal: DecimalMark,
    transcriber: Transcriber,
    builder: Builder,
    report: Report,
}

impl Reader {
    fn new(table: &Table, layout: Layout, options: &ReadOptions) -> Result<Self> {
        let ipa_options = ipa::Options {
            multigraphs: options.multigraphs.as_deref().map(Multigraphs::parse).unwrap_or_default(),
            keep_stress: options.keep_stress,
            keep_breaks: options.keep_breaks,
            segmented: Some(layout.segmented),
        };
        let decimal = match layout.frequencies.first() {
            Some(&at) => DecimalMark::of_column(
                options.decimal,
                table.delimiter().as_deref(),
                table.rows().map(|row| (row.line, row.cell(at).to_owned())),
            )?,
            None => DecimalMark::POINT,
        };
        let report = Report {
            format: layout.format.to_owned(),
            encoding: table.encoding.to_owned(),
            delimiter: table.delimiter(),
            header: layout.header_line.is_some(),
            columns: layout.columns.clone(),
            notation: layout.notation,
            segmented: layout.segmented,
            warnings: table.warnings.clone(),
            ..Report::default()
        };
        let builder = Builder::new(table.line_count().min(1 << 20), options.first_pronunciation);
        Ok(Self {
            layout,
            transcriber: Transcriber::new(&ipa_options),
            ipa_options,
            decimal,
            builder,
            report,
        })
    }

    fn read(
        mut self,
        table: &Table,
        frequencies: Option<FrequencyList>,
        provenance: Provenance,
    ) -> Result<Lexicon> {
        let header_line = self.layout.header_line;
        let is_remark = |row: &Row| row.is_comment() || table.is_spaced() && row.cell(0) == "#";
        for row in table.rows().filter(|row| Some(row.line) > header_line && !is_remark(row)) {
            match self.add(&row) {
                Ok(()) => self.report.rows += 1,
                Err(reason) => self.skip(row.line, reason),
            }
            if self.transcriber.overflows() {
                return Err(self.too_many_symbols());
            }
        }
        if let (0, Some(SkippedRow { line, reason })) = (self.report.rows, self.report.skipped.first()) {
            return Err(Error::input(format!(
                "the file has no transcriptions that can be read; line {line}: {reason}"
            )));
        }
        self.report.warnings.extend(self.transcriber.warnings());
        if let Some(list) = frequencies {
            let (found, all) = self.builder.set_frequencies(|word| list.get(word));
            if found == 0 {
                return Err(Error::input("none of its words is in the frequency list"));
            }
            self.report.warnings.extend(list.warnings);
            let missing = format!(
                "the frequency list lacks {} of the {}, which get 0",
                grouped(all - found),
                counted(all, "word")
            );
            self.report.warnings.extend((found < all).then_some(missing));
        }
        let refusal = self.too_many_symbols();
        let corpus = self.builder.finish(&self.transcriber.alphabet, self.ipa_options, provenance)?;
        if corpus.alphabet().segments().len() > limits::SYMBOLS {
            return Err(refusal);
        }
        Ok(Lexicon { report: Report { nodes: corpus.len(), ..self.report }, corpus })
    }

    fn too_many_symbols(&self) -> Error {
        Error::input(format!(
            "{} has more than {} distinct symbols, so it is likely the wrong column, or its spaces separate \
             words; set --ipa-column or --segmented no",
            self.layout.ipa_column(),
            grouped(limits::SYMBOLS)
        ))
    }

    fn skip(&mut self, line: usize, reason: String) {
        self.report.skipped_count += 1;
        if self.report.skipped.len() < LISTED_SKIPS {
            self.report.skipped.push(SkippedRow { line, reason: reason.chars().take(200).collect() });
        }
    }

    fn add(&mut self, row: &Row) -> Result<(), String> {
        let layout = &self.layout;
        let transcription = layout.transcription(row);
        let cell = |column: Option<usize>| match layout.notation {
            Notation::Lexique => notation::undo_spreadsheet(column.map_or("", |at| row.cell(at))),
            _ => column.map_or("", |at| row.cell(at)),
        };
        let word = match (layout.word, layout.notation) {
            (None, _) => transcription,
            (_, Notation::Arpabet) => notation::without_variant_number(cell(layout.word)),
            _ => cell(layout.word),
        };
        if let Some(fault) = layout.fault(row, word, transcription) {
            return Err(fault);
        }
        let frequencies = layout.frequencies.iter().map(|&at| self.decimal.frequency(row.cell(at)));
        let frequency = frequencies.sum::<Result<f64, _>>()? / layout.frequencies.len().max(1) as f64;
        let mut ipa = notation::to_ipa(layout.notation, transcription)?;
        if layout.segmented && ipa.contains('/') && !ipa::is_transcription(&ipa) {
            // CLDF writes `source/sound` where it corrects a segment.
            ipa = ipa
                .split(' ')
                .filter_map(|token| token.rsplit('/').next())
                .collect::<Vec<_>>()
                .join(" ")
                .into();
        }
        let variants = self.transcriber.transcribe(&ipa, row.line)?;
        if self.report.preview.len() < PREVIEW_ROWS {
            let segments = self.transcriber.alphabet.spell(&variants[0].symbols);
            let (word, transcription) = (word.to_owned(), transcription.to_owned());
            self.report.preview.push(PreviewRow { line: row.line, word, transcription, segments });
        }
        self.builder
            .add(Sense { word, lemma: cell(layout.lemma), pos: cell(layout.pos), frequency }, variants);
        Ok(())
    }
}
