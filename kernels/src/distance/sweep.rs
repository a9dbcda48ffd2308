//! The piece of work that every method is given.

use super::band::Band;

/// One pass over the table.
#[derive(Clone, Copy)]
pub(super) struct Sweep<'a> {
    /// The symbols of the rows to fill: the first rows of the band's table, or all of them.
    pub a: &'a [u32],
    /// The symbols of the columns.
    pub b: &'a [u32],
    pub band: Band,
    /// Paths through the whole table that gain less than this may be left out.
    pub floor: Option<u64>,
    /// How far the monitor advances.
    pub progress: u64,
}

impl Sweep<'_> {
    /// An upper bound on the cells to fill.
    pub fn cells(&self) -> u64 {
        self.a.len() as u64 * self.band.width() as u64
    }
}
