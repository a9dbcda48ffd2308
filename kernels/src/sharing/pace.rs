//! Measures how fast a device works, from the progress that it reports.

use crate::Monitor;
use std::{
    sync::Arc,
    time::{Duration, Instant},
};

/// A device is not judged on less work than this.
pub const TRIAL: Duration = Duration::from_millis(40);
/// Older work counts for no more than this many seconds, since rows differ.
const MEMORY: f64 = 1.0;

/// What one device has done lately, abandoned pieces included.
#[derive(Default)]
pub struct Pace {
    units: f64,
    seconds: f64,
    /// The monitor of the piece in hand, and when that began.
    current: Option<(Arc<Monitor>, Instant)>,
}

impl Pace {
    /// Starts to time a piece, and returns the monitor that it is to report to.
    pub fn begin(&mut self, now: Instant) -> Arc<Monitor> {
        Arc::clone(&self.current.insert((Arc::default(), now)).0)
    }

    /// Stops timing the piece in hand, and returns how long it took.
    pub fn end(&mut self, now: Instant) -> Duration {
        let (units, seconds) = self.totals(now);
        let weight = (MEMORY / seconds).min(1.0);
        self.units = weight * units;
        self.seconds = weight * seconds;
        self.current.take().map_or(Duration::ZERO, |(_, began)| now.duration_since(began))
    }

    fn totals(&self, now: Instant) -> (f64, f64) {
        let Some((monitor, began)) = &self.current else { return (self.units, self.seconds) };
        let seconds = now.duration_since(*began).as_secs_f64();
        (self.units + monitor.done() as f64, self.seconds + seconds)
    }

    /// Units a second, once the device has had its trial.
    pub fn rate(&self, now: Instant) -> Option<f64> {
        let (units, seconds) = self.totals(now);
        (seconds >= TRIAL.as_secs_f64()).then(|| units / seconds)
    }

    /// The units that are done of the piece in hand.
    pub fn done(&self) -> u64 {
        self.current.as_ref().map_or(0, |(monitor, _)| monitor.done())
    }

    /// Asks the device to drop the piece in hand.
    pub fn interrupt(&self) {
        if let Some((monitor, _)) = &self.current {
            monitor.cancel();
        }
    }
}
