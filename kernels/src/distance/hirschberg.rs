//! An alignment in linear memory (Hirschberg 1975).
//!
//! A sweep from each end finds where a best path crosses the middle row, and what each half gains.
//! From its gain, each half gets a band that holds all its best paths. So the crossing that is
//! chosen depends only on the pair, whichever method filled the table.

use super::{band::Band, gains::total, solver::Solver, sweep::Sweep, traceback};
use crate::Error;
use paronym_core::align::Step;
use std::ops::Range;

/// A part with at most this many cells is traced directly.
const TRACED_CELLS: u64 = 1 << 14;
/// So is a part with at most this many rows or diagonals, since its memory is still linear.
const TRACED_THICKNESS: usize = 8;

/// The steps of a cheapest path. The monitor advances by `progress`.
pub(super) fn align(
    solver: &Solver,
    a: &[u32],
    b: &[u32],
    progress: u64,
) -> Result<Vec<Step>, Error> {
    let gain = solver.best_gain(a, b, progress / 3)?;

    let reversed = [a, b].map(|symbols| symbols.iter().rev().copied().collect());
    let halving = Halving { solver, forward: [a, b], reversed };
    halving.align([0..a.len(), 0..b.len()], gain, progress - progress / 3)
}

/// The pair in both directions, for sweeps from either end.
struct Halving<'a> {
    solver: &'a Solver<'a>,
    forward: [&'a [u32]; 2],
    reversed: [Vec<u32>; 2],
}

impl Halving<'_> {
    /// A path through a part whose best gain is known.
    fn align(
        &self,
        [rows, columns]: [Range<usize>; 2],
        gain: u64,
        progress: u64,
    ) -> Result<Vec<Step>, Error> {
        let Solver { gains, monitor, .. } = *self.solver;
        monitor.check()?;

        let [a, b] = [&self.forward[0][rows.clone()], &self.forward[1][columns.clone()]];
        let lengths = [a.len(), b.len()];
        let band = Band::reaching(lengths, gains, gain);
        if band.cells() <= TRACED_CELLS || a.len().min(band.width()) <= TRACED_THICKNESS {
            monitor.advance(progress);
            return Ok(traceback::align(a, b, band, gains.costs));
        }

        let middle = rows.start + a.len() / 2;
        let quarter = progress / 4;
        let sweep =
            |a, b| self.solver.last_row(Sweep { a, b, band, floor: Some(gain), progress: quarter });
        let (above, below) = rayon::join(
            || sweep(&a[..a.len() / 2], b),
            || sweep(self.backwards(0, middle..rows.end), self.backwards(1, columns.clone())),
        );
        let (offset, gain_above) = crossing(above?, below?);
        let column = columns.start + offset;

        let first_part = [rows.start..middle, columns.start..column];
        let second_part = [middle..rows.end, column..columns.end];
        let (first, second) = rayon::join(
            || self.align(first_part, gain_above, quarter),
            || self.align(second_part, gain - gain_above, progress - 3 * quarter),
        );
        let mut steps = first?;
        steps.append(&mut second?);
        Ok(steps)
    }

    /// A part of `a` (side 0) or `b` (side 1), reversed.
    fn backwards(&self, side: usize, range: Range<usize>) -> &[u32] {
        let symbols = &self.reversed[side];
        &symbols[symbols.len() - range.end..symbols.len() - range.start]
    }
}

/// The first column at which a best path meets the middle row, and its gain up to there.
fn crossing(above: Vec<u32>, below: Vec<u32>) -> (usize, u64) {
    let mut gain_above = 0;
    let mut gain_below = total(&below);
    let mut best = gain_below;
    let mut found = (0, 0);

    let changes = above.into_iter().zip(below.into_iter().rev());
    for (column, (rise, fall)) in (1..).zip(changes) {
        gain_above += u64::from(rise);
        gain_below -= u64::from(fall);
        if gain_above + gain_below > best {
            best = gain_above + gain_below;
            found = (column, gain_above);
        }
    }
    found
}
