//! Scores pairs of texts with `cuda/texts.cu`.
//!
//! Each thread of the host keeps a panel on the card, on a stream of its own, and sends windows of
//! target lines past it. Only one total for each pair of texts comes back.
#![allow(unsafe_code)]

mod check;
mod scan;
mod slab;
mod windows;

use super::stripe::Tile;
use crate::{
    Error,
    cuda::{Buffer, Card, Launch, Stream},
};
use paronym_core::texts::{Collection, Vectors};
use scan::Scan;
use slab::Slab;
use std::ops::Range;
use windows::Windows;

const FILE: &str = "texts.cu";
/// As in the file.
const THREADS: u32 = 256;
const PANEL_LINES: usize = 4096;
/// Enough to fill a card for some milliseconds.
const WINDOW_BYTES: usize = 256 << 20;
/// Pairs of lines that one thread of `chain` may be given, so that every launch ends soon.
const CHAIN_CELLS: usize = 1 << 18;

/// A card, and how much of its memory each thread of the host may use.
#[derive(Clone, Copy)]
pub struct CardShare<'a> {
    card: &'a Card,
    bytes: usize,
}

impl<'a> CardShare<'a> {
    /// Fails unless the card agrees with the reference on a sample of this kind of vectors.
    pub fn new(card: &'a Card, vectors: &Vectors) -> Result<Self, Error> {
        let share = Self { card, bytes: card.free_bytes()? / rayon::current_num_threads() };
        check::against_reference(share, vectors).map(|()| share)
    }

    /// A quarter of the share is for the panel.
    pub fn panel_lines(self, texts: &Collection) -> usize {
        let line_bytes = match texts.vectors() {
            Vectors::Ngrams(ngrams) => 2 * ngrams.vocabulary().min(scan::TABLE_ROWS) + 256,
            Vectors::Embeddings(rows) => 4 * rows.dimensions() + 8,
        };
        (self.bytes / 4 / line_bytes).min(PANEL_LINES)
    }

    pub fn score(self, tile: &mut Tile) -> Result<(), Error> {
        let (pairs, sources) = (tile.stripe.pairs, tile.sources.clone());
        let (texts, panel) = (pairs.texts, pairs.texts.lines_of(sources.clone()));
        if panel.is_empty() {
            return Ok(());
        }
        let stream = self.card.stream()?;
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

/// Runs the `chain` kernel for one panel.
struct Chains<'a> {
    card: &'a Card,
    stream: &'a Stream<'a>,
    sources: usize,
    lanes: usize,
    source_starts: Buffer<'a, u32>,
    target_starts: Slab<'a, u32>,
    trees: Slab<'a, u64>,
    totals: Slab<'a, u64>,
}

impl<'a> Chains<'a> {
    fn new(card: &'a Card, stream: &'a Stream<'a>, starts: &[u32]) -> Result<Self, Error> {
        let (sources, source_starts) = (starts.len() - 1, stream.upload(starts)?);
        let (target_starts, trees, totals) = (Slab::new(card), Slab::new(card), Slab::new(card));
        Ok(Self {
            card,
            stream,
            sources,
            lanes: starts[sources] as usize,
            source_starts,
            target_starts,
            trees,
            totals,
        })
    }

    /// The heaviest chain so far, by target and then source.
    fn run(
        &mut self,
        [masks, weights]: [&Buffer<u32>; 2],
        starts: &[u32],
        resumes: bool,
    ) -> Result<Vec<u64>, Error> {
        let targets = starts.len() - 1;
        let mut found = vec![0; targets * self.sources];
        let launch = Launch::new(found.len().div_ceil(THREADS as usize) as u32, THREADS);
        let kernel = self.card.kernel(FILE, "chain")?;
        let (source_starts, target_starts) =
            (&self.source_starts, self.target_starts.write(self.stream, starts)?);
        let (trees, totals) =
            (self.trees.reserve(targets * self.lanes)?, self.totals.reserve(found.len())?);
        let [sources, targets, resumes] = [self.sources as u32, targets as u32, resumes.into()];
        // SAFETY: these are the parameters of `chain`. The starts lie within the scan's rows and
        // lanes, and there is a tree for each target and a total for each pair.
        unsafe {
            self.stream.launch(
                &kernel,
                launch,
                &[
                    masks,
                    weights,
                    source_starts,
                    &sources,
                    target_starts,
                    &targets,
                    &resumes,
                    trees,
                    totals,
                ],
            )?;
        }
        self.stream.read(totals, &mut found).map(|()| found)
    }
}
