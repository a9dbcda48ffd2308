//! Looks up what a whole vector of sources pays against one token of a target.

use super::{
    costs::Costs,
    terms::{Place, Term, Terms},
    vector::{Lane, Vector},
};
use crate::prefix::{Direction, Token, environments};
use paronym_core::{
    Symbol,
    scoring::{Context, Substitution},
};

/// The memory for one profile. Past this, its rows are dropped and built again as they are needed.
const MOST_BYTES: usize = 4 << 20;
/// The start of a row that has not been built.
const MISSING: u32 = u32::MAX;

/// The costs of the steps into one row of the matrix, by column. Without a context, only
/// `substitution` is filled. The fields are named for their [`Term`].
#[derive(Clone, Copy)]
pub struct Steps<'a, V> {
    pub substitution: &'a [V],
    pub displacement: &'a [V],
    pub insertion_charge: &'a [V],
    pub insertion_relief: &'a [V],
    pub deletion_charge: &'a [V],
    pub deletion_relief: V,
}

/// For a block of sources, one in each lane, the cost of each column against each token.
///
/// It makes any score table as fast as match and mismatch. A row is built on first use. Past the
/// end of a shorter word, and in a lane with no word, every cost is the greatest.
pub struct Profile<'a, V> {
    costs: &'a Costs<'a>,
    terms: &'a Terms,
    /// One more than the longest word has segments.
    width: usize,
    /// Where in a row each place of each word lies, as `column × LANES + lane`.
    cells: Vec<u32>,
    /// Without a context, the symbol of each of `cells`.
    symbols: Vec<Symbol>,
    /// With one, its place. The words' edges come first.
    places: Vec<Place>,
    words: usize,
    /// By symbol, or by the numbers of [`Terms::rows`]: where the row starts in `rows`.
    starts: Vec<u32>,
    rows: Vec<V>,
    greatest: V,
}

impl<'a, V: Vector> Profile<'a, V> {
    /// `symbol_count` covers the targets' symbols.
    #[inline(always)]
    pub fn new(
        costs: &'a Costs,
        terms: &'a Terms,
        words: &[&[Symbol]],
        direction: Direction,
        symbol_count: usize,
    ) -> Self {
        let context = costs.model.context();
        let keys = if context.is_some() { terms.rows.len() } else { symbol_count.max(1) };
        let mut profile = Self {
            costs,
            terms,
            width: words.iter().map(|word| word.len()).max().unwrap_or(0) + 1,
            cells: Vec::new(),
            symbols: Vec::new(),
            places: Vec::new(),
            words: words.len(),
            starts: vec![MISSING; keys],
            rows: Vec::new(),
            greatest: V::splat(u32::MAX),
        };
        match context {
            Some(context) => profile.load_places(context, words, direction),
            None => profile.load_symbols(words, direction),
        }
        profile
    }

    fn load_symbols(&mut self, words: &[&[Symbol]], direction: Direction) {
        for (lane, word) in words.iter().enumerate() {
            self.cells.extend((1..=word.len()).map(|column| (column * V::LANES + lane) as u32));
            self.symbols.extend((0..word.len()).map(|at| direction.symbol(word, at)));
        }
    }

    fn load_places(&mut self, context: &Context, words: &[&[Symbol]], direction: Direction) {
        self.cells.extend(0..words.len() as u32);
        self.places.resize(words.len(), Place::default());

        let mut of_word = Vec::new();
        for (lane, word) in words.iter().enumerate() {
            environments(context, word, direction, &mut of_word);
            let place = |&environment| Place::new(context, environment, direction);
            self.places[lane] = place(&of_word[0]);
            self.places.extend(of_word[1..].iter().map(place));
            self.cells.extend((1..=word.len()).map(|column| (column * V::LANES + lane) as u32));
        }
    }

    /// The steps of a symbol, where the model has no context.
    #[inline(always)]
    pub fn of_symbol(&mut self, token: Token) -> Steps<'_, V> {
        if self.starts[token as usize] == MISSING {
            self.build(&[token]);
        }
        Steps {
            substitution: self.row(token),
            displacement: &[],
            insertion_charge: &[],
            insertion_relief: &[],
            deletion_charge: &[],
            deletion_relief: self.greatest,
        }
    }

    /// The steps of an environment, where it has one.
    #[inline(always)]
    pub fn of_environment(&mut self, token: Token) -> Steps<'_, V> {
        let terms = self.terms.by_token[token as usize];
        if terms.rows.iter().any(|&row| self.starts[row as usize] == MISSING) {
            self.build(&terms.rows);
        }
        Steps {
            substitution: self.row(terms.rows[Term::Substitution as usize]),
            displacement: self.row(terms.rows[Term::Displacement as usize]),
            insertion_charge: self.row(terms.rows[Term::InsertionCharge as usize]),
            insertion_relief: self.row(terms.rows[Term::InsertionRelief as usize]),
            deletion_charge: self.row(terms.rows[Term::DeletionCharge as usize]),
            deletion_relief: V::splat(terms.deletion_relief.min(V::Lane::MAX)),
        }
    }

    #[inline(always)]
    fn row(&self, key: u32) -> &[V] {
        &self.rows[self.starts[key as usize] as usize..][..self.width]
    }

    /// Builds those of these rows that are missing. It is not inlined, to keep the kernels' loops
    /// small, and so must use no vector operation.
    #[cold]
    #[inline(never)]
    fn build(&mut self, keys: &[u32]) {
        if size_of_val(&self.rows[..]) > MOST_BYTES {
            self.rows.clear();
            self.starts.fill(MISSING);
        }
        for &key in keys {
            if self.starts[key as usize] != MISSING {
                continue;
            }
            let start = self.rows.len();
            self.starts[key as usize] = start as u32;
            self.rows.resize(start + self.width, self.greatest);
            match self.costs.model.context() {
                Some(context) => self.fill_term(context, key as usize, start),
                None => self.fill_symbol(key as usize, start),
            }
        }
    }

    fn fill_symbol(&mut self, symbol: usize, start: usize) {
        let row = V::all_lanes_mut(&mut self.rows[start..]);
        let cost = |score| V::Lane::saturate(self.costs.substitution(score));
        let cells = self.cells.iter().zip(&self.symbols);
        match self.costs.model.substitution {
            Substitution::Uniform { matched, mismatched } => {
                let costs = [cost(mismatched), cost(matched)];
                for (&cell, &own) in cells {
                    row[cell as usize] = costs[usize::from(usize::from(own) == symbol)];
                }
            }
            Substitution::Table { size, ref scores } => {
                for (&cell, &own) in cells {
                    row[cell as usize] = cost(scores[usize::from(own) * size + symbol]);
                }
            }
        }
    }

    fn fill_term(&mut self, context: &Context, key: usize, start: usize) {
        let Some((term, target)) = self.terms.rows[key] else { return };
        let row = V::all_lanes_mut(&mut self.rows[start..]);
        // Only a deletion enters column 0.
        let first = if matches!(term, Term::DeletionCharge) { 0 } else { self.words };

        for (&cell, source) in self.cells[first..].iter().zip(&self.places[first..]) {
            let cost = term.cost(self.costs, context, source, &target);
            row[cell as usize] = V::Lane::saturate(cost.unwrap_or(i64::MAX));
        }
    }
}
