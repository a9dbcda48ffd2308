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
    /// Under uniform scores: the row of a symbol that matches nowhere.
    unmatched: Vec<V>,
    /// Lists of the places in `symbols` that hold each symbol: its last, and for each place the one before.
    last_place: Vec<u32>,
    earlier_place: Vec<u32>,
    zero: V,
    symbol_count: usize,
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
        let [symbols, last_place, earlier_place, slots] = [const { Vec::new() }; 4];
        let (unmatched, rows, zero) = (Vec::new(), Vec::new(), V::splat(0));
        Self {
            model,
            side,
            symbols,
            unmatched,
            last_place,
            earlier_place,
            zero,
            symbol_count: 0,
            columns: 0,
            margin: 0,
            rows,
            slots,
        }
    }

    /// Takes a new block. Words shorter than the longest gain nothing in the columns past their end.
    pub fn load(&mut self, words: &[&[Symbol]], symbol_count: usize, margin: usize) {
        self.columns = words.iter().map(|word| word.len()).max().unwrap_or(0);
        (self.margin, self.symbol_count) = (margin, symbol_count);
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
        let affordable = 1 << (MOST_BYTES / (stride.max(1) * size_of::<V>())).max(1).ilog2();
        self.slots.clear();
        self.slots.resize(symbol_count.next_power_of_two().min(affordable), PADDING);
        if self.rows.len() < self.slots.len() * stride {
            self.rows.resize(self.slots.len() * stride, self.zero);
        }
    }

    fn index_matches(&mut self, mismatch: u32) {
        self.unmatched.clear();
        self.unmatched.resize(self.columns, self.zero);
        self.last_place.clear();
        self.last_place.resize(self.symbol_count, PADDING);
        self.earlier_place.resize(self.symbols.len(), PADDING);
        for (place, &symbol) in
            self.symbols.iter().enumerate().filter(|(_, symbol)| **symbol != PADDING)
        {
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

    /// The rows by symbol, of a small profile with no margin.
    pub fn all_rows<const COLUMNS: usize>(&mut self) -> &[[V; COLUMNS]] {
        (0..self.symbol_count).for_each(|symbol| _ = self.row(symbol as Symbol));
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

    /// Out of line, to keep the kernels' loops small. It uses no vector operation.
    #[cold]
    #[inline(never)]
    fn build(&mut self, symbol: Symbol, start: usize) {
        let (before, rest) = self.rows[start..].split_at_mut(self.margin);
        let (row, after) = rest.split_at_mut(self.columns);
        before.fill(self.zero);
        after[..self.margin].fill(self.zero);
        let (symbol, gap) = (usize::from(symbol), self.model.gap);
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
