//! Any costs, with one cell of an anti-diagonal in each lane.
//!
//! A cell takes the rises along its top and down its left, and gives those along its bottom and
//! down its right:
//!
//! ```text
//! z = max(gain, top, left),   bottom = z − left,   right = z − top
//! ```
//!
//! None exceeds a match's gain, so that usual costs fit in bytes at any length.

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

const HEIGHT: usize = 1024;
/// Cells filled at once: a whole number of vectors of any kind, in a loop that the compiler vectorises.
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
        let (mut rows, mut columns, mut rises) = (Side::<V::Lane>::new(), Side::new(), Vec::new());
        while let Some(mut stripe) = stripes.claim() {
            // With the rows reversed, an anti-diagonal runs forwards through both sides.
            rows.load(stripe.symbols.iter().rev(), 0);
            while let Some(symbols) = stripe.begin_tile(&mut rises) {
                columns.load(symbols.iter(), GROUP);
                columns.rises[GROUP..]
                    .iter_mut()
                    .zip(&rises)
                    .for_each(|(lane, &rise)| *lane = Lane::wrap(rise));
                fill_tile(gains, &mut rows, &mut columns, [stripe.symbols.len(), symbols.len()]);
                rises.iter_mut().zip(&columns.rises[GROUP..]).for_each(|(rise, &lane)| *rise = lane.into());
                stripe.finish_tile(&rises);
            }
        }
    }
}

/// The rows or the columns of a tile, with padding. A cell in the padding gains nothing, and so
/// hands on its rises unchanged.
struct Side<L> {
    symbols: Vec<L>,
    /// All ones, or zero in the padding.
    real: Vec<L>,
    rises: Vec<L>,
}

impl<L: Lane> Side<L> {
    fn new() -> Self {
        Self { symbols: Vec::new(), real: Vec::new(), rises: Vec::new() }
    }

    #[inline(always)]
    fn load<'a>(&mut self, symbols: impl ExactSizeIterator<Item = &'a u32>, before: usize) {
        let end = before + symbols.len();
        for lanes in [&mut self.symbols, &mut self.real, &mut self.rises] {
            lanes.clear();
            lanes.resize(end + GROUP, L::wrap(0));
        }
        self.symbols[before..].iter_mut().zip(symbols).for_each(|(lane, &symbol)| *lane = L::wrap(symbol));
        self.real[before..end].fill(L::wrap(L::MAX));
    }
}

#[inline(always)]
fn group<L: Lane>(lanes: &[L], start: usize) -> [L; GROUP] {
    let mut group = [L::wrap(0); GROUP];
    group.copy_from_slice(&lanes[start..][..GROUP]);
    group
}

#[inline(always)]
fn fill_tile<L: Lane>(gains: Gains, rows: &mut Side<L>, columns: &mut Side<L>, [height, width]: [usize; 2]) {
    let (matched, mismatched) = (L::wrap(gains.matched), L::wrap(gains.mismatched));
    let (a, real_rows, lefts) = (&rows.symbols[..], &rows.real[..], &mut rows.rises[..]);
    let (b, real_columns, tops) = (&columns.symbols[..], &columns.real[..], &mut columns.rises[..]);
    for diagonal in 1..height + width {
        let first = height.saturating_sub(diagonal) / GROUP * GROUP;
        for row in (first..height.min(height + width - diagonal)).step_by(GROUP) {
            let column = GROUP + row + diagonal - height;
            let (x, real_row, left) = (group(a, row), group(real_rows, row), group(lefts, row));
            let (y, real_column, top) = (group(b, column), group(real_columns, column), group(tops, column));
            let (mut right, mut bottom) = (left, top);
            for cell in 0..GROUP {
                let gain = if x[cell] == y[cell] { matched } else { mismatched };
                let gain = L::wrap(gain.into() & real_row[cell].into() & real_column[cell].into());
                let z = gain.max(top[cell]).max(left[cell]).into();
                right[cell] = L::wrap(z.wrapping_sub(top[cell].into()));
                bottom[cell] = L::wrap(z.wrapping_sub(left[cell].into()));
            }
            lefts[row..][..GROUP].copy_from_slice(&right);
            tops[column..][..GROUP].copy_from_slice(&bottom);
        }
    }
}
