//! One row of the recurrence, and the part of each row that can matter.

use super::vector::Vector;

/// Computes a row from the one above it, with one add and two max for a cell:
/// `row[c] = max(above[c] + gains[c], above[c + 1], row[c − 1])`.
#[inline(always)]
pub fn advance<V: Vector>(above: &[V], gains: &[V], row: &mut [V]) {
    let above = &above[..=row.len()];
    let gains = &gains[..row.len()];

    let mut left = above[0];
    for (c, cell) in row.iter_mut().enumerate() {
        let best = above[c].add(gains[c]).max(above[c + 1]);
        left = if c == 0 { best } else { best.max(left) };
        *cell = left;
    }
}

/// The cells to compute of a matrix with `rows` rows and `columns` columns.
///
/// To gain `need`, a path must pair at least `need / G` segments. That limits how far it can stray
/// from the diagonals between its two corners (Ukkonen 1985). If the diagonals in reach are fewer
/// than the columns, a row holds one cell for each of them. Otherwise it holds the zero border and
/// every column.
#[derive(Clone, Copy, Debug)]
pub struct Band {
    /// The cells to compute in each row.
    pub width: usize,
    /// Whether a row's cells follow the diagonals, and so move right by one column each row.
    pub slides: bool,
    /// Where the first row's gains start, in a profile row whose margin is `columns` wide.
    pub first_gain: usize,
    /// The position in row 0 of the diagonal that ends in the last cell. It is negative if that
    /// diagonal starts in a later row.
    pub end_diagonal: isize,
}

impl Band {
    /// The band of the paths that gain at least `need`, or `None` if no path can.
    pub fn new(rows: usize, columns: usize, need: u32, best_gain: u32) -> Option<Self> {
        let least_paired = need.div_ceil(best_gain) as usize;
        let stray = rows.min(columns).checked_sub(least_paired)?;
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
    /// That cell bounds the result: no path through row `i` gains more than it plus `G` for each
    /// row left. Cells to its left are no greater. Each step to its right adds at most `G`, but
    /// leaves one column fewer to gain from.
    #[inline(always)]
    pub fn end_diagonal(&self, i: usize) -> usize {
        if self.slides {
            self.end_diagonal as usize
        } else {
            (self.end_diagonal + i as isize).max(0) as usize
        }
    }
}
