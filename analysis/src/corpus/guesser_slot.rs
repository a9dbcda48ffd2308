//! Where a corpus keeps its guesser, which is made when a word first needs it.

use crate::{guesser::Guesser, memory::Claim};
use std::{
    path::PathBuf,
    sync::{Mutex, OnceLock},
};

#[derive(Debug, Default)]
pub struct GuesserSlot {
    /// The guesser, and its share of a server's memory.
    pub ready: OnceLock<(Guesser, Claim)>,
    /// Held while it is learned, so that it is learned once.
    pub learning: Mutex<()>,
    /// The file that keeps it between runs.
    pub cache: Option<PathBuf>,
}
