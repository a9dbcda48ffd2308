//! Goes through the rows of a table whose layout is known, and builds the corpus.

use super::{
    Lexicon, Notation, dictionary::without_variant_number, frequencies::FrequencyList,
    layout::Layout, notation::undo_spreadsheet, transcriber::Transcriber,
};
use crate::{
    Error, Result,
    corpus::{Builder, Provenance, Sense},
    input::{
        DecimalMark, Row, Table,
        spreadsheet::{self, TruthValue},
    },
    memory::{Claim, Memory},
};
use paronym_core::{
    export::{counted, grouped},
    ipa::{self, Multigraphs, marks},
    limits,
    wire::{PreviewRow, ReadOptions, Report, SkippedRow},
};
use std::borrow::Cow;

const PREVIEW_ROWS: usize = 12;
const LISTED_SKIPS: usize = 10_000;
const LISTED_TRUTH_VALUES: usize = 10;

pub struct Reader {
    layout: Layout,
    ipa_options: ipa::Options,
    decimal: DecimalMark,
    transcriber: Transcriber,
    builder: Builder,
    claim: Claim,
    report: Report,
    /// The first line whose `+`, `_` or `#` was left out.
    dropped_break: Option<usize>,
    truth_values: Vec<String>,
}

impl Reader {
    pub fn new(
        table: &Table,
        layout: Layout,
        options: &ReadOptions,
        memory: &Memory,
    ) -> Result<Self> {
        let ipa_options = ipa::Options {
            multigraphs: options.multigraphs.as_deref().map(Multigraphs::parse).unwrap_or_default(),
            keep_stress: options.keep_stress,
            keep_breaks: options.keep_breaks,
            segmented: Some(layout.sounds.segmented),
        };
        let decimal = match layout.frequencies.first() {
            Some(&at) => table.decimal_mark(options.decimal, at, layout.header_line)?,
            None => DecimalMark::POINT,
        };
        let report = Report {
            format: layout.format.to_owned(),
            encoding: table.encoding.to_owned(),
            delimiter: table.delimiter(),
            header: layout.header_line.is_some(),
            columns: layout.columns.clone(),
            notation: layout.sounds.notation.reported(),
            segmented: layout.sounds.segmented,
            warnings: [&table.warnings[..], &layout.notes].concat(),
            ..Report::default()
        };
        let rows = table.line_count().min(1 << 20);
        let claim = memory.claim(Builder::bytes_at_start(rows), "the lexicon")?;
        Ok(Self {
            layout,
            transcriber: Transcriber::new(&ipa_options),
            ipa_options,
            decimal,
            builder: Builder::new(rows, options.first_pronunciation),
            claim,
            report,
            dropped_break: None,
            truth_values: Vec::new(),
        })
    }

    pub fn read(
        mut self,
        table: &Table,
        frequencies: Option<FrequencyList>,
        provenance: Provenance,
    ) -> Result<Lexicon> {
        let header_line = self.layout.header_line;
        for row in table.entries().filter(|row| Some(row.line) > header_line) {
            match self.add(&row) {
                Ok(()) => self.report.rows += 1,
                Err(reason) => self.skip(row.line, reason),
            }
            if self.transcriber.overflows() {
                return Err(self.too_many_symbols());
            }
            self.claim.grow_to(self.builder.bytes() + self.transcriber.bytes())?;
        }
        if let (0, Some(SkippedRow { line, reason })) =
            (self.report.rows, self.report.skipped.first())
        {
            return Err(Error::input(format!(
                "the file has no transcriptions that can be read; line {line}: {reason}"
            )));
        }
        self.report.warnings.extend(self.transcriber.warnings());
        self.report.warnings.append(&mut self.truth_values);
        self.report.warnings.extend(self.dropped_break.map(|line| {
            format!("line {line}: +, _ and # mark breaks, and are left out; to count them, keep breaks (--keep-breaks)")
        }));
        if let Some(list) = frequencies {
            self.join(list)?;
        }
        let refusal = self.too_many_symbols();
        let corpus = self.builder.finish(
            &self.transcriber.alphabet,
            self.ipa_options,
            provenance,
            self.claim,
        )?;
        if corpus.alphabet().segments().len() > limits::SYMBOLS {
            return Err(refusal);
        }
        Ok(Lexicon { report: Report { nodes: corpus.len(), ..self.report }, corpus })
    }

