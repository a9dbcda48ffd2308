//! One row of the recurrence, and the part of each row that can matter.

use super::vector::Vector;

/// `row[c] = max(above[c] + gains[c], above[c + 1], row[c − 1])`: one add and two max for a cell.
#[inline(always)]
pub fn advance<V: Vector>(above: &[V], gains: &[V], row: &mut [V]) {
    let (above, gains) = (&above[..=row.len()], &gains[..row.len()]);
    let mut left = above[0];
    for (c, cell) in row.iter_mut().enumerate() {
        let best = above[c].add(gains[c]).max(above[c + 1]);
        left = if c == 0 { best } else { best.max(left) };
        *cell = left;
    }
}

/// The cells to compute of a matrix with `rows` rows and `columns` columns.
///
/// A path that gains `need` pairs at least `need / G` segments, so it strays only so far from the
/// diagonals between its two corners (Ukkonen 1985). Where those are fewer than the columns, a
/// row holds one cell for each diagonal; otherwise it holds the zero border and every column.
#[derive(Clone, Copy, Debug)]
pub struct Band {
    pub width: usize,
    /// Whether a row's cells follow the diagonals, and so move right by one column each row.
    pub slides: bool,
    /// Where a row's gains start in a profile row with a margin of `columns`, for the first row.
    pub first_gain: usize,
    /// Where a row holds the diagonal that ends in the last cell, for row 0. It may be before the row.
    pub end_diagonal: isize,
}

impl Band {
    /// `None` if no path can gain `need`.
    pub fn new(rows: usize, columns: usize, need: u32, best_gain: u32) -> Option<Self> {
        let stray = rows.min(columns).checked_sub(need.div_ceil(best_gain) as usize)?;
        let width = rows.abs_diff(columns) + 2 * stray + 1;
        let skew = columns as isize - rows as isize;
        let below = stray + rows.saturating_sub(columns);
        Some(match width < columns {
            true => Self {
                width,
                slides: true,
                first_gain: columns - below,
                end_diagonal: skew + below as isize,
            },
            false => {
                Self { width: columns, slides: false, first_gain: columns, end_diagonal: skew }
            }
        })
    }

    /// Where row `i` holds the cell on the diagonal that ends in the last cell.
    ///
    /// No path through row `i` gains more than that cell plus `G` for each row left: cells to its
    /// left are no greater, and each to its right is at most `G` greater but has a column fewer left.
    #[inline(always)]
    pub fn end_diagonal(&self, i: usize) -> usize {
        if self.slides {
            self.end_diagonal as usize
        } else {
            (self.end_diagonal + i as isize).max(0) as usize
        }
    }
}
