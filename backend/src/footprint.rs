//! Upper bounds on the bytes that the core and the kernels take, which know nothing of limits.

use crate::{
    Result,
    corpus::Corpus,
    memory::{Claim, Memory},
};
use paronym_core::{Scoring, ScoringSettings, limits, scoring::Scheme};
use paronym_kernels::Engine;

/// A `String` in a list, with the least that the allocator gives its text.
pub const STRING: usize = 56;

/// An engine's results on their way to a file: two stripes, and the lists that they are made from.
pub const STRIPES: usize = 150 << 20;
/// The stripe of an engine that answers requests, and all that such an engine holds at once.
pub const REQUEST_STRIPE: usize = 4 << 20;
pub const REQUEST_STRIPES: usize = 6 * REQUEST_STRIPE;

/// Checks scoring settings, if there is room to read their table.
pub fn read_scoring(settings: &ScoringSettings, memory: &Memory) -> Result<Scoring> {
    let text = settings.matrix.as_ref().map_or(0, String::len);
    // Any byte may end a cell or a line.
    let _reading = memory.claim(80 * text, "the score table")?;
    let scoring = Scoring::new(settings)?;
    // A result's settings have the whole square as text.
    let labels = scoring.table.as_ref().map_or(0, |table| table.labels().len());
    memory.take(12 * text + 4 * labels * labels, "the score table")?;
    Ok(scoring)
}

/// The scores of every two of so many symbols.
pub fn model(scoring: &Scoring, symbols: usize) -> usize {
    let is_uniform =
        scoring.table.is_none() && matches!(scoring.scheme, Scheme::Simple | Scheme::Levenshtein);
    let symbols = symbols.min(2 * limits::SYMBOLS);
    if is_uniform { 0 } else { size_of::<i32>() * symbols * symbols }
}

/// Comparing words of up to `longest` segments with a corpus, on so many threads.
pub fn search(corpus: &Corpus, scoring: &Scoring, longest: usize, threads: usize) -> usize {
    const VECTOR: usize = 64;
    let symbols = corpus.alphabet().segments().len() + longest;
    let profile = VECTOR * (symbols + corpus.sequences().longest()) * 3 * longest;
    model(scoring, symbols) + threads * profile + 18 * corpus.len()
}

/// A second copy of a corpus's sounds, with its tries.
pub fn sounds(corpus: &Corpus) -> usize {
    24 * corpus.len() + 16 * corpus.size().segments
}

/// Sets aside what an analysis of a whole corpus keeps: its own copy of the sounds, and the scores.
pub fn take_for_whole_corpus(corpus: &Corpus, scoring: &Scoring, memory: &Memory) -> Result<()> {
    if memory.room().is_none() {
        return Ok(());
    }
    memory.take(
        sounds(corpus) + model(scoring, corpus.alphabet().segments().len()),
        "the corpus's sounds",
    )
}

/// Sets aside what an engine takes while it goes through all pairs of a corpus.
pub fn take_for_search(
    corpus: &Corpus,
    scoring: &Scoring,
    engine: &Engine,
    memory: &Memory,
) -> Result<Claim> {
    let bytes = search(corpus, scoring, corpus.sequences().longest(), engine.threads());
    // A stripe cannot hold more than there are pairs.
    let stripes = STRIPES.min(corpus.len().saturating_pow(2).saturating_mul(48));
    memory.claim(bytes + stripes, "the search")
}

/// The whole matrix of an alignment, and the two rows that count its ties. A larger one is never kept.
pub fn matrix(rows: usize, columns: usize) -> usize {
    let cells = (rows + 1).saturating_mul(columns + 1);
    if cells > limits::MATRIX_CELLS { 0 } else { 34 * cells + 260 * (columns + 1) }
}
