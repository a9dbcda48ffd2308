//! Measures how fast a device works, from the progress that it reports.

use crate::Monitor;
use std::{
    sync::Arc,
    time::{Duration, Instant},
};

/// A device is not judged on less work than this.
pub const TRIAL: Duration = Duration::from_millis(40);
/// Older work counts for no more than this many seconds, since rows differ.
const MEMORY: f64 = 10.0;

/// What one device has done lately, abandoned pieces included.
#[derive(Default)]
pub struct Pace {
    units: f64,
    seconds: f64,
    current: Option<Timing>,
}

/// The piece in hand.
struct Timing {
    monitor: Arc<Monitor>,
    began: Instant,
    telling: u64,
}

impl Pace {
    /// Starts to time a piece, and returns the monitor that it is to report to. The piece says
    /// nothing of the device until `telling` units of it are done.
    pub fn begin(&mut self, telling: u64, now: Instant) -> Arc<Monitor> {
        let timing = self.current.insert(Timing { monitor: Arc::default(), began: now, telling });
        Arc::clone(&timing.monitor)
    }

    /// Stops timing the piece in hand, and returns how long it took.
    pub fn end(&mut self, now: Instant) -> Duration {
        let (units, seconds) = self.totals(now);
        let weight = (MEMORY / seconds).min(1.0);
        self.units = weight * units;
        self.seconds = weight * seconds;
        self.current.take().map_or(Duration::ZERO, |timing| now.duration_since(timing.began))
    }

    fn totals(&self, now: Instant) -> (f64, f64) {
        match &self.current {
            Some(Timing { monitor, began, telling }) if monitor.done() >= *telling => {
                let seconds = now.duration_since(*began).as_secs_f64();
                (self.units + monitor.done() as f64, self.seconds + seconds)
            }
            _ => (self.units, self.seconds),
        }
    }

    /// Units a second, once the device has had its trial.
    pub fn rate(&self, now: Instant) -> Option<f64> {
        let (units, seconds) = self.totals(now);
        (seconds >= TRIAL.as_secs_f64()).then(|| units / seconds)
    }

    /// The units that are done of the piece in hand.
    pub fn done(&self) -> u64 {
        self.current.as_ref().map_or(0, |timing| timing.monitor.done())
    }

    /// Asks the device to drop the piece in hand.
    pub fn interrupt(&self) {
        if let Some(timing) = &self.current {
            timing.monitor.cancel();
        }
    }
}
