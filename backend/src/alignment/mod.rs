//! Two words aligned, for the command line and the API.

mod batch;
pub mod pair_table;

pub use batch::{AlignBatchOptions, AlignBatchTask, PairReader};

use crate::{Result, corpus::Word, footprint, task::Library};
use paronym_core::{
    Comparison, Units,
    align::Path,
    ipa, limits,
    wire::{AlignReply, AlignRequest, AlignedRows, MatrixView},
};
use std::collections::HashSet;

const MOST_LISTED: usize = 1000;
/// In all the listed alignments together.
const LISTED_COLUMNS: usize = 1_000_000;

pub struct Aligned {
    pub comparison: Comparison,
    pub path: Path,
    warnings: Vec<String>,
}

impl Aligned {
    /// `plain` segments IPA when the request names no corpus and has no spelling.
    pub fn new(
        request: &AlignRequest,
        library: &dyn Library,
        plain: &ipa::Options,
    ) -> Result<Self> {
        let units = request.units.unwrap_or_default();
        let memory = library.memory();
        let scoring = footprint::read_scoring(&request.scoring, &memory)?.in_units(units);
        let texts = [&request.a, &request.b];
        let is_spelling = |text: &str| !text.is_empty() && !ipa::is_transcription(text);
        let needs_corpus = units == Units::Ipa
            && (request.corpus.is_some() || texts.iter().any(|text| is_spelling(text)));
        let corpus = needs_corpus
            .then(|| library.corpus(request.corpus.as_deref().unwrap_or("fr")))
            .transpose()?;
        let typed = corpus.as_ref().map_or(plain, |corpus| corpus.typed_options());
        let options =
            ipa::Options { keep_breaks: typed.keep_breaks || scoring.secondary, ..typed.clone() };
        let [a, b] = texts.map(|text| match &corpus {
            _ if units != Units::Ipa => Ok(Word { segments: units.split(text), ..Word::default() }),
            Some(corpus) if is_spelling(text) => corpus.word(text),
            _ => Word::transcribed(text, &options),
        });
        let [a, b] = [a?, b?];
        let symbols = a.segments.iter().chain(&b.segments).collect::<HashSet<_>>().len();
        let lengths = [a.segments.len(), b.segments.len()];
        memory.take(
            footprint::matrix(lengths[0], lengths[1]) + footprint::model(&scoring, symbols),
            "the alignment",
        )?;
        let longest_segment =
            a.segments.iter().chain(&b.segments).map(String::len).max().unwrap_or(0);
        memory.take(reply_bytes(request, lengths, longest_segment), "the reply")?;

        let warnings = scoring.caveat().into_iter().chain(a.warnings).chain(b.warnings).collect();
        let comparison = Comparison::new(a.segments, b.segments, &scoring)?;
        Ok(Self {
            path: comparison.preferred(request.ties.unwrap_or_default()),
            comparison,
            warnings,
        })
    }

    pub fn reply(&self, request: &AlignRequest) -> AlignReply {
        let Self { comparison, path, .. } = self;
        let mut warnings = self.warnings.clone();
        if request.matrix_view && !comparison.is_drawable() {
            warnings.push(
                "the matrix has over 250,000 cells, so the alignment is shown without it".into(),
            );
        }
        let tied = comparison.matrix.alignments(request.ties.unwrap_or_default());
        let listed = request
            .alignments
            .unwrap_or(0)
            .min(MOST_LISTED)
            .min(LISTED_COLUMNS / (path.steps.len() + 1));
        AlignReply {
            score: comparison.matrix.score(),
            similarity: comparison.similarity.percent(),
            alignment: AlignedRows::new(comparison, path),
            optimal_count: comparison.matrix.optimal_count().to_string(),
            alignments: tied.take(listed).map(|path| AlignedRows::new(comparison, &path)).collect(),
            matrix: (request.matrix_view && comparison.is_drawable())
                .then(|| MatrixView::new(comparison)),
            warnings,
        }
    }
}

/// The most memory that the listed alignments and the drawn matrix take.
fn reply_bytes(request: &AlignRequest, [a, b]: [usize; 2], longest_segment: usize) -> usize {
    const FOR_A_DRAWN_CELL: usize = 80;
    let listed = request.alignments.unwrap_or(0).min(MOST_LISTED);
    let columns = (listed * (a + b)).min(2 * LISTED_COLUMNS);
    let texts =
        (listed * (request.a.len() + request.b.len())).max(columns * longest_segment.min(64));
    let cells = if request.matrix_view { ((a + 1) * (b + 1)).min(limits::DRAWN_CELLS) } else { 0 };
    2 * footprint::STRING * columns + texts + FOR_A_DRAWN_CELL * cells
}
