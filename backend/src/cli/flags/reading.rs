use super::one_of;
use crate::{
    Error, Result,
    cli::console::warn,
    corpus::{Corpus, Embedded},
    input::Source,
    lexicon::{Lexicon, LexiconOptions, Notation},
    small_files::{DecodeOptions, Holds},
    task::Library,
};
use clap::{Args, builder::BoolishValueParser};
use paronym_core::{
    export::counted,
    ipa::{self, Multigraphs},
    wire::{ReadOptions, SkippedRow},
};
use std::{
    fs::File,
    io::Read,
    path::{Path, PathBuf},
    sync::Arc,
};

#[derive(Args)]
#[command(next_help_heading = "Segmenting")]
pub struct SegmentFlags {
    /// Untied sequences that are one segment [default: tʃ,dʒ]
    #[arg(long, value_name = "LIST")]
    multigraphs: Option<String>,
    /// Make each stress mark a segment
    #[arg(long)]
    keep_stress: bool,
    /// Keep word breaks, syllable dots, +, _ and # as segments (--secondary does so too)
    #[arg(long)]
    keep_breaks: bool,
    /// Whether spaces separate ready-made segments
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true)]
    segmented: Option<bool>,
}

impl SegmentFlags {
    pub fn options(&self) -> ipa::Options {
        let multigraphs = self.multigraphs.as_deref().map(Multigraphs::parse).unwrap_or_default();
        ipa::Options {
            multigraphs,
            keep_stress: self.keep_stress,
            keep_breaks: self.keep_breaks,
            segmented: self.segmented,
        }
    }
}

#[derive(Args)]
#[command(next_help_heading = "Reading a lexicon (a column is a name, a number from 1, or none)")]
pub struct ReadFlags {
    /// The column of spellings
    #[arg(long, value_name = "COLUMN")]
    word_column: Option<String>,
    /// The column of transcriptions
    #[arg(long, value_name = "COLUMN")]
    ipa_column: Option<String>,
    /// The column of frequencies
    #[arg(long, value_name = "COLUMN")]
    frequency_column: Option<String>,
    /// The column of lemmas
    #[arg(long, value_name = "COLUMN")]
    lemma_column: Option<String>,
    /// The column of parts of speech
    #[arg(long, value_name = "COLUMN")]
    pos_column: Option<String>,
    /// Whether a row names the columns
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true)]
    header: Option<bool>,
    /// One character, tab or space
    #[arg(long)]
    delimiter: Option<String>,
    /// Such as utf-8 or windows-1252
    #[arg(long)]
    encoding: Option<String>,
    /// The sheet of a workbook
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// How the sounds are written
    #[arg(long, value_parser = one_of::<Notation>(Notation::NAMES))]
    notation: Option<Notation>,
    /// The decimal mark of the frequencies
    #[arg(long, value_name = ".|,")]
    decimal: Option<char>,
    /// A list of words and frequencies to join to the lexicon
    #[arg(long, value_name = "FILE")]
    frequencies: Option<PathBuf>,
    /// Keep only the first pronunciation of each spelling
    #[arg(long)]
    first_pronunciation: bool,
    #[command(flatten)]
    pub segmenting: SegmentFlags,
}

/// What [`ReadFlags`] say of a file's layout.
#[derive(Default)]
pub struct FileFlags {
    pub word_column: Option<String>,
    pub ipa_column: Option<String>,
    pub header: Option<bool>,
    pub delimiter: Option<String>,
    pub notation: Option<Notation>,
}

impl ReadFlags {
    /// Reads `fr`, `en` or a file. The flags that describe a file do not apply to the first two.
    pub fn lexicon(&self, name: &str) -> Result<Lexicon> {
        let everywhere = ReadOptions {
            multigraphs: self.segmenting.multigraphs.clone(),
            keep_stress: self.segmenting.keep_stress,
            keep_breaks: self.segmenting.keep_breaks,
            first_pronunciation: self.first_pronunciation,
            ..ReadOptions::default()
        };
        let for_file = ReadOptions {
            word_column: self.word_column.clone(),
            ipa_column: self.ipa_column.clone(),
            frequency_column: self.frequency_column.clone(),
            lemma_column: self.lemma_column.clone(),
            pos_column: self.pos_column.clone(),
            header: self.header,
            delimiter: self.delimiter.clone(),
            encoding: self.encoding.clone(),
            sheet: self.sheet.clone(),
            segmented: self.segmenting.segmented,
            decimal: self.decimal,
            ..everywhere.clone()
        };
        let (source, options) = match Embedded::find(name) {
            Some(embedded) => (embedded.source()?, everywhere.into()),
            None if name != "-" && !Path::new(name).exists() => {
                return Err(Error::input(format!(
                    "{name}: no such file; a corpus is fr, en or the path of a lexicon"
                )));
            }
            None => (Source::open(Path::new(name))?, LexiconOptions::new(for_file, self.notation)),
        };
        Lexicon::read_with(
            &source,
            self.frequencies.as_deref().map(Source::open).transpose()?.as_ref(),
            &options,
        )
    }

    /// The flags that describe a file, where the corpus is none that they could describe. They are then
    /// for the command's other file: its list of words, or its pairs.
    pub fn for_other_file(&self, corpus: Option<&str>) -> FileFlags {
        if corpus.is_some_and(|name| Embedded::find(name).is_none()) {
            return FileFlags::default();
        }
        FileFlags {
            word_column: self.word_column.clone(),
            ipa_column: self.ipa_column.clone(),
            header: self.header,
            delimiter: self.delimiter.clone(),
            notation: self.notation,
        }
    }

    /// How to decode that other file. `--sheet` is its sheet unless the corpus is a workbook too.
    pub fn decoding(
        &mut self,
        holds: Holds,
        corpus: Option<&str>,
        own_sheet: Option<String>,
    ) -> DecodeOptions {
        let is_workbook = |name: &str| {
            let mut start = [0; 2];
            let read = File::open(name)
                .ok()
                .filter(|_| Path::new(name).is_file())
                .map(|mut file| file.read_exact(&mut start));
            read.is_some_and(|read| read.is_ok()) && start == *b"PK" || name.ends_with(".xlsx.gz")
        };
        let has_sheets =
            corpus.is_some_and(|name| Embedded::find(name).is_none() && is_workbook(name));
        let sheet = own_sheet.or_else(|| self.sheet.take_if(|_| !has_sheets));
        DecodeOptions { holds, sheet, encoding: self.encoding.clone() }
    }

    /// Reads a corpus, and says on standard error what was skipped or doubtful.
    pub fn read(&self, name: &str) -> Result<Corpus> {
        let Lexicon { corpus, report } = self.lexicon(name)?;
        report_skipped(name, &report.warnings, &report.skipped, report.skipped_count);
        Ok(corpus)
    }
}

impl Library for ReadFlags {
    fn corpus(&self, name: &str) -> Result<Arc<Corpus>> {
        self.read(name).map(Arc::new)
    }
}

/// Says on standard error what was doubtful in a file, and which of its rows were not loaded.
pub fn report_skipped(name: &str, warnings: &[String], skipped: &[SkippedRow], count: usize) {
    warnings.iter().for_each(|warning| warn(format!("{name}: {warning}")));
    let listed = &skipped[..skipped.len().min(10)];
    listed
        .iter()
        .for_each(|row| warn(format!("{name}: line {} skipped: {}", row.line, row.reason)));
    if count > listed.len() {
        warn(format!("{name}: {} skipped in all", counted(count, "row")));
    }
}
