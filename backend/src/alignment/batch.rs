//! A whole file of pairs, aligned.

use crate::{
    Error, Result,
    corpus::Corpus,
    input::{Row, Table, Text},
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
    ipa,
    wire::{AlignBatchRequest, Format},
};
use paronym_kernels::{Engine, Monitor};
use rayon::prelude::*;
use serde_json::json;

const COLUMNS: [&str; 8] = ["line", "label", "a", "b", "aligned_a", "aligned_b", "score", "similarity"];

pub struct AlignBatchTask {
    pub file: PairFile,
    scoring: Scoring,
    ties: TieOrder,
    /// `None` writes `.psa`.
    table: Option<TableFile>,
}

/// The pairs of a file, whose words are IPA unless the units or a corpus make them something else.
pub fn read_pairs(
    text: &str,
    units: Units,
    corpus: Option<&Corpus>,
    options: &ipa::Options,
) -> Result<PairFile> {
    let format = gold::Format::detect("", text);
    let (text, title) = if format == gold::Format::Tsv { tidy_table(text)? } else { (text.to_owned(), None) };
    let lookup = |word: &str| match corpus {
        _ if units != Units::Ipa => Some(Ok(units.split(word))),
        Some(corpus) if !ipa::is_transcription(word) => {
            Some(corpus.word(word).map(|word| word.segments).map_err(|error| error.message))
        }
        _ => None,
    };
    let mut file = gold::parse_with(&text, format, options, &lookup).map_err(Error::input)?;
    file.warnings.extend(title.map(|line| format!("line {line} has one cell, so it is taken for a title")));
    let could_be_spelled = |word: &String| word.chars().all(|c| c.is_alphabetic() && c < 'ā');
    if units == Units::Ipa
        && corpus.is_none()
        && file.pairs.iter().flat_map(|pair| &pair.written).all(could_be_spelled)
    {
        file.warnings.push("the words are read as IPA; to look spellings up, name a corpus".into());
    }
    Ok(file)
}

/// Any table as bare cells with tabs between, and the last line of a title that was left out.
fn tidy_table(text: &str) -> Result<(String, Option<usize>)> {
    let table = Table::from_text(Text::plain(text), text.contains('\t').then_some("tab"))?;
    let is_single = |row: &Row| row.filled().count() == 1;
    let title = table.rows().take_while(is_single).filter(|row| !row.is_comment()).last().map(|row| row.line);
    let title = title.filter(|_| !table.rows().all(|row| is_single(&row)));
    let tidy = table.to_text(|cells| cells.join("\t").replace('\n', " ") + "\n");
    let lines = (1..)
        .zip(tidy.split_inclusive('\n'))
        .map(|(line, text)| if Some(line) <= title { "\n" } else { text });
    Ok((lines.collect(), title))
}

impl AlignBatchTask {
    /// `plain` segments IPA when the request names no corpus.
    pub fn new(request: &AlignBatchRequest, library: &dyn Library, plain: &ipa::Options) -> Result<Self> {
        let scoring = Scoring::new(&request.scoring)?.in_units(request.units.unwrap_or_default());
        let table = (request.format != Some(Format::Psa))
            .then(|| TableFile::in_format(request.format))
            .transpose()?;
        let corpus = request.corpus.as_deref().map(|name| library.corpus(name)).transpose()?;
        let typed = corpus.as_ref().map_or(plain, |corpus| corpus.typed_options());
        let options = ipa::Options { keep_breaks: typed.keep_breaks || scoring.secondary, ..typed.clone() };
        let file = read_pairs(&request.batch, scoring.units, corpus.as_deref(), &options)?;
        Ok(Self { file, scoring, ties: request.ties.unwrap_or_default(), table })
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

    fn run(&self, engine: &Engine, outputs: &mut Outputs, monitor: &Monitor) -> Result<String> {
        monitor.begin(0, self.file.pairs.len() as u64);
        let head = self.table.map_or_else(|| gold::psa_title(&self.file.title), |table| table.head(&COLUMNS));
        outputs.write(RESULT, head.as_bytes())?;
        for pairs in self.file.pairs.chunks(1024) {
            let record = |pair| monitor.check().map_err(Error::from).and_then(|()| self.record(pair));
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
