//! Aligns texts one pair of lines at a time. It defines the answer.

use super::{
    scanner::{Hit, Scanner},
    tile::Tile,
};
use crate::Error;
use paronym_core::texts::{Collection, Method};
use std::ops::Range;

/// Scores every pair of a tile.
pub fn score(tile: &mut Tile) -> Result<(), Error> {
    let pairs = tile.pairs;
    for source in tile.sources.clone() {
        let columns = pairs.texts.lines(source);
        for target in tile.targets.clone().filter(|&target| pairs.includes(source, target)) {
            let mut totals = vec![0; columns.len() + 1];
            for row in pairs.texts.lines(target) {
                let mut diagonal = 0;
                for (column, line) in (1..).zip(columns.clone()) {
                    let weight = pairs.method.weight(pairs.texts.cosine([line, row]));
                    let paired = diagonal + weight.steps();
                    diagonal = totals[column];
                    totals[column] = paired.max(totals[column]).max(totals[column - 1]);
                }
                tile.advance(columns.len())?;
            }
            tile.offer(source, target, totals[columns.len()]);
        }
    }
    Ok(())
}

/// Finds hits by computing every cosine.
pub struct PlainScanner<'a> {
    pub texts: &'a Collection,
    pub method: &'a Method,
    pub panel: Range<usize>,
    pub hits: Vec<Hit>,
}

impl Scanner for PlainScanner<'_> {
    fn hits(&mut self, lines: Range<usize>) -> Result<&[Hit], Error> {
        let hit = |(lane, line)| {
            Hit::new(lane, self.method.weight(self.texts.cosine([line, lines.start])))
        };
        self.hits = self.panel.clone().enumerate().filter_map(hit).collect();
        Ok(&self.hits)
    }
}
