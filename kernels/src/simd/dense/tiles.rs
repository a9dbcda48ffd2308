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

/// What a target does not share with the one before it in sorted order.
#[derive(Clone, Copy)]
pub struct Tail {
    /// Counted from the tile's first.
    pub target: u16,
    /// The row of its first token.
    pub first_row: u16,
    /// Where its tokens start among the tile's, and where they end.
    pub tokens: [u32; 2],
}

/// Consecutive targets, sorted so that they share the rows of their prefixes.
pub struct Tile {
    pub targets: Range<usize>,
    pub tails: Vec<Tail>,
    pub tokens: Vec<Token>,
    /// The same targets, counted from the first, in twos of one length. One left over is repeated.
    pub twos: Vec<[u16; 2]>,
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
        order.sort_by_key(|&target| word(target).len());
        let of_length = order.chunk_by(|&a, &b| word(a).len() == word(b).len());
        let twos = of_length.flat_map(|targets| targets.chunks(2));
        let twos = twos.map(|two| [two[0], two[two.len() - 1]]).collect();

        order.sort_unstable_by_key(|&target| word(target));

        let mut tails = Vec::with_capacity(order.len());
        let mut all = Vec::new();
        let mut previous = Vec::new();
        let mut tokens = Vec::new();
        for target in order {
            tokeniser.read(word(target), &mut tokens);
            // A repeated word still needs a row, to leave its own result.
            let shared = common_prefix(&previous, &tokens).min(tokens.len() - 1);
            let start = all.len() as u32;
            all.extend_from_slice(&tokens[shared..]);
            tails.push(Tail {
                target,
                first_row: shared as u16,
                tokens: [start, all.len() as u32],
            });
            std::mem::swap(&mut previous, &mut tokens);
        }
        Self { targets, tails, tokens: all, twos }
    }

    #[inline(always)]
    pub fn tokens_of(&self, tail: &Tail) -> &[Token] {
        &self.tokens[tail.tokens[0] as usize..tail.tokens[1] as usize]
    }
}
