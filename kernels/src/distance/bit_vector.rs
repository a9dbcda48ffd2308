//! Bit-parallel stripes, with one block of 64 rows in each lane.
//!
//! A block needs the carry of the block above it, so block `n` works `n` columns behind block 0 and
//! the blocks lie along an anti-diagonal. Block `n` is lane `n / VECTORS` of vector `n % VECTORS`:
//! most carries then pass from one vector to the next without changing lane.

use super::{
    bits::{self, BitKernel, Bits},
    recurrence::Recurrence,
    wavefront::{Method, Stripes},
};
use crate::{InstructionSet, Width};
use std::{
    marker::PhantomData,
    sync::{Mutex, PoisonError},
};

/// Vectors that advance side by side, to hide each other's latency.
const VECTORS: usize = 2;
const BLOCK_ROWS: usize = u64::BITS as usize;
/// The steps that a delay line of [`skewed_matches`] holds. The longest delay is four lanes.
const DELAY: usize = (4 * VECTORS).next_power_of_two();

/// Tables from a symbol to its row of a stripe's profile, all zeros. They are kept for reuse,
/// because with words for symbols a table is far larger than a stripe.
pub(super) struct SlotTables {
    alphabet: usize,
    spare: Mutex<Vec<Vec<u16>>>,
}

impl SlotTables {
    pub fn new(alphabet: usize) -> Self {
        Self { alphabet, spare: Mutex::default() }
    }

    fn take(&self) -> Vec<u16> {
        let spare = self.spare.lock().unwrap_or_else(PoisonError::into_inner).pop();
        spare.unwrap_or_else(|| vec![0; self.alphabet])
    }

    fn put_back(&self, table: Vec<u16>) {
        self.spare.lock().unwrap_or_else(PoisonError::into_inner).push(table);
    }
}

/// The bit-parallel method, for the costs that have a [`Recurrence`].
pub(super) struct BitVector<'a, R> {
    recurrence: PhantomData<R>,
    instructions: InstructionSet,
    slots: &'a SlotTables,
}

impl<'a, R> BitVector<'a, R> {
    pub fn new(instructions: InstructionSet, slots: &'a SlotTables) -> Self {
        Self { recurrence: PhantomData, instructions, slots }
    }
}

impl<R: Recurrence> Method for BitVector<'_, R> {
    fn height(&self) -> usize {
        self.instructions.lanes(Width::Bits8) * u8::BITS as usize * VECTORS
    }

    fn work(&self, stripes: &Stripes) {
        bits::run(self.instructions, (self, stripes));
    }
}

impl<R: Recurrence> BitKernel for (&BitVector<'_, R>, &Stripes<'_>) {
    #[inline(always)]
    fn run<V: Bits>(self) {
        let (method, stripes) = self;
        let blocks = V::LANES * VECTORS;
        let nothing = [V::splat(0); VECTORS];
        let mut slots = method.slots.take();
        // A profile holds only its own stripe's symbols. Its row 0 is for all the others.
        let mut profile = vec![nothing];
        let mut column_slots = Vec::new();
        let mut rises = Vec::new();

        while let Some(mut stripe) = stripes.claim() {
            // Only the first stripe can be short. It is padded at the top, where all rises are 0.
            let padding = blocks * BLOCK_ROWS - stripe.symbols.len();
            profile.truncate(1);
            for (row, &symbol) in (padding..).zip(stripe.symbols) {
                let slot = &mut slots[symbol as usize];
                if *slot == 0 {
                    *slot = profile.len() as u16;
                    profile.push(nothing);
                }
                let block = row / BLOCK_ROWS;
                let words = profile[usize::from(*slot)][block % VECTORS].words_mut();
                words[block / VECTORS] |= 1 << (row % BLOCK_ROWS);
            }

            let mut states = [[V::splat(0); 2]; VECTORS];
            for block in padding / BLOCK_ROWS..blocks {
                let real_rows = u64::MAX << padding.saturating_sub(block * BLOCK_ROWS);
                states[block % VECTORS][0].words_mut()[block / VECTORS] = real_rows;
            }

            while let Some(columns) = stripe.begin_tile(&mut rises) {
                column_slots.clear();
                column_slots.resize(2 * VECTORS, 0);
                column_slots.extend(columns.iter().map(|&symbol| slots[symbol as usize]));
                column_slots.resize(column_slots.len() + blocks, 0);
                states = fill_tile::<R, V>(states, &profile, &column_slots, &mut rises);
                stripe.finish_tile(&rises);
            }

            // Leave the table all zeros for the next stripe.
            stripe.symbols.iter().for_each(|&symbol| slots[symbol as usize] = 0);
        }
        method.slots.put_back(slots);
    }
}

