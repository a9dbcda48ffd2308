//! The definition, cell by cell.

use super::{
    scanner::{Hit, Scanner},
    stripe::Tile,
};
use crate::Error;
use paronym_core::texts::{Collection, Method};
use std::ops::Range;

pub fn score(tile: &mut Tile) -> Result<(), Error> {
    let pairs = tile.stripe.pairs;
    for source in tile.sources.clone() {
        let columns = pairs.texts.lines(source);
        for target in tile.targets.clone().filter(|&target| pairs.includes(source, target)) {
            let mut totals = vec![0; columns.len() + 1];
            for row in pairs.texts.lines(target) {
                let mut diagonal = 0;
                for (column, line) in (1..).zip(columns.clone()) {
                    let paired =
                        diagonal + pairs.method.weight(pairs.texts.cosine([line, row])).steps();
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
