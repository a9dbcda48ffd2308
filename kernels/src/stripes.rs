//! Cuts the rows into stripes whose results fit in memory, and overlaps writing with computing.

use crate::{Edge, Error, Monitor, Output, Pairs, Selection};
use std::{
    ops::Range,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};

/// Consecutive source rows, as a back end is asked to compute them.
pub struct Stripe<'a> {
    pub pairs: &'a Pairs<'a>,
    pub rows: Range<usize>,
    pub monitor: &'a Monitor,
}

impl Stripe<'_> {
    /// Reports these pairs as done, unless the stripe is being abandoned.
    pub fn credit(&self, budget: &Budget, pairs: usize) {
        if !budget.is_overdrawn() && !self.monitor.is_cancelled() {
            self.monitor.advance(pairs as u64);
        }
    }

    /// `bytes` split into the dense rows of the stripe.
    pub fn dense_rows<'b>(
        &self,
        output: Output,
        width: usize,
        mut bytes: &'b mut [u8],
    ) -> Vec<&'b mut [u8]> {
        let lengths = self.rows.clone().map(|row| self.pairs.columns(output, row).len() * width);
        lengths.filter_map(|length| bytes.split_off_mut(..length)).collect()
    }
}

/// How many more edges a stripe may hold. One that runs out is abandoned for a thinner one.
pub struct Budget {
    limit: usize,
    spent: AtomicUsize,
}

impl Budget {
    pub fn new(limit: usize) -> Self {
        Self { limit, spent: AtomicUsize::new(0) }
    }

    pub fn spend(&self, edges: usize) {
        if edges > 0 {
            self.spent.fetch_add(edges, Relaxed);
        }
    }

    pub fn is_overdrawn(&self) -> bool {
        self.spent.load(Relaxed) > self.limit
    }
}

/// Finds, by trial, how many rows at a time keep a selection's edges within the budget.
pub struct EdgeStripes {
    rows: usize,
    most_rows: usize,
    budget: usize,
}

impl EdgeStripes {
    pub fn new(pairs: &Pairs, selection: Selection, most_rows: usize, budget: usize) -> Self {
        let most_rows = match selection {
            Selection::Top(k) => most_rows.min(budget / k.min(pairs.targets.len()).max(1)),
            Selection::AtLeast(_) => most_rows,
        };
        Self { rows: most_rows.max(1), most_rows: most_rows.max(1), budget }
    }

    /// Computes the next stripe of `rows`, and returns its end and its edges.
    pub fn next(
        &mut self,
        rows: Range<usize>,
        monitor: &Monitor,
        compute: impl Fn(Range<usize>, &Budget) -> Result<Vec<Edge>, Error>,
    ) -> Result<(usize, Vec<Edge>), Error> {
        loop {
            let stripe = rows.start..rows.end.min(rows.start + self.rows);
            let budget = Budget::new(if stripe.len() == 1 { usize::MAX } else { self.budget });
            let edges = monitor
                .tentatively(|| compute(stripe.clone(), &budget), |_| !budget.is_overdrawn())?;
            if budget.is_overdrawn() {
                self.rows = stripe.len().div_ceil(4);
                continue;
            }
            if edges.len() < self.budget / 4 {
                self.rows = self.most_rows.min(2 * self.rows);
            }
            return Ok((stripe.end, edges));
        }
    }
}

/// Has the pool fill one buffer with the next stripe of the rows left, while the calling thread
/// drains the other into the sink. `fill` returns where its stripe ends.
pub fn pipeline<B: Default + Send>(
    pool: &rayon::ThreadPool,
    mut rows: Range<usize>,
    mut fill: impl FnMut(Range<usize>, &mut B) -> Result<usize, Error> + Send,
    mut drain: impl FnMut(Range<usize>, &B) -> Result<(), Error>,
) -> Result<(), Error> {
    let (mut filling, mut draining) = (B::default(), B::default());
    let mut ready = 0..0;
    while !rows.is_empty() || !ready.is_empty() {
        let mut end = Ok(rows.start);
        pool.in_place_scope(|scope| {
            if !rows.is_empty() {
                scope.spawn(|_| end = fill(rows.clone(), &mut filling));
            }
            if ready.is_empty() { Ok(()) } else { drain(ready.clone(), &draining) }
        })?;
        ready = rows.start..end?;
        rows.start = ready.end;
        std::mem::swap(&mut filling, &mut draining);
    }
    Ok(())
}
