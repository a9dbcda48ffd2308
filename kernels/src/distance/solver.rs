//! The choice of method, and the search for a band that is wide enough.

use super::{
    Tiling,
    antidiagonal::Antidiagonal,
    band::Band,
    bit_vector::{BitVector, SlotTables},
    cuda::Tiles,
    gains::Gains,
    recurrence::{Levenshtein, Subsequence},
    reference,
    wavefront::{Method, Wavefront},
};
use crate::{Engine, Error, Monitor};

/// The first band's slack. A narrower one would save little, as stripes are swept in rectangles.
const FIRST_SLACK: usize = 256;

/// How often a sweep stops to narrow its band.
const SECTIONS: usize = 16;

/// One pass over the table.
#[derive(Clone, Copy)]
pub(super) struct Sweep<'a> {
    /// The first rows of the band's table, or all of them.
    pub a: &'a [u32],
    pub b: &'a [u32],
    pub band: Band,
    /// Paths through the whole table that gain less than this are of no interest.
    pub floor: Option<u64>,
    /// How far the monitor advances.
    pub progress: u64,
}

impl Sweep<'_> {
    fn cells(&self) -> u64 {
        self.a.len() as u64 * self.band.width() as u64
    }
}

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
        Ok(self.gains.of_matches(a.len() - a_rest.len())
            + self.widen_band(a_rest, b_rest, progress)?)
    }

    /// A narrow band, swept to the end, finds a real path and so a band that is sure to suffice.
    /// Bands in between are tried while they are much cheaper, and given up as soon as they fail.
    fn widen_band(&self, a: &[u32], b: &[u32], mut progress: u64) -> Result<u64, Error> {
        let lengths = [a.len(), b.len()];
        let (mut slack, mut found) = (FIRST_SLACK, 0);
        loop {
            let (band, sure) =
                (Band::new(lengths, slack), Band::reaching(lengths, self.gains, found));
            if band.cells() >= sure.cells() / 4 {
                return Ok(total(&self.last_row(Sweep {
                    a,
                    b,
                    band: sure,
                    floor: Some(found),
                    progress,
                })?));
            }
            // No path that leaves the band gains as much as this.
            let enough = self.gains.of_matches(a.len().min(b.len()).saturating_sub(slack));
            let floor = (slack > FIRST_SLACK).then_some(enough);
            let share = (progress as f64 * band.cells() as f64 / sure.cells() as f64) as u64;
            found =
                found.max(total(&self.last_row(Sweep { a, b, band, floor, progress: share })?));
            progress -= share;
            if found >= enough {
                self.monitor.advance(progress);
                return Ok(found);
            }
            // Doubling the width, rather than the slack, also suits lengths that differ greatly.
            slack += band.width().div_ceil(2);
        }
    }

    /// The rises along the last row of a sweep. Their running sum is the gain of a real path, and
    /// equals `G` on every best path that stays in the band and reaches the floor.
    pub fn last_row(&self, mut sweep: Sweep) -> Result<Vec<u32>, Error> {
        let Some(simd) = self.engine.simd else {
            return reference::last_row(sweep.a, sweep.b, self.gains, self.monitor, sweep.progress);
        };
        if sweep.cells() >= self.tiling.least_cells {
            let (gains, block_threads) = (self.gains, self.tiling.block_threads);
            let on_card = self.engine.on_card(|card| {
                Tiles { card, gains, block_threads }.last_row(&mut sweep, self.monitor)
            });
            if let Some(rises) = on_card? {
                return Ok(rises);
            }
        }
        match (self.gains.matched, self.gains.mismatched) {
            (2, 1) => self
                .by_sections(sweep, &BitVector::<Levenshtein>::new(simd.instructions, &self.slots)),
            (1, 0) => self
                .by_sections(sweep, &BitVector::<Subsequence>::new(simd.instructions, &self.slots)),
            _ => self.by_sections(sweep, &Antidiagonal::new(self.gains, simd, self.alphabet)),
        }
    }

    /// Narrows the band between sections of rows, which about halves the cells filled.
    fn by_sections(&self, sweep: Sweep, method: &dyn Method) -> Result<Vec<u32>, Error> {
        let Sweep { a, b, mut band, floor, mut progress } = sweep;
        // Each thread gets two stripes or more before they all meet.
        let height = (a.len() / SECTIONS)
            .max(1)
            .next_multiple_of(2 * self.engine.threads() * method.height());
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
            Wavefront { a, b, rows, band, monitor: self.monitor, progress: share }
                .run(method, &mut rises)?;
            progress -= share;
        }
        self.monitor.advance(progress);
        self.monitor.check().map(|()| rises)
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
