//! The server's memory, shared out among requests, jobs and the uploads that are kept ready.
//!
//! Whatever grows with a user's input asks here before it allocates. A command has no limit.

use crate::{Error, Kind, Result, lock};
use paronym_core::export::byte_size;
use paronym_kernels::allocator;
use std::{
    any::Any,
    sync::{
        Arc, Mutex,
        atomic::{AtomicBool, AtomicU64, Ordering::Relaxed},
    },
    time::{Duration, Instant},
};

/// What the server takes with no request: the program, the embedded lexicons and their tables, and
/// slack for the allocator.
pub const IDLE_BYTES: u64 = 280_000_000;

/// What any request may have, even when the pool is full, so that it can be read at all.
const SMALL_REQUEST: u64 = 256 << 10;
/// The same for a look-up, of which only a few run at once.
const LOOK_UP: u64 = 4 << 20;
/// Less than this is not worth asking the allocator for.
const MOST_UNRETURNED: u64 = 16 << 20;
/// How long a job waits for requests to give memory back.
const JOB_PATIENCE: Duration = Duration::from_secs(60);
/// Uploads, and things made from them, that stay in memory while there is room.
const MOST_KEPT: usize = 16;

type Kept = Arc<dyn Any + Send + Sync>;

/// All the memory that work may take.
pub struct Pool {
    /// As the user set it, for messages.
    limit: u64,
    room: u64,
    used: AtomicU64,
    /// The part of that which kept values have. The rest comes back when work ends.
    used_by_kept: AtomicU64,
    /// Given back since the allocator last returned its free pages, so perhaps still the process's.
    freed: AtomicU64,
    /// The least recently used first.
    kept: Mutex<Vec<Kept>>,
}

/// Who is asking, which decides what happens when memory is short.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum User {
    /// Is refused at once.
    Request,
    /// Waits for requests to end.
    Job,
    /// An upload that was accepted once. It is never too large, whatever the limit was then.
    Stored,
    /// A value that stays in memory when its request is over.
    Kept,
}

impl Pool {
    pub fn new(limit: u64) -> Arc<Self> {
        let room = limit.saturating_sub(IDLE_BYTES);
        Arc::new(Self {
            limit,
            room,
            used: AtomicU64::new(0),
            used_by_kept: AtomicU64::new(0),
            freed: AtomicU64::new(0),
            kept: Mutex::default(),
        })
    }

    /// The share of one request or one job.
    pub fn account(self: &Arc<Self>, user: User) -> Memory {
        Memory(Some(Arc::new(Account {
            pool: Arc::clone(self),
            user,
            used: AtomicU64::new(0),
            assured: AtomicU64::new(SMALL_REQUEST),
            is_abandoned: AtomicBool::new(false),
        })))
    }

    /// Keeps a value alive until its memory is needed. Its owner holds only a weak reference.
    pub fn keep(&self, value: Kept) {
        let mut kept = lock(&self.kept);
        kept.retain(|other| !Arc::ptr_eq(other, &value));
        kept.push(value);
        let oldest = (kept.len() > MOST_KEPT).then(|| kept.remove(0));
        // Freeing a corpus takes a while, which others must not wait for.
        drop(kept);
        drop(oldest);
    }

    /// Lets go of a value that will not be asked for again.
    pub fn forget(&self, value: Kept) {
        lock(&self.kept).retain(|other| !Arc::ptr_eq(other, &value));
    }

    /// Lets go of the oldest kept value that no work is using. Returns whether there was one.
    fn evict(&self) -> bool {
        let mut kept = lock(&self.kept);
        let idle = kept.iter().position(|value| Arc::strong_count(value) == 1);
        let evicted = idle.map(|at| kept.remove(at));
        drop(kept);
        evicted.is_some()
    }

    /// Before memory that was given back is counted out again, the system must really have it.
    fn return_freed(&self) {
        let freed = self.freed.load(Relaxed);
        if freed > MOST_UNRETURNED && self.used.load(Relaxed) + freed > self.room {
            self.freed.store(0, Relaxed);
            allocator::return_free_pages();
        }
    }

