//! Aligns two texts from their hits. Gaps are free, so the best alignment is the heaviest chain of
//! hits that moves forwards in both texts.
//!
//! Each source text has a Fenwick tree of prefix maxima over its lines. A hit extends the heaviest
//! chain that ends on an earlier line, so it costs the logarithm of the text's length.

use super::{
    scanner::{Hit, Scanner},
    tile::Tile,
};
use crate::Error;
use paronym_core::texts::Collection;
use std::ops::Range;

/// Scores every pair of a tile. `scanner` must hold the lines of its sources.
pub fn score(tile: &mut Tile, scanner: &mut dyn Scanner) -> Result<(), Error> {
    let pairs = tile.pairs;
    let mut chains = Chains::new(pairs.texts, tile.sources.clone());
    let end = pairs.texts.lines_of(tile.targets.clone()).end;

    for target in tile.targets.clone() {
        let partners = pairs.partners(tile.sources.clone(), target);
        if partners == 0 {
            continue;
        }

        for line in pairs.texts.lines(target) {
            // Go from the last lane back, so that no hit extends another of the same target line.
            scanner.hits(line..end)?.iter().rev().for_each(|&hit| chains.extend(hit));
            tile.advance(partners)?;
        }

        let first = tile.sources.start;
        chains.drain(|source, steps| tile.offer(first + source, target, steps));
    }
    Ok(())
}

/// The chains between one target text and every text of a panel.
struct Chains {
    /// The text that each lane belongs to, counted from the panel's first.
    owners: Vec<u32>,
    sources: Vec<Source>,
    /// The trees, one after another.
    trees: Vec<u64>,
    /// The sources with a chain.
    touched: Vec<u32>,
}

struct Source {
    lanes: Range<usize>,
    /// The weight of its heaviest chain so far.
    heaviest: u64,
}

impl Chains {
    fn new(texts: &Collection, panel: Range<usize>) -> Self {
        let mut owners = Vec::new();
        let mut sources = Vec::new();
        for (owner, text) in (0..).zip(panel) {
            let lanes = owners.len()..owners.len() + texts.lines(text).len();
            owners.resize(lanes.end, owner);
            sources.push(Source { lanes, heaviest: 0 });
        }
        Self { trees: vec![0; owners.len()], owners, sources, touched: Vec::new() }
    }

    /// Adds a hit to the heaviest chain that ends before its line.
    #[inline]
    fn extend(&mut self, hit: Hit) {
        let owner = self.owners[hit.lane as usize];
        let source = &mut self.sources[owner as usize];
        let tree = &mut self.trees[source.lanes.clone()];
        let line = hit.lane as usize - source.lanes.start;

        let mut before = 0;
        let mut node = line;
        if source.heaviest == 0 {
            self.touched.push(owner);
            node = 0;
        }
        while node > 0 {
            before = before.max(tree[node - 1]);
            node &= node - 1;
        }

        let total = before + hit.weight.steps();
        source.heaviest = source.heaviest.max(total);
        node = line;
        while let Some(heaviest) = tree.get_mut(node) {
            *heaviest = total.max(*heaviest);
            node |= node + 1;
        }
    }

    /// Hands over each source that has a chain, with its weight, and clears it for the next target.
    fn drain(&mut self, mut each: impl FnMut(usize, u64)) {
        for owner in self.touched.drain(..) {
            let source = &mut self.sources[owner as usize];
            self.trees[source.lanes.clone()].fill(0);
            each(owner as usize, std::mem::take(&mut source.heaviest));
        }
    }
}
