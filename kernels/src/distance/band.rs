//! Limits a sweep to the diagonals that a good enough path can use.

use super::gains::{Gains, total};
use std::ops::Range;

/// The diagonals open to a path that leaves at most `slack` symbols of the shorter sequence
/// unpaired (Ukkonen 1985). A new band is the same when both sequences are reversed.
#[derive(Clone, Copy, Debug)]
pub(super) struct Band {
    /// The most by which `i` exceeds `j`.
    below: usize,
    /// The most by which `j` exceeds `i`.
    above: usize,
    /// The rows and the columns of the whole table.
    lengths: [usize; 2],
}

impl Band {
    pub fn new(lengths @ [rows, columns]: [usize; 2], slack: usize) -> Self {
        Self {
            below: rows.saturating_sub(columns) + slack,
            above: columns.saturating_sub(rows) + slack,
            lengths,
        }
    }

    /// The band that holds every path that gains at least `gain`.
    pub fn reaching(lengths: [usize; 2], gains: Gains, gain: u64) -> Self {
        Self::new(lengths, gains.slack(lengths, gain).unwrap_or(0))
    }

    /// Narrows the band, from row `i` down, to the paths that can still gain `floor` in all.
    /// `rises` are those along row `i`. `None` if there is no such path.
    pub fn narrowed(self, i: usize, rises: &[u32], gains: Gains, floor: u64) -> Option<Self> {
        let Range { start, end } = self.columns(i..i);
        let mut gain = total(&rises[..start]);
        let mut reach = None;

        for j in start..=end {
            let rest = [self.lengths[0] - i, self.lengths[1] - j];
            if let Some(slack) = gains.slack(rest, floor.saturating_sub(gain)) {
                let onward = Self::new(rest, slack);
                let [below, above] = reach.get_or_insert([0, 0]);
                *below = (onward.below + i).saturating_sub(j).max(*below);
                *above = (onward.above + j).saturating_sub(i).max(*above);
            }
            gain += rises.get(j).map_or(0, |&rise| u64::from(rise));
        }

        reach.map(|[below, above]| Self {
            below: below.min(self.below),
            above: above.min(self.above),
            ..self
        })
    }

    /// The columns that these rows have in the band. Both ends grow with `rows`.
    pub fn columns(self, rows: Range<usize>) -> Range<usize> {
        rows.start.saturating_sub(self.below)..(rows.end + self.above).min(self.lengths[1])
    }

    /// The most columns in one row.
    pub fn width(self) -> usize {
        (self.below + self.above + 1).min(self.lengths[1])
    }

    /// An upper bound on the cells inside.
    pub fn cells(self) -> u64 {
        self.lengths[0] as u64 * self.width() as u64
    }
}
