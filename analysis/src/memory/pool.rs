//! The count of all the memory in use, and the values that stay while there is room.

use paronym_kernels::allocator;
use std::{
    any::Any,
    sync::{
        Arc, Mutex, MutexGuard, PoisonError,
        atomic::{AtomicU64, Ordering::Relaxed},
    },
};

/// What a server takes with no request: the program, the embedded lexicons and their tables, and
/// slack for the allocator.
pub(super) const IDLE_BYTES: u64 = 280_000_000;
/// Less than this is not worth asking the allocator to return.
const MOST_UNRETURNED: u64 = 16 << 20;
/// How many uploads, and things made from them, may stay in memory.
const MOST_KEPT: usize = 16;

type Kept = Arc<dyn Any + Send + Sync>;

/// All the memory that work may take.
pub struct Pool {
    /// As the user set it, for messages.
    pub(super) limit: u64,
    /// The limit without what the idle server takes.
    pub(super) room: u64,
    pub(super) used: AtomicU64,
    /// The part of `used` that kept values have. The rest comes back when work ends.
    pub(super) used_by_kept: AtomicU64,
    /// Given back since the allocator last returned its free pages, so perhaps still the process's.
    pub(super) freed: AtomicU64,
    /// The least recently used first.
    kept: Mutex<Vec<Kept>>,
}

impl Pool {
    /// A pool that holds the whole process to `limit` bytes.
    pub fn new(limit: u64) -> Arc<Self> {
        Arc::new(Self {
            limit,
            room: limit.saturating_sub(IDLE_BYTES),
            used: AtomicU64::new(0),
            used_by_kept: AtomicU64::new(0),
            freed: AtomicU64::new(0),
            kept: Mutex::default(),
        })
    }

    /// Keeps a value alive until its memory is needed. Its owner holds only a weak reference.
    pub fn keep(&self, value: Kept) {
        let mut kept = self.kept();
        kept.retain(|other| !Arc::ptr_eq(other, &value));
        kept.push(value);
        let oldest = (kept.len() > MOST_KEPT).then(|| kept.remove(0));

        // Freeing a corpus takes a while, so the lock goes first.
        drop(kept);
        drop(oldest);
    }

    /// Lets go of a value that will not be asked for again.
    pub fn forget(&self, value: Kept) {
        self.kept().retain(|other| !Arc::ptr_eq(other, &value));
    }

    pub(super) fn used(&self) -> u64 {
        self.used.load(Relaxed)
    }

    /// Counts the bytes as used if they fit, letting kept values go to make room.
    pub(super) fn try_take(&self, bytes: u64) -> bool {
        let if_it_fits = |used: u64| used.checked_add(bytes).filter(|&total| total <= self.room);
        loop {
            if self.used.fetch_update(Relaxed, Relaxed, if_it_fits).is_ok() {
                return true;
            }
            if !self.evict() {
                return false;
            }
        }
    }

    /// Hands freed pages to the system, if the process could otherwise pass its limit with them.
    pub(super) fn return_freed(&self) {
        let freed = self.freed.load(Relaxed);
        if freed > MOST_UNRETURNED && self.used() + freed > self.room {
            self.freed.store(0, Relaxed);
            allocator::return_free_pages();
        }
    }

    /// Lets go of the oldest kept value that no work is using. Returns whether there was one.
    fn evict(&self) -> bool {
        let mut kept = self.kept();
        let idle = kept.iter().position(|value| Arc::strong_count(value) == 1);
        let evicted = idle.map(|at| kept.remove(at));
        drop(kept);
        evicted.is_some()
    }

    fn kept(&self) -> MutexGuard<'_, Vec<Kept>> {
        // No change to the list is left half done by a panic.
        self.kept.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
