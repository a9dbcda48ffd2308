//! Groups of flags that several commands share.

use super::console::warn;
use crate::{
    Error, Result,
    corpus::{Corpus, Embedded},
    input::Source,
    lexicon::Lexicon,
    task::Library,
};
use clap::{
    Args, ValueEnum,
    builder::{BoolishValueParser, PossibleValuesParser, TypedValueParser},
};
use paronym_core::{
    Scoring, ScoringSettings,
    align::Mode,
    export::counted,
    ipa::{self, Multigraphs},
    scoring::{Scheme, ScoreTable},
    wire::{NodeFilter, Notation, ReadOptions},
};
use paronym_kernels::{Backend, Engine, EngineOptions, InstructionSet};
use std::{
    path::{Path, PathBuf},
    str::FromStr,
    sync::Arc,
};

/// Parses an enum of the core by its names, and lists them in the help.
pub fn one_of<T>(names: &'static [&'static str]) -> impl TypedValueParser<Value = T>
where
    T: FromStr<Err = String> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(names).try_map(|name| name.parse::<T>())
}

#[derive(Args)]
#[command(next_help_heading = "Scoring")]
pub struct ScoringFlags {
    /// The preset that the other scores override [default: simple]
    #[arg(long, value_parser = one_of::<Scheme>(Scheme::NAMES))]
    scheme: Option<Scheme>,
    /// The score of two equal segments
    #[arg(long = "match", value_name = "N")]
    matched: Option<i32>,
    /// The score of two different segments
    #[arg(long, value_name = "N")]
    mismatch: Option<i32>,
    /// The score of each segment that faces a gap
    #[arg(long, value_name = "N")]
    gap: Option<i32>,
    /// Added once for each gap
    #[arg(long, value_name = "N")]
    gap_open: Option<i32>,
    /// A labelled square table of scores
    #[arg(long, value_name = "FILE")]
    matrix: Option<PathBuf>,
    /// Which ends may be left out at no cost [default: global]
    #[arg(long, value_parser = one_of::<Mode>(Mode::NAMES))]
    mode: Option<Mode>,
}

impl ScoringFlags {
    pub fn settings(&self) -> Result<ScoringSettings> {
        let Self { scheme, matched, mismatch, gap, gap_open, mode, .. } = *self;
        let read_table = |path: &Path| {
            let table = ScoreTable::parse(&Source::open(path)?.plain_text()?);
            table.map(|table| table.to_string()).map_err(|error| Error::input(error).at(path.display()))
        };
        let matrix = self.matrix.as_deref().map(read_table).transpose()?;
        Ok(ScoringSettings { scheme, matched, mismatch, gap, gap_open, matrix, mode })
    }

    pub fn scoring(&self) -> Result<Scoring> {
        Ok(Scoring::new(&self.settings()?)?)
    }
}

#[derive(Args)]
#[command(next_help_heading = "Segmenting")]
pub struct SegmentFlags {
    /// Untied sequences that are one segment [default: tʃ,dʒ]
    #[arg(long, value_name = "LIST")]
    multigraphs: Option<String>,
    /// Make each stress mark a segment
    #[arg(long)]
    keep_stress: bool,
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
            segmented: self.segmented,
            ..Default::default()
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

impl ReadFlags {
    /// Reads `fr`, `en` or a file. The flags that describe a file do not apply to the first two.
    pub fn lexicon(&self, name: &str) -> Result<Lexicon> {
        let everywhere = ReadOptions {
            multigraphs: self.segmenting.multigraphs.clone(),
            keep_stress: self.segmenting.keep_stress,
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
            notation: self.notation,
            segmented: self.segmenting.segmented,
            decimal: self.decimal,
            ..everywhere.clone()
        };
        let (source, options) = match Embedded::find(name) {
            Some(embedded) => (embedded.source()?, everywhere),
            None if name != "-" && !Path::new(name).exists() => {
                return Err(Error::input(format!(
                    "{name}: no such file; a corpus is fr, en or the path of a lexicon"
                )));
            }
            None => (Source::open(Path::new(name))?, for_file),
        };
        Lexicon::read(&source, self.frequencies.as_deref().map(Source::open).transpose()?.as_ref(), &options)
    }

