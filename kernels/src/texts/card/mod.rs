//! Scores pairs of texts with `cuda/texts.cu`.
//!
//! Each thread of the host keeps a panel on the card, on a stream of its own, and sends windows of
//! target lines past it. Only one total for each pair of texts comes back.
#![allow(unsafe_code)]

mod chains;
mod reused;
mod scan;
mod windows;

use super::tile::Tile;
use crate::{
    Error,
    cuda::{Card, Stream},
};
use chains::Chains;
use paronym_core::texts::{Collection, Vectors};
use scan::Scan;
use std::ops::Range;
use windows::Windows;

const FILE: &str = "texts.cu";
/// The threads in a block. It must equal `THREADS` in the file.
const THREADS: u32 = 256;
/// The most lines in a panel, however much memory there is.
const PANEL_LINES: usize = 4096;
/// The most memory for a window: enough to keep a card busy for some milliseconds.
const WINDOW_BYTES: usize = 256 << 20;
/// Pairs of lines that one thread of `chain` may be given, so that every launch ends soon.
const CHAIN_CELLS: usize = 1 << 18;

/// A card, and how much of its memory each thread of the host may use.
#[derive(Clone, Copy)]
pub struct CardShare<'a> {
    pub card: &'a Card,
    bytes: usize,
}

impl<'a> CardShare<'a> {
    /// Divides the card's free memory among the threads of the current pool.
    pub fn new(card: &'a Card) -> Result<Self, Error> {
        Ok(Self { card, bytes: card.free_bytes()? / rayon::current_num_threads() })
    }

    /// The most lines in a panel, which may take a quarter of the share.
    pub fn panel_lines(self, texts: &Collection) -> usize {
        let line_bytes = match texts.vectors() {
            Vectors::Ngrams(ngrams) => 2 * ngrams.vocabulary().min(scan::TABLE_ROWS) + 256,
            Vectors::Embeddings(rows) => 4 * rows.dimensions() + 8,
        };
        (self.bytes / 4 / line_bytes).min(PANEL_LINES)
    }

    /// Scores every pair of a tile.
    pub fn score(self, tile: &mut Tile) -> Result<(), Error> {
        let pairs = tile.pairs;
        let sources = tile.sources.clone();
        let texts = pairs.texts;
        let panel = pairs.texts.lines_of(sources.clone());
        if panel.is_empty() {
            return Ok(());
        }

        let stream = Stream::new(self.card)?;
        let mut scan = Scan::new(self, &stream, pairs, panel.clone())?;
        let mut chains = Chains::new(self.card, &stream, &starts(texts, sources.clone(), &panel))?;

        let longest = sources.clone().map(|source| texts.lines(source).len()).max().unwrap_or(1);
        let windows = Windows {
            texts,
            targets: tile.targets.clone(),
            line: texts.lines_of(tile.targets.clone()).start,
            lanes: panel.len(),
            sources: sources.len(),
            // Each buffer keeps the greatest size that it has needed, so leave room for several.
            bytes: (self.bytes / 8).min(WINDOW_BYTES),
            lines_of_a_text: (CHAIN_CELLS / longest).max(1),
        };

        for (targets, lines) in windows {
            let resumes = lines.start > texts.lines(targets.start).start;
            let hits = scan.run(lines.clone())?;
            let totals = chains.run(hits, &starts(texts, targets.clone(), &lines), resumes)?;

            for (target, totals) in targets.zip(totals.chunks_exact(sources.len())) {
                let own = texts.lines(target);
                // A total is final only once the target's last line has been seen.
                if own.end <= lines.end {
                    let found = sources.clone().zip(totals).filter(|&(_, &steps)| steps > 0);
                    found.for_each(|(source, &steps)| tile.offer(source, target, steps));
                }
                let rows = own.end.min(lines.end) - own.start.max(lines.start);
                tile.advance(rows * pairs.partners(sources.clone(), target))?;
            }
        }
        Ok(())
    }
}

/// Where each of the texts starts within `lines`, and where the last ends.
fn starts(texts: &Collection, which: Range<usize>, lines: &Range<usize>) -> Vec<u32> {
    let starts = which.map(|text| texts.lines(text).start.saturating_sub(lines.start));
    starts.chain([lines.len()]).map(|start| start as u32).collect()
}
