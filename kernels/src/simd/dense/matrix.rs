//! Computes the rows of a tile's targets under any scoring, sharing those of their prefixes.

use super::tiles::{Tail, Tile};
use crate::{
    Monitor,
    prefix::Token,
    simd::{
        costs::Costs,
        profile::Profile,
        recurrence::{Cell, Recurrence, Rule, Span},
        vector::{Lane, Vector},
    },
};
use paronym_core::Symbol;

/// The targets between two looks at the monitor.
const TAILS_AT_ONCE: usize = 128;

/// The profile lacks the token at this place in this tail.
struct Missing {
    tail: usize,
    at: usize,
    token: Token,
}

/// The latest of each row.
pub struct Matrix<V: Vector, R: Recurrence> {
    rule: Rule<V, R>,
    /// The cells in a row.
    width: usize,
    /// One spare cell, a row that stands above the matrix, and then the matrix.
    cells: Vec<R::Cell<V>>,
    /// [`Rule::ended`] for each of those rows.
    ended: Vec<V>,
    spans: Vec<Span<V>>,
    /// For each of the last columns: 0 in the lanes whose words end there, and unreached elsewhere.
    ends: Vec<V>,
}

impl<V: Vector, R: Recurrence> Matrix<V, R> {
    #[inline(always)]
    pub fn new(costs: &Costs, words: &[&[Symbol]], longest_target: usize) -> Self {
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

    /// Leaves the cost of each of the tile's targets in `results`.
    #[inline(always)]
    pub fn compute(
        &mut self,
        tile: &Tile,
        profile: &mut Profile<V>,
        results: &mut [V],
        monitor: &Monitor,
    ) {
        for mut tails in tile.tails.chunks(TAILS_AT_ONCE) {
            if monitor.is_cancelled() {
                return;
            }
            let mut done = 0;
            while let Err(Missing { tail, at, token }) =
                self.try_tails(tile, tails, done, profile, results)
            {
                profile.build(token);
                tails = &tails[tail..];
                done = at;
            }
        }
    }

    /// Starts after the `done` first tokens of the first tail.
    #[inline(always)]
    fn try_tails(
        &mut self,
        tile: &Tile,
        tails: &[Tail],
        mut done: usize,
        profile: &Profile<V>,
        results: &mut [V],
    ) -> Result<(), Missing> {
        let Self { rule, width, .. } = *self;
        let cells = &mut self.cells[..];
        let ended = &mut self.ended[..];
        let window = profile.window(0, width);
        for (index, tail) in tails.iter().enumerate() {
            let tokens = tile.tokens_of(tail);
            for (at, &token) in tokens.iter().enumerate().skip(std::mem::take(&mut done)) {
                let steps = rule.steps(&window, token).ok_or(Missing { tail: index, at, token })?;
                let row = usize::from(tail.first_row) + at;
                let (above, own) =
                    cells[row * width..(row + 2) * width + 1].split_at_mut(width + 1);
                let sweep = rule.advance(&self.spans[row], steps, above, own, None);

                let mut at_end = rule.unreached;
                for (cell, &elsewhere) in own[width - self.ends.len()..].iter().zip(&self.ends) {
                    at_end = at_end.min(cell.best().max(elsewhere));
                }
                ended[row + 1] = rule.ended(ended[row], &sweep, at_end);
                results[usize::from(tail.target)] = rule.result(ended[row + 1], &sweep, at_end);
            }
        }
        Ok(())
    }
}
