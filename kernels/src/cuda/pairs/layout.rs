//! The data as the kernels read it. `cuda/pairs/layout.cuh` describes the fields.

use crate::cuda::kernel::Argument;
use bytemuck::{Pod, Zeroable};
use paronym_core::{Model, Similarity, align::Mode, limits, scoring::Substitution};

/// The threads in a block.
pub const THREADS: usize = 128;
/// The most targets in a chunk.
pub const CHUNK: usize = 4096;
/// The longest source that is held in registers whole.
pub const SHORT: usize = 32;
/// The bytes of a profile in shared memory, for each symbol.
pub const PROFILE_ROW_BYTES: usize = (SHORT + 1) * size_of::<i32>();
/// The columns of a longer source that are held at a time.
pub const STRIP: usize = 16;
/// The size of the kernels' `Shared`.
pub const SHARED_BYTES: usize = 9740;
const LONGEST: u32 = 1024;

const _: () = assert!(limits::SEGMENTS <= LONGEST as usize);
const _: () = assert!(size_of::<Job>() == 48 && size_of::<Search>() == 192);

/// A target's number and scale.
pub type Target = [u32; 2];
/// A target, a scale and a score.
pub type Entry = [u32; 3];
/// An [`Edge`](crate::Edge)'s three fields.
pub type Hit = [u32; 3];
/// Two scores at the end of a strip's row.
pub type Border = [i32; 2];
/// A similarity as a numerator and a denominator.
pub type Fraction = [i64; 2];

/// Targets of one length.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Chunk {
    pub first: u32,
    pub count: u32,
    pub length: u32,
    pub first_symbol: u32,
    pub last_number: u32,
    pub least_scale: u32,
    pub greatest_scale: u32,
}

/// One source against some of the chunks.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Job {
    pub signature: u64,
    pub number: u32,
    pub scale: u32,
    pub length: u32,
    pub first_symbol: u32,
    pub home: u32,
    pub step: u32,
    pub end: u32,
    pub list: u32,
    pub kept: u32,
    pub origin: u32,
}

// SAFETY: it is made of integers.
unsafe impl Zeroable for Chunk {}
// SAFETY: it is made of integers of one size, so it has no padding.
unsafe impl Pod for Chunk {}
// SAFETY: it is made of integers.
unsafe impl Zeroable for Job {}
// SAFETY: it is made of integers, whose sizes add up to its own.
unsafe impl Pod for Job {}

/// Which pairs are wanted.
#[derive(Clone, Copy, Default)]
#[repr(u32)]
pub enum Shape {
    #[default]
    Rectangle,
    NoDiagonal,
    Triangle,
}

#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Scoring {
    matched: i32,
    mismatched: i32,
    gap: i32,
    gap_open: i32,
    mode: u32,
    alphabet: u32,
}

impl Scoring {
    pub fn new(model: &Model, alphabet: usize) -> Self {
        let [matched, mismatched] = match model.substitution {
            Substitution::Uniform { matched, mismatched } => [matched, mismatched],
            Substitution::Table { .. } => [0, 0],
        };
        let mode = match model.mode {
            Mode::Global => 0,
            Mode::Fit => 1,
            Mode::Overlap => 2,
            Mode::Local => 3,
        };
        let Model { gap, gap_open, .. } = *model;
        Self { matched, mismatched, gap, gap_open, mode, alphabet: alphabet as u32 }
    }
}

/// An upper bound on a pair's score: every symbol pays for a gap, unless the mode lets it off, and
/// two symbols that face each other get that back along with their best score.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Ceiling {
    per_source_symbol: i32,
    per_target_symbol: i32,
    per_match: i32,
    per_mismatch: i32,
    if_uneven: i32,
}

impl Ceiling {
    pub fn new(model: &Model, alphabet: usize) -> Self {
        let (best, best_mismatch) = match &model.substitution {
            &Substitution::Uniform { matched, mismatched } => (matched.max(mismatched), mismatched),
            table => {
                let symbols = || (0..alphabet).map(|symbol| symbol as u16);
                let others = |a| symbols().filter(move |&b| a != b).map(move |b| table.score(a, b));
                (table.range()[1], symbols().flat_map(others).max().unwrap_or(-limits::SCORE))
            }
        };

        let is_global = model.mode == Mode::Global;
        let per_source_symbol = if is_global || model.mode == Mode::Fit { model.gap } else { 0 };
        let per_target_symbol = if is_global { model.gap } else { 0 };
        let gain = |score: i32| (score - per_source_symbol - per_target_symbol).max(0);
        Self {
            per_source_symbol,
            per_target_symbol,
            per_match: gain(best),
            per_mismatch: gain(best_mismatch),
            if_uneven: if is_global { model.gap_open } else { 0 },
        }
    }
}

/// The kernels' one parameter. Each `u64` is an address on the card.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Search {
    pub jobs: u64,
    pub source_symbols: u64,
    pub chunks: u64,
    pub targets: u64,
    pub signatures: u64,
    pub target_symbols: u64,
    pub table: u64,
    pub output: u64,
    pub found: u64,
    pub lists: u64,
    pub scratch: u64,
    pub threshold: Fraction,
    pub scoring: Scoring,
    pub ceiling: Ceiling,
    pub chunk_count: u32,
    pub shape: Shape,
    pub width: u32,
    pub k: u32,
    pub capacity: u32,
    pub long_from: u32,
    pub scratch_rows: u32,
    pub scratch_lanes: u32,
    pub most_work: u32,
    pub most_edges: u32,
}

impl Argument for Search {}

/// Encodes what similarity is measured against: a positive self-score, or else the length.
pub fn scale(self_score: i64, length: usize) -> u32 {
    if self_score > 0 { LONGEST + self_score as u32 } else { length.max(1) as u32 }
}

/// The threshold that every pair reaches.
pub const NO_THRESHOLD: Fraction = [-1, 0];

/// A threshold at most a millionth below this one. It is rounded so that the card's products fit
/// 64 bits, and the host then applies the exact one.
pub fn threshold_below(threshold: Similarity) -> Fraction {
    const DENOMINATOR: i64 = 1 << 20;
    const MOST: i64 = 1 << 35;
    match threshold.least_score(DENOMINATOR, 1) - 1 {
        numerator if numerator < -MOST => NO_THRESHOLD,
        numerator => [numerator.min(MOST), DENOMINATOR],
    }
}
