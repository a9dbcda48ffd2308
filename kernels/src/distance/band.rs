use std::ops::Range;

/// The diagonals open to a path that leaves at most `slack` symbols of the shorter sequence
/// unpaired (Ukkonen 1985). It is the same band when both sequences are reversed.
#[derive(Clone, Copy, Debug)]
pub(super) struct Band {
    /// The most by which `i` exceeds `j`.
    below: usize,
    /// The most by which `j` exceeds `i`.
    above: usize,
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

    /// The symbols of `b` that these symbols of `a` can be paired with. Both ends grow with `rows`.
    pub fn columns(self, rows: Range<usize>) -> Range<usize> {
        rows.start.saturating_sub(self.below)..(rows.end + self.above).min(self.lengths[1])
    }

    /// The most columns in one row.
    pub fn width(self) -> usize {
        (self.below + self.above + 1).min(self.lengths[1])
    }

    /// A bound on the cells inside.
    pub fn cells(self) -> u64 {
        self.lengths[0] as u64 * self.width() as u64
    }
}
