//! Dense output: consecutive targets fill the lanes, so a result vector is a run of the file.
//! The stripe's sources stream past in sorted order and share the rows of their common prefixes.

use super::{
    Simd,
    band::advance,
    best_gain,
    prefix::common_prefix,
    profile::{Profile, Side},
    vector::{Kernel, Lane, Vector},
};
use crate::{Output, Width, stripes::Stripe};
use paronym_core::Symbol;
use rayon::prelude::*;
use std::ops::Range;

/// Targets in one task: several vectors' worth, so that threads seldom share a cache line.
const TILE_COLUMNS: usize = 512;

/// A source, with how much of it the one before it shares.
struct Streamed<'a> {
    row: usize,
    word: &'a [Symbol],
    shared: usize,
}

pub fn dense(simd: Simd, stripe: &Stripe, width: Width, bytes: &mut [u8]) {
    let (pairs, output) = (stripe.pairs, Output::Dense(width));
    let words = stripe.rows.clone().map(|source| pairs.sources.get(source));
    let mut stream: Vec<_> = words.enumerate().map(|(row, word)| Streamed { row, word, shared: 0 }).collect();
    stream.sort_unstable_by_key(|source| source.word);
    for at in 1..stream.len() {
        stream[at].shared = common_prefix(stream[at - 1].word, stream[at].word);
    }
    let longest_source = stream.iter().map(|source| source.word.len()).max().unwrap_or(0);

    // Every row ends at the last target, so tiles are cut from the right.
    let mut rows = stripe.dense_rows(output, width.bytes(), bytes);
    let mut columns = pairs.columns(output, stripe.rows.start);
    let mut tiles = Vec::new();
    while !columns.is_empty() {
        let tile = columns.start.max(columns.end.saturating_sub(TILE_COLUMNS))..columns.end;
        columns.end = tile.start;
        let size = tile.len() * width.bytes();
        let cut = rows.iter_mut().filter_map(|row| row.split_off_mut(row.len().saturating_sub(size)..));
        tiles.push(Tile {
            stripe,
            stream: &stream,
            longest_source,
            width,
            columns: tile,
            rows: cut.collect(),
        });
    }
    let best_gain = best_gain(pairs.model);
    tiles.into_par_iter().with_max_len(1).for_each(|tile| {
        let longest = tile.columns.clone().map(|target| pairs.targets.get(target).len()).max().unwrap_or(0);
        let count = tile.rows.iter().map(|row| row.len() / width.bytes()).sum::<usize>();
        simd.instructions.run(simd.lane(best_gain, longest.min(longest_source)), tile);
        stripe.monitor.advance(count as u64);
    });
}

struct Tile<'a> {
    stripe: &'a Stripe<'a>,
    stream: &'a [Streamed<'a>],
    longest_source: usize,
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
        let mut profile = Profile::<V>::new(pairs.model, Side::Targets);
        let mut matrix = Vec::new();
        for start in self.columns.clone().step_by(V::LANES) {
            let block = start..self.columns.end.min(start + V::LANES);
            let words: Vec<_> = block.clone().map(|target| pairs.targets.get(target)).collect();
            profile.load(&words, pairs.sources.symbol_count(), 0);
            matrix.clear();
            matrix.resize((self.longest_source + 1) * (profile.columns() + 1), V::splat(0));
            self.block(&mut profile, &mut matrix, &words, self.columns.end - block.end);
        }
    }
}

impl Tile<'_> {
    /// Scores every source against `words`, which are followed by `later` more targets in the tile.
    #[inline(always)]
    fn block<V: Vector>(
        &mut self,
        profile: &mut Profile<V>,
        matrix: &mut [V],
        words: &[&[Symbol]],
        later: usize,
    ) {
        let (gap, size) = (self.stripe.pairs.model.gap, self.width.bytes());
        let stride = profile.columns() + 1;
        let mut target_gaps = V::splat(0);
        for (lane, word) in target_gaps.lanes_mut().iter_mut().zip(words) {
            *lane = Lane::wrap((gap * word.len() as i32) as u32);
        }
        let mut valid = 0;
        for &Streamed { row, word, shared } in self.stream {
            valid = shared.min(valid);
            let cells = &mut *self.rows[row];
            let end = cells.len().saturating_sub(later * size);
            let cells = &mut cells[end.saturating_sub(words.len() * size)..end];
            if cells.is_empty() || self.stripe.monitor.is_cancelled() {
                continue;
            }
            for (depth, &symbol) in word.iter().enumerate().skip(valid) {
                let (above, row) = matrix[depth * stride..][..2 * stride].split_at_mut(stride);
                advance(above, profile.row(symbol), &mut row[1..]);
            }
            valid = word.len();

            // The columns past a word's end gain nothing, so its result is carried to the last.
            let reached = matrix[valid * stride + stride - 1];
            let source_gaps = gap * word.len() as i32;
            if size == size_of::<V::Lane>() && cells.len() == size_of::<V>() && cfg!(target_endian = "little")
            {
                let scores = reached.add(target_gaps).add(V::splat(source_gaps as u32));
                cells.copy_from_slice(bytemuck::cast_slice(scores.lanes()));
                continue;
            }
            let lanes = reached.lanes().iter().zip(words).skip(words.len() - cells.len() / size);
            for (cell, (&gained, word)) in cells.chunks_exact_mut(size).zip(lanes) {
                self.width
                    .write(Into::<u32>::into(gained) as i32 + source_gaps + gap * word.len() as i32, cell);
            }
        }
    }
}
