//! Progress and cancellation.

use crate::Error;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// Shared between a computation and whoever watches or cancels it.
#[derive(Debug, Default)]
pub struct Monitor {
    total: AtomicU64,
    /// The units that were done before this run began, as when it resumes from a checkpoint.
    earlier: AtomicU64,
    done: AtomicU64,
    /// The greatest value of `done` so far, so that redoing work never moves progress backwards.
    shown: AtomicU64,
    cancelled: AtomicBool,
}

impl Monitor {
    /// Starts a piece of work of `total` units, of which `done` were done earlier.
    pub fn begin(&self, done: u64, total: u64) {
        self.earlier.store(done, Relaxed);
        self.done.store(done, Relaxed);
        self.shown.store(done, Relaxed);
        self.total.store(total, Relaxed);
    }

    /// Records that `units` more are done.
    pub fn advance(&self, units: u64) {
        let done = self.done.fetch_add(units, Relaxed) + units;
        self.shown.fetch_max(done, Relaxed);
    }

    /// The units that are done.
    pub(crate) fn done(&self) -> u64 {
        self.done.load(Relaxed)
    }

    /// Runs `attempt`, and takes back the progress that it made unless it `succeeded`.
    pub(crate) fn tentatively<T>(
        &self,
        attempt: impl FnOnce() -> T,
        succeeded: impl Fn(&T) -> bool,
    ) -> T {
        let before = self.done.load(Relaxed);
        let result = attempt();
        if !succeeded(&result) {
            self.done.store(before, Relaxed);
        }
        result
    }

    /// The share of the work that is done, from 0 to 1.
    pub fn fraction(&self) -> f64 {
        match self.total.load(Relaxed) {
            0 => 0.0,
            total => (self.shown.load(Relaxed) as f64 / total as f64).min(1.0),
        }
    }

    /// Estimates the time left from the pace over the `elapsed` time since [`Self::begin`]. `None`
    /// until some work is done.
    pub fn seconds_left(&self, elapsed: std::time::Duration) -> Option<f64> {
        let [earlier, done, total] =
            [&self.earlier, &self.shown, &self.total].map(|units| units.load(Relaxed) as f64);
        let left = (total - done).max(0.0);
        (done > earlier).then(|| elapsed.as_secs_f64() * left / (done - earlier))
    }

    /// Asks the computation to stop soon, with [`Error::Cancelled`]. This cannot be undone.
    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }

    /// Whether [`Self::cancel`] has been called.
    #[inline]
    pub fn is_cancelled(&self) -> bool {
        self.cancelled.load(Relaxed)
    }

    /// Fails with [`Error::Cancelled`] if the work is to stop.
    pub fn check(&self) -> Result<(), Error> {
        if self.is_cancelled() { Err(Error::Cancelled) } else { Ok(()) }
    }
}
