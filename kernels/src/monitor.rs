use crate::Error;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// Shared between a computation and whoever watches or cancels it.
#[derive(Debug, Default)]
pub struct Monitor {
    total: AtomicU64,
    earlier: AtomicU64,
    done: AtomicU64,
    /// The furthest that `done` has been, so that work done over does not move a bar backwards.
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

    pub fn advance(&self, units: u64) {
        self.shown.fetch_max(self.done.fetch_add(units, Relaxed) + units, Relaxed);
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

    /// From 0 to 1.
    pub fn fraction(&self) -> f64 {
        match self.total.load(Relaxed) {
            0 => 0.0,
            total => (self.shown.load(Relaxed) as f64 / total as f64).min(1.0),
        }
    }

    /// At the pace of the work done in the `elapsed` time since it began.
    pub fn seconds_left(&self, elapsed: std::time::Duration) -> Option<f64> {
        let [earlier, done, total] =
            [&self.earlier, &self.shown, &self.total].map(|units| units.load(Relaxed) as f64);
        (done > earlier).then(|| elapsed.as_secs_f64() * (total - done).max(0.0) / (done - earlier))
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }

    #[inline]
    pub fn is_cancelled(&self) -> bool {
        self.cancelled.load(Relaxed)
    }

    pub fn check(&self) -> Result<(), Error> {
        if self.is_cancelled() { Err(Error::Cancelled) } else { Ok(()) }
    }
}