    fn try_take(&self, bytes: u64) -> bool {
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
}

struct Account {
    pool: Arc<Pool>,
    user: User,
    used: AtomicU64,
    /// Up to this much, it is never refused.
    assured: AtomicU64,
    is_abandoned: AtomicBool,
}

impl Account {
    fn take(&self, bytes: u64, what: &str) -> Result<()> {
        if self.is_abandoned.load(Relaxed) {
            return Err(Error::new(Kind::Cancelled, "cancelled"));
        }
        let total = self.used.load(Relaxed).saturating_add(bytes);
        let is_never_refused =
            self.user == User::Kept || self.user == User::Stored && total > self.pool.room;
        if is_never_refused || total <= self.assured.load(Relaxed) {
            self.force(bytes);
            return Ok(());
        }
        let too_large =
            || self.refusal(Kind::TooLarge, what, "ask for less, or use the command line");
        if total > self.pool.room {
            return Err(too_large());
        }
        let started = Instant::now();
        while !self.pool.try_take(bytes) {
            // With no other work under way, the rest is the uploads that this work itself needs.
            match (self.is_alone(), self.user) {
                (true, User::Stored) => {
                    self.force(bytes);
                    return Ok(());
                }
                (true, _) => return Err(too_large()),
                (false, User::Job) if started.elapsed() < JOB_PATIENCE => {
                    std::thread::sleep(Duration::from_millis(50))
                }
                (false, _) => {
                    return Err(self.refusal(
                        Kind::Overloaded,
                        what,
                        "other work has the rest now, so try again",
                    ));
                }
            }
        }
        self.used.fetch_add(bytes, Relaxed);
        self.pool.return_freed();
        Ok(())
    }

    fn is_alone(&self) -> bool {
        let not_others = self.pool.used_by_kept.load(Relaxed) + self.used.load(Relaxed);
        self.pool.used.load(Relaxed).saturating_sub(not_others) < LOOK_UP
    }

    fn force(&self, bytes: u64) {
        self.used.fetch_add(bytes, Relaxed);
        self.pool.used.fetch_add(bytes, Relaxed);
        if self.user == User::Kept {
            self.pool.used_by_kept.fetch_add(bytes, Relaxed);
        }
    }

