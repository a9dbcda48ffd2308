//! Paronym's back end: corpora, analyses, jobs, the HTTP server and the command line.
//!
//! Data flows one way: bytes ([`input`]) → rows → segments ([`lexicon`]) → [`corpus`] → kernel →
//! file ([`outputs`]) or reply. Handlers and commands are thin, and call the same functions.

mod alignment;
pub mod cli;
pub mod corpus;
mod distance;
mod error;
mod footprint;
mod graph;
mod graph_file;
mod histogram;
pub mod input;
mod jobs;
pub mod lexicon;
mod measures;
mod memory;
mod neighbours;
pub mod npy;
pub mod outputs;
mod pairs;
mod relatives;
mod server;
mod shards;
mod small_files;
mod store;
mod table_file;
mod task;
pub mod texts;

pub use error::{Error, Kind, Result};

pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// A lock whose holder panicked still guards sound data here, since no update is left half done.
fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
