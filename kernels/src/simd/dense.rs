//! Dense output: consecutive targets fill the lanes, so a result vector is a run of the file.
//!
//! The sources are sorted, so that they share the rows of their common prefixes, and flattened into
//! one list of moves. A row stays in registers, and is stored only if a later source needs it.

use super::{
    Simd,
    band::advance,
    best_gain,
    profile::{Profile, Side},
    vector::{Kernel, Lane, Vector},
};
use crate::{Monitor, Output, Width, prefix::common_prefix, stripes::Stripe};
use paronym_core::Symbol;
use rayon::prelude::*;
use std::ops::Range;

/// The targets in one task. With [`PASS_ROWS`], it keeps the results in the second-level cache.
const TILE_COLUMNS: usize = 256;
/// The sources in one pass over a task's targets.
const PASS_ROWS: usize = 1280;

/// One row of the matrix to compute.
#[derive(Clone, Copy)]
struct Move {
    symbol: Symbol,
    /// The depth of the row above it.
    depth: u16,
    /// Its source's place in sorted order. A source's last move leaves its result there.
    place: u16,
    /// Whether it is its source's first move, which starts from a stored row.
    resumes: bool,
    /// Whether a later source starts from its row.
    is_kept: bool,
}

/// Consecutive sources of the stripe.
struct Pass {
    /// Counted from the stripe's first row.
    rows: Range<usize>,
    moves: Vec<Move>,
    /// Each source's place in sorted order, and its length.
    sources: Vec<(usize, usize)>,
    longest: usize,
}

impl Pass {
    fn new(stripe: &Stripe, rows: Range<usize>) -> Self {
        let word = |at: usize| stripe.pairs.sources.get(stripe.rows.start + rows.start + at);
        let mut order: Vec<usize> = (0..rows.len()).collect();
        order.sort_unstable_by_key(|&at| word(at));

        let mut moves = Vec::new();
        let mut sources = vec![(0, 0); rows.len()];
        let mut previous = &[][..];
        for (place, &at) in order.iter().enumerate() {
            let word = word(at);
            // A repeated word still needs a move, to leave its own result.
            let shared = common_prefix(previous, word).min(word.len().saturating_sub(1));
            let depths = word.iter().zip(0..).skip(shared);
            moves.extend(depths.map(|(&symbol, depth)| Move {
                symbol,
                depth,
                place: place as u16,
                resumes: usize::from(depth) == shared,
                is_kept: false,
            }));
            sources[at] = (place, word.len());
            previous = word;
        }

        let longest = sources.iter().map(|&(_, length)| length).max().unwrap_or(0);
        // Going backwards, mark each row that a later source resumes from.
        let mut is_wanted = vec![false; longest + 1];
        for step in moves.iter_mut().rev() {
            step.is_kept = std::mem::take(&mut is_wanted[usize::from(step.depth) + 1]);
            is_wanted[usize::from(step.depth)] |= step.resumes;
        }
        Self { rows, moves, sources, longest }
    }
}

/// Fills `bytes` with every score of the stripe.
pub fn dense(simd: Simd, stripe: &Stripe, width: Width, bytes: &mut [u8]) {
    let pairs = stripe.pairs;
    let output = Output::Dense(width);
    let count = stripe.rows.len();
    let pass = |start: usize| Pass::new(stripe, start..count.min(start + PASS_ROWS));
    let passes: Vec<Pass> = (0..count).into_par_iter().step_by(PASS_ROWS).map(pass).collect();
    let longest_source = passes.iter().map(|pass| pass.longest).max().unwrap_or(0);

    // Every row ends at the last target, so tiles are cut from the right.
    let mut rows = stripe.dense_rows(output, width.bytes(), bytes);
    let mut columns = pairs.columns(output, stripe.rows.start);
    let mut tiles = Vec::new();
    while !columns.is_empty() {
        let tile = columns.start.max(columns.end.saturating_sub(TILE_COLUMNS))..columns.end;
        columns.end = tile.start;

        let size = tile.len() * width.bytes();
        let cut =
            rows.iter_mut().filter_map(|row| row.split_off_mut(row.len().saturating_sub(size)..));
        let cut = cut.take_while(|cells| !cells.is_empty()).collect();
        tiles.push(Tile { stripe, passes: &passes, width, columns: tile, rows: cut });
    }

    let best_gain = best_gain(pairs.model);
    tiles.into_par_iter().with_max_len(1).for_each(|tile| {
        let lengths = tile.columns.clone().map(|target| pairs.targets.get(target).len());
        let longest_target = lengths.max().unwrap_or(0);
        let lane = simd.lane(best_gain, longest_target.min(longest_source));
        let count = tile.rows.iter().map(|row| row.len() / width.bytes()).sum::<usize>();

        simd.instructions.run(lane, tile);
        stripe.monitor.advance(count as u64);
    });
}

/// One thread's task: a run of targets against all the stripe's sources.
struct Tile<'a> {
    stripe: &'a Stripe<'a>,
    passes: &'a [Pass],
    width: Width,
    columns: Range<usize>,
    /// Each row's part of the output. On the triangle's edge it lacks its first columns.
    rows: Vec<&'a mut [u8]>,
}

