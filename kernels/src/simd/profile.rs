//! Looks up what a whole vector of sources pays against one token of a target.

use super::{
    InstructionSet,
    costs::Costs,
    kinds::{Kinds, NO_KIND},
    terms::{Place, Term, Terms, TokenTerms},
    vector::{Lane, Vector},
};
use crate::prefix::{Direction, Token, environments};
use foldhash::{HashMap, HashMapExt};
use paronym_core::{Symbol, scoring::Context};

/// The memory for one profile. Past this, its rows are dropped and built again as they are needed.
const MOST_BYTES: usize = 4 << 20;
/// The start of a row that has not been built. It lies past every row.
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

/// The sources of a block, as one [`Term`] reads them.
enum Sources {
    Symbols(Kinds<Symbol>),
    /// By term.
    Places(Vec<Kinds<Place>>),
}

/// For a block of sources, one in each lane, the cost of each column against each token.
///
/// It makes any score table as fast as match and mismatch. A row is built on first use. Past the
/// end of a shorter word, and in a lane with no word, every cost is the greatest.
pub struct Profile<'a, V: Vector> {
    instructions: InstructionSet,
    costs: &'a Costs<'a>,
    terms: &'a Terms,
    sources: Sources,
    /// One more than the longest word has segments.
    width: usize,
    /// By symbol, or by the numbers of [`Terms::rows`]: where the row starts in `rows`.
    starts: Vec<u32>,
    rows: Vec<V>,
    /// The cost of each kind, for the row that is being built.
    by_kind: Vec<V::Lane>,
    greatest: V,
}

impl<'a, V: Vector> Profile<'a, V> {
    /// `symbol_count` covers the targets' symbols.
    #[inline(always)]
    pub fn new(
        instructions: InstructionSet,
        costs: &'a Costs,
        terms: &'a Terms,
        words: &[&[Symbol]],
        direction: Direction,
        symbol_count: usize,
    ) -> Self {
        let width = words.iter().map(|word| word.len()).max().unwrap_or(0) + 1;
        let keys = terms.rows.len().max(symbol_count).max(1);
        let cells = width * V::LANES;
        let sources = match costs.model.context() {
            Some(context) => Sources::of_places(costs, context, words, direction, V::LANES, cells),
            None => Sources::of_symbols(words, direction, V::LANES, cells),
        };
        Self {
            instructions,
            costs,
            terms,
            sources,
            width,
            starts: vec![MISSING; keys],
            rows: Vec::with_capacity((keys * width).min(MOST_BYTES / size_of::<V>())),
            by_kind: Vec::new(),
            greatest: V::splat(u32::MAX),
        }
    }

    /// The rows that have been built, each as `count` columns from `first`.
    #[inline(always)]
    pub fn window(&self, first: usize, count: usize) -> Window<'_, V> {
        Window {
            by_token: &self.terms.by_token,
            starts: &self.starts,
            rows: self.rows.get(first..).unwrap_or_default(),
            count,
        }
    }

    /// Builds the rows that a token lacks. It is not inlined, to keep the kernels' loops small, and
    /// so must use no vector operation.
    #[cold]
    #[inline(never)]
    pub fn build(&mut self, token: Token) {
        let keys = match self.terms.by_token.get(token as usize) {
            Some(terms) => &terms.rows[..],
            None => &[token],
        };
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
            self.fill(key as usize, start);
        }
    }

    fn fill(&mut self, key: usize, start: usize) {
        let Self { instructions, costs, by_kind, .. } = self;
        let row = V::all_lanes_mut(&mut self.rows[start..]);
        match (&self.sources, costs.model.context()) {
            (Sources::Symbols(kinds), _) => {
                let score = |own| costs.model.substitution.score(own, key as Symbol);
                kinds.spread(*instructions, by_kind, row, |&own| costs.substitution(score(own)));
            }
            (Sources::Places(kinds), Some(context)) => {
                let Some((term, target)) = self.terms.rows[key] else { return };
                let cost =
                    |own: &Place| term.cost(costs, context, own, &target).unwrap_or(i64::MAX);
                kinds[term as usize].spread(*instructions, by_kind, row, cost);
            }
            (Sources::Places(_), None) => {}
        }
    }
}

