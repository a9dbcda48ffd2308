//! The threads that start cards, and may outlive the run that asked for them.
//!
//! Neither the driver nor the compiler can be interrupted. And neither may be running while the
//! program exits in the usual way, which runs their destructors under their feet.

use std::{
    ffi::c_int,
    io::{self, Write},
    sync::{
        Mutex, PoisonError,
        atomic::{AtomicUsize, Ordering::SeqCst},
    },
    thread::{self, JoinHandle},
};

/// How many such threads the whole process has.
static RUNNING: AtomicUsize = AtomicUsize::new(0);

unsafe extern "C" {
    safe fn _exit(status: c_int) -> !;
}

/// Ends the program with this status if a card is still starting, without running any library's
/// destructors. Otherwise it returns.
///
/// Call it before exiting, if an engine has `waits_for_start_up` turned off.
pub fn exit_if_starting(status: u8) {
    if RUNNING.load(SeqCst) > 0 {
        _ = io::stdout().flush();
        _exit(status.into());
    }
}

/// Counts a thread as running until it is dropped.
struct Running;

impl Running {
    fn new() -> Self {
        RUNNING.fetch_add(1, SeqCst);
        Self
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        RUNNING.fetch_sub(1, SeqCst);
    }
}

/// One engine's threads.
pub struct Background {
    threads: Mutex<Vec<JoinHandle<()>>>,
    /// Whether dropping this waits for them.
    waits: bool,
}

impl Background {
    pub fn new(waits: bool) -> Self {
        Self { threads: Mutex::default(), waits }
    }

    /// Starts `work`, or drops it if the system has no thread to spare.
    pub fn spawn(&self, work: impl FnOnce() + Send + 'static) {
        let running = Running::new();
        let spawned = thread::Builder::new().spawn(move || {
            work();
            drop(running);
        });

        let mut threads = self.threads.lock().unwrap_or_else(PoisonError::into_inner);
        threads.retain(|thread| !thread.is_finished());
        threads.extend(spawned);
    }
}

impl Drop for Background {
    fn drop(&mut self) {
        if self.waits {
            let threads = self.threads.get_mut().unwrap_or_else(PoisonError::into_inner);
            threads.drain(..).for_each(|thread| _ = thread.join());
        }
    }
}
