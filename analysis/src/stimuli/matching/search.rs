//! Finds two lists, asking first for a wide gap and close pairs, and then for less.

use super::{
    pairing::{Pair, pair_up},
    selection::Selection,
    tree::Points,
    variable::Scale,
};
use crate::{Result, analysis::Context};
use rayon::prelude::*;
use std::cell::OnceCell;

/// The lists' means are held this close where they can be, in standard deviations.
pub const CLOSE_MEANS: f64 = 0.05;
/// Beyond this they are never apart, except in lists too short to even out.
const FURTHEST_MEANS: f64 = 0.1;
/// The split is tried at each of so many quantiles.
const CUTS: usize = 10;

/// What is asked of the pairs, from the most to the least: the gap that lies between the lists, in
/// standard deviations of the split, and the share of the tolerance that a pair may use.
const DEMANDS: [(f64, f64); 6] =
    [(1.5, 0.4), (1.5, 1.0), (1.0, 0.4), (1.0, 1.0), (0.5, 1.0), (0.0, 1.0)];
/// The first so many have a gap that is wide enough to hold out for close means.
const WIDE_DEMANDS: usize = 4;

/// The candidates' values, and what the user asks of the lists.
#[derive(Clone)]
pub struct Problem<'a> {
    pub split: &'a Scale,
    /// Each control's scales. Pairs are matched on the first, and means on all.
    pub controls: Vec<&'a [Scale]>,
    pub tolerance: f64,
    pub rejected: &'a [usize],
    pub seed: u64,
}

pub struct Search<'a> {
    problem: Problem<'a>,
    points: Points,
    /// For each demand, all the pairs that meet it.
    pairs: [OnceCell<Vec<Pair>>; DEMANDS.len()],
    context: Context<'a>,
}

impl<'a> Search<'a> {
    pub fn new(problem: Problem<'a>, context: Context<'a>) -> Self {
        let mut coordinates = Vec::new();
        for word in 0..problem.split.values.len() {
            coordinates.extend(problem.controls.iter().map(|scales| scales[0].standardised(word)));
            // With no control, every word lies at one point.
            coordinates.extend(problem.controls.is_empty().then_some(0.0));
        }
        let points = Points { dimensions: problem.controls.len().max(1), coordinates };
        Self { problem, points, pairs: Default::default(), context }
    }

    /// So many pairs, if they can be had.
    pub fn lists(&self, count: usize) -> Result<Option<Vec<Pair>>> {
        let close = (0..WIDE_DEMANDS).map(|demand| (demand, CLOSE_MEANS));
        let tolerable = (0..DEMANDS.len()).map(|demand| (demand, self.furthest_means(count)));
        for (demand, most_imbalance) in close.chain(tolerable) {
            self.context.monitor.check()?;
            if let Some(pairs) = self.select(demand, count, most_imbalance) {
                return Ok(Some(pairs));
            }
        }
        Ok(None)
    }

    /// The most pairs, below `count`, that [`Self::lists`] was seen to give.
    pub fn most_below(&self, count: usize) -> Result<usize> {
        let available = (0..DEMANDS.len()).map(|demand| self.pairs(demand).len()).max();
        let mut possible = 0;
        let mut impossible = count.min(available.unwrap_or(0) + 1);
        while impossible - possible > 1 {
            let middle = possible.midpoint(impossible);
            match self.lists(middle)? {
                Some(_) => possible = middle,
                None => impossible = middle,
            }
        }
        Ok(possible)
    }

    /// How many pairs are close in every control, under the least demand.
    pub fn loose_pairs(&self) -> usize {
        self.pairs(DEMANDS.len() - 1).len()
    }

    fn furthest_means(&self, count: usize) -> f64 {
        FURTHEST_MEANS.max(self.problem.tolerance / (count as f64).sqrt())
    }

    fn select(&self, demand: usize, count: usize, most_imbalance: f64) -> Option<Vec<Pair>> {
        let pairs = Some(self.pairs(demand)).filter(|pairs| pairs.len() >= count)?;
        let scales: Vec<&Scale> = self.problem.controls.iter().copied().flatten().collect();
        let mut selection = Selection::new(&scales, pairs, count, self.problem.seed);
        selection.balance();
        // Rejections come last, so that the pairs that the user has seen stay.
        for &word in self.problem.rejected {
            selection.reject(word)?;
        }
        if selection.imbalance() > most_imbalance {
            selection.balance();
        }
        (selection.imbalance() <= most_imbalance).then_some(selection.chosen)
    }

    /// The pairs across whichever cut gives the most.
    fn pairs(&self, demand: usize) -> &[Pair] {
        self.pairs[demand].get_or_init(|| {
            let (gap, share) = DEMANDS[demand];
            let split = &self.problem.split.values;
            let gap = gap * self.problem.split.spread;
            let tolerance = share * self.problem.tolerance;
            let points = &self.points;

            let mut words = Vec::from_iter(0..split.len());
            fastrand::Rng::with_seed(self.problem.seed).shuffle(&mut words);
            let across = |cut: f64| {
                let low = words.iter().copied().filter(|&word| split[word] <= cut);
                let high = words.iter().copied().filter(|&word| split[word] > cut + gap);
                pair_up(points, low.collect(), high.collect(), tolerance)
            };
            let pairings = cuts(split, gap).into_par_iter().map(across);
            self.context.engine.install(|| pairings.max_by_key(Vec::len)).unwrap_or_default()
        })
    }
}

/// Values to try as the top of the low list.
fn cuts(split: &[f64], gap: f64) -> Vec<f64> {
    let mut sorted = split.to_vec();
    sorted.sort_by(f64::total_cmp);
    let last = sorted.len().saturating_sub(1);
    let quantiles = (0..CUTS).filter_map(|cut| sorted.get(last * cut / CUTS));
    // Either edge of the gap may lie at a quantile.
    let mut cuts: Vec<f64> = quantiles.flat_map(|&value| [value, value - gap]).collect();
    cuts.sort_by(f64::total_cmp);
    cuts.dedup();
    cuts
}
