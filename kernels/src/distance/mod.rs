//! The edit distance and an alignment of one long pair.
//!
//! Every method fills the same table of [gains](gains), within a [band](band) of diagonals, and
//! returns its last row. Band doubling and Hirschberg's method are built on that alone.
//!
//! ```
//! use paronym_core::distance::Costs;
//! use paronym_kernels::{Backend, Engine, Monitor};
//!
//! let [a, b] = ["kitten", "sitting"].map(|word| word.repeat(1000).bytes().map(u32::from).collect::<Vec<_>>());
//! let engine = Engine::new(Backend::Cpu, &Default::default())?;
//! assert_eq!(engine.distance(&a, &b, Costs::default(), &Monitor::default())?, 3000);
//! # Ok::<(), paronym_kernels::Error>(())
//! ```

mod antidiagonal;
mod band;
mod bit_vector;
mod bits;
mod cuda;
mod gains;
mod hirschberg;
mod recurrence;
mod reference;
mod solver;
mod traceback;
mod wavefront;

use crate::{Engine, Error, Monitor};
use gains::Gains;
use paronym_core::{align::Path, distance::Costs};
use solver::Solver;
use std::borrow::Cow;

/// The units of progress in one call. How much work they stand for is learnt on the way.
const PROGRESS: u64 = 1 << 40;

/// How a long pair is laid out on a card. It changes the speed, never the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tiling {
    /// Threads in a block, from 1 to 1,024. A tile's side is four times as many symbols.
    pub block_threads: u32,
    /// A pass over fewer cells than this stays on the CPU, which is done before a card has begun.
    pub least_cells: u64,
}

impl Default for Tiling {
    fn default() -> Self {
        Self { block_threads: 64, least_cells: 1 << 30 }
    }
}

impl Tiling {
    const MOST_THREADS: u32 = 1024;

    fn checked(self) -> Result<Self, Error> {
        let (threads, most) = (self.block_threads, Self::MOST_THREADS);
        match (1..=most).contains(&threads) {
            true => Ok(self),
            false => Err(Error::Input(format!(
                "a block cannot have {threads} threads; give from 1 to {most}"
            ))),
        }
    }
}

impl Engine {
    /// The least cost of turning `a` into `b`. It begins the monitor afresh.
    pub fn distance(
        &self,
        a: &[u32],
        b: &[u32],
        costs: Costs,
        monitor: &Monitor,
    ) -> Result<u64, Error> {
        self.distance_tiled(a, b, costs, Tiling::default(), monitor)
    }

    /// A cheapest alignment, in linear memory. It begins the monitor afresh.
    ///
    /// The path is the same on every back end. Past about a hundred symbols it need not be the one
    /// that the default tie order prefers.
    pub fn edit_path(
        &self,
        a: &[u32],
        b: &[u32],
        costs: Costs,
        monitor: &Monitor,
    ) -> Result<Path, Error> {
        self.edit_path_tiled(a, b, costs, Tiling::default(), monitor)
    }

    /// As [`Self::distance`], with a chosen layout on the card.
    pub fn distance_tiled(
        &self,
        a: &[u32],
        b: &[u32],
        costs: Costs,
        tiling: Tiling,
        monitor: &Monitor,
    ) -> Result<u64, Error> {
        monitor.begin(0, PROGRESS);
        let ([a, b], alphabet) = compact(a, b);
        let solver = Solver::new(self, Gains::new(costs), tiling.checked()?, alphabet, monitor);
        let gain = self.install(|| solver.best_gain(&a, &b, PROGRESS))?;
        Ok(solver.gains.distance([a.len(), b.len()], gain))
    }

    /// As [`Self::edit_path`], with a chosen layout on the card.
    pub fn edit_path_tiled(
        &self,
        a: &[u32],
        b: &[u32],
        costs: Costs,
        tiling: Tiling,
        monitor: &Monitor,
    ) -> Result<Path, Error> {
        monitor.begin(0, PROGRESS);
        let ([a, b], alphabet) = compact(a, b);
        let solver = Solver::new(self, Gains::new(costs), tiling.checked()?, alphabet, monitor);
        let steps = self.install(|| hirschberg::align(&solver, &a, &b, PROGRESS))?;
        Ok(Path { start: [0, 0], steps })
    }
}

/// The pair in symbols small enough to index a table, and that table's length.
fn compact<'a>(a: &'a [u32], b: &'a [u32]) -> ([Cow<'a, [u32]>; 2], usize) {
    let greatest = a.iter().chain(b).fold(0, |greatest, &symbol| symbol.max(greatest)) as usize;
    if greatest < 256 + a.len() + b.len() {
        return ([a.into(), b.into()], greatest + 1);
    }
    let mut numbers = foldhash::HashMap::default();
    let mut renumber = |&symbol: &u32| {
        let next = numbers.len() as u32;
        *numbers.entry(symbol).or_insert(next)
    };
    ([a, b].map(|symbols| symbols.iter().map(&mut renumber).collect()), numbers.len())
}
