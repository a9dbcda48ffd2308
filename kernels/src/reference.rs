//! Scores one pair at a time with the core's aligner. It takes every model, and defines the answer.

use crate::{
    Edge, Output, Pairs, Selection, Width,
    collector::Collector,
    stripes::{Budget, Stripe},
};
use rayon::prelude::*;

fn score(pairs: &Pairs, source: usize, target: usize) -> i32 {
    pairs.model.score(pairs.sources.get(source), pairs.targets.get(target)) as i32
}

/// Fills `bytes` with every score of the stripe.
pub fn dense(stripe: &Stripe, width: Width, bytes: &mut [u8]) {
    let Stripe { pairs, monitor, .. } = stripe;
    let output = Output::Dense(width);
    let rows = stripe.dense_rows(output, width.bytes(), bytes);

    rows.into_par_iter().zip(stripe.rows.clone()).for_each(|(row, source)| {
        let cells = row.chunks_exact_mut(width.bytes()).zip(pairs.columns(output, source));
        for (cell, target) in cells.take_while(|_| !monitor.is_cancelled()) {
            width.write(score(pairs, source, target), cell);
        }
        monitor.advance(pairs.count(output, source..source + 1));
    });
}

/// The stripe's selected edges, in order. They are incomplete if the budget runs out.
pub fn edges(stripe: &Stripe, selection: Selection, budget: &Budget) -> Vec<Edge> {
    let Stripe { pairs, monitor, .. } = stripe;
    let output = Output::Edges(selection);
    let row = |source: usize| {
        let mut collector = Collector::new(pairs, source as u32, selection);
        let targets = pairs.columns(output, source).filter(|&target| pairs.admits(target));
        for target in targets.take_while(|_| !monitor.is_cancelled() && !budget.is_exceeded()) {
            collector.offer_score(target as u32, score(pairs, source, target));
        }

        budget.spend(collector.passed());
        stripe.report_done(budget, pairs.columns(output, source).len());
        collector.finish()
    };
    stripe.rows.clone().into_par_iter().flat_map_iter(row).collect()
}
