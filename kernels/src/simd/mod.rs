//! Global alignment with linear gaps, one word in each lane of a vector.
//!
//! The kernels compute `H'(i, j) = H(i, j) − gap × (i + j)`, where `H` is Needleman and Wunsch's
//! matrix. Gaps are then free and the borders are zero:
//!
//! ```text
//! H'(i, j) = max(H'(i−1, j−1) + gain, H'(i−1, j), H'(i, j−1)),   gain = max(0, s − 2 × gap)
//! ```
//!
//! Clamping the gain changes nothing, because `H'` never falls along a row or a column. With `G`
//! the greatest gain, `0 ≤ H'(i, j) ≤ G × min(i, j)`, which decides the width of a lane.

mod band;
mod dense;
mod profile;
mod search;
pub(crate) mod vector;

pub use vector::InstructionSet;
pub(crate) use {dense::dense, search::edges};

use crate::Width;
use paronym_core::Model;

/// The instruction set, and the narrowest lanes that may be used.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Simd {
    pub instructions: InstructionSet,
    pub least_lane: Width,
}

impl Simd {
    /// The narrowest lane that holds `H'` for words of this length. The lane's greatest value is
    /// reserved to mean "out of reach".
    fn lane(self, best_gain: u32, length: usize) -> Width {
        let most = u64::from(best_gain) * length as u64;
        let holds = |width: &Width| *width >= self.least_lane && most + 1 < 1 << width.bits();
        Width::ALL.into_iter().find(holds).unwrap_or(Width::Bits32)
    }
}

/// What pairing two symbols adds to `H'`.
#[inline(always)]
pub(crate) fn gain(score: i32, gap: i32) -> u32 {
    (score - 2 * gap).max(0) as u32
}

/// An upper bound on every gain, and at least 1.
pub(crate) fn best_gain(model: &Model) -> u32 {
    gain(model.substitution.range()[1], model.gap).max(1)
}