/// The two words of state of every block.
type States<V> = [[V; 2]; VECTORS];

/// Takes every block across one tile. `slots` has `2 × VECTORS` zeros before the tile's columns,
/// and one for each block after them.
#[inline(always)]
fn fill_tile<R: Recurrence, V: Bits>(
    states: States<V>,
    profile: &[[V; VECTORS]],
    slots: &[u16],
    rises: &mut [u32],
) -> States<V> {
    let columns = rises.len();
    let lag = V::LANES * VECTORS - 1;
    let mut delays = [[[V::splat(0); VECTORS]; DELAY]; 2];
    let mut front = Front { states, carries: [[V::splat(0); 2]; VECTORS] };

    let mut step = 0;
    while step < columns + lag {
        // In the middle of the tile, every block is inside it.
        if step == lag && lag < columns {
            while step < columns {
                let matches = skewed_matches(profile, slots, step, &mut delays);
                rises[step - lag] = front.advance::<R>(matches, rises[step]);
                step += 1;
            }
        }

        // At the tile's two ends, some blocks are outside it and must stay as they are.
        let before = front.states;
        let matches = skewed_matches(profile, slots, step, &mut delays);
        let rise = front.advance::<R>(matches, rises.get(step).copied().unwrap_or(0));
        for (vector, (state, before)) in front.states.iter_mut().zip(before).enumerate() {
            let is_inside = |lane| step.wrapping_sub(lane * VECTORS + vector) < columns;
            let inside = V::from_fn(|lane| if is_inside(lane) { u64::MAX } else { 0 });
            *state = [inside.select(state[0], before[0]), inside.select(state[1], before[1])];
        }
        if let Some(column) = step.checked_sub(lag) {
            rises[column] = rise;
        }
        step += 1;
    }
    front.states
}

/// The matches of each block in the column that it has reached.
///
/// Gathering them would take a load for each lane. Instead whole rows of the profile are loaded,
/// and each lane passes through one delay for each bit that is set in its number.
#[inline(always)]
fn skewed_matches<V: Bits>(
    profile: &[[V; VECTORS]],
    slots: &[u16],
    step: usize,
    delays: &mut [[[V; VECTORS]; DELAY]; 2],
) -> [V; VECTORS] {
    let recent = &slots[step + 1..][..2 * VECTORS];
    let mut matches = [V::splat(0); VECTORS];
    for (vector, eq) in matches.iter_mut().enumerate() {
        let row =
            |behind: usize| profile[usize::from(recent[2 * VECTORS - 1 - vector - behind])][vector];
        *eq = lanes_with::<V>(1).select(row(VECTORS), row(0));
        for (line, bit) in delays.iter_mut().zip([2, 4]) {
            if bit < V::LANES {
                let earlier = line[step.wrapping_sub(bit * VECTORS) % DELAY][vector];
                line[step % DELAY][vector] = *eq;
                *eq = lanes_with::<V>(bit).select(earlier, *eq);
            }
        }
    }
    matches
}

/// Marks the lanes whose number has this bit.
#[inline(always)]
fn lanes_with<V: Bits>(bit: usize) -> V {
    V::from_fn(|lane| if lane & bit == 0 { 0 } else { u64::MAX })
}

/// The blocks of one anti-diagonal.
struct Front<V> {
    states: States<V>,
    carries: [[V; 2]; VECTORS],
}

impl<V: Bits> Front<V> {
    /// Takes the rise above the first block, and returns the rise below the last.
    #[inline(always)]
    fn advance<R: Recurrence>(&mut self, matches: [V; VECTORS], rise: u32) -> u32 {
        let last = self.carries[VECTORS - 1];
        let first = R::carry(rise);
        let mut carry = [last[0].shift_lanes(first[0]), last[1].shift_lanes(first[1])];
        for (vector, eq) in matches.into_iter().enumerate() {
            let (state, carry_out) = R::advance(self.states[vector], eq, carry);
            self.states[vector] = state;
            carry = std::mem::replace(&mut self.carries[vector], carry_out);
        }
        R::rise(self.carries[VECTORS - 1]).last() as u32
    }
}