impl Kernel for Tile<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(mut self) {
        let pairs = self.stripe.pairs;
        let words: Vec<_> = self.columns.clone().map(|target| pairs.targets.get(target)).collect();
        let mut profile = Profile::<V>::new(pairs.model, Side::Targets);
        let mut matrix = Vec::new();
        let mut gained = Vec::new();
        let rows = self.rows.len();

        for pass in self.passes.iter().take_while(|pass| pass.rows.start < rows) {
            gained.clear();
            gained.resize(pass.rows.len() * words.len().div_ceil(V::LANES), V::splat(0));

            for (block, gained) in
                words.chunks(V::LANES).zip(gained.chunks_exact_mut(pass.rows.len()))
            {
                profile.load(block, pairs.sources.symbol_count(), 0);
                matrix.clear();
                matrix.resize((pass.longest + 1) * (profile.columns() + 1), V::splat(0));

                // A constant width lets the compiler keep a row in registers.
                macro_rules! fill_with_width {
                    ($($columns:literal)+) => {
                        match profile.columns() {
                            $($columns if size_of::<V::Lane>() == 1 && profile.is_small() => {
                                fill::<V, $columns>(&pass.moves, &mut profile, &mut matrix, gained)
                            })+
                            _ => {
                                let monitor = self.stripe.monitor;
                                fill_wide(&pass.moves, &mut profile, &mut matrix, gained, monitor)
                            }
                        }
                    };
                }
                fill_with_width!(5 6 7 8 9 10 11 12 13 14 15 16);
            }

            if self.stripe.monitor.is_cancelled() {
                return;
            }
            self.write(pass, &words, &gained);
        }
    }
}

/// Runs the moves with the current row in registers, and leaves each source's `H'` in `gained`.
///
/// Columns past a word's end gain nothing, so every lane's result is in the last column.
#[inline(always)]
fn fill<V: Vector, const COLUMNS: usize>(
    moves: &[Move],
    profile: &mut Profile<V>,
    matrix: &mut [V],
    gained: &mut [V],
) {
    let (kept, _) = matrix.as_chunks_mut::<COLUMNS>();
    let gains = profile.all_rows::<COLUMNS>();
    let mut row = kept[0];

    for &Move { symbol, depth, place, resumes, is_kept } in moves {
        if resumes {
            row = kept[usize::from(depth)];
        }

        let gains = &gains[usize::from(symbol)];
        let mut diagonal = row[0];
        row[0] = diagonal.max(gains[0]);
        for column in 1..COLUMNS {
            let above = row[column];
            row[column] = diagonal.add(gains[column]).max(above).max(row[column - 1]);
            diagonal = above;
        }

        if is_kept {
            kept[usize::from(depth) + 1] = row;
        }
        gained[usize::from(place)] = row[COLUMNS - 1];
    }
}

/// As [`fill`], for any number of columns, with every row in memory.
#[inline(always)]
fn fill_wide<V: Vector>(
    moves: &[Move],
    profile: &mut Profile<V>,
    matrix: &mut [V],
    gained: &mut [V],
    monitor: &Monitor,
) {
    let stride = profile.columns() + 1;
    for &Move { symbol, depth, place, .. } in moves.iter().take_while(|_| !monitor.is_cancelled()) {
        let (above, row) = matrix[usize::from(depth) * stride..][..2 * stride].split_at_mut(stride);
        advance(above, profile.row(symbol), &mut row[1..]);
        gained[usize::from(place)] = row[stride - 1];
    }
}

impl Tile<'_> {
    /// Adds the gaps back to turn `H'` into scores, and writes them to the output. `gained` holds
    /// each block of `words` in turn, with a vector for each source.
    #[inline(always)]
    fn write<V: Vector>(&mut self, pass: &Pass, words: &[&[Symbol]], gained: &[V]) {
        let gap = self.stripe.pairs.model.gap;
        let size = self.width.bytes();
        let mut target_gaps = vec![V::splat(0); words.len().div_ceil(V::LANES)];
        for (at, word) in words.iter().enumerate() {
            target_gaps[at / V::LANES].lanes_mut()[at % V::LANES] =
                Lane::wrap((gap * word.len() as i32) as u32);
        }

        // If a lane has the layout of an output score, whole vectors can be copied.
        let lanes_are_cells = size == size_of::<V::Lane>() && cfg!(target_endian = "little");
        let mut scores = target_gaps.clone();
        for (cells, &(place, length)) in self.rows[pass.rows.start..].iter_mut().zip(&pass.sources)
        {
            let source_gaps = gap * length as i32;
            let skipped = words.len() - cells.len() / size;
            let of_block = |block: usize| &gained[block * pass.rows.len() + place];

            if lanes_are_cells {
                for (block, (scores, &gaps)) in scores.iter_mut().zip(&target_gaps).enumerate() {
                    *scores = of_block(block).add(gaps).add(V::splat(source_gaps as u32));
                }
                cells.copy_from_slice(&V::bytes(&scores)[skipped * size..words.len() * size]);
                continue;
            }

            for (cell, at) in cells.chunks_exact_mut(size).zip(skipped..) {
                let gain: u32 = of_block(at / V::LANES).lanes()[at % V::LANES].into();
                let score = gain as i32 + source_gaps + gap * words[at].len() as i32;
                self.width.write(score, cell);
            }
        }
    }
}
