//! How work asks for memory, and how it gives it back.

use super::{
    account::{Account, Purpose},
    pool::Pool,
};
use crate::Result;
use std::sync::Arc;

/// What one request or job may take. The default has no limit.
#[derive(Clone, Default)]
pub struct Memory(Option<Arc<Account>>);

impl Memory {
    /// The share of one request or one job. All of it goes back when the last clone is dropped.
    pub fn new(pool: &Arc<Pool>, purpose: Purpose) -> Self {
        Self(Some(Arc::new(Account::new(pool, purpose))))
    }

    /// Sets bytes aside until the request or job ends. `what` names them in a refusal.
    pub fn take(&self, bytes: usize, what: &str) -> Result<()> {
        self.0.as_ref().map_or(Ok(()), |account| account.take(bytes as u64, what))
    }

    /// As [`Self::take`], for a size that is worth working out only under a limit.
    pub fn take_with(&self, bytes: impl FnOnce() -> usize, what: &str) -> Result<()> {
        if self.is_limited() { self.take(bytes(), what) } else { Ok(()) }
    }

    /// Sets bytes aside until the claim is dropped.
    pub fn claim(&self, bytes: usize, what: &'static str) -> Result<Claim> {
        self.take(bytes, what)?;
        Ok(Claim { memory: self.clone(), bytes, what })
    }

    /// Lets a look-up through even while heavy work has filled the pool.
    pub fn assure_look_up(&self) {
        if let Some(account) = &self.0 {
            account.assure_look_up();
        }
    }

    /// Refuses all from now on, which stops a reader whose request has gone.
    pub fn abandon(&self) {
        if let Some(account) = &self.0 {
            account.abandon();
        }
    }

    /// The most that one piece of work could have, if there is a limit.
    pub fn room(&self) -> Option<u64> {
        self.0.as_ref().map(|account| account.pool.room)
    }

    /// Whether there is a limit.
    pub fn is_limited(&self) -> bool {
        self.0.is_some()
    }

    pub(crate) fn is_for_stored_upload(&self) -> bool {
        self.0.as_ref().is_some_and(|account| account.purpose == Purpose::Stored)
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
    /// Raises the claim to at least `bytes`. It goes up in steps, so a call for every row is cheap.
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

    /// How much is set aside.
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// Keeps the memory until the request or job ends.
    pub fn keep(mut self) {
        self.bytes = 0;
    }

    /// The same claim apart from its request, for a value that stays when the request is over.
    pub fn detached(self) -> Self {
        self.moved_to(Purpose::Kept)
    }

    /// The same claim apart from its request, for a reply that is yet to be sent.
    pub fn for_sending(self) -> Self {
        self.moved_to(Purpose::Request)
    }

    fn moved_to(self, purpose: Purpose) -> Self {
        let Some(account) = &self.memory.0 else { return self };
        let pool = &account.pool;
        // An upload from before the limit was lowered must leave room for the work on it.
        let bytes = if self.bytes as u64 > pool.room { pool.room / 2 } else { self.bytes as u64 };
        let memory = Memory::new(pool, purpose);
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

// Keeps the types that hold a claim unwind safe. Only counters change, so none is left half done.
impl std::panic::UnwindSafe for Memory {}
impl std::panic::RefUnwindSafe for Memory {}
