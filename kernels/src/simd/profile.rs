//! Looks up the gains of a whole vector of words against one symbol.

use super::{
    gain,
    vector::{Lane, Vector},
};
use paronym_core::{Model, Symbol, scoring::Substitution};

/// The memory for one profile. If it needs more, symbols share slots and rows are rebuilt on
/// demand.
const MOST_BYTES: usize = 8 << 20;
/// Stands for no symbol, or no place.
const PADDING: u32 = u32::MAX;

/// Which side of the score table the words in the lanes are on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Sources,
    Targets,
}

/// For a block of words, one in each lane, the gain of each column against each symbol.
///
/// It makes a full score table as fast as match and mismatch. A row is built on first use.
pub struct Profile<'a, V> {
    model: &'a Model,
    side: Side,
    /// The words transposed: `symbols[column * LANES + lane]`.
    symbols: Vec<u32>,
    /// Under uniform scores: the row of a symbol that matches nowhere.
    unmatched: Vec<V>,
    /// For each symbol, the last place in `symbols` that holds it.
    last_place: Vec<u32>,
    /// For each place, the previous one with the same symbol. This links a symbol's places in a
    /// list.
    earlier_place: Vec<u32>,
    zero: V,
    symbol_count: usize,
    columns: usize,
    /// Columns of zero gain before and after each row, for bands that overhang the matrix.
    margin: usize,
    rows: Vec<V>,
    /// The symbol whose row each slot holds. The number of slots is a power of two.
    slots: Vec<u32>,
}

impl<'a, V: Vector> Profile<'a, V> {
    #[inline(always)]
    pub fn new(model: &'a Model, side: Side) -> Self {
        Self {
            model,
            side,
            symbols: Vec::new(),
            unmatched: Vec::new(),
            last_place: Vec::new(),
            earlier_place: Vec::new(),
            zero: V::splat(0),
            symbol_count: 0,
            columns: 0,
            margin: 0,
            rows: Vec::new(),
            slots: Vec::new(),
        }
    }

    /// Starts on a new block of words. A shorter word gains nothing in the columns past its end.
    pub fn load(&mut self, words: &[&[Symbol]], symbol_count: usize, margin: usize) {
        self.columns = words.iter().map(|word| word.len()).max().unwrap_or(0);
        self.margin = margin;
        self.symbol_count = symbol_count;

        self.symbols.clear();
        self.symbols.resize(self.columns * V::LANES, PADDING);
        for (lane, word) in words.iter().enumerate() {
            for (column, &symbol) in word.iter().enumerate() {
                self.symbols[column * V::LANES + lane] = symbol.into();
            }
        }
        if let Substitution::Uniform { mismatched, .. } = self.model.substitution {
            self.index_matches(gain(mismatched, self.model.gap));
        }

        let stride = self.columns + 2 * margin;
        let row_bytes = stride.max(1) * size_of::<V>();
        let affordable = 1 << (MOST_BYTES / row_bytes).max(1).ilog2();
        self.slots.clear();
        self.slots.resize(symbol_count.next_power_of_two().min(affordable), PADDING);
        if self.rows.len() < self.slots.len() * stride {
            self.rows.resize(self.slots.len() * stride, self.zero);
        }
    }

    /// Prepares for uniform scores, where a symbol's row is `unmatched` with its own places
    /// changed.
    fn index_matches(&mut self, mismatch: u32) {
        self.unmatched.clear();
        self.unmatched.resize(self.columns, self.zero);
        self.last_place.clear();
        self.last_place.resize(self.symbol_count, PADDING);
        self.earlier_place.resize(self.symbols.len(), PADDING);

        let filled = self.symbols.iter().enumerate().filter(|(_, symbol)| **symbol != PADDING);
        for (place, &symbol) in filled {
            self.unmatched[place / V::LANES].lanes_mut()[place % V::LANES] = Lane::wrap(mismatch);
            if let Some(last) = self.last_place.get_mut(symbol as usize) {
                self.earlier_place[place] = std::mem::replace(last, place as u32);
            }
        }
    }

    pub fn columns(&self) -> usize {
        self.columns
    }

    /// Whether it pays to build every symbol's row.
    pub fn is_small(&self) -> bool {
        self.symbol_count <= self.slots.len().min(512)
    }

    /// Every row, indexed by symbol. The profile must be small and have no margin.
    pub fn all_rows<const COLUMNS: usize>(&mut self) -> &[[V; COLUMNS]] {
        for symbol in 0..self.symbol_count {
            self.row(symbol as Symbol);
        }
        self.rows.as_chunks().0
    }

    /// The gains against `symbol`, with their margins.
    #[inline(always)]
    pub fn row(&mut self, symbol: Symbol) -> &[V] {
        let stride = self.columns + 2 * self.margin;
        let slot = usize::from(symbol) & (self.slots.len() - 1);
        if self.slots[slot] != u32::from(symbol) {
            self.slots[slot] = symbol.into();
            self.build(symbol, slot * stride);
        }
        &self.rows[slot * stride..][..stride]
    }

    /// Writes the row of `symbol` at `start`. It is not inlined, to keep the kernels' loops small,
    /// and so must use no vector operation.
    #[cold]
    #[inline(never)]
    fn build(&mut self, symbol: Symbol, start: usize) {
        let (before, rest) = self.rows[start..].split_at_mut(self.margin);
        let (row, after) = rest.split_at_mut(self.columns);
        before.fill(self.zero);
        after[..self.margin].fill(self.zero);

        let symbol = usize::from(symbol);
        let gap = self.model.gap;
        match self.model.substitution {
            Substitution::Uniform { matched, .. } => {
                row.copy_from_slice(&self.unmatched);
                let mut place = self.last_place[symbol] as usize;
                while let Some(&earlier) = self.earlier_place.get(place) {
                    row[place / V::LANES].lanes_mut()[place % V::LANES] =
                        Lane::wrap(gain(matched, gap));
                    place = earlier as usize;
                }
            }
            Substitution::Table { size, ref scores } => {
                // Read the table's column for `symbol`, or its row.
                let (first, step) =
                    if self.side == Side::Sources { (symbol, size) } else { (symbol * size, 1) };
                for (cell, &own) in row.iter_mut().flat_map(V::lanes_mut).zip(&self.symbols) {
                    let score = scores.get(first + own as usize * step);
                    *cell = Lane::wrap(score.map_or(0, |&score| gain(score, gap)));
                }
            }
        }
    }
}
