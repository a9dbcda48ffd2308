//! The usual case of dense output, with the latest row in registers: a plain scoring, short words
//! and an ordinary alphabet.
//!
//! A row is then so cheap that sharing prefixes would cost more than it saves, in stores and in
//! mispredicted branches. So the targets go by in order of length, each from its start.

use super::tiles::Tile;
use crate::Sequences;
use crate::simd::{
    costs::Costs,
    profile::{Profile, Steps},
    recurrence::{self, Cell, Recurrence, Rule, Shifted},
    vector::Vector,
};

/// The most columns, for which there are registers.
const WIDEST: usize = 16;
/// The most symbols for which it pays to build every row of the profile.
const MOST_SYMBOLS: usize = 512;

type Row<V> = [<Shifted as Recurrence>::Cell<V>; WIDEST + 1];

pub struct InRegisters<'a, V: Vector> {
    costs: &'a Costs<'a>,
    targets: &'a Sequences,
    columns: usize,
    /// For each symbol in turn, the shifted cost of substituting each column.
    substitutions: Vec<V>,
}

impl<'a, V: Vector> InRegisters<'a, V> {
    /// `None` if the case is not the usual one.
    #[inline(always)]
    pub fn new<R: Recurrence>(
        costs: &'a Costs,
        profile: &mut Profile<V>,
        columns: usize,
        targets: &'a Sequences,
    ) -> Option<Self> {
        let is_small = (1..=WIDEST).contains(&columns) && targets.symbol_count() <= MOST_SYMBOLS;
        if !R::IS_PLAIN || !recurrence::is_unrolled::<V>() || !is_small {
            return None;
        }

        // A substitution that costs more than a deletion is never the best step.
        let deletion = V::saturating_splat(costs.least_deletion);
        let mut substitutions = Vec::new();
        for symbol in 0..targets.symbol_count() as u32 {
            profile.build(symbol);
            for cost in profile.window(1, columns).of_symbol(symbol)?.substitution {
                substitutions.push(cost.min(deletion).sub(deletion));
            }
        }
        Some(Self { costs, targets, columns, substitutions })
    }

    /// Leaves the cost of each of the tile's targets in `results`.
    #[inline(always)]
    pub fn compute(&self, tile: &Tile, results: &mut [V]) {
        macro_rules! with_constant_columns {
            ($($columns:literal)+) => {
                match self.columns {
                    $($columns => self.compute_columns($columns, tile, results),)+
                    _ => self.compute_columns(WIDEST, tile, results),
                }
            };
        }
        with_constant_columns!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
    }

    #[inline(always)]
    fn compute_columns(&self, columns: usize, tile: &Tile, results: &mut [V]) {
        let rule = Rule::<V, Shifted>::new(self.costs);
        let span = rule.whole_row();
        let deletion = self.costs.least_deletion as u32;
        let substitutions = &self.substitutions[..];
        let targets = self.targets;
        let first_target = tile.targets.start;

        for &target in &tile.by_length {
            let word = targets.get(first_target + usize::from(target));
            let mut above: Row<V> = [rule.unreached_cell(); _];
            for &symbol in word {
                let start = usize::from(symbol) * columns;
                let steps = Steps::without_context(&substitutions[start..start + columns]);
                let mut row = above;
                rule.advance(&span, steps, &above, &mut row[1..=columns], None);
                above = row;
            }

            // Insertions are free, so a shorter word's cost reaches the last column by itself.
            let shift = V::splat(deletion * word.len() as u32);
            results[usize::from(target)] = above[columns].best().sub(rule.unreached).add(shift);
        }
    }
}