/// Some columns of a profile. A kernel's loop reads it until a row is missing.
#[derive(Clone, Copy)]
pub struct Window<'a, V> {
    by_token: &'a [TokenTerms],
    starts: &'a [u32],
    rows: &'a [V],
    count: usize,
}

impl<'a, V: Vector> Window<'a, V> {
    /// The steps of a symbol, where the model has no context.
    #[inline(always)]
    pub fn of_symbol(&self, token: Token) -> Option<Steps<'a, V>> {
        Some(Steps {
            substitution: self.row(token)?,
            displacement: &[],
            insertion_charge: &[],
            insertion_relief: &[],
            deletion_charge: &[],
            deletion_relief: V::splat(0),
        })
    }

    /// The steps of an environment, where it has one.
    #[inline(always)]
    pub fn of_environment(&self, token: Token) -> Option<Steps<'a, V>> {
        let terms = &self.by_token[token as usize];
        Some(Steps {
            substitution: self.row(terms.rows[Term::Substitution as usize])?,
            displacement: self.row(terms.rows[Term::Displacement as usize])?,
            insertion_charge: self.row(terms.rows[Term::InsertionCharge as usize])?,
            insertion_relief: self.row(terms.rows[Term::InsertionRelief as usize])?,
            deletion_charge: self.row(terms.rows[Term::DeletionCharge as usize])?,
            deletion_relief: V::splat(terms.deletion_relief.min(V::Lane::MAX)),
        })
    }

    #[inline(always)]
    fn row(&self, key: u32) -> Option<&'a [V]> {
        let start = self.starts[key as usize] as usize;
        self.rows.get(start..start + self.count)
    }
}

impl Sources {
    fn of_symbols(words: &[&[Symbol]], direction: Direction, lanes: usize, cells: usize) -> Self {
        let mut kinds = Kinds::new(cells);
        let mut numbers = Vec::new();
        for (lane, word) in words.iter().enumerate() {
            for at in 0..word.len() {
                let symbol = direction.symbol(word, at);
                if numbers.len() <= usize::from(symbol) {
                    numbers.resize(usize::from(symbol) + 1, NO_KIND);
                }
                kinds.set((at + 1) * lanes + lane, &mut numbers[usize::from(symbol)], symbol);
            }
        }
        Self::Symbols(kinds.finish())
    }

    fn of_places(
        costs: &Costs,
        context: &Context,
        words: &[&[Symbol]],
        direction: Direction,
        lanes: usize,
        cells: usize,
    ) -> Self {
        let mut places = Vec::with_capacity(cells);
        let mut of_word = Vec::new();
        for (lane, word) in words.iter().enumerate() {
            environments(context, word, direction, &mut of_word);
            let place = |&environment| Place::new(context, environment, direction);
            places.extend((lane..).step_by(lanes).zip(of_word.iter().map(place)));
        }

        let mut numbers = HashMap::with_capacity(places.len());
        let of_term = |term: Term| {
            let mut kinds = Kinds::new(cells);
            numbers.clear();
            // Only a deletion enters column 0.
            let first = if matches!(term, Term::DeletionCharge) { 0 } else { lanes };
            for (cell, place) in places.iter().filter(|(cell, _)| *cell >= first) {
                let [high, low] = term.source_key(costs, place);
                let number = numbers.entry((high as u64) << 32 | low as u64).or_insert(NO_KIND);
                kinds.set(*cell, number, *place);
            }
            kinds.finish()
        };
        Self::Places(Term::ALL.into_iter().map(of_term).collect())
    }
}
