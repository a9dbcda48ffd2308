//! A whole file of pairs, aligned.

use super::pair_table::{self, PairOptions};
use crate::{
    Error, Kind, Result,
    corpus::Corpus,
    footprint::{self, STRING},
    input::{Table, Text},
    memory::Memory,
    outputs::{Outputs, RESULT},
    shards::Description,
    table_file::TableFile,
    task::{Library, Task},
};
use paronym_core::{
    Scoring, Units,
    align::TieOrder,
    export::counted,
    gold::{self, PairFile, WordPair},
    ipa, limits,
    wire::{AlignBatchRequest, Format},
};
use paronym_kernels::{Engine, Monitor};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use serde_json::json;
use std::cell::RefCell;

const COLUMNS: [&str; 8] =
    ["line", "label", "a", "b", "aligned_a", "aligned_b", "score", "similarity"];

const PAIRS_AT_A_TIME: usize = 1024;
/// Warnings that are shown. The result's `.json` has them all.
const LISTED_WARNINGS: usize = 20;

/// A request to align a file of pairs, with the corrections to how it is read.
#[derive(Clone, Debug, Default, Serialize, Deserialize, utoipa::ToSchema)]
pub struct AlignBatchOptions {
    #[serde(flatten)]
    pub table: PairOptions,
    /// Last, since it refuses the fields that are left.
    #[serde(flatten)]
    pub request: AlignBatchRequest,
}

pub struct AlignBatchTask {
    file: PairFile,
    scoring: Scoring,
    ties: TieOrder,
    /// `None` writes `.psa`.
    table: Option<TableFile>,
    memory: Memory,
}

/// Reads a file of pairs, whose words are IPA unless the units or a corpus make them something else.
#[derive(Default)]
pub struct PairReader<'a> {
    pub units: Units,
    pub corpus: Option<&'a Corpus>,
    pub segmenting: ipa::Options,
    pub table: PairOptions,
    pub memory: Memory,
}

impl PairReader<'_> {
    pub fn read(&self, text: &str) -> Result<PairFile> {
        /// A pair's own fields and its warnings, with its row on the way there.
        const FOR_A_LINE: usize = 1200;
        let lines = memchr::memchr2_iter(b'\n', b'\r', text.as_bytes()).count() + 1;
        // Each byte may be a segment.
        self.memory.take(FOR_A_LINE * lines + (STRING + 16) * text.len(), "the pairs")?;

        let refusal = RefCell::new(None);
        let restored = RefCell::new(Vec::new());
        let lookup = |word: &str| {
            let found = self.segments(word, &mut restored.borrow_mut())?;
            Some(found.map_err(|error| refusal.borrow_mut().insert(error).message.clone()))
        };
        let mut notes = Vec::new();
        let file = match self.table_of(text)? {
            None => {
                gold::parse_with(text, gold::Format::detect("", text), &self.segmenting, &lookup)
            }
            Some(table) => {
                let are_sounds = self.units == Units::Ipa && self.corpus.is_none();
                let rows;
                (rows, notes) = pair_table::read(&table, &self.table, are_sounds)?;
                let cells =
                    rows.iter().map(|(line, cells)| (*line, cells.each_ref().map(String::as_str)));
                gold::parse_rows(cells, &self.segmenting, &lookup)
            }
        };
        let is_out_of_memory =
            |error: &Error| matches!(error.kind, Kind::TooLarge | Kind::Overloaded);
        let mut file = file.map_err(|error| {
            refusal.take().filter(is_out_of_memory).unwrap_or(Error::input(error))
        })?;
        notes.extend(restored.take());
        let could_be_spelled = |word: &String| word.chars().all(|c| c.is_alphabetic() && c < 'ā');
        let are_all_plain = file.pairs.iter().flat_map(|pair| &pair.written).all(could_be_spelled);
        if self.units == Units::Ipa && self.corpus.is_none() && are_all_plain {
            notes.push("the words are read as IPA; to look spellings up, name a corpus".into());
        }
        file.warnings.splice(..0, notes);
        Ok(file)
    }

    /// The text as a table, unless it is LingPy's `.psa` or `.psq`.
    fn table_of(&self, text: &str) -> Result<Option<Table>> {
        let is_declared = text.trim_start_matches(['\u{feff}', '"']).starts_with("sep=");
        let tabs = (text.contains('\t') && !is_declared).then_some("tab");
        let table =
            Table::from_text(Text::plain(text), self.table.batch_delimiter.as_deref().or(tabs))?;
        let is_table =
            gold::Format::detect("", text) == gold::Format::Tsv || pair_table::has_header(&table);
        Ok(is_table.then_some(table))
    }

    /// The segments of a word that is not IPA.
    fn segments(&self, word: &str, restored: &mut Vec<String>) -> Option<Result<Vec<String>>> {
        if self.units != Units::Ipa {
            return Some(Ok(self.units.split(word)));
        }
        let corpus = self.corpus.filter(|_| !ipa::is_transcription(word))?;
        let truth = corpus.truth_word(word).filter(|truth| !truth.eq_ignore_ascii_case(word));
        let note = truth.map(|truth| {
            format!(
                "{word} is read as “{truth}”, a word that a spreadsheet turns into a truth value"
            )
        });
        restored.extend(note.filter(|note| !restored.contains(note)));
        Some(corpus.word(truth.unwrap_or(word)).and_then(|found| {
            // A spelling of one letter may have a thousand segments.
            let bytes = found.segments.iter().map(|segment| STRING + segment.len()).sum();
            self.memory.take(bytes, "the pairs").map(|()| found.segments)
        }))
    }
}

