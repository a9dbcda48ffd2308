//! Keeps the results and the progress of one thread's share of a stripe.

use super::{TextPairs, Variant};
use crate::{Error, Monitor, stripes::Budget};
use std::ops::Range;

/// Pairs of lines between reports of progress. Reports are few, since all threads share a counter.
const PROGRESS_STEP: usize = 1 << 20;

/// One thread's work: a panel of source texts against a run of targets.
pub struct Tile<'a> {
    pub pairs: &'a TextPairs<'a>,
    pub sources: Range<usize>,
    pub targets: Range<usize>,
    monitor: &'a Monitor,
    budget: &'a Budget,
    variants: Vec<Variant>,
    /// How many variants the last selection left.
    selected: usize,
    /// Pairs of lines that are done but not yet reported to the monitor.
    unreported: usize,
}

impl<'a> Tile<'a> {
    pub fn new(
        pairs: &'a TextPairs<'a>,
        [sources, targets]: [Range<usize>; 2],
        monitor: &'a Monitor,
        budget: &'a Budget,
    ) -> Self {
        Self {
            pairs,
            sources,
            targets,
            monitor,
            budget,
            variants: Vec::new(),
            selected: 0,
            unreported: 0,
        }
    }

    /// Reports the last of the progress, and returns the pairs that were kept.
    pub fn finish(mut self) -> Vec<Variant> {
        self.select();
        self.monitor.advance(self.unreported as u64);
        self.variants
    }

    /// Counts pairs of lines as done, and fails if the work is to stop.
    #[inline]
    pub fn advance(&mut self, line_pairs: usize) -> Result<(), Error> {
        self.unreported += line_pairs;
        if self.unreported >= PROGRESS_STEP {
            self.monitor.advance(std::mem::take(&mut self.unreported) as u64);
        }
        self.budget.check(self.monitor)
    }

    /// Keeps a pair if it passes the cut-offs. `steps` is the weight of its heaviest alignment.
    #[inline]
    pub fn offer(&mut self, source: usize, target: usize, steps: u64) {
        if let Some(variant) = self.pairs.report(source, target, steps) {
            self.variants.push(variant);
            if self.variants.len() >= 2 * self.selected + 1024 {
                self.select();
            }
        }
    }

    /// Drops the variants that cannot be in the top, and charges the new ones to the budget.
    fn select(&mut self) {
        if self.pairs.top.is_some() {
            self.pairs.select(&mut self.variants);
            self.variants.shrink_to_fit();
        }
        self.budget.spend((self.variants.len() - self.selected) * size_of::<Variant>());
        self.selected = self.variants.len();
    }
}
