//! Shares a stripe of source texts among the threads, and gathers what they find.

use super::{TextPairs, Variant, chains, reference, scanner::Device};
use crate::{Error, Monitor, stripes::Budget};
use rayon::prelude::*;
use std::ops::Range;

/// Enough that the last tile leaves the other threads idle only briefly.
const TILES_PER_THREAD: usize = 8;
/// Pairs of lines between reports of progress, which all the threads share.
const PROGRESS_STEP: usize = 1 << 20;

pub struct TextStripe<'a> {
    pub pairs: &'a TextPairs<'a>,
    pub device: Device<'a>,
    pub rows: Range<usize>,
    pub monitor: &'a Monitor,
    /// In bytes.
    pub budget: &'a Budget,
}

impl TextStripe<'_> {
    /// Gives up with [`Error::Cancelled`] when the budget runs out, too.
    pub fn compute(&self) -> Result<Vec<Variant>, Error> {
        let found = self.tiles().into_par_iter().with_max_len(1).map(Tile::score);
        let mut variants: Vec<_> =
            found.collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect();
        self.pairs.select(&mut variants);
        if self.pairs.with_lines {
            let share =
                variants.len().div_ceil(TILES_PER_THREAD * rayon::current_num_threads()).max(1);
            let runs = variants
                .chunk_by_mut(|a, b| a.source == b.source)
                .flat_map(|run| run.chunks_mut(share));
            runs.collect::<Vec<_>>().into_par_iter().try_for_each(|run| self.trace(run))?;
        }
        self.check().map(|()| variants)
    }

    #[inline]
    fn check(&self) -> Result<(), Error> {
        if self.budget.is_overdrawn() || self.monitor.is_cancelled() {
            Err(Error::Cancelled)
        } else {
            Ok(())
        }
    }

    /// Each panel against all its targets, or against a share of them if the panels are few.
    fn tiles(&self) -> Vec<Tile<'_>> {
        let panels = self.groups(self.rows.clone(), self.device.panel_lines(self.pairs.texts));
        let shares = (TILES_PER_THREAD * rayon::current_num_threads()).div_ceil(panels.len());
        let tiles = |sources: Range<usize>| {
            let targets = self.pairs.targets(sources.start);
            let lines = self.pairs.texts.lines_of(targets.clone()).len().div_ceil(shares);
            self.groups(targets, lines).into_iter().map(move |targets| Tile {
                stripe: self,
                sources: sources.clone(),
                targets,
                variants: Vec::new(),
                selected: 0,
                unreported: 0,
            })
        };
        panels.into_iter().flat_map(tiles).collect()
    }

    /// Runs of texts with at most so many lines, but for a longer text, which stands alone.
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
            let alignment =
                texts.align_by([variant.source, variant.target], method, |line, weights| {
                    scanner
                        .hits(line..end)?
                        .iter()
                        .for_each(|hit| weights[hit.lane as usize] = hit.weight);
                    self.check()
                })?;
            variant.lines = alignment.lines;
            variant.lines.shrink_to_fit();
            self.budget.spend(size_of_val(variant.lines.as_slice()));
        }
        Ok(())
    }
}

/// One thread's work: a panel of source texts against a run of targets.
pub struct Tile<'a> {
    pub stripe: &'a TextStripe<'a>,
    pub sources: Range<usize>,
    pub targets: Range<usize>,
    variants: Vec<Variant>,
    /// How many variants the last selection left.
    selected: usize,
    unreported: usize,
}

impl Tile<'_> {
    fn score(mut self) -> Result<Vec<Variant>, Error> {
        self.stripe.check()?;
        match self.stripe.device {
            Device::Reference => reference::score(&mut self)?,
            Device::Cpu(_) => chains::score(&mut self)?,
            Device::Cuda(share, _) => share.score(&mut self)?,
        }
        self.select();
        self.stripe.monitor.advance(self.unreported as u64);
        Ok(self.variants)
    }

    /// Counts pairs of lines as done, and fails if the work is to stop.
    #[inline]
    pub fn advance(&mut self, line_pairs: usize) -> Result<(), Error> {
        self.unreported += line_pairs;
        if self.unreported >= PROGRESS_STEP {
            self.stripe.monitor.advance(std::mem::take(&mut self.unreported) as u64);
        }
        self.stripe.check()
    }

    /// Keeps the pair whose heaviest alignment has so many steps of weight, if it is reported.
    #[inline]
    pub fn offer(&mut self, source: usize, target: usize, steps: u64) {
        if let Some(variant) = self.stripe.pairs.report(source, target, steps) {
            self.variants.push(variant);
            if self.variants.len() >= 2 * self.selected + 1024 {
                self.select();
            }
        }
    }

    /// Drops what cannot be in the top, and pays for the rest.
    fn select(&mut self) {
        if self.stripe.pairs.top.is_some() {
            self.stripe.pairs.select(&mut self.variants);
            self.variants.shrink_to_fit();
        }
        self.stripe.budget.spend((self.variants.len() - self.selected) * size_of::<Variant>());
        self.selected = self.variants.len();
    }
}