    fn join(&mut self, list: FrequencyList) -> Result<()> {
        let (found, all) = self.builder.set_frequencies(|word| list.get(word));
        if found == 0 {
            return Err(Error::input("none of its words is in the frequency list"));
        }
        self.report.warnings.extend(list.warnings);
        if found < all {
            let (lacking, all) = (grouped(all - found), counted(all, "word"));
            self.report
                .warnings
                .push(format!("the frequency list lacks {lacking} of the {all}, which get 0"));
        }
        Ok(())
    }

    fn too_many_symbols(&self) -> Error {
        Error::input(format!(
            "{} has more than {} distinct symbols, so it is likely the wrong column, or its spaces separate \
             words; set --ipa-column or --segmented no",
            self.layout.column(self.layout.ipa),
            grouped(limits::SYMBOLS)
        ))
    }

    fn skip(&mut self, line: usize, reason: String) {
        self.report.skipped_count += 1;
        if self.report.skipped.len() < LISTED_SKIPS {
            self.report
                .skipped
                .push(SkippedRow { line, reason: reason.chars().take(200).collect() });
        }
    }

    fn add(&mut self, row: &Row) -> Result<(), String> {
        let layout = &self.layout;
        let cell = |column: Option<usize>| {
            let text = column.map_or("", |at| row.cell(at));
            if layout.sounds.notation == Notation::Lexique { undo_spreadsheet(text) } else { text }
        };
        let transcription = layout.transcription(row);
        let word = if layout.word.is_some() {
            without_variant_number(cell(layout.word))
        } else {
            transcription
        };
        let (lemma, pos) = (cell(layout.lemma), cell(layout.pos));
        if let Some(fault) = layout.fault(row, word, transcription) {
            return Err(fault);
        }
        if lemma.len().max(pos.len()) > limits::WORD_BYTES {
            return Err("the lemma or the part of speech is over the limit of 65,536 bytes".into());
        }
        if matches!(transcription, "TRUE" | "FALSE") && layout.sounds.notation != Notation::Lexique
        {
            return Err(format!(
                "a spreadsheet turned the transcription into the truth value {transcription}"
            ));
        }
        let frequencies = layout.frequencies.iter().map(|&at| self.decimal.frequency(row.cell(at)));
        let frequency =
            frequencies.sum::<Result<f64, _>>()? / layout.frequencies.len().max(1) as f64;
        let ipa = layout.sounds.to_ipa(transcription)?;
        let variants = self.transcriber.transcribe(&ipa, row.line)?;
        if !self.ipa_options.keep_breaks
            && self.dropped_break.is_none()
            && ipa.contains(marks::is_boundary)
        {
            self.dropped_break = transcription.contains(marks::is_boundary).then_some(row.line);
        }

        let restored = self.restored(word, &ipa);
        if restored != word && self.truth_values.len() < LISTED_TRUTH_VALUES {
            self.truth_values.push(spreadsheet::restored(row.line, word, &restored));
        }
        let lemma = if lemma == word { &restored } else { lemma };
        if self.report.preview.len() < PREVIEW_ROWS {
            let segments = self.transcriber.alphabet.spell(&variants[0].symbols);
            let (word, transcription) = (restored.to_string(), transcription.to_owned());
            self.report.preview.push(PreviewRow { line: row.line, word, transcription, segments });
        }
        self.builder.add(Sense { word: &restored, lemma, pos, frequency }, variants);
        Ok(())
    }

    /// The word that a spreadsheet turned into a truth value, in the case of the others.
    fn restored<'a>(&self, word: &'a str, ipa: &str) -> Cow<'a, str> {
        match TruthValue::of(word).map(|value| value.sounding_like(ipa)) {
            Some(small) if self.layout.words_are_capitals => small.to_uppercase().into(),
            Some(small) => small.into(),
            None => word.into(),
        }
    }
}
