//! The method for any costs, with one cell of an anti-diagonal in each lane.
//!
//! A cell takes the rises along its top and down its left, and gives those along its bottom and
//! down its right:
//!
//! ```text
//! z = max(gain, top, left),   bottom = z − left,   right = z − top
//! ```
//!
//! No rise exceeds a match's gain, so with usual costs a lane is one byte however long the pair is.

use super::{
    gains::Gains,
    wavefront::{Method, Stripes},
};
use crate::{
    InstructionSet, Width,
    simd::{
        Simd,
        vector::{Kernel, Lane, Vector},
    },
};
use std::ops::Range;

const HEIGHT: usize = 1024;
/// Cells filled at once: a whole number of vectors of any kind, in a loop that the compiler
/// vectorises.
const GROUP: usize = 64;

pub(super) struct Antidiagonal {
    gains: Gains,
    instructions: InstructionSet,
    lane: Width,
}

impl Antidiagonal {
    pub fn new(gains: Gains, simd: Simd, alphabet: usize) -> Self {
        let values = (alphabet as u64).max(u64::from(gains.matched) + 1);
        let holds = |width: &Width| *width >= simd.least_lane && values <= 1 << width.bits();
        let lane = Width::ALL.into_iter().find(holds).unwrap_or(Width::Bits32);
        Self { gains, instructions: simd.instructions, lane }
    }
}

impl Method for Antidiagonal {
    fn height(&self) -> usize {
        HEIGHT
    }

    fn work(&self, stripes: &Stripes) {
        self.instructions.run(self.lane, (self.gains, stripes));
    }
}

impl Kernel for (Gains, &Stripes<'_>) {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let (gains, stripes) = self;
        let mut rows = Side::<V::Lane>::new();
        let mut columns = Side::new();
        let mut rises = Vec::new();

        while let Some(mut stripe) = stripes.claim() {
            // With the rows reversed, an anti-diagonal runs forwards through both sides.
            rows.load(stripe.symbols.iter().rev(), 0, gains);
            while let Some(symbols) = stripe.begin_tile(&mut rises) {
                columns.load(symbols.iter(), GROUP, gains);
                for (lane, &rise) in columns.rises[GROUP..].iter_mut().zip(&rises) {
                    *lane = Lane::wrap(rise);
                }

                fill_tile(gains, &mut rows, &mut columns, [stripe.symbols.len(), symbols.len()]);

                for (rise, &lane) in rises.iter_mut().zip(&columns.rises[GROUP..]) {
                    *rise = lane.into();
                }
                stripe.finish_tile(&rises);
            }
        }
    }
}

/// The rows or the columns of a tile, with padding. A cell in the padding gains nothing, and so
/// hands on its rises unchanged.
struct Side<L> {
    symbols: Vec<L>,
    /// The most that a cell can gain, which is zero in the padding.
    caps: Vec<L>,
    rises: Vec<L>,
}

impl<L: Lane> Side<L> {
    fn new() -> Self {
        Self { symbols: Vec::new(), caps: Vec::new(), rises: Vec::new() }
    }

    /// Takes these symbols, with `before` cells of padding ahead of them and a group of it after.
    #[inline(always)]
    fn load<'a>(
        &mut self,
        symbols: impl ExactSizeIterator<Item = &'a u32>,
        before: usize,
        gains: Gains,
    ) {
        let end = before + symbols.len();
        for lanes in [&mut self.symbols, &mut self.caps, &mut self.rises] {
            lanes.clear();
            lanes.resize(end + GROUP, L::wrap(0));
        }

        for (lane, &symbol) in self.symbols[before..].iter_mut().zip(symbols) {
            *lane = L::wrap(symbol);
        }
        self.caps[before..end].fill(L::wrap(gains.matched));
    }

    /// The symbols, caps and rises of each group in a range.
    #[inline(always)]
    fn groups(
        &mut self,
        range: Range<usize>,
    ) -> impl Iterator<Item = ((&[L; GROUP], &[L; GROUP]), &mut [L; GROUP])> {
        let symbols = self.symbols[range.clone()].as_chunks().0;
        let caps = self.caps[range.clone()].as_chunks().0;
        symbols.iter().zip(caps).zip(self.rises[range].as_chunks_mut().0)
    }
}

/// Turns the rises along a tile's top and left into those along its bottom and right.
#[inline(always)]
fn fill_tile<L: Lane>(
    gains: Gains,
    rows: &mut Side<L>,
    columns: &mut Side<L>,
    [height, width]: [usize; 2],
) {
    let mismatched = L::wrap(gains.mismatched);
    for diagonal in 1..height + width {
        let first = height.saturating_sub(diagonal) / GROUP * GROUP;
        let end = height.min(height + width - diagonal).next_multiple_of(GROUP);
        let column = |row: usize| GROUP + row + diagonal - height;
        let groups = rows.groups(first..end).zip(columns.groups(column(first)..column(end)));

        for (((&x, &row_cap), lefts), ((&y, &column_cap), tops)) in groups {
            let (mut left, mut top) = (*lefts, *tops);
            for cell in 0..GROUP {
                let cap = row_cap[cell].min(column_cap[cell]);
                let gain = if x[cell] == y[cell] { cap } else { cap.min(mismatched) };
                let z = gain.max(top[cell]).max(left[cell]).into();
                let less = |rise: L| L::wrap(z.wrapping_sub(rise.into()));
                (left[cell], top[cell]) = (less(top[cell]), less(left[cell]));
            }
            (*lefts, *tops) = (left, top);
        }
    }
}
