//! The choice of method, and the search for a band that is wide enough.

use super::{
    antidiagonal::Antidiagonal,
    band::Band,
    bit_vector::{BitVector, SlotTables},
    choice::multiprocessors_to_win,
    cuda::SweepWork,
    gains::{Gains, total},
    recurrence::{Levenshtein, Subsequence},
    reference,
    sweep::Sweep,
    tiling::Tiling,
    wavefront::{Method, Wavefront},
};
use crate::{
    Engine, Error, Monitor, Width,
    cuda::Slot,
    prefix::common_prefix,
    sharing::{joined, share},
    simd::Simd,
    stripes::Budget,
};

/// The first band's slack. A narrower one would save little, as stripes are swept in rectangles.
const FIRST_SLACK: usize = 256;

/// How often a sweep stops to narrow its band.
const SECTIONS: usize = 16;

/// Fills tables of gains for one pair or its parts, on whichever back end suits each.
pub(super) struct Solver<'a> {
    engine: &'a Engine,
    pub gains: Gains,
    pub monitor: &'a Monitor,
    tiling: Tiling,
    /// Every symbol is less than this.
    alphabet: usize,
    slots: SlotTables,
}

impl<'a> Solver<'a> {
    pub fn new(
        engine: &'a Engine,
        gains: Gains,
        tiling: Tiling,
        alphabet: usize,
        monitor: &'a Monitor,
    ) -> Self {
        Self { engine, gains, monitor, tiling, alphabet, slots: SlotTables::new(alphabet) }
    }

    /// The last cell of the table. The monitor advances by `progress`.
    pub fn best_gain(&self, a: &[u32], b: &[u32], progress: u64) -> Result<u64, Error> {
        if self.engine.simd.is_none() {
            return Ok(total(&reference::last_row(a, b, self.gains, self.monitor, progress)?));
        }

        let [a_rest, b_rest] = without_common_ends(a, b);
        let ends_gain = self.gains.of_matches(a.len() - a_rest.len());
        Ok(ends_gain + self.widen_band(a_rest, b_rest, progress)?)
    }

    /// Finds the best gain by sweeping ever wider bands.
    ///
    /// The first band is narrow and is swept to the end. The path that it finds gives a lower bound
    /// on the gain, and so a band that is sure to hold the best path. Wider bands are tried while
    /// they cost much less than the sure one, and each is dropped as soon as it fails.
    fn widen_band(&self, a: &[u32], b: &[u32], mut progress: u64) -> Result<u64, Error> {
        let lengths = [a.len(), b.len()];
        let mut slack = FIRST_SLACK;
        let mut found = 0;
        loop {
            let band = Band::new(lengths, slack);
            let sure = Band::reaching(lengths, self.gains, found);
            if band.cells() >= sure.cells() / 4 {
                let sweep = Sweep { a, b, band: sure, floor: Some(found), progress };
                return Ok(total(&self.last_row(sweep)?));
            }

            // No path that leaves the band gains as much as this.
            let enough = self.gains.of_matches(a.len().min(b.len()).saturating_sub(slack));
            let floor = (slack > FIRST_SLACK).then_some(enough);
            let share = (progress as f64 * band.cells() as f64 / sure.cells() as f64) as u64;
            let rises = self.last_row(Sweep { a, b, band, floor, progress: share })?;
            found = found.max(total(&rises));
            progress -= share;
            if found >= enough {
                self.monitor.advance(progress);
                return Ok(found);
            }

            // Doubling the width, rather than the slack, also suits lengths that differ greatly.
            slack += band.width().div_ceil(2);
        }
    }

