//! Cuts the targets into runs of the output, and each run into the rows that must be computed.

use crate::{
    Pairs,
    prefix::{Direction, Token, Tokeniser, common_prefix},
    simd::{costs::Costs, terms::Terms},
};
use std::ops::Range;

/// The targets in a tile. More share longer prefixes, but their results must stay in the
/// second-level cache.
pub const TILE: usize = 2048;

/// One row of the matrix to compute, from the latest one of the row before.
#[derive(Clone, Copy)]
pub struct Move {
    pub token: Token,
    pub row: u16,
    /// Its target, counted from the tile's first. A target's last move leaves its result there.
    pub target: u16,
}

/// Consecutive targets. Their moves are in sorted order, so that they share their prefixes.
pub struct Tile {
    pub targets: Range<usize>,
    pub moves: Vec<Move>,
}

pub struct Tiles {
    /// Tile `n` starts at target `n × TILE`.
    pub all: Vec<Tile>,
    pub terms: Terms,
}

impl Tiles {
    pub fn new(pairs: &Pairs, costs: &Costs) -> Self {
        let count = pairs.targets.len();
        let mut tokeniser = Tokeniser::new(pairs.model.context(), Direction::Forward);
        let tile = |start: usize| Tile::new(pairs, start..count.min(start + TILE), &mut tokeniser);
        let all = (0..count).step_by(TILE).map(tile).collect();
        Self { all, terms: Terms::new(costs, &tokeniser.finish(), Direction::Forward) }
    }
}

impl Tile {
    fn new(pairs: &Pairs, targets: Range<usize>, tokeniser: &mut Tokeniser) -> Self {
        let word = |target: u16| pairs.targets.get(targets.start + usize::from(target));
        let mut order: Vec<u16> = (0..targets.len() as u16).collect();
        order.sort_unstable_by_key(|&target| word(target));

        let mut moves = Vec::new();
        let mut previous = Vec::new();
        let mut tokens = Vec::new();
        for target in order {
            tokeniser.read(word(target), &mut tokens);
            // A repeated word still needs a move, to leave its own result.
            let shared = common_prefix(&previous, &tokens).min(tokens.len() - 1);
            let rows = tokens.iter().zip(0..).skip(shared);
            moves.extend(rows.map(|(&token, row)| Move { token, row, target }));
            std::mem::swap(&mut previous, &mut tokens);
        }
        Self { targets, moves }
    }
}
