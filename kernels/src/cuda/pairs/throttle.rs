//! Sizes launches by the clock, so that they are short on any card.
//!
//! A launch cannot be called back. Short ones keep clear of a display's watchdog, and let a run end
//! soon after it no longer needs the card.

use super::layout::Job;
use std::time::Duration;

/// How long a launch should take: some hundred times what it costs to start one.
const AIM: Duration = Duration::from_millis(5);
/// The cells in the first launch.
const FIRST_WORK: u64 = 1 << 20;
/// The most cells in a launch for each multiprocessor, however quick the last one was.
const MOST_WORK: u64 = 1 << 28;

/// How much the next launch may do.
pub struct Throttle {
    multiprocessors: usize,
    /// The most symbols in a chunk.
    chunk_symbols: u64,
    work: u64,
    /// It falls when a launch finds more edges than there is room for.
    most_jobs: usize,
}

impl Throttle {
    pub fn new(multiprocessors: u32, chunk_symbols: usize) -> Self {
        Self {
            multiprocessors: multiprocessors.max(1) as usize,
            chunk_symbols: chunk_symbols as u64,
            work: FIRST_WORK,
            most_jobs: usize::MAX,
        }
    }

    /// How many of the leading jobs to launch, and the cells that each may do.
    pub fn plan(&self, jobs: &[Job]) -> (usize, u32) {
        // Each does at least one chunk, of which nothing may be ruled out.
        let mut least_work = 0;
        let fits = |job: &&Job| {
            least_work += u64::from(job.length + 2) * self.chunk_symbols;
            least_work <= self.work
        };
        let fitting = jobs.iter().take_while(fits).count();

        // With fewer, the launch would take no less time.
        let count = fitting.max(2 * self.multiprocessors).min(self.most_jobs).min(jobs.len());
        (count, (self.work / count.max(1) as u64).min(MOST_WORK / 16) as u32)
    }

    /// Learns from a launch. One that `finished` all there was to do says nothing of a larger one.
    pub fn record(&mut self, took: Duration, finished: bool) {
        if took > 2 * AIM {
            self.work = FIRST_WORK.max(self.work / 2);
        } else if took < AIM && !finished {
            self.work = (2 * self.work).min(MOST_WORK * self.multiprocessors as u64);
        }
        self.most_jobs = self.most_jobs.saturating_add(self.most_jobs.div_ceil(16));
    }

    /// Learns that this many jobs found more edges than there is room for.
    pub fn record_overflow(&mut self, jobs: usize) {
        self.most_jobs = (jobs / 2).max(1);
    }
}
