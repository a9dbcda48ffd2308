//! Dense output: every row of every pair.
//!
//! The stripe's sources fill the lanes by length, so that few columns are wasted. A tile of
//! targets then gives a vector of costs for each target, which is turned on its side into the
//! sources' rows of the output.

mod tiles;
mod write;

pub use tiles::Tiles;

use super::{
    Simd,
    costs::{Costs, Shape},
    profile::Profile,
    recurrence::{self, Aligner, Cell, Recurrence, Rule},
    vector::{Lane, Vector},
};
use crate::{Output, Width, prefix::Direction, stripes::Stripe};
use paronym_core::Symbol;
use rayon::prelude::*;
use std::ops::Range;
use tiles::{Move, TILE};
use write::{Row, Writer};

/// Enough tasks for each thread that none waits long for the last.
const TASKS_A_THREAD: usize = 8;
/// The moves between two looks at the monitor.
const MOVES_AT_ONCE: usize = 1 << 12;

/// Fills `bytes` with every score of the stripe.
pub fn fill(
    simd: Simd,
    costs: &Costs,
    tiles: &Tiles,
    stripe: &Stripe,
    width: Width,
    bytes: &mut [u8],
) {
    let pairs = stripe.pairs;
    let output = Output::Dense(width);
    let row = |(source, cells)| Row {
        word: pairs.sources.get(source),
        first_target: pairs.columns(output, source).start,
        cells,
    };
    let cells = stripe.dense_rows(output, width.bytes(), bytes);
    let mut rows: Vec<Row> = stripe.rows.clone().zip(cells).map(row).collect();
    rows.sort_by_key(|row| std::cmp::Reverse(row.word.len()));

    let columns = rows.first().map_or(0, |row| row.word.len());
    let lane = costs.lane(simd, costs.most(Shape { rows: pairs.targets.longest(), columns }) + 1);
    let lanes = simd.instructions.lanes(lane);

    let wanted = pairs.columns(output, stripe.rows.start).start / TILE..tiles.all.len();
    let blocks = rows.len().div_ceil(lanes).max(1);
    let parts = (TASKS_A_THREAD * rayon::current_num_threads()).div_ceil(blocks);
    let tiles_a_task = wanted.len().div_ceil(parts).max(1);

    let mut tasks = Vec::new();
    for block in rows.chunks_mut(lanes) {
        for first in wanted.clone().step_by(tiles_a_task) {
            let own = first..wanted.end.min(first + tiles_a_task);
            let end = tiles.all[own.end - 1].targets.end;
            let rows = block.iter_mut().map(|row| row.split_off_before(end, width)).collect();
            tasks.push(Task { simd, stripe, costs, tiles, own, width, rows });
        }
    }
    // The longest words come first, and the quick tasks fill in at the end.
    tasks.into_iter().par_bridge().for_each(|task| recurrence::run(simd, lane, costs, task));
}

/// A block of sources, one for each lane, against some of the tiles.
struct Task<'a> {
    simd: Simd,
    stripe: &'a Stripe<'a>,
    costs: &'a Costs<'a>,
    tiles: &'a Tiles,
    own: Range<usize>,
    width: Width,
    rows: Vec<Row<'a>>,
}

impl Aligner for Task<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector, R: Recurrence>(mut self) {
        let Stripe { pairs, monitor, .. } = self.stripe;
        let words: Vec<_> = self.rows.iter().map(|row| row.word).collect();
        let symbols = pairs.targets.symbol_count();
        let terms = &self.tiles.terms;
        let mut profile = Profile::<V>::new(
            self.simd.instructions,
            self.costs,
            terms,
            &words,
            Direction::Forward,
            symbols,
        );
        let mut matrix = Matrix::<V, R>::new(self.costs, &words, pairs.targets.longest());
        let mut writer = Writer::new(self.costs, pairs.targets, self.width);