    fn give_back(&self, bytes: u64) {
        self.used.fetch_sub(bytes, Relaxed);
        self.pool.used.fetch_sub(bytes, Relaxed);
        // What a look-up frees is used again at once.
        if bytes > LOOK_UP {
            self.pool.freed.fetch_add(bytes, Relaxed);
        }
        if self.user == User::Kept {
            self.pool.used_by_kept.fetch_sub(bytes, Relaxed);
        }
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

/// What one request or job may take. The default has no limit.
#[derive(Clone, Default)]
pub struct Memory(Option<Arc<Account>>);

impl Memory {
    /// Sets bytes aside until the request or job ends. `what` names them in a refusal.
    pub fn take(&self, bytes: usize, what: &str) -> Result<()> {
        self.0.as_ref().map_or(Ok(()), |account| account.take(bytes as u64, what))
    }

    /// Sets bytes aside until the claim is dropped.
    pub fn claim(&self, bytes: usize, what: &'static str) -> Result<Claim> {
        self.take(bytes, what)?;
        Ok(Claim { memory: self.clone(), bytes, what })
    }

    /// Lets a look-up through even while heavy work has filled the pool.
    pub fn assure_look_up(&self) {
        if let Some(account) = &self.0 {
            account.assured.store(LOOK_UP, Relaxed);
        }
    }

    /// Refuses all from now on, which stops a reader whose request has gone.
    pub fn abandon(&self) {
        if let Some(account) = &self.0 {
            account.is_abandoned.store(true, Relaxed);
        }
    }

    /// The most that one piece of work could have, if there is a limit.
    pub fn room(&self) -> Option<u64> {
        self.0.as_ref().map(|account| account.pool.room)
    }

    pub fn is_for_stored_upload(&self) -> bool {
        self.0.as_ref().is_some_and(|account| account.user == User::Stored)
    }
}

/// Memory that is set aside for as long as this lives.
#[derive(Default)]
pub struct Claim {
    memory: Memory,
    bytes: usize,
    what: &'static str,
}

impl Claim {
    /// Raises the claim to at least `bytes`. It goes up in steps, so that it can be called for every row.
    #[inline]
    pub fn grow_to(&mut self, bytes: usize) -> Result<()> {
        const STEP: usize = 64 << 10;
        if bytes > self.bytes {
            let more = (bytes - self.bytes).max(STEP);
            self.memory.take(more, self.what)?;
            self.bytes += more;
        }
        Ok(())
    }

    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// Where it is not, there is no need to work out exact sizes.
    pub fn is_limited(&self) -> bool {
        self.memory.0.is_some()
    }

    /// Keeps the memory until the request or job ends.
    pub fn keep(mut self) {
        self.bytes = 0;
    }

    /// The same claim apart from its request, for a value that stays when the request is over.
    pub fn detached(self) -> Self {
        self.moved_to(User::Kept)
    }

    /// The same claim apart from its request, for a reply that is yet to be sent.
    pub fn for_sending(self) -> Self {
        self.moved_to(User::Request)
    }

    fn moved_to(self, user: User) -> Self {
        let Some(account) = &self.memory.0 else { return self };
        let pool = &account.pool;
        // An upload from before the limit was lowered must leave room for the work on it.
        let bytes = if self.bytes as u64 > pool.room { pool.room / 2 } else { self.bytes as u64 };
        let memory = pool.account(user);
        memory.0.iter().for_each(|own| own.force(bytes));
        Self { memory, bytes: bytes as usize, what: self.what }
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        if let Some(account) = &self.memory.0 {
            account.give_back(self.bytes as u64);
        }
    }
}

impl std::fmt::Debug for Claim {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "Claim({} bytes)", self.bytes)
    }
}

// Only counters change, so a panic leaves nothing half done. Public types that hold these were unwind safe.
impl std::panic::UnwindSafe for Memory {}
impl std::panic::RefUnwindSafe for Memory {}

#[cfg(test)]
mod tests {
    use super::*;

    const MB: usize = 1_000_000;

    fn pool() -> Arc<Pool> {
        Pool::new(IDLE_BYTES + 100 * MB as u64)
    }

    fn refusal(memory: &Memory, bytes: usize) -> Option<Kind> {
        memory.claim(bytes, "it").err().map(|error| error.kind)
    }

    #[test]
    fn too_much_for_one_differs_from_too_much_for_now() {
        let pool = pool();
        let first = pool.account(User::Request);
        first.take(70 * MB, "it").unwrap();
        assert_eq!(refusal(&first, 40 * MB), Some(Kind::TooLarge));

        let second = pool.account(User::Request);
        assert_eq!(refusal(&second, 40 * MB), Some(Kind::Overloaded));
        drop(first);
        assert_eq!(refusal(&second, 100 * MB), None);
        assert_eq!(pool.used.load(Relaxed), 0);
    }

    #[test]
    fn a_kept_upload_gives_way_unless_it_is_in_use() {
        let pool = pool();
        let upload = Arc::new(pool.account(User::Request).claim(80 * MB, "it").unwrap().detached());
        pool.keep(upload.clone());
        let request = pool.account(User::Request);
        assert_eq!(refusal(&request, 50 * MB), Some(Kind::TooLarge));

        let weak = Arc::downgrade(&upload);
        drop(upload);
        assert_eq!((refusal(&request, 10 * MB), weak.strong_count()), (None, 1));
        assert_eq!((refusal(&request, 50 * MB), weak.strong_count()), (None, 0));
    }

    #[test]
    fn a_stored_upload_and_a_look_up_are_let_through() {
        let pool = pool();
        let stored = pool.account(User::Stored);
        stored.take(300 * MB, "it").unwrap();
        let look_up = pool.account(User::Request);
        assert_eq!(refusal(&look_up, MB), Some(Kind::Overloaded));
        look_up.assure_look_up();
        assert_eq!(refusal(&look_up, MB), None);
    }
}
