//! Two words aligned.

use super::options::{AlignOptions, is_spelling};
use crate::{
    Result,
    corpus::{Corpus, Learning, Word},
    memory::{Memory, STRING},
    pronounce::{Pronounced, WordReader},
    search::footprint,
};
use paronym_core::{
    Comparison, Scoring, Units,
    align::Path,
    ipa, limits,
    wire::{AlignReply, AlignedRows, MatrixView, WithReadings},
};
use std::collections::HashSet;

/// Of the tied alignments.
const MOST_LISTED: usize = 1000;
/// In all the listed alignments together.
const LISTED_COLUMNS: usize = 1_000_000;

/// The best alignment of two words.
#[non_exhaustive]
pub struct Alignment {
    /// The words' segments and their matrix.
    pub comparison: Comparison,
    /// The preferred path through that matrix.
    pub path: Path,
    /// All that the request asked for, and how each word was pronounced.
    pub answer: WithReadings<AlignReply>,
}

impl Alignment {
    /// `corpora` are those that [`AlignOptions::corpora`] names. The IPA of a word that has none
    /// is segmented by `plain`.
    pub fn new(
        request: &AlignOptions,
        corpora: [Option<&Corpus>; 2],
        plain: &ipa::Options,
        learning: Learning,
    ) -> Result<Self> {
        let memory = learning.memory;
        let units = request.units.unwrap_or_default();
        let scoring = footprint::read_scoring(&request.scoring, memory)?.in_units(units);
        let read = |text: &str, corpus: Option<&Corpus>| {
            if units != Units::Ipa {
                let word = Word { segments: units.split(text), ..Word::default() };
                return Ok(Pronounced::typed(word));
            }
            let segmenting = corpus.map_or(plain, Corpus::typed_options);
            let segmenting = segmenting.for_scoring(scoring.secondary);
            let typed = || Word::transcribed(text, &segmenting);
            let Some(corpus) = corpus else { return typed().map(Pronounced::typed) };

            let reader = WordReader::new(corpus, learning).guessing(request.guess);
            let reader = reader.keeping_breaks(segmenting.keep_breaks);
            if is_spelling(text) { reader.read(text) } else { Ok(reader.typed(typed()?)) }
        };
        let a = read(&request.a, corpora[0])?;
        let b = read(&request.b, corpora[1])?;
        let readings = if units == Units::Ipa { vec![a.reading(), b.reading()] } else { vec![] };
        let a = a.word;
        let b = b.word;
        make_room(request, &a.segments, &b.segments, &scoring, memory)?;

        let warnings = scoring.caveat().into_iter().chain(a.warnings).chain(b.warnings).collect();
        let comparison = Comparison::new(a.segments, b.segments, &scoring)?;
        let path = comparison.preferred(request.ties.unwrap_or_default());
        let reply = reply(request, &comparison, &path, warnings);
        Ok(Self { comparison, path, answer: WithReadings { reply, readings } })
    }
}

fn reply(
    request: &AlignOptions,
    comparison: &Comparison,
    path: &Path,
    mut warnings: Vec<String>,
) -> AlignReply {
    let is_drawn = request.matrix_view && comparison.is_drawable();
    if request.matrix_view && !is_drawn {
        let note = "the matrix has over 250,000 cells, so the alignment is shown without it";
        warnings.push(note.into());
    }
    let listed = asked_alignments(request).min(LISTED_COLUMNS / (path.steps.len() + 1));
    let tied = comparison.matrix.alignments(request.ties.unwrap_or_default());

    AlignReply {
        score: comparison.matrix.score(),
        similarity: comparison.similarity.percent(),
        alignment: AlignedRows::new(comparison, path),
        optimal_count: comparison.matrix.optimal_count().to_string(),
        alignments: tied.take(listed).map(|path| AlignedRows::new(comparison, &path)).collect(),
        matrix: is_drawn.then(|| MatrixView::new(comparison)),
        warnings,
    }
}

fn asked_alignments(request: &AlignOptions) -> usize {
    request.alignments.unwrap_or(0).min(MOST_LISTED)
}

/// Sets aside the matrix, the listed alignments and the drawn cells.
fn make_room(
    request: &AlignOptions,
    a: &[String],
    b: &[String],
    scoring: &Scoring,
    memory: &Memory,
) -> Result<()> {
    const FOR_A_DRAWN_CELL: usize = 80;

    let symbols = a.iter().chain(b).collect::<HashSet<_>>().len();
    let aligning = footprint::matrix(a.len(), b.len()) + footprint::model(scoring, symbols);
    memory.take(aligning, "the alignment")?;

    let listed = asked_alignments(request);
    let columns = (listed * (a.len() + b.len())).min(2 * LISTED_COLUMNS);
    let longest_segment = a.iter().chain(b).map(String::len).max().unwrap_or(0);
    let as_typed = listed * (request.a.len() + request.b.len());
    let texts = as_typed.max(columns * longest_segment.min(64));
    let cells = ((a.len() + 1) * (b.len() + 1)).min(limits::DRAWN_CELLS);
    let drawn = if request.matrix_view { FOR_A_DRAWN_CELL * cells } else { 0 };
    memory.take(2 * STRING * columns + texts + drawn, "the reply")
}
