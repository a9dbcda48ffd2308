//! The rows that a walk keeps at each level of a trie.

use super::band::Band;
use crate::simd::{
    recurrence::{Recurrence, Rule},
    vector::Vector,
};

/// The most rows that are kept at one level.
pub const MOST_SLOTS: usize = 64;
/// The memory for the rows of all the levels, beyond one each.
const SLOT_BYTES: usize = 1 << 20;

/// The nodes that have survived at one level, each in a slot.
#[derive(Clone)]
pub struct Level<V> {
    pub count: usize,
    /// The first whose children have not all been tried.
    pub next: usize,
    /// For each, the start and the end of those children. One more is read but never used.
    pub children: [[u32; 2]; MOST_SLOTS + 1],
    /// For each, [`Rule::ended`]. For a leaf, the cost of the pair.
    pub ended: [V; MOST_SLOTS],
}

/// Level 0 has one row, which stands above the matrix. Row `i` is at level `i + 1`.
pub struct Levels<V: Vector, R: Recurrence> {
    pub levels: Vec<Level<V>>,
    /// How many slots of each level are in use.
    pub slots: usize,
    /// The cells from one slot's row to the next.
    pub stride: usize,
    /// Each level's rows, with a spare cell before and after them.
    cells: Vec<R::Cell<V>>,
}

/// A level and its rows.
pub type WithCells<'a, V, R> = (&'a mut Level<V>, &'a mut [<R as Recurrence>::Cell<V>]);

impl<V: Vector, R: Recurrence> Levels<V, R> {
    pub fn new() -> Self {
        Self { levels: Vec::new(), slots: 0, stride: 0, cells: Vec::new() }
    }

    /// Starts on a trie with these roots, in the memory of the last.
    #[inline(always)]
    pub fn begin(&mut self, rule: &Rule<V, R>, band: Band, roots: [u32; 2]) {
        let count = band.shape.rows + 2;
        self.stride = band.width();
        let bytes = count * self.stride * size_of::<R::Cell<V>>();
        self.slots = (SLOT_BYTES / bytes).clamp(1, MOST_SLOTS);

        if self.levels.len() < count {
            let ended = [rule.unreached; _];
            self.levels.resize(count, Level { count: 0, next: 0, children: [[0; 2]; _], ended });
        }
        let cells = count * self.level_size();
        if self.cells.len() < cells {
            self.cells.resize(cells, rule.unreached_cell());
        }

        self.levels[0].count = 1;
        self.levels[0].next = 0;
        self.levels[0].children[0] = roots;
        self.cells[..=self.stride].fill(rule.unreached_cell());
    }

    /// The level above a row of the matrix, and that row's own.
    #[inline(always)]
    pub fn around(&mut self, row: usize) -> [WithCells<'_, V, R>; 2] {
        let size = self.level_size();
        let (above, own) = self.levels.split_at_mut(row + 1);
        let (cells_above, cells) = self.cells[row * size..].split_at_mut(size);
        [(&mut above[row], cells_above), (&mut own[0], cells)]
    }

    #[inline(always)]
    fn level_size(&self) -> usize {
        self.slots * self.stride + 2
    }
}
