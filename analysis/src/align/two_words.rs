//! Two words aligned.

use crate::{
    Result,
    corpus::{Corpus, Word},
    memory::{Memory, STRING},
    search::footprint,
};
use paronym_core::{
    Comparison, Scoring, Units,
    align::Path,
    ipa, limits,
    wire::{AlignReply, AlignRequest, AlignedRows, MatrixView},
};
use std::collections::HashSet;

/// Of the tied alignments.
const MOST_LISTED: usize = 1000;
/// In all the listed alignments together.
const LISTED_COLUMNS: usize = 1_000_000;

/// The name of the corpus that a request's words are to be looked up in or segmented as, if any.
pub fn corpus_needed(request: &AlignRequest) -> Option<&str> {
    if request.units.unwrap_or_default() != Units::Ipa {
        return None;
    }
    let has_spelling = is_spelling(&request.a) || is_spelling(&request.b);
    request.corpus.as_deref().or(has_spelling.then_some("fr"))
}

fn is_spelling(text: &str) -> bool {
    !text.is_empty() && !ipa::is_transcription(text)
}

/// The best alignment of two words.
#[non_exhaustive]
pub struct Alignment {
    /// The words' segments and their matrix.
    pub comparison: Comparison,
    /// The preferred path through that matrix.
    pub path: Path,
    /// All that the request asked for.
    pub reply: AlignReply,
}

impl Alignment {
    /// `corpus` is the one that [`corpus_needed`] names. With none, IPA is segmented by `plain`.
    pub fn new(
        request: &AlignRequest,
        corpus: Option<&Corpus>,
        plain: &ipa::Options,
        memory: &Memory,
    ) -> Result<Self> {
        let units = request.units.unwrap_or_default();
        let scoring = footprint::read_scoring(&request.scoring, memory)?.in_units(units);
        let segmenting = corpus.map_or(plain, Corpus::typed_options).for_scoring(scoring.secondary);
        let read = |text: &str| match corpus {
            _ if units != Units::Ipa => Ok(Word { segments: units.split(text), ..Word::default() }),
            Some(corpus) if is_spelling(text) => corpus.word(text),
            _ => Word::transcribed(text, &segmenting),
        };
        let a = read(&request.a)?;
        let b = read(&request.b)?;
        make_room(request, &a.segments, &b.segments, &scoring, memory)?;

        let warnings = scoring.caveat().into_iter().chain(a.warnings).chain(b.warnings).collect();
        let comparison = Comparison::new(a.segments, b.segments, &scoring)?;
        let path = comparison.preferred(request.ties.unwrap_or_default());
        let reply = reply(request, &comparison, &path, warnings);
        Ok(Self { comparison, path, reply })
    }
}

fn reply(
    request: &AlignRequest,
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

fn asked_alignments(request: &AlignRequest) -> usize {
    request.alignments.unwrap_or(0).min(MOST_LISTED)
}

/// Sets aside the matrix, the listed alignments and the drawn cells.
fn make_room(
    request: &AlignRequest,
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
