//! The sizes past which input is refused or shown in less detail.

/// Segments in one lexicon entry.
pub const SEGMENTS: usize = 1024;
/// Variants of one transcription.
pub const VARIANTS: usize = 256;
/// Bytes in one spelling, transcription or identifier.
pub const WORD_BYTES: usize = 1 << 16;
/// Distinct symbols in one corpus.
pub const SYMBOLS: usize = 4096;
/// Cells in a matrix that is drawn.
pub const DRAWN_CELLS: usize = 250_000;
/// Cells in a matrix that is kept whole, with all its tied paths.
pub const MATRIX_CELLS: usize = 4_200_000;
/// The magnitude of any one score. With [`SEGMENTS`], it keeps a pair's total within 32 bits.
pub const SCORE: i32 = 100_000;
/// Neighbours of one word in one HTTP reply.
pub const NEIGHBOURS: usize = 1000;
/// Different words in one multiple alignment.
pub const MULTIPLE_WORDS: usize = 1000;
/// Cells in the matrices of one multiple alignment, which has one for every two different words.
pub const MULTIPLE_CELLS: usize = 16_000_000;
