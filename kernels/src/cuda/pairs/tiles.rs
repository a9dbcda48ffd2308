//! Cuts a rectangle of pairs into tiles that fit a buffer and a short launch.

use super::layout::{SPAN, WINDOW};
use crate::rows::running_sums;
use std::ops::Range;

/// A grid is at most 65,535 blocks high.
const MOST_COLUMNS: usize = 65_534 * SPAN;
/// The card counts a tile's edges in 32 bits.
const MOST_PAIRS: u64 = 1 << 30;

/// The pairs of one launch.
#[derive(Clone, Debug)]
pub struct Tile {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

impl Tile {
    pub fn area(&self) -> u64 {
        self.rows.len() as u64 * self.columns.len() as u64
    }

    /// The part of the sorted targets that holds its columns: whole windows, as they are sorted by
    /// length within each.
    pub fn places(&self, targets: usize) -> Range<usize> {
        self.columns.start / WINDOW * WINDOW..self.columns.end.next_multiple_of(WINDOW).min(targets)
    }

    /// Splits it in two, the later half first, ready for a stack. It keeps rows wide, so that each
    /// profile serves many targets.
    pub fn halves(self) -> [Self; 2] {
        let split = |Range { start, end }: Range<usize>| {
            [start.midpoint(end)..end, start..start.midpoint(end)]
        };
        match self.rows.len() {
            rows if rows > 1 && self.columns.len() <= SPAN * rows => {
                split(self.rows).map(|rows| Self { rows, columns: self.columns.clone() })
            }
            _ => split(self.columns).map(|columns| Self { rows: self.rows.clone(), columns }),
        }
    }
}

/// Cuts tiles down to a limit on work, which is the cost of the rows times that of the columns.
pub struct Tiler {
    first_row: usize,
    /// Running sums of the rows' costs, from `first_row`.
    row_costs: Vec<u64>,
    /// Running sums of the columns' costs.
    column_costs: Vec<u64>,
    most_work: u64,
    is_triangle: bool,
}

impl Tiler {
    pub fn new(
        first_row: usize,
        row_costs: impl Iterator<Item = u64>,
        column_costs: impl Iterator<Item = u64>,
        most_work: u64,
        is_triangle: bool,
    ) -> Self {
        let row_costs = running_sums(row_costs);
        let column_costs = running_sums(column_costs);
        Self { first_row, row_costs, column_costs, most_work, is_triangle }
    }

    fn work(&self, Tile { rows, columns }: &Tile) -> u64 {
        let before_row = |row: usize| self.row_costs[row - self.first_row];
        let row_cost = before_row(rows.end) - before_row(rows.start);
        let column_cost = self.column_costs[columns.end] - self.column_costs[columns.start];
        row_cost.saturating_mul(column_cost)
    }

    /// Takes the next tile off a stack of rectangles that are still to do.
    pub fn next(&self, left: &mut Vec<Tile>, most_pairs: u64) -> Option<Tile> {
        loop {
            let mut tile = left.pop()?;
            if self.is_triangle {
                tile.columns.start = tile.columns.start.max(tile.rows.start + 1);
            }

            match tile.area() {
                0 => {}
                1 => return Some(tile),
                area if area > most_pairs.min(MOST_PAIRS) => left.extend(tile.halves()),
                _ if tile.columns.len() > MOST_COLUMNS || self.work(&tile) > self.most_work => {
                    left.extend(tile.halves());
                }
                _ => return Some(tile),
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tiles_cover_a_huge_triangle_within_their_limits() {
        let count = 611_786;
        let most_work = 10 << 28;
        let costs = || (0..count as u64).map(|number| if number % 5000 == 0 { 1024 } else { 10 });
        let tiler = Tiler::new(0, costs(), costs(), most_work, true);
        let costs = costs().collect::<Vec<_>>();

        let mut left = vec![Tile { rows: 0..count, columns: 0..count }];
        let mut covered = 0;
        while let Some(Tile { rows, columns }) = tiler.next(&mut left, 1 << 26) {
            let sum = |range: &Range<usize>| costs[range.clone()].iter().sum::<u64>();
            assert!(
                sum(&rows) * sum(&columns) <= most_work && rows.len() * columns.len() <= 1 << 26
            );
            covered +=
                rows.map(|row| (columns.start.max(row + 1)..columns.end).len() as u64).sum::<u64>();
        }
        assert_eq!(covered, 187_140_749_005);
    }
}
