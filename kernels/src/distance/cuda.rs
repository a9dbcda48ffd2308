//! A sweep on a card: one launch of `cuda/distance.cu` for each anti-diagonal of tiles.
#![allow(unsafe_code)]

use super::{band::Band, gains::Gains, reference, sweep::Sweep};
use crate::{
    Error, Monitor,
    cuda::{Argument, Card, Kernel, Launch, Stream},
};
use std::ops::Range;

/// The rows that one thread fills. It must equal `THREAD_ROWS` in the kernel.
const THREAD_ROWS: usize = 4;
/// Launches queued between looks at the monitor.
const LAUNCHES_PER_WAIT: usize = 32;

/// The method that fills a table on a card, in square tiles.
pub(super) struct Tiles<'a> {
    pub card: &'a Card,
    pub gains: Gains,
    pub block_threads: u32,
}

impl Tiles<'_> {
    /// The rises along the last row. Progress is taken off `sweep.progress` as it is reported, so
    /// that the CPU can report the rest after a fault.
    pub fn last_row(&self, sweep: &mut Sweep, monitor: &Monitor) -> Result<Vec<u32>, Error> {
        self.card.check_once("edit distances", || self.agrees_with_reference())?;
        self.fill(sweep, monitor)
    }

    /// Compares the card with the reference on a sample that has several tiles each way, ragged
    /// edges and more than one warp.
    fn agrees_with_reference(&self) -> Result<bool, Error> {
        let symbols =
            |length: u32, period: u32| (0..length).map(|n| n * n / period % 5).collect::<Vec<_>>();
        let a = symbols(601, 7);
        let b = symbols(555, 11);

        let sample = Tiles { block_threads: 64, ..*self };
        let monitor = Monitor::default();
        let band = Band::new([a.len(), b.len()], b.len());
        let mut sweep = Sweep { a: &a, b: &b, band, floor: None, progress: 0 };
        let rises = sample.fill(&mut sweep, &monitor)?;
        Ok(rises == reference::last_row(&a, &b, self.gains, &monitor, 0)?)
    }

    fn fill(&self, sweep: &mut Sweep, monitor: &Monitor) -> Result<Vec<u32>, Error> {
        let side = THREAD_ROWS * self.block_threads as usize;
        let diagonals = diagonals_by_tile_row(sweep, side);
        let kernel = Kernel::load(self.card, "distance.cu", "distance_tiles")?;
        let stream = Stream::new(self.card)?;

        let a = stream.upload(sweep.a)?;
        let b = stream.upload(sweep.b)?;
        let lefts = stream.zeroed::<u32>(sweep.a.len())?;
        let tops = stream.zeroed::<u32>(sweep.b.len())?;
        let (rows, columns) = (sweep.a.len() as u64, sweep.b.len() as u64);
        let Gains { matched, mismatched, .. } = self.gains;

        let count = diagonals.last().map_or(0, |last| last.end);
        let share = sweep.progress / count.div_ceil(LAUNCHES_PER_WAIT).max(1) as u64;
        for batch in (0..count).step_by(LAUNCHES_PER_WAIT) {
            monitor.check()?;
            for diagonal in batch..count.min(batch + LAUNCHES_PER_WAIT) {
                let first = diagonals.partition_point(|row| row.end <= diagonal);
                let end = diagonals.partition_point(|row| row.start <= diagonal);
                let blocks = Launch::new((end - first) as u32, self.block_threads);
                let launch = Launch { shared_bytes: 2 * side * size_of::<u32>(), ..blocks };

                let diagonal = diagonal as u64;
                let first = first as u64;
                let arguments: [&dyn Argument; _] = [
                    &a,
                    &rows,
                    &b,
                    &columns,
                    &lefts,
                    &tops,
                    &matched,
                    &mismatched,
                    &diagonal,
                    &first,
                ];
                // SAFETY: these are the parameters of `distance_tiles`. Every tile starts inside
                // the table, and the kernel stops at `rows` and `columns`, the lengths of its
                // buffers.
                unsafe { stream.launch(&kernel, launch, &arguments)? };
            }

            stream.wait()?;
            monitor.advance(share);
            sweep.progress -= share;
        }

        let rises = stream.download(&tops)?;
        monitor.advance(std::mem::take(&mut sweep.progress));
        monitor.check().map(|()| rises)
    }
}

/// For each row of tiles, the anti-diagonals on which it has a tile in the band. Both ends grow
/// from row to row, so the tiles of an anti-diagonal are in consecutive rows.
fn diagonals_by_tile_row(sweep: &Sweep, side: usize) -> Vec<Range<usize>> {
    let diagonals = |tile_row: usize| {
        let columns = sweep.band.columns(tile_row * side..sweep.a.len().min((tile_row + 1) * side));
        tile_row + columns.start / side..tile_row + columns.end.div_ceil(side)
    };
    (0..sweep.a.len().div_ceil(side)).map(diagonals).collect()
}