        let mut results = vec![V::splat(0); TILE.min(pairs.targets.len().next_multiple_of(16))];
        for tile in &self.tiles.all[self.own.clone()] {
            for moves in tile.moves.chunks(MOVES_AT_ONCE) {
                if monitor.is_cancelled() {
                    return;
                }
                let mut left = moves;
                while let Some(stopped) = matrix.compute(left, &profile, &mut results) {
                    left = &left[stopped..];
                    profile.build(left[0].token);
                }
            }
            let written = writer.write(&results, tile.targets.clone(), &mut self.rows);
            monitor.advance(written as u64);
        }
    }
}

/// The latest of each row.
struct Matrix<V: Vector, R: Recurrence> {
    rule: Rule<V, R>,
    /// The cells in a row.
    width: usize,
    /// One spare cell, a row that stands above the matrix, and then the matrix.
    cells: Vec<R::Cell<V>>,
    /// [`Rule::ended`] for each of those rows.
    ended: Vec<V>,
    spans: Vec<recurrence::Span<V>>,
    /// For each of the last columns: 0 in the lanes whose words end there, and unreached elsewhere.
    ends: Vec<V>,
}

impl<V: Vector, R: Recurrence> Matrix<V, R> {
    #[inline(always)]
    fn new(costs: &Costs, words: &[&[Symbol]], longest_target: usize) -> Self {
        let rule = Rule::<V, R>::new(costs);
        let longest = words.iter().map(|word| word.len()).max().unwrap_or(0);
        let shortest = words.iter().map(|word| word.len()).min().unwrap_or(0);

        let mut ends = vec![rule.unreached; longest - shortest + 1];
        for (lane, word) in words.iter().enumerate() {
            ends[word.len() - shortest].lanes_mut()[lane] = Lane::wrap(0);
        }
        let mut spans = Vec::new();
        for row in 0..=longest_target {
            spans.push(rule.span(costs, row, 0, false));
        }
        Self {
            width: longest + 1,
            cells: vec![rule.unreached_cell(); (longest_target + 2) * (longest + 1) + 1],
            ended: vec![rule.unreached; longest_target + 2],
            spans,
            ends,
            rule,
        }
    }

    /// Makes the moves, or returns the place of the first whose profile rows are missing.
    #[inline(always)]
    fn compute(
        &mut self,
        moves: &[Move],
        profile: &Profile<V>,
        results: &mut [V],
    ) -> Option<usize> {
        // A constant width lets the compiler unroll the row.
        macro_rules! with_constant_width {
            ($($width:literal)+) => {
                match self.width {
                    $($width if R::IS_PLAIN && recurrence::is_unrolled::<V>() => {
                        self.compute_in($width, moves, profile, results)
                    })+
                    width => self.compute_in(width, moves, profile, results),
                }
            };
        }
        with_constant_width!(4 5 6 7 8 9 10 11 12 13)
    }

    #[inline(always)]
    fn compute_in(
        &mut self,
        width: usize,
        moves: &[Move],
        profile: &Profile<V>,
        results: &mut [V],
    ) -> Option<usize> {
        let rule = self.rule;
        let cells = &mut self.cells[..];
        let ended = &mut self.ended[..];
        let spans = &self.spans[..];
        let ends = &self.ends[..];
        let window = profile.window(0, width);
        for (at, &Move { token, row, target }) in moves.iter().enumerate() {
            let Some(steps) = rule.steps(&window, token) else { return Some(at) };
            let row = usize::from(row);
            let (above, own) = cells[row * width..(row + 2) * width + 1].split_at_mut(width + 1);
            let sweep = rule.advance(&spans[row], steps, above, own, None);

            // Where insertions are free, a shorter word's cost reaches the last column by itself.
            if R::IS_PLAIN {
                results[usize::from(target)] = sweep.last;
                continue;
            }
            let mut at_end = rule.unreached;
            for (cell, &elsewhere) in own[width - ends.len()..].iter().zip(ends) {
                at_end = at_end.min(cell.best().max(elsewhere));
            }
            ended[row + 1] = rule.ended(ended[row], &sweep, at_end);
            results[usize::from(target)] = rule.result(ended[row + 1], &sweep, at_end);
        }
        None
    }
}
