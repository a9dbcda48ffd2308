//! The data as `pairs.cu` reads it, where the fields are described.

use crate::{Edge, Pairs, Sequences, cuda::kernel::Argument};
use paronym_core::{Similarity, Symbol, limits};

/// The longest source that `pairs_short` takes.
pub const SHORT: usize = 32;
/// The cells in a row of a profile in shared memory.
pub const PROFILE_STRIDE: usize = SHORT + 1;
/// The columns that `pairs_long` holds at a time.
pub const STRIP: usize = 16;
/// The targets that one block of `pairs_short` scores.
pub const SPAN: usize = 2048;
const LONGEST: i64 = 1024;
const _: () = assert!(limits::SEGMENTS as i64 <= LONGEST);

/// Targets are sorted by length within windows of this many.
pub const WINDOW: usize = 512;

/// A sequence's start, length, index and scale.
pub type Word = [u32; 4];
/// A cut-off as a numerator and a denominator. A pair passes if its similarity is above it.
pub type Bar = [i64; 2];
/// An [`Edge`]'s three fields.
pub type Hit = [u32; 3];

/// Which of a tile's pairs are wanted.
#[derive(Clone, Copy, Default, PartialEq)]
#[repr(u32)]
pub enum Shape {
    #[default]
    Rectangle,
    NoDiagonal,
    Triangle,
}

/// The kernels' `Tile`. Each `u64` is an address on the card.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Parameters {
    pub sources: u64,
    pub source_symbols: u64,
    pub targets: u64,
    pub target_symbols: u64,
    pub gains: u64,
    pub bars: u64,
    pub output: u64,
    pub found: u64,
    pub scratch: u64,
    pub first_row: u32,
    pub rows: u32,
    pub first_column: u32,
    pub columns: u32,
    pub first_place: u32,
    pub places: u32,
    pub shape: Shape,
    pub width: u32,
    pub capacity: u32,
    pub alphabet: u32,
    pub long_from: u32,
    pub matched: i32,
    pub mismatched: i32,
    pub gap: i32,
}

impl Argument for Parameters {}

/// Encodes what similarity is measured against: a positive self-score, or else the length.
fn scale(self_score: i64, length: usize) -> i64 {
    if self_score > 0 { LONGEST + self_score } else { length.max(1) as i64 }
}

/// Lays out the chosen sequences for the card, with their symbols end to end.
pub fn pack(
    sequences: &Sequences,
    self_scores: &[i64],
    numbers: impl Iterator<Item = usize>,
) -> (Vec<Word>, Vec<Symbol>) {
    let mut symbols = Vec::new();
    let word = |number| {
        let start = symbols.len();
        let sequence = sequences.get(number);
        symbols.extend_from_slice(sequence);
        let scale = scale(self_scores[number], sequence.len());
        [start as u32, sequence.len() as u32, number as u32, scale as u32]
    };
    let words = numbers.map(word).collect();
    (words, symbols)
}

/// The cut-off that every pair passes.
pub const NO_BAR: Bar = [-1, 0];

/// The cut-off that passes only the pairs more similar than `edge`.
pub fn bar_at(pairs: &Pairs, edge: Edge) -> Bar {
    let score = i64::from(edge.score);
    let (best_self, longer) = pairs.scale(edge.source as usize, edge.target as usize);
    match scale(best_self, longer) {
        length @ ..=LONGEST => [score + length, length],
        scale => [score, scale - LONGEST],
    }
}

/// A cut-off at most a millionth below `threshold`. It is rounded so that the card's products fit
/// 64 bits, and the host then applies the exact threshold.
pub fn bar_below(threshold: Similarity) -> Bar {
    const DENOMINATOR: i64 = 1 << 20;
    const MOST: i64 = 1 << 35;
    match threshold.least_score(DENOMINATOR, 1) - 1 {
        numerator if numerator < -MOST => NO_BAR,
        numerator => [numerator.min(MOST), DENOMINATOR],
    }
}
