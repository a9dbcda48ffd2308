//! A sweep on a card: one launch of `cuda/distance.cu` for each anti-diagonal of tiles.
#![allow(unsafe_code)]

use super::{band::Band, gains::Gains, reference, sweep::Sweep};
use crate::{
    Error, Monitor,
    cuda::{Argument, Card, Kernel, Launch, Preparation, Stream},
    sharing::{OnCard, Work},
};
use std::ops::Range;

/// The rows that one thread fills. It must equal `THREAD_ROWS` in the kernel.
const THREAD_ROWS: usize = 4;
/// The tiles that are queued for each multiprocessor before the host waits, and so can stop.
const TILES_PER_WAIT: usize = 128;

/// A sweep as work of a single row, so that the CPU and a card race each other for it.
pub(super) struct SweepWork<'a> {
    pub sweep: Sweep<'a>,
    pub gains: Gains,
    pub block_threads: u32,
    /// A card with fewer declines the work.
    pub least_multiprocessors: u32,
}

impl Work for SweepWork<'_> {
    /// The rises along the last row.
    type Results = Vec<u32>;

    fn count(&self, rows: Range<usize>) -> u64 {
        rows.len() as u64 * self.sweep.progress
    }

    fn preparation(&self) -> Preparation {
        let gains = self.gains;
        Box::new(move |card| {
            let tiles = Tiles { card, gains, block_threads: 64 };
            card.check_once("edit distances", || tiles.agrees_with_reference())
        })
    }

    fn send_to<'a>(&'a self, card: &'a Card) -> Result<OnCard<'a, Vec<u32>>, Error> {
        if card.info.multiprocessors < self.least_multiprocessors {
            return Err(Error::Cancelled);
        }
        let tiles = Tiles { card, gains: self.gains, block_threads: self.block_threads };
        Ok(Box::new(move |_, monitor, _| tiles.fill(&self.sweep, monitor)))
    }
}

/// The method that fills a table on a card, in square tiles.
struct Tiles<'a> {
    card: &'a Card,
    gains: Gains,
    block_threads: u32,
}

impl Tiles<'_> {
    /// Compares the card with the reference on a sample that has several tiles each way, ragged
    /// edges and more than one warp.
    fn agrees_with_reference(&self) -> Result<bool, Error> {
        let symbols =
            |length: u32, period: u32| (0..length).map(|n| n * n / period % 5).collect::<Vec<_>>();
        let a = symbols(601, 7);
        let b = symbols(555, 11);

        let monitor = Monitor::default();
        let band = Band::new([a.len(), b.len()], b.len());
        let sweep = Sweep { a: &a, b: &b, band, floor: None, progress: 0 };
        let rises = self.fill(&sweep, &monitor)?;
        Ok(rises == reference::last_row(&a, &b, self.gains, &monitor, 0)?)
    }

    fn fill(&self, sweep: &Sweep, monitor: &Monitor) -> Result<Vec<u32>, Error> {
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
        let tiles = diagonals.iter().map(Range::len).sum::<usize>().max(1);
        let tile_progress = sweep.progress / tiles as u64;
        let tiles_per_wait = TILES_PER_WAIT * self.card.info.multiprocessors as usize;
        let mut queued_tiles = 0;
        let mut reported = 0;
        for diagonal in 0..count {
            monitor.check()?;
            let first = diagonals.partition_point(|row| row.end <= diagonal);
            let end = diagonals.partition_point(|row| row.start <= diagonal);
            let blocks = Launch::new((end - first) as u32, self.block_threads);
            let launch = Launch { shared_bytes: 2 * side * size_of::<u32>(), ..blocks };
            queued_tiles += end - first;

            let diagonal = diagonal as u64;
            let first = first as u64;
            let arguments: [&dyn Argument; _] =
                [&a, &rows, &b, &columns, &lefts, &tops, &matched, &mismatched, &diagonal, &first];
            // SAFETY: these are the parameters of `distance_tiles`. Every tile starts inside
            // the table, and the kernel stops at `rows` and `columns`, the lengths of its
            // buffers.
            unsafe { stream.launch(&kernel, launch, &arguments)? };

            if queued_tiles >= tiles_per_wait {
                stream.wait()?;
                let progress = std::mem::take(&mut queued_tiles) as u64 * tile_progress;
                monitor.advance(progress);
                reported += progress;
            }
        }

        let rises = stream.download(&tops)?;
        monitor.advance(sweep.progress - reported);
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
