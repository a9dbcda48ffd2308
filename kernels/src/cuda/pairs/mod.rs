//! All pairs on the card, a stripe at a time, as `simd` does them on the CPU.

mod check;
mod lane;
mod layout;
mod scorer;
mod tiles;

pub use check::self_check;

use super::Card;
use crate::{
    Edge, Error, Output, Pairs, Selection, Width,
    stripes::{Budget, Stripe},
};
use lane::Lane;
use layout::{Bar, Hit};
use scorer::Scorer;
use std::{cmp::Reverse, ops::Range};
use tiles::{Tile, Tiler};

/// Large enough to hide the cost of a launch, and small enough for a stripe to have several tiles.
const LANE_BYTES: usize = 4 << 20;
/// The columns of top-K's first round, at least.
const FIRST_ROUND: usize = 32;

/// One output for some rows, with what it keeps on the card from stripe to stripe.
pub struct Run<'a> {
    scorer: Scorer<'a>,
    tiler: Tiler,
    lanes: [Lane<'a>; 2],
    /// The area of a tile whose edges are likely to fit a lane, going by the last one.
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
        let capacity = (LANE_BYTES.min(card.free_bytes()? / 8) / size).min(area).max(1);
        let lane = || Lane::new(card, capacity * size, scorer.scratch_length());
        Ok(Self {
            lanes: [lane()?, lane()?],
            tiler: scorer.tiler(card),
            scorer,
            likely_area: capacity as u64,
        })
    }

    /// `width` is the one that the run was made for. After an error the run is of no more use.
    pub fn dense(&mut self, stripe: &Stripe, width: Width, bytes: &mut [u8]) -> Result<(), Error> {
        let (pairs, output, size) = (stripe.pairs, Output::Dense(width), width.bytes());
        let mut rows = stripe.dense_rows(output, size, bytes);
        let mut left = vec![Tile { rows: stripe.rows.clone(), columns: 0..pairs.targets.len() }];
        while self.is_busy(&left) {
            stripe.monitor.check()?;
            self.lanes.swap(0, 1);
            let lane = &mut self.lanes[0];
            if let Some(tile) = lane.tile.take() {
                for (row, scores) in
                    tile.rows.clone().zip(lane.scores()?.chunks(tile.columns.len() * size))
                {
                    let (first, wanted) =
                        (pairs.columns(output, row).start, wanted(pairs, output, &tile, row));
                    if !wanted.is_empty() {
                        rows[row - stripe.rows.start]
                            [(wanted.start - first) * size..(wanted.end - first) * size]
                            .copy_from_slice(&scores[(wanted.start - tile.columns.start) * size..]);
                    }
                }
                stripe.monitor.advance(count(pairs, output, &tile) as u64);
            }
            if let Some(tile) = self.tiler.next(&mut left, lane.capacity(size) as u64) {
                // SAFETY: the lane was made for this scorer, and the tile was cut to fit it.
                unsafe { lane.start(&self.scorer, tile, None)? };
            }
        }
        Ok(())
    }

    /// After an error the run is of no more use.
    pub fn edges(
        &mut self,
        stripe: &Stripe,
        selection: Selection,
        budget: &Budget,
    ) -> Result<Vec<Edge>, Error> {
        let (pairs, rows, targets) = (stripe.pairs, stripe.rows.len(), stripe.pairs.targets.len());
        let output = Output::Edges(selection);
        match selection {
            Selection::AtLeast(threshold) => {
                let (mut edges, bars) = (Vec::new(), vec![layout::bar_below(threshold); rows]);
                self.filter(stripe, output, budget, 0..targets, &bars, |edge| {
                    if pairs.similarity(edge) >= threshold {
                        budget.spend(1);
                        edges.push(edge);
                    }
                })?;
                edges.sort_unstable();
                Ok(edges)
            }
            Selection::Top(0) => {
                stripe.monitor.advance(pairs.count(output, stripe.rows.clone()));
                Ok(Vec::new())
            }
            // The targets go by in rounds of doubling size. A pair leaves the card only if it beats
            // its row's K-th best of the earlier rounds, which win ties by their lower numbers.
            Selection::Top(k) => {
                let (mut best, mut bars) = (vec![Vec::new(); rows], vec![layout::NO_BAR; rows]);
                let rank = |row: &mut Vec<(Reverse<_>, Edge)>| {
                    row.sort_unstable();
                    row.truncate(k);
                };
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
                        *bar =
                            row.get(k - 1).map_or(*bar, |&(_, edge)| layout::bar_at(pairs, edge));
                    }
                    round = round.end..targets.min(2 * round.end);
                }
                Ok(best.into_iter().flatten().map(|(_, edge)| edge).collect())
            }
        }
    }

    /// Hands `keep` the pairs in these columns that pass their row's bar, until the budget runs out.
    fn filter(
        &mut self,
        stripe: &Stripe,
        output: Output,
        budget: &Budget,
        columns: Range<usize>,
        bars: &[Bar],
        mut keep: impl FnMut(Edge),
    ) -> Result<(), Error> {
        // An upload waits, so the other lane sees it too.
        let bars = self.lanes[0].stream().upload(bars)?;
        let mut left = vec![Tile { rows: stripe.rows.clone(), columns }];
        while self.is_busy(&left) {
            stripe.monitor.check()?;
            self.lanes.swap(0, 1);
            let lane = &mut self.lanes[0];
            if let Some(tile) = lane.tile.take() {
                let capacity = lane.capacity(size_of::<Hit>()) as u64;
                let (found, hits) = lane.hits()?;
                if found as u64 > tile.area() {
                    return Err(Error::Backend(
                        "the card found more edges than there are pairs".into(),
                    ));
                }
                self.likely_area = capacity.max(tile.area() * capacity / (2 * found as u64 + 1));
                match hits {
                    Some(hits) => {
                        hits.iter().try_for_each(|&hit| edge_in(&tile, hit).map(&mut keep))?;
                        stripe.credit(budget, count(stripe.pairs, output, &tile));
                    }
                    None => left.extend(tile.halves()),
                }
            }
            if budget.is_overdrawn() {
                left.clear();
            }
            if let Some(tile) = self.tiler.next(&mut left, self.likely_area) {
                let bars = bars.address_of(tile.rows.start - stripe.rows.start);
                // SAFETY: the lane was made for this scorer, and every row of the stripe has a bar.
                unsafe { lane.start(&self.scorer, tile, Some(bars))? };
            }
        }
        Ok(())
    }

    fn is_busy(&self, left: &[Tile]) -> bool {
        !left.is_empty() || self.lanes.iter().any(|lane| lane.tile.is_some())
    }
}

/// The columns of one row of a tile that the output covers.
fn wanted(pairs: &Pairs, output: Output, tile: &Tile, row: usize) -> Range<usize> {
    pairs.columns(output, row).start.max(tile.columns.start)..tile.columns.end
}

fn count(pairs: &Pairs, output: Output, tile: &Tile) -> usize {
    tile.rows.clone().map(|row| wanted(pairs, output, tile, row).len()).sum()
}

/// Numbers from a faulty card must not become indices.
fn edge_in(tile: &Tile, [source, target, score]: Hit) -> Result<Edge, Error> {
    match tile.rows.contains(&(source as usize)) && tile.columns.contains(&(target as usize)) {
        true => Ok(Edge { source, target, score: score as i32 }),
        false => Err(Error::Backend("the card returned a pair that it was not asked for".into())),
    }
}
