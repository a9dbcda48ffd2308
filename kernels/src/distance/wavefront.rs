//! Shares the rows of a table among the threads, in stripes.
//!
//! A stripe is swept from left to right in tiles, and turns the rises along its top into those
//! along its bottom. The next stripe follows a tile behind, on another thread.

use super::band::Band;
use crate::{Error, Monitor};
use std::{
    ops::Range,
    sync::{
        Mutex, PoisonError,
        atomic::{AtomicUsize, Ordering},
    },
};

const TILE_COLUMNS: usize = 1024;

/// Fewer cells than this take less time than waking another thread.
const THREADED_CELLS: u64 = 1 << 23;

/// How long to spin before yielding. Most waits are shorter than one tile, and yielding on a busy
/// core would cost a whole time slice.
const SPINS: u32 = 4096;

/// A way to fill stripes.
pub(super) trait Method: Sync {
    /// The most rows in a stripe. Only the table's first stripe may have fewer.
    fn height(&self) -> usize;

    /// Fills every stripe that `stripes` hands out.
    fn work(&self, stripes: &Stripes);
}

/// Some rows of a table, to be filled in parallel.
pub(super) struct Wavefront<'a> {
    pub a: &'a [u32],
    pub b: &'a [u32],
    /// The rows to fill. They must be a whole number of stripes, unless they start at 0.
    pub rows: Range<usize>,
    pub band: Band,
    pub monitor: &'a Monitor,
    /// How far the monitor advances in all.
    pub progress: u64,
}

impl Wavefront<'_> {
    /// Turns the rises above the rows into those below them.
    pub fn run(self, method: &dyn Method, rises: &mut [u32]) -> Result<(), Error> {
        let height = method.height();
        let count = self.rows.len().div_ceil(height);
        let threaded = self.rows.len() as u64 * self.band.width() as u64 >= THREADED_CELLS;
        let most_threads =
            if threaded { count.min(self.band.width() / TILE_COLUMNS + 1) } else { 1 };

        let stripes = Stripes {
            wavefront: &self,
            height,
            next: AtomicUsize::new(0),
            reached: (0..count).map(|_| AtomicUsize::new(0)).collect(),
            tiles: rises.chunks_mut(TILE_COLUMNS).map(Mutex::new).collect(),
        };
        rayon::scope(|scope| {
            for _ in 1..most_threads.min(rayon::current_num_threads()) {
                scope.spawn(|_| method.work(&stripes));
            }
            method.work(&stripes);
        });

        // Each stripe has reported an equal share of the progress, which leaves the remainder.
        self.monitor.advance(self.progress.checked_rem(count as u64).unwrap_or(self.progress));
        self.monitor.check()
    }
}

/// Hands out stripes in order. A stripe therefore waits only for one that some thread is already
/// filling, however busy the pool is.
pub(super) struct Stripes<'a> {
    wavefront: &'a Wavefront<'a>,
    height: usize,
    next: AtomicUsize,
    /// For each stripe, the column before which it has finished.
    reached: Vec<AtomicUsize>,
    /// The rises under the last stripe that crossed each tile.
    tiles: Vec<Mutex<&'a mut [u32]>>,
}

impl<'a> Stripes<'a> {
    /// The next stripe to fill, or `None` if all are taken or the work is cancelled.
    pub fn claim(&self) -> Option<Stripe<'_, 'a>> {
        let index = self.next.fetch_add(1, Ordering::Relaxed);
        if index >= self.reached.len() || self.wavefront.monitor.is_cancelled() {
            return None;
        }

        let rows = self.rows(index);
        let columns = self.wavefront.band.columns(rows.clone());
        Some(Stripe { stripes: self, index, symbols: &self.wavefront.a[rows], columns })
    }

    /// The rows of a stripe. They are counted back from the end, so only the first can be short.
    fn rows(&self, index: usize) -> Range<usize> {
        let end = self.wavefront.rows.end - (self.reached.len() - 1 - index) * self.height;
        end.saturating_sub(self.height)..end
    }
}

/// A stripe that one thread has claimed.
pub(super) struct Stripe<'s, 'a> {
    stripes: &'s Stripes<'a>,
    index: usize,
    /// Its part of `a`.
    pub symbols: &'a [u32],
    /// The columns that are still to fill.
    columns: Range<usize>,
}

impl Stripe<'_, '_> {
    /// Waits for the stripe above, copies the rises above the next tile into `rises`, and returns
    /// that tile's part of `b`. `None` if the stripe is done or the work is cancelled.
    ///
    /// The caller turns `rises` into those below the tile, and calls [`Self::finish_tile`].
    pub fn begin_tile(&self, rises: &mut Vec<u32>) -> Option<&[u32]> {
        let Wavefront { b, band, monitor, .. } = self.stripes.wavefront;
        let tile = Some(self.tile()).filter(|tile| !tile.is_empty())?;

        if let Some(above) = self.index.checked_sub(1) {
            let needed = tile.end.min(band.columns(self.stripes.rows(above)).end);
            let mut spins = 0..SPINS;
            while self.stripes.reached[above].load(Ordering::Acquire) < needed {
                monitor.check().ok()?;
                match spins.next() {
                    Some(_) => std::hint::spin_loop(),
                    None => std::thread::yield_now(),
                }
            }
        }

        monitor.check().ok()?;
        self.with_rises(|shared| shared.clone_into(rises));
        Some(&b[tile])
    }

    /// Publishes the rises below the tile, so that the next stripe can cross it.
    pub fn finish_tile(&mut self, rises: &[u32]) {
        self.with_rises(|shared| shared.copy_from_slice(rises));
        self.columns.start = self.tile().end;
        self.stripes.reached[self.index].store(self.columns.start, Ordering::Release);
    }

    /// The columns of the next tile.
    fn tile(&self) -> Range<usize> {
        let Range { start, end } = self.columns;
        start..end.min((start + 1).next_multiple_of(TILE_COLUMNS))
    }

    fn with_rises(&self, visit: impl FnOnce(&mut [u32])) {
        let tile = self.tile();
        let shared = &self.stripes.tiles[tile.start / TILE_COLUMNS];
        let mut rises = shared.lock().unwrap_or_else(PoisonError::into_inner);
        visit(&mut rises[tile.start % TILE_COLUMNS..][..tile.len()]);
    }
}

impl Drop for Stripe<'_, '_> {
    fn drop(&mut self) {
        let Stripes { wavefront, reached, .. } = self.stripes;
        // However this stripe ended, the next must not wait for ever.
        reached[self.index].store(usize::MAX, Ordering::Release);
        if self.columns.is_empty() {
            wavefront.monitor.advance(wavefront.progress / reached.len() as u64);
        }
    }
}
