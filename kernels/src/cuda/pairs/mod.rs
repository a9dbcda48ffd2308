//! All pairs on the card, a stripe at a time, as `simd` does them on the CPU.

mod check;
mod layout;
mod queue;
mod scorer;
mod tiles;

pub use check::self_check;

use super::Card;
use crate::{
    Edge, Error, Output, Pairs, Selection, Width,
    stripes::{Budget, Stripe},
};
use layout::{Bar, Hit};
use paronym_core::Similarity;
use queue::Queue;
use scorer::Scorer;
use std::{cmp::Reverse, ops::Range};
use tiles::{Tile, Tiler};

/// The output buffer of a queue: large enough to hide the cost of a launch, and small enough for a
/// stripe to have several tiles.
const QUEUE_BYTES: usize = 4 << 20;
/// The fewest targets in the first round of a top-K search.
const FIRST_ROUND: usize = 32;

/// Computes one output for some rows, and keeps their data on the card from stripe to stripe.
pub struct Run<'a> {
    scorer: Scorer<'a>,
    tiler: Tiler,
    queues: [Queue<'a>; 2],
    /// The area of a tile whose edges are likely to fit a queue, going by the last one.
    likely_area: u64,
}

impl<'a> Run<'a> {
    pub fn new(
        card: &'a Card,
        pairs: &'a Pairs,
        output: Output,
        rows: Range<usize>,
    ) -> Result<Self, Error> {
        let area = rows.len().saturating_mul(pairs.targets.len());
        let scorer = Scorer::new(card, pairs, output, rows)?;

        let size = size_of::<Hit>();
        let capacity = (QUEUE_BYTES.min(card.free_bytes()? / 8) / size).min(area).max(1);
        let queue = || Queue::new(card, capacity * size, scorer.scratch_length());
        Ok(Self {
            queues: [queue()?, queue()?],
            tiler: scorer.tiler(card),
            scorer,
            likely_area: capacity as u64,
        })
    }

    /// Fills `bytes` with every score of the stripe. `width` must be the one that the run was made
    /// for. After an error the run must not be used again.
    pub fn dense(&mut self, stripe: &Stripe, width: Width, bytes: &mut [u8]) -> Result<(), Error> {
        let pairs = stripe.pairs;
        let output = Output::Dense(width);
        let size = width.bytes();
        let mut rows = stripe.dense_rows(output, size, bytes);
        let mut left = vec![Tile { rows: stripe.rows.clone(), columns: 0..pairs.targets.len() }];

        while self.is_busy(&left) {
            stripe.monitor.check()?;
            self.queues.swap(0, 1);
            let queue = &mut self.queues[0];

            if let Some(tile) = queue.tile.take() {
                let tile_rows = queue.scores()?.chunks(tile.columns.len() * size);
                for (row, scores) in tile.rows.clone().zip(tile_rows) {
                    let wanted = wanted(pairs, output, &tile, row);
                    if wanted.is_empty() {
                        continue;
                    }
                    let from = (wanted.start - tile.columns.start) * size;
                    let to = (wanted.start - pairs.columns(output, row).start) * size;
                    let cells = &mut rows[row - stripe.rows.start][to..][..wanted.len() * size];
                    cells.copy_from_slice(&scores[from..]);
                }
                stripe.monitor.advance(count(pairs, output, &tile) as u64);
            }

            if let Some(tile) = self.tiler.next(&mut left, queue.capacity(size) as u64) {
                // SAFETY: the queue was made for this scorer, and the tile was cut to fit it.
                unsafe { queue.start(&self.scorer, tile, None)? };
            }
        }
        Ok(())
    }

    /// The stripe's selected edges, in order. After an error the run must not be used again.
    pub fn edges(
        &mut self,
        stripe: &Stripe,
        selection: Selection,
        budget: &Budget,
    ) -> Result<Vec<Edge>, Error> {
        match selection {
            Selection::AtLeast(threshold) => self.at_least(stripe, threshold, budget),
            Selection::Top(0) => {
                let skipped = stripe.pairs.count(Output::Edges(selection), stripe.rows.clone());
                stripe.monitor.advance(skipped);
                Ok(Vec::new())
            }
            Selection::Top(k) => self.top(stripe, k, budget),
        }
    }

    /// The card applies a slightly lower threshold, and the host the exact one.
    fn at_least(
        &mut self,
        stripe: &Stripe,
        threshold: Similarity,
        budget: &Budget,
    ) -> Result<Vec<Edge>, Error> {
        let pairs = stripe.pairs;
        let output = Output::Edges(Selection::AtLeast(threshold));
        let bars = vec![layout::bar_below(threshold); stripe.rows.len()];

        let mut edges = Vec::new();
        self.filter(stripe, output, budget, 0..pairs.targets.len(), &bars, |edge| {
            if pairs.similarity(edge) >= threshold {
                budget.spend(1);
                edges.push(edge);
            }
        })?;
        edges.sort_unstable();
        Ok(edges)
    }

