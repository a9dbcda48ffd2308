//! Shares a stripe of source texts among the threads, and gathers what they find.

use super::{TextPairs, Variant, chains, device::Device, reference, tile::Tile};
use crate::{Error, Monitor, stripes::Budget};
use rayon::prelude::*;
use std::ops::Range;

/// Enough that the last tile leaves the other threads idle only briefly.
const TILES_PER_THREAD: usize = 8;

/// Consecutive source texts, as a device is asked to compute them.
pub struct TextStripe<'a> {
    pub pairs: &'a TextPairs<'a>,
    pub device: Device<'a>,
    pub rows: Range<usize>,
    pub monitor: &'a Monitor,
    /// Limits the bytes of the results.
    pub budget: &'a Budget,
}

impl TextStripe<'_> {
    /// The reported pairs, in order. Running out of budget also fails with [`Error::Cancelled`].
    pub fn compute(&self) -> Result<Vec<Variant>, Error> {
        let tiles = self.tiles().into_par_iter().with_max_len(1);
        let found: Vec<_> = tiles.map(|tile| self.score(tile)).collect::<Result<_, _>>()?;
        let mut variants: Vec<_> = found.into_iter().flatten().collect();
        self.pairs.select(&mut variants);

        if self.pairs.with_lines {
            let share = variants.len().div_ceil(wanted_tiles()).max(1);
            let by_source = variants.chunk_by_mut(|a, b| a.source == b.source);
            let runs: Vec<_> = by_source.flat_map(|run| run.chunks_mut(share)).collect();
            runs.into_par_iter().try_for_each(|run| self.trace(run))?;
        }
        self.check().map(|()| variants)
    }

    #[inline]
    fn check(&self) -> Result<(), Error> {
        self.budget.check(self.monitor)
    }

    fn score(&self, mut tile: Tile) -> Result<Vec<Variant>, Error> {
        self.check()?;
        match self.device {
            Device::Reference => reference::score(&mut tile)?,
            Device::Cpu(_) => {
                let panel = self.pairs.texts.lines_of(tile.sources.clone());
                chains::score(&mut tile, &mut *self.device.scanner(self.pairs, panel))?;
            }
            Device::Cuda(share, _) => share.score(&mut tile)?,
        }
        Ok(tile.finish())
    }

    /// Cuts the stripe into panels, and if those are too few for the threads, cuts their targets
    /// too.
    fn tiles(&self) -> Vec<Tile<'_>> {
        let panels = self.groups(self.rows.clone(), self.device.panel_lines(self.pairs.texts));
        let shares = wanted_tiles().div_ceil(panels.len());
        let tiles = |sources: Range<usize>| {
            let targets = self.pairs.targets(sources.start);
            let lines = self.pairs.texts.lines_of(targets.clone()).len().div_ceil(shares);
            let tile = move |targets| {
                Tile::new(self.pairs, [sources.clone(), targets], self.monitor, self.budget)
            };
            self.groups(targets, lines).into_iter().map(tile)
        };
        panels.into_iter().flat_map(tiles).collect()
    }

    /// Cuts `texts` into runs of at most `lines` lines. A longer text is a run by itself.
    fn groups(&self, texts: Range<usize>, lines: usize) -> Vec<Range<usize>> {
        let mut groups: Vec<Range<usize>> = Vec::new();
        for text in texts {
            match groups.last_mut() {
                Some(group) if self.pairs.texts.lines_of(group.start..text + 1).len() <= lines => {
                    group.end += 1
                }
                _ => groups.push(text..text + 1),
            }
        }
        groups
    }

    /// Finds the aligned lines of variants that have one source.
    fn trace(&self, variants: &mut [Variant]) -> Result<(), Error> {
        let TextPairs { texts, method, .. } = *self.pairs;
        let mut scanner = self.device.scanner(self.pairs, texts.lines(variants[0].source));
        for variant in variants {
            let end = texts.lines(variant.target).end;
            let pair = [variant.source, variant.target];
            let alignment = texts.align_by(pair, method, |line, weights| {
                for hit in scanner.hits(line..end)? {
                    weights[hit.lane as usize] = hit.weight;
                }
                self.check()
            })?;

            variant.lines = alignment.lines;
            variant.lines.shrink_to_fit();
            self.budget.spend(size_of_val(variant.lines.as_slice()));
        }
        Ok(())
    }
}

/// How many tasks to divide a stripe into.
fn wanted_tiles() -> usize {
    TILES_PER_THREAD * rayon::current_num_threads()
}
