//! Chooses a back end for each piece of work, and runs the work in stripes.

use crate::{
    Backend, Edge, EngineOptions, Error, Monitor, Output, Pairs, Selection, Width,
    cuda::Cards,
    pair_work::{Form, PairWork},
    reference,
    sharing::{Part, joined, share},
    simd::{self, Simd},
    stripes::{Budget, EdgeStripes, Stripe, pipeline},
};
use std::{io, ops::Range};

/// A back end with its threads. Make one and share it: every computation is a method of it.
pub struct Engine {
    pub(crate) pool: rayon::ThreadPool,
    /// `None` for the reference back end.
    pub(crate) simd: Option<Simd>,
    pub(crate) stripe_bytes: usize,
    pub(crate) cards: Cards,
}

/// With fewer sources than this, sending the targets to a card takes longer than scoring them.
const FEW_SOURCES: usize = 16;

/// Pairs in a stripe of the reference: a few seconds' work, so that checkpoints stay frequent.
const REFERENCE_STRIPE: usize = 1 << 24;

/// About what a search keeps for each row of a stripe, apart from its edges.
const BYTES_A_ROW: usize = 160;

/// The rows that a dense stripe aims for. More put words of more equal length in each vector.
const DENSE_ROWS: usize = 1024;
/// The lanes of the widest vector. A dense stripe's rows fill them.
const MOST_LANES: usize = 64;

impl Engine {
    /// Starts the threads. [`Backend::Cuda`] also opens and checks its card, while
    /// [`Backend::Auto`] leaves its cards until there is work for them.
    pub fn new(backend: Backend, options: &EngineOptions) -> Result<Self, Error> {
        let EngineOptions {
            threads, on_thread_start, instructions, least_lane, stripe_bytes, ..
        } = *options;
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .start_handler(move |_| on_thread_start())
            .build()
            .map_err(|error| Error::Backend(format!("cannot start {threads} threads: {error}")))?;

        let simd = (backend != Backend::Reference).then_some(Simd { instructions, least_lane });
        let cards = Cards::new(backend, options)?;
        Ok(Self { pool, simd, stripe_bytes, cards })
    }

    /// How many threads it computes on.
    pub fn threads(&self) -> usize {
        self.pool.current_num_threads()
    }

    /// The memory for the edges of one stripe, as [`EngineOptions::stripe_bytes`] set it.
    pub fn stripe_bytes(&self) -> usize {
        self.stripe_bytes
    }

    /// How many cards it has found so far. It does not look for any.
    pub fn cards_found(&self) -> usize {
        self.cards.listed().len()
    }

    /// Runs other parallel work on this engine's threads.
    pub fn install<T: Send>(&self, work: impl FnOnce() -> T + Send) -> T {
        self.pool.install(work)
    }

    /// Whether cards are offered these pairs.
    pub(crate) fn suits_cards(&self, pairs: &Pairs) -> bool {
        let is_look_up = !pairs.within && pairs.sources.len() < FEW_SOURCES;
        // The card lacks the scores that depend on where a segment stands.
        pairs.model.context().is_none() && (!is_look_up || self.cards.required().is_some())
    }