    /// Takes the targets in rounds of doubling size. A pair leaves the card only if it beats its
    /// row's K-th best so far. A tie is not enough, because the earlier target wins it.
    fn top(&mut self, stripe: &Stripe, k: usize, budget: &Budget) -> Result<Vec<Edge>, Error> {
        let pairs = stripe.pairs;
        let targets = pairs.targets.len();
        let output = Output::Edges(Selection::Top(k));
        let rank = |row: &mut Vec<(Reverse<_>, Edge)>| {
            row.sort_unstable();
            row.truncate(k);
        };

        let mut best = vec![Vec::new(); stripe.rows.len()];
        let mut bars = vec![layout::NO_BAR; stripe.rows.len()];
        let mut round = 0..k.saturating_add(1).max(FIRST_ROUND).min(targets);
        while !round.is_empty() {
            self.filter(stripe, output, budget, round.clone(), &bars, |edge| {
                let row = &mut best[edge.source as usize - stripe.rows.start];
                row.push((Reverse(pairs.similarity(edge)), edge));
                if row.len() / 3 >= k {
                    rank(row);
                }
            })?;

            for (row, bar) in best.iter_mut().zip(&mut bars) {
                rank(row);
                if let Some(&(_, edge)) = row.get(k - 1) {
                    *bar = layout::bar_at(pairs, edge);
                }
            }
            round = round.end..targets.min(2 * round.end);
        }
        Ok(best.into_iter().flatten().map(|(_, edge)| edge).collect())
    }

    /// Hands `keep` the pairs in these columns that pass their row's bar, until the budget runs
    /// out.
    fn filter(
        &mut self,
        stripe: &Stripe,
        output: Output,
        budget: &Budget,
        columns: Range<usize>,
        bars: &[Bar],
        mut keep: impl FnMut(Edge),
    ) -> Result<(), Error> {
        // An upload waits until it is done, so both streams can read the bars.
        let bars = self.queues[0].stream().upload(bars)?;
        let mut left = vec![Tile { rows: stripe.rows.clone(), columns }];

        while self.is_busy(&left) {
            stripe.monitor.check()?;
            self.queues.swap(0, 1);
            let queue = &mut self.queues[0];

            if let Some(tile) = queue.tile.take() {
                let capacity = queue.capacity(size_of::<Hit>()) as u64;
                let (found, hits) = queue.hits()?;
                if found as u64 > tile.area() {
                    return Err(Error::Backend(
                        "the card found more edges than there are pairs".into(),
                    ));
                }

                // Aim for the next tile's edges to fill half the buffer.
                self.likely_area = capacity.max(tile.area() * capacity / (2 * found as u64 + 1));
                match hits {
                    Some(hits) => {
                        hits.iter().try_for_each(|&hit| edge_in(&tile, hit).map(&mut keep))?;
                        stripe.report_done(budget, count(stripe.pairs, output, &tile));
                    }
                    None => left.extend(tile.halves()),
                }
            }

            if budget.is_exceeded() {
                left.clear();
            }
            if let Some(tile) = self.tiler.next(&mut left, self.likely_area) {
                let bars = bars.address_of(tile.rows.start - stripe.rows.start);
                // SAFETY: the queue was made for this scorer, and each row of the stripe has a bar.
                unsafe { queue.start(&self.scorer, tile, Some(bars))? };
            }
        }
        Ok(())
    }

    /// Whether any tile is still to start or under way.
    fn is_busy(&self, left: &[Tile]) -> bool {
        !left.is_empty() || self.queues.iter().any(|queue| queue.tile.is_some())
    }
}

/// The columns of one row of a tile that the output covers.
fn wanted(pairs: &Pairs, output: Output, tile: &Tile, row: usize) -> Range<usize> {
    pairs.columns(output, row).start.max(tile.columns.start)..tile.columns.end
}

/// How many of a tile's pairs the output covers.
fn count(pairs: &Pairs, output: Output, tile: &Tile) -> usize {
    tile.rows.clone().map(|row| wanted(pairs, output, tile, row).len()).sum()
}

/// Checks that a hit lies in its tile, because a faulty card's numbers must not be used as indices.
fn edge_in(tile: &Tile, [source, target, score]: Hit) -> Result<Edge, Error> {
    if !tile.rows.contains(&(source as usize)) || !tile.columns.contains(&(target as usize)) {
        return Err(Error::Backend("the card returned a pair that it was not asked for".into()));
    }
    Ok(Edge { source, target, score: score as i32 })
}