    /// Reads a corpus, and says on standard error what was skipped or doubtful.
    pub fn read(&self, name: &str) -> Result<Corpus> {
        let Lexicon { corpus, report } = self.lexicon(name)?;
        report.warnings.iter().for_each(|warning| warn(format!("{name}: {warning}")));
        let listed = &report.skipped[..report.skipped.len().min(5)];
        listed.iter().for_each(|row| warn(format!("{name}: line {} skipped: {}", row.line, row.reason)));
        if report.skipped_count > listed.len() {
            warn(format!(
                "{name}: {} skipped in all; `paronym inspect` lists them",
                counted(report.skipped_count, "row")
            ));
        }
        Ok(corpus)
    }
}

impl Library for ReadFlags {
    fn corpus(&self, name: &str) -> Result<Arc<Corpus>> {
        self.read(name).map(Arc::new)
    }
}

#[derive(Args)]
#[command(next_help_heading = "Filters")]
pub struct FilterFlags {
    /// Only nodes at least this frequent
    #[arg(long, value_name = "F")]
    min_frequency: Option<f64>,
    /// Only nodes at most this frequent
    #[arg(long, value_name = "F")]
    max_frequency: Option<f64>,
    /// Only nodes of at least this many segments
    #[arg(long, value_name = "N")]
    min_length: Option<usize>,
    /// Only nodes of at most this many segments
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
    /// Only these parts of speech, such as NOM,ADJ
    #[arg(long, value_name = "LIST")]
    pos: Option<String>,
}

impl FilterFlags {
    pub fn filter(&self) -> NodeFilter {
        let Self { min_frequency, max_frequency, min_length, max_length, .. } = *self;
        NodeFilter {
            min_frequency,
            max_frequency,
            min_length,
            max_length,
            pos: self.pos.clone(),
            hide_same_lemma: false,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum BackendName {
    Auto,
    Cpu,
    Reference,
}

#[derive(Args)]
#[command(next_help_heading = "Computing")]
pub struct EngineFlags {
    /// What to compute on. The result is the same on all
    #[arg(long, value_enum, default_value = "auto", env = "PARONYM_BACKEND")]
    backend: BackendName,
    /// How many threads [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=4096))]
    threads: Option<u16>,
    /// An instruction set other than the best, such as avx2
    #[arg(long, value_name = "SET", env = "PARONYM_SIMD", value_parser = instruction_set)]
    simd: Option<InstructionSet>,
}

fn instruction_set(name: &str) -> Result<InstructionSet, String> {
    let sets = InstructionSet::available();
    let names = || sets.iter().map(|set| set.name()).collect::<Vec<_>>().join(", ");
    sets.iter()
        .copied()
        .find(|set| set.name() == name)
        .ok_or_else(|| format!("this processor has {}", names()))
}

impl EngineFlags {
    pub fn engine(&self) -> Result<Engine> {
        self.engine_with(|_, _| {})
    }

    pub fn engine_with(&self, change: impl FnOnce(&mut Backend, &mut EngineOptions)) -> Result<Engine> {
        let mut backend = match self.backend {
            BackendName::Auto => Backend::Auto,
            BackendName::Cpu => Backend::Cpu,
            BackendName::Reference => Backend::Reference,
        };
        let mut options = EngineOptions::default();
        options.threads = self.threads.map_or(0, usize::from);
        options.instructions = self.simd.unwrap_or(options.instructions);
        change(&mut backend, &mut options);
        Ok(Engine::new(backend, &options)?)
    }
}

/// The flags of a command that scores a whole corpus and writes a table.
#[derive(Args)]
pub struct TableFlags {
    /// fr, en or a file
    pub corpus: String,
    /// The result as TSV or .csv, or - for standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: PathBuf,
    /// Keep the first N nodes, which are the most frequent
    #[arg(long, value_name = "N")]
    pub limit: Option<usize>,
    #[command(flatten)]
    pub scoring: ScoringFlags,
    #[command(flatten)]
    pub engine: EngineFlags,
    #[command(flatten)]
    pub reading: ReadFlags,
}
