//! Two words aligned, for the command line and the API.

mod batch;

pub use batch::{AlignBatchTask, read_pairs};

use crate::{Result, corpus::Word, task::Library};
use paronym_core::{
    Comparison, Scoring, Units,
    align::Path,
    ipa,
    wire::{AlignReply, AlignRequest, AlignedRows, MatrixView},
};

const MOST_LISTED: usize = 1000;

pub struct Aligned {
    pub comparison: Comparison,
    pub path: Path,
    pub words: [Word; 2],
}

impl Aligned {
    /// `plain` segments IPA when the request names no corpus and has no spelling.
    pub fn new(request: &AlignRequest, library: &dyn Library, plain: &ipa::Options) -> Result<Self> {
        let units = request.units.unwrap_or_default();
        let scoring = Scoring::new(&request.scoring)?.in_units(units);
        let texts = [&request.a, &request.b];
        let is_spelling = |text: &str| !text.is_empty() && !ipa::is_transcription(text);
        let needs_corpus =
            units == Units::Ipa && (request.corpus.is_some() || texts.iter().any(|text| is_spelling(text)));
        let corpus =
            needs_corpus.then(|| library.corpus(request.corpus.as_deref().unwrap_or("fr"))).transpose()?;
        let typed = corpus.as_ref().map_or(plain, |corpus| corpus.typed_options());
        let options = ipa::Options { keep_breaks: typed.keep_breaks || scoring.secondary, ..typed.clone() };
        let [a, b] = texts.map(|text| match &corpus {
            _ if units != Units::Ipa => Ok(Word { segments: units.split(text), ..Word::default() }),
            Some(corpus) if is_spelling(text) => corpus.word(text),
            _ => Word::transcribed(text, &options),
        });
        let words = [a?, b?];
        let comparison = Comparison::new(words[0].segments.clone(), words[1].segments.clone(), &scoring)?;
        Ok(Self { path: comparison.preferred(request.ties.unwrap_or_default()), comparison, words })
    }

    pub fn reply(&self, request: &AlignRequest) -> AlignReply {
        let Self { comparison, path, words } = self;
        let mut warnings: Vec<String> = words.iter().flat_map(|word| word.warnings.clone()).collect();
        if request.matrix_view && !comparison.is_drawable() {
            warnings.push("the matrix has over 250,000 cells, so the alignment is shown without it".into());
        }
        let tied = comparison.matrix.alignments(request.ties.unwrap_or_default());
        let listed = request.alignments.unwrap_or(0).min(MOST_LISTED).min(1_000_000 / (path.steps.len() + 1));
        AlignReply {
            score: comparison.matrix.score(),
            similarity: comparison.similarity.percent(),
            alignment: AlignedRows::new(comparison, path),
            optimal_count: comparison.matrix.optimal_count().to_string(),
            alignments: tied.take(listed).map(|path| AlignedRows::new(comparison, &path)).collect(),
            matrix: (request.matrix_view && comparison.is_drawable()).then(|| MatrixView::new(comparison)),
            warnings,
        }
    }
}