    /// The rises along the last row of a sweep.
    ///
    /// Their running sum is always the gain of some path. It is the best gain, `G`, wherever a best
    /// path that stays in the band and reaches the floor crosses that row.
    pub fn last_row(&self, sweep: Sweep) -> Result<Vec<u32>, Error> {
        let Some(simd) = self.engine.simd else {
            return reference::last_row(sweep.a, sweep.b, self.gains, self.monitor, sweep.progress);
        };

        let Some(least_multiprocessors) = self.least_multiprocessors(simd, &sweep) else {
            return self.on_cpu(simd, sweep, self.monitor);
        };

        let block_threads = self.tiling.block_threads;
        let work = SweepWork { sweep, gains: self.gains, block_threads, least_multiprocessors };
        share(&self.engine.cards, Some(&work), self.monitor, |team| {
            let on_cpu = &mut |_, monitor: &Monitor, _: &Budget| self.on_cpu(simd, sweep, monitor);
            team(0..1, &Budget::new(usize::MAX), on_cpu).map(joined)
        })
    }

    /// How large a card must be to be offered this sweep. `None` if it is for the CPU alone.
    fn least_multiprocessors(&self, simd: Simd, sweep: &Sweep) -> Option<u32> {
        let cpu_bytes = simd.instructions.lanes(Width::Bits8) * self.engine.threads();
        let least = match self.tiling.least_cells {
            0 => 0,
            cells if sweep.cells() < cells => return None,
            _ => multiprocessors_to_win(sweep, self.gains, cpu_bytes)?,
        };
        let required = self.engine.cards.required().and_then(Slot::card);
        required.is_none_or(|card| card.info.multiprocessors >= least).then_some(least)
    }

    fn on_cpu(&self, simd: Simd, sweep: Sweep, monitor: &Monitor) -> Result<Vec<u32>, Error> {
        let instructions = simd.instructions;
        let method: &dyn Method = match (self.gains.matched, self.gains.mismatched) {
            (2, 1) => &BitVector::<Levenshtein>::new(instructions, &self.slots),
            (1, 0) => &BitVector::<Subsequence>::new(instructions, &self.slots),
            _ => &Antidiagonal::new(self.gains, simd, self.alphabet),
        };
        self.by_sections(sweep, method, monitor)
    }

    /// Sweeps in sections of rows, narrowing the band between them. That about halves the cells
    /// filled.
    fn by_sections(
        &self,
        sweep: Sweep,
        method: &dyn Method,
        monitor: &Monitor,
    ) -> Result<Vec<u32>, Error> {
        let Sweep { a, b, mut band, floor, mut progress } = sweep;
        // The threads all wait at a section's end, so give each at least two stripes in it.
        let least_height = 2 * self.engine.threads() * method.height();
        let height = (a.len() / SECTIONS).max(1).next_multiple_of(least_height);

        let mut rises = vec![0; b.len()];
        for sections_after in (0..a.len().div_ceil(height)).rev() {
            let end = a.len() - sections_after * height;
            let rows = end.saturating_sub(height)..end;
            if let Some(floor) = floor.filter(|_| rows.start > 0) {
                let Some(narrower) = band.narrowed(rows.start, &rises, self.gains, floor) else {
                    break;
                };
                band = narrower;
                // The gains beyond the band would be out of date below this row.
                rises[band.columns(rows.start..rows.start).end..].fill(0);
            }

            let share = progress / (sections_after as u64 + 1);
            let wavefront = Wavefront { a, b, rows, band, monitor, progress: share };
            wavefront.run(method, &mut rises)?;
            progress -= share;
        }

        monitor.advance(progress);
        monitor.check().map(|()| rises)
    }
}

/// Strips the common prefix and suffix, which some best path matches in full.
fn without_common_ends<'a>(a: &'a [u32], b: &'a [u32]) -> [&'a [u32]; 2] {
    let prefix = common_prefix(a, b);
    let (a, b) = (&a[prefix..], &b[prefix..]);
    let suffix = a.iter().rev().zip(b.iter().rev()).take_while(|(x, y)| x == y).count();
    [&a[..a.len() - suffix], &b[..b.len() - suffix]]
}
