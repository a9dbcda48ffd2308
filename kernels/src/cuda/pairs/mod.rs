//! All pairs on the card, with `cuda/pairs.cu`.
//!
//! Each source is a *job* for one block. A launch takes every job in hand a little further, and the
//! host replaces those that are finished. Only edges and the jobs themselves come back.

mod check;
mod layout;
mod scorer;
mod signature;
mod throttle;
mod words;

pub use check::self_check;

use super::Card;
use crate::{
    Edge, Error, Output, Pairs, Selection, Width,
    stripes::{Budget, Stripe},
};
use layout::{Hit, Job};
use scorer::Scorer;
use std::{ops::Range, time::Instant};
use throttle::Throttle;

/// Computes one output for some rows, and keeps their data on the card from stripe to stripe.
pub struct Run<'a> {
    output: Output,
    scorer: Scorer<'a>,
    throttle: Throttle,
}

impl<'a> Run<'a> {
    pub fn new(
        card: &'a Card,
        pairs: &'a Pairs,
        output: Output,
        rows: Range<usize>,
    ) -> Result<Self, Error> {
        let scorer = Scorer::new(card, pairs, output, rows)?;
        let chunk_symbols = scorer.words.most(|chunk| chunk.count * (chunk.length + 2));
        let throttle = Throttle::new(card.info.multiprocessors, chunk_symbols);
        Ok(Self { output, scorer, throttle })
    }

    /// Every score of the stripe. `width` must be the one that the run was made for.
    pub fn dense(&mut self, stripe: &Stripe, width: Width) -> Result<Vec<u8>, Error> {
        let pairs = stripe.pairs;
        let output = self.output;
        let size = |rows| pairs.count(output, rows) as usize * width.bytes();
        let mut bytes = vec![0; size(stripe.rows.clone())];

        let mut left = stripe.rows.clone();
        while !left.is_empty() {
            let fits = |&end: &usize| size(left.start..end) <= self.scorer.output_bytes();
            let end = (left.start + 2..=left.end).take_while(fits).last();
            let rows = left.start..end.unwrap_or(left.start + 1);
            left.start = rows.end;

            let batch = Stripe { rows: rows.clone(), ..*stripe };
            self.work_through(&batch, &Budget::new(usize::MAX), |_| Ok(()))?;
            let start = size(stripe.rows.start..rows.start);
            self.scorer.read_output(&mut bytes[start..][..size(rows)])?;
        }
        Ok(bytes)
    }

    /// The stripe's edges, in order. `selection` must be the one that the run was made for. Fails
    /// with [`Error::Cancelled`] if the budget runs out.
    pub fn edges(
        &mut self,
        stripe: &Stripe,
        selection: Selection,
        budget: &Budget,
    ) -> Result<Vec<Edge>, Error> {
        let mut edges = Vec::new();
        self.work_through(stripe, budget, |hit| {
            let edge = edge_in(stripe, hit)?;
            match selection {
                // The card's threshold is slightly lower.
                Selection::AtLeast(threshold) if stripe.pairs.similarity(edge) < threshold => {}
                Selection::AtLeast(_) => {
                    budget.spend(1);
                    edges.push(edge);
                }
                Selection::Top(_) => edges.push(edge),
            }
            Ok(())
        })?;

        match selection {
            Selection::AtLeast(_) => edges.sort_unstable(),
            // Each source's are in order already.
            Selection::Top(_) => edges.sort_by_key(|edge| edge.source),
        }
        Ok(edges)
    }

    /// Launches the stripe's jobs until all are finished, and hands each edge to `keep`.
    fn work_through(
        &mut self,
        stripe: &Stripe,
        budget: &Budget,
        mut keep: impl FnMut(Hit) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let Self { output, ref scorer, ref mut throttle } = *self;
        let steps = scorer.words.chunks.len() as u64;
        if steps == 0 || output == Output::Edges(Selection::Top(0)) {
            stripe.monitor.advance(stripe.pairs.count(output, stripe.rows.clone()));
            return Ok(());
        }
        let pairs_done = |job: &Job| {
            let columns = stripe.pairs.columns(output, job.number as usize);
            columns.len() as u64 * u64::from(job.step) / steps
        };

        let mut waiting = jobs(scorer, stripe, output);
        let mut free_lists: Vec<u32> = (0..2 * scorer.most_jobs() as u32).step_by(2).collect();
        let mut in_hand = Vec::new();
        loop {
            budget.check(stripe.monitor)?;
            while let Some(&list) = free_lists.last()
                && let Some(job) = waiting.next()
            {
                free_lists.pop();
                in_hand.push(Job { list, ..job });
            }
            if in_hand.is_empty() {
                return Ok(());
            }

            let started = Instant::now();
            let (count, most_work) = throttle.plan(&in_hand);
            // SAFETY: each job has lists of its own, and `dense` passes only rows that fit.
            let advanced = unsafe { scorer.advance(&in_hand[..count], most_work)? };
            let Some(advanced) = advanced else {
                if count == 1 {
                    return Err(fault("found more edges than there are pairs"));
                }
                throttle.record_overflow(count);
                continue;
            };
            let took = started.elapsed();

            for (job, advanced) in in_hand.iter_mut().zip(advanced.jobs) {
                let before = pairs_done(job);
                take_on(job, advanced)?;
                stripe.monitor.advance(pairs_done(job) - before);
            }
            advanced.hits.into_iter().try_for_each(&mut keep)?;

            let finished = in_hand.extract_if(.., |job| job.step == job.end);
            free_lists.extend(finished.map(|job| job.list));
            throttle.record(took, in_hand.is_empty());
        }
    }
}

/// The stripe's jobs. Sources of one length come together, since they read the same chunks.
fn jobs(scorer: &Scorer, stripe: &Stripe, output: Output) -> impl Iterator<Item = Job> {
    let pairs = stripe.pairs;
    let steps = scorer.words.chunks.len();
    // A few rows are cut into parts to fill the card, unless each has a list to keep.
    let parts = match output {
        Output::Edges(Selection::Top(_)) => 1,
        _ => (scorer.most_jobs() / stripe.rows.len().max(1)).clamp(1, steps),
    };

    let mut rows: Vec<usize> = stripe.rows.clone().collect();
    rows.sort_by_key(|&row| pairs.sources.get(row).len());
    rows.into_iter().flat_map(move |row| {
        let place = pairs.count(output, stripe.rows.start..row) as u32;
        let origin = place.wrapping_sub(pairs.columns(output, row).start as u32);
        let whole = scorer.words.job(row);
        let start_of = move |part: usize| (steps * part / parts) as u32;
        (0..parts).map(move |at| Job { step: start_of(at), end: start_of(at + 1), origin, ..whole })
    })
}

/// Takes over where the card stopped. A faulty card must not be able to keep a run going for ever.
fn take_on(job: &mut Job, advanced: Job) -> Result<(), Error> {
    let Job { step, list, kept, .. } = advanced;
    if step <= job.step || step > job.end || list / 2 != job.list / 2 {
        return Err(fault("lost its place"));
    }
    *job = Job { step, list, kept, ..*job };
    Ok(())
}

/// Checks that a hit is in the stripe, because a faulty card's numbers must not be used as indices.
fn edge_in(stripe: &Stripe, [source, target, score]: Hit) -> Result<Edge, Error> {
    if !stripe.rows.contains(&(source as usize)) || target as usize >= stripe.pairs.targets.len() {
        return Err(fault("returned a pair that it was not asked for"));
    }
    Ok(Edge { source, target, score: score as i32 })
}

fn fault(what: &str) -> Error {
    Error::Backend(format!("the card {what}"))
}
