//! Estimates whether a card would finish a sweep before the CPU.
//!
//! The CPU's rates are measured. The card's are estimated from the kernel's instructions, as
//! docs/gpu.md says.

use super::{gains::Gains, sweep::Sweep};

/// A pair whose band is narrower than this part of a row is nearly equal.
const NEARLY_EQUAL: usize = 8;
/// The cells that each byte of a vector unit gets through in a second: with bit vectors, and with
/// other costs.
const BIT_VECTOR_RATE: f64 = 3e9;
const ANTIDIAGONAL_RATE: f64 = 0.6e9;
/// The cells that a multiprocessor fills in a second, when it has enough tiles at once.
const MULTIPROCESSOR_RATE: f64 = 6e9;
/// The seconds that each row and each column add on a card, whose tiles wait for each other.
const CARD_STEP: f64 = 0.14e-6;
/// How many times quicker a card must promise to be, since these figures are rough.
const MARGIN: f64 = 1.5;
/// More multiprocessors than any card has.
const TOO_MANY: f64 = 256.0;

/// The fewest multiprocessors with which a card should beat a CPU that has this many bytes of
/// vector in all its threads. `None` if no card should.
pub(super) fn multiprocessors_to_win(sweep: &Sweep, gains: Gains, cpu_bytes: usize) -> Option<u32> {
    let cells = sweep.cells() as f64;
    let byte_rate = if gains.suit_bit_vectors() { BIT_VECTOR_RATE } else { ANTIDIAGONAL_RATE };
    let seconds_to_beat = cells / (byte_rate * cpu_bytes as f64) / MARGIN;

    let columns = sweep.band.columns(0..sweep.a.len()).len();
    let least_seconds = (sweep.a.len() + columns) as f64 * CARD_STEP;
    let needed = cells / MULTIPROCESSOR_RATE / seconds_to_beat;

    let is_nearly_equal = sweep.band.width() < sweep.b.len() / NEARLY_EQUAL;
    let can_win = !is_nearly_equal && least_seconds < seconds_to_beat && needed < TOO_MANY;
    can_win.then_some(needed.ceil() as u32)
}

#[cfg(test)]
mod tests {
    use super::{super::band::Band, *};
    use paronym_core::distance::Costs;

    /// For so many threads of AVX2.
    fn needed(length: usize, slack: usize, threads: usize) -> Option<u32> {
        let symbols = vec![0; length];
        let band = Band::new([length; 2], slack);
        let sweep = Sweep { a: &symbols, b: &symbols, band, floor: None, progress: 0 };
        multiprocessors_to_win(&sweep, Gains::new(Costs::default()), 32 * threads)
    }

    #[test]
    fn only_long_unlike_pairs_go_to_a_card() {
        assert!(matches!(needed(1_000_000, 500_000, 2), Some(40..60)));
        assert_eq!(needed(1_000_000, 500_000, 64), None);
        assert_eq!(needed(10_000, 5_000, 2), None);
        // By time alone a card would have this one.
        assert_eq!(needed(10_000_000, 100_000, 1), None);
    }
}
