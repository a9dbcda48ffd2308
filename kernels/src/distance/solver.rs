//! The choice of method, and the search for a band that is wide enough.

use super::{
    antidiagonal::Antidiagonal,
    band::Band,
    bit_vector::{BitVector, SlotTables},
    gains::Gains,
    recurrence::{Levenshtein, Subsequence},
    wavefront::Wavefront,
};
use crate::{Engine, Error, Monitor};

/// The first band's slack. A narrower one would save little, as stripes are swept in rectangles.
const FIRST_SLACK: usize = 256;

pub(super) struct Solver<'a> {
    engine: &'a Engine,
    pub gains: Gains,
    pub monitor: &'a Monitor,
    /// Every symbol is less than this.
    alphabet: usize,
    slots: SlotTables,
}

impl<'a> Solver<'a> {
    pub fn new(engine: &'a Engine, gains: Gains, alphabet: usize, monitor: &'a Monitor) -> Self {
        Self { engine, gains, monitor, alphabet, slots: SlotTables::new(alphabet) }
    }

    /// The last cell of the table. The monitor advances by `progress`.
    pub fn best_gain(&self, a: &[u32], b: &[u32], mut progress: u64) -> Result<u64, Error> {
        if self.engine.simd.is_none() {
            return Ok(total(&self.plain_last_row(a, b, progress)?));
        }
        let [a_rest, b_rest] = without_common_ends(a, b);
        let common_gain = (a.len() - a_rest.len()) as u64 * u64::from(self.gains.matched);
        let lengths = [a_rest.len(), b_rest.len()];
        // `enough` is a slack known to hold a best path. Each band's result lowers it.
        let mut enough = lengths[0].min(lengths[1]);
        let mut slack = FIRST_SLACK;
        loop {
            let widest = Band::new(lengths, enough);
            // A trial has to be much cheaper than the band that is sure to settle the matter.
            if Band::new(lengths, slack).cells() >= widest.cells() / 4 {
                return Ok(common_gain + total(&self.last_row(a_rest, b_rest, widest, progress)?));
            }
            let band = Band::new(lengths, slack);
            let share = (progress as f64 * band.cells() as f64 / widest.cells() as f64) as u64;
            let gain = total(&self.last_row(a_rest, b_rest, band, share)?);
            progress -= share;
            enough = self.gains.slack(lengths, gain);
            if enough <= slack {
                self.monitor.advance(progress);
                return Ok(common_gain + gain);
            }
            // Doubling the width, rather than the slack, also suits lengths that differ greatly.
            slack += band.width();
        }
    }

    /// The rises along the last row, where `a` is the first rows of the band's table. Their running
    /// sum is never above `G`, and equals it wherever a best path to that cell stays in the band.
    /// The monitor advances by `progress`.
    pub fn last_row(&self, a: &[u32], b: &[u32], band: Band, progress: u64) -> Result<Vec<u32>, Error> {
        let Some(simd) = self.engine.simd else {
            return self.plain_last_row(a, b, progress);
        };
        let wavefront = Wavefront { a, b, band, monitor: self.monitor, progress };
        match (self.gains.matched, self.gains.mismatched) {
            (2, 1) => wavefront.run(&BitVector::new(Levenshtein, simd.instructions, &self.slots)),
            (1, 0) => wavefront.run(&BitVector::new(Subsequence, simd.instructions, &self.slots)),
            _ => wavefront.run(&Antidiagonal::new(self.gains, simd, self.alphabet)),
        }
    }

    /// The reference: every cell, one at a time.
    fn plain_last_row(&self, a: &[u32], b: &[u32], progress: u64) -> Result<Vec<u32>, Error> {
        let mut row = vec![0_u64; b.len() + 1];
        let share = progress / a.len().max(1) as u64;
        for x in a {
            self.monitor.check()?;
            let (mut diagonal, mut left) = (0, 0);
            for (cell, y) in row[1..].iter_mut().zip(b) {
                let gain = if x == y { self.gains.matched } else { self.gains.mismatched };
                left = (diagonal + u64::from(gain)).max(*cell).max(left);
                diagonal = std::mem::replace(cell, left);
            }
            self.monitor.advance(share);
        }
        self.monitor.advance(progress - share * a.len() as u64);
        self.monitor.check().map(|()| row.windows(2).map(|cells| (cells[1] - cells[0]) as u32).collect())
    }
}

pub(super) fn total(rises: &[u32]) -> u64 {
    rises.iter().copied().map(u64::from).sum()
}

/// Some best path matches all of a common prefix and suffix.
fn without_common_ends<'a>(a: &'a [u32], b: &'a [u32]) -> [&'a [u32]; 2] {
    let prefix = a.iter().zip(b).take_while(|(x, y)| x == y).count();
    let (a, b) = (&a[prefix..], &b[prefix..]);
    let suffix = a.iter().rev().zip(b.iter().rev()).take_while(|(x, y)| x == y).count();
    [&a[..a.len() - suffix], &b[..b.len() - suffix]]
}
