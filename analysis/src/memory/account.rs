//! What one request or job has taken from the pool, and when it is refused more.

use super::pool::Pool;
use crate::{Error, Kind, Result};
use paronym_core::export::byte_size;
use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, AtomicU64, Ordering::Relaxed},
    },
    time::{Duration, Instant},
};

/// What any request may have, even when the pool is full, so that it can be read at all.
const SMALL_REQUEST: u64 = 256 << 10;
/// The same for a look-up, of which only a few run at once.
const LOOK_UP: u64 = 4 << 20;
/// How long a job waits for requests to give memory back.
const JOB_PATIENCE: Duration = Duration::from_secs(60);

/// What memory is asked for, which decides what happens when it is short.
#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Purpose {
    /// A request, which is refused at once.
    Request,
    /// A job, which waits for requests to end.
    Job,
    /// Reading an upload that was accepted once. It is never too large, whatever the limit is now.
    Stored,
    /// A value that stays in memory when its request is over.
    Kept,
}

pub(super) struct Account {
    pub pool: Arc<Pool>,
    pub purpose: Purpose,
    used: AtomicU64,
    /// Up to this much, it is never refused.
    assured: AtomicU64,
    is_abandoned: AtomicBool,
}

impl Account {
    pub fn new(pool: &Arc<Pool>, purpose: Purpose) -> Self {
        Self {
            pool: Arc::clone(pool),
            purpose,
            used: AtomicU64::new(0),
            assured: AtomicU64::new(SMALL_REQUEST),
            is_abandoned: AtomicBool::new(false),
        }
    }

    pub fn take(&self, bytes: u64, what: &str) -> Result<()> {
        if self.is_abandoned.load(Relaxed) {
            return Err(Error::new(Kind::Cancelled, "cancelled"));
        }

        let total = self.used.load(Relaxed).saturating_add(bytes);
        let can_never_fit = total > self.pool.room;
        let is_exempt = match self.purpose {
            Purpose::Kept => true,
            Purpose::Stored => can_never_fit,
            Purpose::Request | Purpose::Job => false,
        };
        if is_exempt || total <= self.assured.load(Relaxed) {
            self.force(bytes);
            return Ok(());
        }
        if can_never_fit {
            return Err(self.too_large(what));
        }
        self.take_when_free(bytes, what)
    }

    fn take_when_free(&self, bytes: u64, what: &str) -> Result<()> {
        let started = Instant::now();
        while !self.pool.try_take(bytes) {
            // With no other work under way, the rest is the uploads that this work itself needs.
            match (self.is_alone(), self.purpose) {
                (true, Purpose::Stored) => {
                    self.force(bytes);
                    return Ok(());
                }
                (true, _) => return Err(self.too_large(what)),
                (false, Purpose::Job) if started.elapsed() < JOB_PATIENCE => {
                    std::thread::sleep(Duration::from_millis(50));
                }
                (false, _) => {
                    let advice = "other work has the rest now, so try again";
                    return Err(self.refusal(Kind::Overloaded, what, advice));
                }
            }
        }
        self.used.fetch_add(bytes, Relaxed);
        self.pool.return_freed();
        Ok(())
    }

    /// Counts the bytes as used, whether or not they fit.
    pub fn force(&self, bytes: u64) {
        self.used.fetch_add(bytes, Relaxed);
        self.pool.used.fetch_add(bytes, Relaxed);
        if self.purpose == Purpose::Kept {
            self.pool.used_by_kept.fetch_add(bytes, Relaxed);
        }
    }

    pub fn give_back(&self, bytes: u64) {
        self.used.fetch_sub(bytes, Relaxed);
        self.pool.used.fetch_sub(bytes, Relaxed);
        // What a look-up frees is used again at once.
        if bytes > LOOK_UP {
            self.pool.freed.fetch_add(bytes, Relaxed);
        }
        if self.purpose == Purpose::Kept {
            self.pool.used_by_kept.fetch_sub(bytes, Relaxed);
        }
    }

    pub fn assure_look_up(&self) {
        self.assured.store(LOOK_UP, Relaxed);
    }

    pub fn abandon(&self) {
        self.is_abandoned.store(true, Relaxed);
    }

    fn is_alone(&self) -> bool {
        let kept_or_own = self.pool.used_by_kept.load(Relaxed) + self.used.load(Relaxed);
        self.pool.used().saturating_sub(kept_or_own) < LOOK_UP
    }

    fn too_large(&self, what: &str) -> Error {
        self.refusal(Kind::TooLarge, what, "ask for less, or use the command line")
    }

    fn refusal(&self, kind: Kind, what: &str, advice: &str) -> Error {
        let limit = byte_size(self.pool.limit);
        let message = format!(
            "{what} would take the server past its memory limit of {limit} (--max-memory); {advice}"
        );
        Error::new(kind, message)
    }
}

impl Drop for Account {
    fn drop(&mut self) {
        self.give_back(self.used.load(Relaxed));
    }
}
