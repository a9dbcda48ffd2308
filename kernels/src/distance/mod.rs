//! The edit distance and an alignment of one long pair.
//!
//! Every method fills the same table of [gains](gains), within a [band](band) of diagonals, and
//! returns its last row. Band doubling and Hirschberg's method are built on that alone.
//!
//! ```
//! use paronym_core::distance::Costs;
//! use paronym_kernels::{Backend, Engine, Monitor};
//!
//! let repeated = |word: &str| word.repeat(1000).bytes().map(u32::from).collect::<Vec<_>>();
//! let [a, b] = ["kitten", "sitting"].map(repeated);
//! let engine = Engine::new(Backend::Cpu, &Default::default())?;
//! assert_eq!(engine.distance(&a, &b, Costs::default(), &Monitor::default())?, 3000);
//! # Ok::<(), paronym_kernels::Error>(())
//! ```

mod antidiagonal;
mod band;
mod bit_vector;
mod bits;
mod choice;
mod cuda;
mod gains;
mod hirschberg;
mod recurrence;
mod reference;
mod solver;
mod sweep;
mod tiling;
mod traceback;
mod wavefront;

pub use tiling::Tiling;

use crate::{Engine, Error, Monitor};
use gains::Gains;
use paronym_core::{align::Path, distance::Costs};
use solver::Solver;
use std::borrow::Cow;

/// The units of progress in one call. They are shared out as the amount of work becomes known.
const PROGRESS: u64 = 1 << 40;

impl Engine {
    /// The least cost of turning `a` into `b`. It restarts the monitor.
    pub fn distance(
        &self,
        a: &[u32],
        b: &[u32],
        costs: Costs,
        monitor: &Monitor,
    ) -> Result<u64, Error> {
        self.distance_tiled(a, b, costs, Tiling::default(), monitor)
    }

    /// A cheapest alignment, found in linear memory. It restarts the monitor.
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
        self.solve([a, b], costs, tiling, monitor, |solver, a, b| {
            let gain = solver.best_gain(a, b, PROGRESS)?;
            Ok(solver.gains.distance([a.len(), b.len()], gain))
        })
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
        self.solve([a, b], costs, tiling, monitor, |solver, a, b| {
            let steps = hirschberg::align(solver, a, b, PROGRESS)?;
            Ok(Path { start: [0, 0], steps })
        })
    }

    /// Restarts the monitor, and runs `work` on the engine's threads with a solver for the pair.
    fn solve<T: Send>(
        &self,
        [a, b]: [&[u32]; 2],
        costs: Costs,
        tiling: Tiling,
        monitor: &Monitor,
        work: impl FnOnce(&Solver, &[u32], &[u32]) -> Result<T, Error> + Send,
    ) -> Result<T, Error> {
        monitor.begin(0, PROGRESS);
        let ([a, b], alphabet) = compact(a, b);
        let solver = Solver::new(self, Gains::new(costs), tiling.checked()?, alphabet, monitor);
        self.install(|| work(&solver, &a, &b))
    }
}

/// Renumbers the symbols if they are too large to index a table. Returns the pair and the length
/// that such a table needs.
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
    let pair = [a, b].map(|symbols| symbols.iter().map(&mut renumber).collect());
    (pair, numbers.len())
}