impl AlignBatchTask {
    /// `plain` segments IPA when the request names no corpus.
    pub fn new(
        options: &AlignBatchOptions,
        library: &dyn Library,
        plain: &ipa::Options,
    ) -> Result<Self> {
        let request = &options.request;
        let memory = library.memory();
        let scoring = footprint::read_scoring(&request.scoring, &memory)?
            .in_units(request.units.unwrap_or_default());
        let table = (request.format != Some(Format::Psa))
            .then(|| TableFile::in_format(request.format))
            .transpose()?;
        let corpus = request.corpus.as_deref().map(|name| library.corpus(name)).transpose()?;
        let typed = corpus.as_ref().map_or(plain, |corpus| corpus.typed_options());
        let reader = PairReader {
            units: scoring.units,
            corpus: corpus.as_deref(),
            segmenting: ipa::Options {
                keep_breaks: typed.keep_breaks || scoring.secondary,
                ..typed.clone()
            },
            table: options.table.clone(),
            memory: memory.clone(),
        };
        let file = reader.read(&request.batch)?;
        Ok(Self { file, scoring, ties: request.ties.unwrap_or_default(), table, memory })
    }

    /// The memory for aligning the longest pair on every thread, and for a piece of the file.
    fn working_bytes(&self, threads: usize) -> usize {
        let words = || self.file.pairs.iter().flat_map(|pair| &pair.words);
        let longest = words().map(Vec::len).max().unwrap_or(0).min(limits::SEGMENTS);
        let longest_text = words()
            .map(|word| word.iter().map(|segment| segment.len() + 2).sum())
            .max()
            .unwrap_or(0);
        let pair =
            footprint::matrix(longest, longest) + footprint::model(&self.scoring, 2 * longest);
        threads * pair + PAIRS_AT_A_TIME.min(self.file.pairs.len()) * 8 * longest_text
    }

    fn record(&self, pair: &WordPair) -> Result<String> {
        let comparison = pair.compare(&self.scoring).map_err(Error::input)?;
        let (path, score) = (comparison.preferred(self.ties), comparison.matrix.score());
        let Some(table) = self.table else { return Ok(gold::psa_block(pair, &path, score)) };
        let shown = |cell: Option<&str>| cell.unwrap_or("-").replace(' ', "␣");
        let [upper, lower] =
            pair.rows(&path).map(|row| row.into_iter().map(shown).collect::<Vec<_>>().join(" "));
        let (line, [a, b]) = (pair.line.to_string(), &pair.written);
        let similarity = format!("{:.2}", comparison.similarity.percent());
        Ok(table.line(&[&line, &pair.label, a, b, &upper, &lower, &score.to_string(), &similarity]))
    }
}

impl Task for AlignBatchTask {
    fn title(&self) -> String {
        format!("Alignments of {}", counted(self.file.pairs.len(), "pair"))
    }

    fn file_name(&self) -> String {
        format!("alignments.{}", self.table.map_or(Format::Psa, TableFile::format))
    }

    fn notes(&self) -> Vec<String> {
        self.file.warnings.iter().take(LISTED_WARNINGS).cloned().collect()
    }

    fn run(&self, engine: &Engine, outputs: &mut Outputs, monitor: &Monitor) -> Result<String> {
        let _working = self.memory.claim(self.working_bytes(engine.threads()), "the alignments")?;
        monitor.begin(0, self.file.pairs.len() as u64);
        let head = self
            .table
            .map_or_else(|| gold::psa_title(&self.file.title), |table| table.head(&COLUMNS));
        outputs.write(RESULT, head.as_bytes())?;
        for pairs in self.file.pairs.chunks(PAIRS_AT_A_TIME) {
            let record =
                |pair| monitor.check().map_err(Error::from).and_then(|()| self.record(pair));
            let records: Result<String> = engine.install(|| pairs.par_iter().map(record).collect());
            outputs.write(RESULT, records?.as_bytes())?;
            monitor.advance(pairs.len() as u64);
        }
        let settings = json!({
            "settings": {"units": self.scoring.units, "ties": self.ties},
            "scoring": self.scoring.settings(),
            "warnings": self.file.warnings,
        });
        Description::new("align", settings, None).write(outputs)?;
        Ok("cpu (scalar)".into())
    }
}
