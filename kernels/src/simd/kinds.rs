//! Fills a row of a profile by working out each distinct cost once.

use super::{
    InstructionSet,
    vector::{Kernel, Lane, Vector},
};
use crate::Width;

/// The kind of a cell with no segment, and the number of a kind that has not been met.
pub const NO_KIND: u32 = 0;

/// The cells of a block's row, sorted into kinds that always pay the same.
pub struct Kinds<T> {
    /// One of each kind, from kind 1 on.
    examples: Vec<T>,
    /// The kind of each cell, at `column × lanes + lane`.
    by_cell: Vec<u32>,
    /// The same in bytes, if they fit.
    bytes: Option<Vec<u8>>,
}

impl<T> Kinds<T> {
    pub fn new(cells: usize) -> Self {
        Self { examples: Vec::with_capacity(64), by_cell: vec![NO_KIND; cells], bytes: None }
    }

    /// Gives a cell the kind `number`, which is first made of `example` if it is new.
    #[inline(always)]
    pub fn set(&mut self, cell: usize, number: &mut u32, example: T) {
        if *number == NO_KIND {
            self.examples.push(example);
            *number = self.examples.len() as u32;
        }
        self.by_cell[cell] = *number;
    }

    pub fn finish(self) -> Self {
        let bytes = || self.by_cell.iter().map(|&kind| kind as u8).collect();
        Self { bytes: (self.examples.len() <= u8::MAX.into()).then(bytes), ..self }
    }

    /// Sets each cell of `row` to the cost of its kind. `by_kind` is room to work in.
    #[inline(always)]
    pub fn spread<L: Lane>(
        &self,
        instructions: InstructionSet,
        by_kind: &mut Vec<L>,
        row: &mut [L],
        cost: impl Fn(&T) -> i64,
    ) {
        by_kind.clear();
        by_kind.push(L::wrap(L::MAX));
        by_kind.extend(self.examples.iter().map(|example| L::saturate(cost(example))));

        match &self.bytes {
            Some(kinds) if size_of::<L>() == 1 => {
                by_kind.resize(by_kind.len().next_multiple_of(16), L::wrap(0));
                let table = bytemuck::cast_slice(by_kind);
                let row = bytemuck::cast_slice_mut(row);
                instructions.run(Width::Bits8, LookUp { table, kinds, row });
            }
            _ => {
                for (cell, &kind) in row.iter_mut().zip(&self.by_cell) {
                    *cell = by_kind[kind as usize];
                }
            }
        }
    }
}

/// Looks bytes up in a table, 16 entries at a time.
struct LookUp<'a> {
    table: &'a [u8],
    kinds: &'a [u8],
    row: &'a mut [u8],
}

impl Kernel for LookUp<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let (tables, _) = self.table.as_chunks::<16>();
        let cells = self.row.chunks_exact_mut(size_of::<V>());
        for (cells, kinds) in cells.zip(self.kinds.chunks_exact(size_of::<V>())) {
            let mut indices = V::splat(0);
            bytemuck::cast_slice_mut(indices.lanes_mut()).copy_from_slice(kinds);

            let mut found = V::splat(0);
            for table in tables {
                found = found.max(indices.pick(table));
                indices = indices.sub(V::splat(16));
            }
            cells.copy_from_slice(bytemuck::cast_slice(found.lanes()));
        }
    }
}
