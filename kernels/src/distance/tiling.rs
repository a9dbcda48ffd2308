//! The settings for a long pair on a card.

use crate::Error;

/// How a long pair is laid out on a card. It changes the speed, never the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tiling {
    /// Threads in a block, from 1 to 1,024. A tile's side is four times as many symbols.
    pub block_threads: u32,
    /// A pass over fewer cells than this stays on the CPU, which would finish before a card had
    /// started. A larger one is offered to a card if that should be quicker. With 0, every pass is.
    pub least_cells: u64,
}

impl Default for Tiling {
    fn default() -> Self {
        Self { block_threads: 64, least_cells: 1 << 30 }
    }
}

impl Tiling {
    const MOST_THREADS: u32 = 1024;

    pub(super) fn checked(self) -> Result<Self, Error> {
        let threads = self.block_threads;
        let most = Self::MOST_THREADS;
        if !(1..=most).contains(&threads) {
            return Err(Error::Input(format!(
                "a block cannot have {threads} threads; give from 1 to {most}"
            )));
        }
        Ok(self)
    }
}
