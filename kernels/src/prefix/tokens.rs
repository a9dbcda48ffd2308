//! Turns a word into what decides the scores of each row of its matrix.

use super::order::Direction;
use foldhash::HashMap;
use paronym_core::{
    Symbol,
    scoring::{Context, Environment},
};

/// A symbol or, where scores depend on position, the number of an environment.
///
/// A word has one more token than it has segments. The first stands for its edge, and belongs to
/// row 0.
pub type Token = u32;

/// Makes tokens, numbering the environments as it meets them.
pub struct Tokeniser<'a> {
    context: Option<&'a Context>,
    direction: Direction,
    numbers: HashMap<u64, Token>,
    /// By token.
    environments: Vec<Environment>,
    of_word: Vec<Environment>,
}

impl<'a> Tokeniser<'a> {
    pub fn new(context: Option<&'a Context>, direction: Direction) -> Self {
        Self {
            context,
            direction,
            numbers: HashMap::default(),
            environments: Vec::new(),
            of_word: Vec::new(),
        }
    }

    /// Replaces `tokens` with those of `word`.
    #[inline]
    pub fn read(&mut self, word: &[Symbol], tokens: &mut Vec<Token>) {
        tokens.clear();
        let Some(context) = self.context else {
            // Row 0 has no substitution, so any symbol serves for the edge.
            tokens.push(0);
            tokens.extend((0..word.len()).map(|at| Token::from(self.direction.symbol(word, at))));
            return;
        };

        environments(context, word, self.direction, &mut self.of_word);
        for &environment in &self.of_word {
            let number = self.numbers.entry(key(environment)).or_insert_with(|| {
                self.environments.push(environment);
                self.environments.len() as Token - 1
            });
            tokens.push(*number);
        }
    }

    /// The environment of each token. There are none without a context.
    pub fn finish(mut self) -> Vec<Environment> {
        self.environments.shrink_to_fit();
        self.environments
    }
}

/// Replaces `into` with the environments of the edge from which `word` is read, and then of each
/// segment.
#[inline]
pub fn environments(
    context: &Context,
    word: &[Symbol],
    direction: Direction,
    into: &mut Vec<Environment>,
) {
    into.clear();
    into.extend(context.environments(word));
    if direction == Direction::Backward {
        into[0] = Environment { before: word.last().copied(), ..Environment::default() };
        into[1..].reverse();
    }
}

/// An environment as one number, which is quick to hash.
#[inline]
fn key(Environment { before, symbol, after, zone }: Environment) -> u64 {
    let number = |symbol: Option<Symbol>| symbol.map_or(0, |symbol| u64::from(symbol) + 1);
    [before, symbol, after].into_iter().fold(zone.into(), |key, next| key << 17 | number(next))
}
