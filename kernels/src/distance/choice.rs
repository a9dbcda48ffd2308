//! Estimates whether a card would finish a sweep before the CPU.
//!
//! The CPU's rates are measured. The card's come from the kernel's instructions, as docs/gpu.md
//! says, for a card of middling size.

use super::{gains::Gains, sweep::Sweep};

/// A pair whose band is narrower than this part of a row is nearly equal.
const NEARLY_EQUAL: usize = 8;
/// The cells that one thread fills in a second with bit vectors, and with other costs.
const BIT_VECTOR_RATE: f64 = 30e9;
const ANTIDIAGONAL_RATE: f64 = 5e9;
/// The cells that a card fills in a second, when it has enough tiles at once.
const CARD_RATE: f64 = 180e9;
/// The seconds that each row and each column add on a card, whose tiles wait for each other.
const CARD_STEP: f64 = 0.14e-6;
/// How many times quicker a card must promise to be, since these figures are rough.
const MARGIN: f64 = 1.5;

/// Whether a card should beat this many threads.
pub(super) fn card_should_win(sweep: &Sweep, gains: Gains, threads: usize) -> bool {
    let width = sweep.band.width();
    if width < sweep.b.len() / NEARLY_EQUAL {
        return false;
    }

    let cells = sweep.cells() as f64;
    let has_bit_vectors = matches!((gains.matched, gains.mismatched), (2, 1) | (1, 0));
    let thread_rate = if has_bit_vectors { BIT_VECTOR_RATE } else { ANTIDIAGONAL_RATE };
    let on_cpu = cells / (thread_rate * threads as f64);

    let columns = sweep.band.columns(0..sweep.a.len()).len();
    let on_card = (cells / CARD_RATE).max((sweep.a.len() + columns) as f64 * CARD_STEP);
    MARGIN * on_card < on_cpu
}

#[cfg(test)]
mod tests {
    use super::{super::band::Band, *};
    use paronym_core::distance::Costs;

    fn wins(length: usize, slack: usize, threads: usize) -> bool {
        let symbols = vec![0; length];
        let band = Band::new([length; 2], slack);
        let sweep = Sweep { a: &symbols, b: &symbols, band, floor: None, progress: 0 };
        card_should_win(&sweep, Gains::new(Costs::default()), threads)
    }

    #[test]
    fn only_long_unlike_pairs_go_to_a_card() {
        assert!(wins(1_000_000, 500_000, 2));
        assert!(!wins(1_000_000, 500_000, 64));
        assert!(!wins(10_000, 5_000, 2));
        // By time alone the card would have this one.
        assert!(!wins(10_000_000, 100_000, 1));
    }
}