    /// What there is for cards to do of these rows.
    fn work_for_cards<'a, F: Form>(
        &self,
        pairs: &'a Pairs,
        form: F,
        rows: Range<usize>,
    ) -> Option<PairWork<'a, F>> {
        (!rows.is_empty() && self.suits_cards(pairs)).then_some(PairWork { pairs, form, rows })
    }

    /// The leading rows of `left` that make up the next dense stripe.
    fn dense_stripe(&self, pairs: &Pairs, width: Width, left: Range<usize>) -> Range<usize> {
        let output = Output::Dense(width);
        let row_bytes = pairs.columns(output, left.start).len() * width.bytes();
        let bytes = (DENSE_ROWS * row_bytes).clamp(self.stripe_bytes / 3, 3 * self.stripe_bytes);

        let end = pairs.rows_covering(output, left.start, (bytes / width.bytes()) as u64);
        let rows = (end - left.start).max(1);
        let whole_vectors = if rows > MOST_LANES { rows - rows % MOST_LANES } else { rows };
        left.start..left.end.min(left.start + whole_vectors)
    }

    /// The most rows in a stripe of edges, however few edges they have.
    fn most_edge_rows(&self, pairs: &Pairs) -> usize {
        match self.simd {
            // More rows put more similar words in each block. But with two stripes or more, one is
            // written while the next is computed.
            Some(_) => {
                let rows = pairs.sources.len().div_ceil(2).clamp(1 << 15, 1 << 17);
                rows.min(self.stripe_bytes / BYTES_A_ROW)
            }
            None => (REFERENCE_STRIPE / pairs.targets.len().max(1)).max(self.threads()),
        }
    }

    /// Hands the scores of `rows` to `sink` in row-major order, a stripe at a time.
    /// The monitor advances by [`Pairs::count`].
    pub fn dense(
        &self,
        pairs: &Pairs,
        width: Width,
        rows: Range<usize>,
        monitor: &Monitor,
        mut sink: impl FnMut(Range<usize>, &[u8]) -> io::Result<()>,
    ) -> Result<(), Error> {
        let output = Output::Dense(width);
        pairs.check(output)?;
        let rows = existing_rows(pairs, rows);
        let work = self.work_for_cards(pairs, width, rows.clone());
        let cpu = self.simd.map(|simd| simd::Run::new(simd, pairs));
        let size = |rows| pairs.count(output, rows) as usize * width.bytes();

        share(&self.cards, work.as_ref(), monitor, |team| {
            let fill = |left: Range<usize>, bytes: &mut Vec<u8>| {
                let stripe = self.dense_stripe(pairs, width, left);
                let offset = |row: usize| size(stripe.start..row);
                if bytes.is_empty() {
                    // Fresh zeroed pages cost nothing until the threads touch them.
                    *bytes = vec![0; offset(stripe.end) + pairs.targets.len() * width.bytes()];
                }
                bytes.resize(offset(stripe.end), 0);

                // The CPU writes in place, so only the cards' parts hold anything.
                let mut on_cpu = |rows: Range<usize>, monitor: &Monitor, _: &Budget| {
                    let bytes = &mut bytes[offset(rows.start)..offset(rows.end)];
                    let stripe = Stripe { pairs, rows, monitor };
                    match &cpu {
                        Some(cpu) => cpu.dense(&stripe, width, bytes),
                        None => reference::dense(&stripe, width, bytes),
                    }
                    monitor.check().map(|()| Vec::new())
                };
                let parts = team(stripe.clone(), &Budget::new(usize::MAX), &mut on_cpu)?;
                for Part { rows, results, .. } in parts {
                    bytes[offset(rows.start)..][..results.len()].copy_from_slice(&results);
                }
                Ok(stripe.end)
            };
            pipeline(&self.pool, rows, fill, |rows, bytes| Ok(sink(rows, bytes)?))
        })
    }

    /// Hands the edges of `rows` to `sink` in order, a stripe at a time.
    /// The monitor advances by [`Pairs::count`].
    pub fn edges(
        &self,
        pairs: &Pairs,
        selection: Selection,
        rows: Range<usize>,
        monitor: &Monitor,
        mut sink: impl FnMut(Range<usize>, &[Edge]) -> io::Result<()>,
    ) -> Result<(), Error> {
        let output = Output::Edges(selection);
        let rows = existing_rows(pairs, rows);
        pairs.check(output)?;
        let work = self.work_for_cards(pairs, selection, rows.clone());
        let cpu = self.simd.map(|simd| simd::Run::new(simd, pairs));

        let most_rows = self.most_edge_rows(pairs);
        let most_edges = self.stripe_bytes / size_of::<Edge>();
        let mut stripes = EdgeStripes::new(pairs, selection, most_rows, most_edges);

        let on_cpu = |rows, monitor: &Monitor, budget: &Budget| {
            let stripe = Stripe { pairs, rows, monitor };
            let edges = match &cpu {
                Some(cpu) => cpu.edges(&stripe, selection, budget),
                None => reference::edges(&stripe, selection, budget),
            };
            budget.check(monitor).map(|()| edges)
        };

        share(&self.cards, work.as_ref(), monitor, |team| {
            let compute = |rows, budget: &Budget| team(rows, budget, &mut &on_cpu).map(joined);
            let fill = |left, edges: &mut Vec<Edge>| {
                // Free the last stripe's edges before the next are found.
                *edges = Vec::new();
                let (end, found) = stripes.next(left, monitor, compute)?;
                *edges = found;
                Ok(end)
            };
            pipeline(&self.pool, rows, fill, |rows, edges| Ok(sink(rows, edges)?))
        })
    }

    /// The edges of every row, in memory.
    pub fn collect(
        &self,
        pairs: &Pairs,
        selection: Selection,
        monitor: &Monitor,
    ) -> Result<Vec<Edge>, Error> {
        let mut all = Vec::new();
        self.edges(pairs, selection, 0..pairs.sources.len(), monitor, |_, edges| {
            all.extend_from_slice(edges);
            Ok(())
        })?;
        Ok(all)
    }
}

/// The part of `rows` that exists.
fn existing_rows(pairs: &Pairs, rows: Range<usize>) -> Range<usize> {
    rows.start..rows.end.min(pairs.sources.len())
}
