use super::{
    gain,
    vector::{Lane, Vector},
};
use paronym_core::{Model, Symbol, scoring::Substitution};

/// Memory for one profile. Past it, symbols share slots and their rows are built again.
const MOST_BYTES: usize = 8 << 20;
const PADDING: u32 = u32::MAX;

/// Which side of the score table the words in the lanes are on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Sources,
    Targets,
}

/// For a block of words, one in each lane: what each column gains against each symbol.
/// Any score table then costs what match and mismatch do. A row is built when first asked for.
pub struct Profile<'a, V> {
    model: &'a Model,
    side: Side,
    /// The words transposed: `symbols[column * LANES + lane]`.
    symbols: Vec<u32>,
    columns: usize,
    /// Columns of no gain before and after each row, for bands that hang over the matrix.
    margin: usize,
    rows: Vec<V>,
    /// The symbol whose row each slot holds. There are a power of two.
    slots: Vec<u32>,
}

impl<'a, V: Vector> Profile<'a, V> {
    #[inline(always)]
    pub fn new(model: &'a Model, side: Side) -> Self {
        Self { model, side, symbols: Vec::new(), columns: 0, margin: 0, rows: Vec::new(), slots: Vec::new() }
    }

    /// Takes a new block. Words shorter than the longest gain nothing in the columns past their end.
    #[inline(always)]
    pub fn load(&mut self, words: &[&[Symbol]], symbol_count: usize, margin: usize) {
        self.columns = words.iter().map(|word| word.len()).max().unwrap_or(0);
        self.margin = margin;
        self.symbols.clear();
        self.symbols.resize(self.columns * V::LANES, PADDING);
        for (lane, word) in words.iter().enumerate() {
            for (column, &symbol) in word.iter().enumerate() {
                self.symbols[column * V::LANES + lane] = symbol.into();
            }
        }
        let stride = self.columns + 2 * margin;
        let affordable = 1 << (MOST_BYTES / (stride.max(1) * size_of::<V>())).max(1).ilog2();
        self.slots.clear();
        self.slots.resize(symbol_count.next_power_of_two().min(affordable), PADDING);
        if self.rows.len() < self.slots.len() * stride {
            self.rows.resize(self.slots.len() * stride, V::splat(0));
        }
    }

    pub fn columns(&self) -> usize {
        self.columns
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

    #[inline(always)]
    fn build(&mut self, symbol: Symbol, start: usize) {
        let (before, rest) = self.rows[start..].split_at_mut(self.margin);
        let (row, after) = rest.split_at_mut(self.columns);
        before.fill(V::splat(0));
        after[..self.margin].fill(V::splat(0));
        let gap = self.model.gap;
        for (gains, symbols) in row.iter_mut().zip(self.symbols.chunks_exact(V::LANES)) {
            let cells = gains.lanes_mut().iter_mut().zip(symbols);
            match self.model.substitution {
                Substitution::Uniform { matched, mismatched } => {
                    let [same, other, none] = [gain(matched, gap), gain(mismatched, gap), 0].map(Lane::wrap);
                    for (cell, &own) in cells {
                        let unmatched = if own == PADDING { none } else { other };
                        *cell = if own == u32::from(symbol) { same } else { unmatched };
                    }
                }
                Substitution::Table { size, ref scores } => {
                    let symbol = usize::from(symbol);
                    let (first, step) =
                        if self.side == Side::Sources { (symbol, size) } else { (symbol * size, 1) };
                    for (cell, &own) in cells {
                        let score = scores.get(first + own as usize * step);
                        *cell = Lane::wrap(score.map_or(0, |&score| gain(score, gap)));
                    }
                }
            }
        }
    }
}
