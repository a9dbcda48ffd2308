//! Chooses a back end for each piece of work, and runs the work in stripes.

use crate::{
    Backend, Edge, EngineOptions, Error, Monitor, Output, Pairs, Selection, Width,
    cuda::{Card, Problem, Slot},
    reference,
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
    cuda: Slot,
}

/// Pairs in a stripe of the reference: a few seconds' work, so that checkpoints stay frequent.
const REFERENCE_STRIPE: usize = 1 << 24;

/// About what a search keeps for each row of a stripe, apart from its edges.
const BYTES_A_ROW: usize = 160;

/// The rows that a dense stripe aims for. Fewer would not repay building each block's profile, and
/// more would leave the cache before they are written.
const DENSE_ROWS: usize = 512;

impl Engine {
    /// Starts the threads and, if the back end calls for one, opens and checks the card.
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
        let cuda = Slot::new(backend, options)?;
        Ok(Self { pool, simd, stripe_bytes, cuda })
    }

    /// The name of the back end in use: `cuda`, `cpu` or `reference`.
    pub fn backend(&self) -> &'static str {
        if self.cuda.card().is_some() { "cuda" } else { self.host_backend() }
    }

    fn host_backend(&self) -> &'static str {
        if self.simd.is_some() { "cpu" } else { "reference" }
    }

    /// The card's name, or the instruction set.
    pub fn device(&self) -> String {
        match self.cuda.card() {
            Some(card) => card.info.name.clone(),
            None => self.simd.map_or("scalar", |simd| simd.instructions.name()).to_owned(),
        }
    }

    /// The back end and its device, such as `cpu (avx2)`. For what computes a given set of pairs,
    /// see [`Self::describe`].
    pub fn label(&self) -> String {
        format!("{} ({})", self.backend(), self.device())
    }

    /// Why no card is in use, and what to install.
    pub fn cuda_problem(&self) -> Option<String> {
        self.cuda.problem().map(Problem::to_string)
    }

    /// The same as [`Self::cuda_problem`], with the cause and the advice apart.
    pub fn card_problem(&self) -> Option<&Problem> {
        self.cuda.problem()
    }

    /// Why a card that this machine has is not in use, which is worth telling a user unasked.
    ///
    /// Unlike [`Self::card_problem`], it is `None` if there is no NVIDIA driver, if the driver
    /// finds no card, or if another back end was asked for.
    pub fn unusable_card(&self) -> Option<&Problem> {
        self.cuda.problem().filter(|_| self.cuda.is_present())
    }

    /// Runs `work` on the card. `None` asks the caller to compute on the CPU: there is no card, or
    /// `work` failed with [`Error::Backend`] and [`Backend::Auto`] has given the card up for good.
    /// Any other error is passed on, as is every error under [`Backend::Cuda`].
    pub(crate) fn on_card<T>(
        &self,
        work: impl FnOnce(&Card) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        self.cuda.run(work)
    }

    /// What computes these pairs, such as `cpu (avx2)`. Once a card is given up, that is the CPU.
    pub fn describe(&self, pairs: &Pairs) -> String {
        if let Some(card) = self.cuda.card_for(pairs) {
            return format!("cuda ({})", card.info.name);
        }
        match self.simd {
            Some(simd) => format!("cpu ({})", simd.instructions.name()),
            None => format!("{} (scalar)", self.host_backend()),
        }
    }

    /// How many threads it computes on.
    pub fn threads(&self) -> usize {
        self.pool.current_num_threads()
    }

    /// The memory for the edges of one stripe, as [`EngineOptions::stripe_bytes`] set it.
    pub fn stripe_bytes(&self) -> usize {
        self.stripe_bytes
    }

    /// Runs other parallel work on this engine's threads.
    pub fn install<T: Send>(&self, work: impl FnOnce() -> T + Send) -> T {
        self.pool.install(work)
    }

    /// The leading rows of `left` that make up the next dense stripe.
    fn dense_stripe(&self, pairs: &Pairs, width: Width, left: Range<usize>) -> Range<usize> {
        let output = Output::Dense(width);
        let row_bytes = pairs.columns(output, left.start).len() * width.bytes();
        let bytes = (DENSE_ROWS * row_bytes).clamp(self.stripe_bytes / 3, 3 * self.stripe_bytes);

        let end = pairs.rows_covering(output, left.start, (bytes / width.bytes()) as u64);
        left.start..end.clamp(left.start + 1, left.end)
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
        let card = self.cuda.start(pairs, output, rows.clone())?;
        let cpu = self.simd.map(|simd| simd::Run::new(simd, pairs));

        let fill = |left: Range<usize>, bytes: &mut Vec<u8>| {
            let stripe = Stripe { pairs, rows: self.dense_stripe(pairs, width, left), monitor };
            let size = pairs.count(output, stripe.rows.clone()) as usize * width.bytes();
            if bytes.is_empty() {
                // Fresh zeroed pages cost nothing until the threads touch them.
                *bytes = vec![0; size + pairs.targets.len() * width.bytes()];
            }
            bytes.resize(size, 0);

            let on_card = card.stripe(monitor, |run| run.dense(&stripe, width, bytes))?;
            if on_card.is_none() {
                match &cpu {
                    Some(cpu) => cpu.dense(&stripe, width, bytes),
                    None => reference::dense(&stripe, width, bytes),
                }
            }
            monitor.check().map(|()| stripe.rows.end)
        };
        pipeline(&self.pool, rows, fill, |rows, bytes| Ok(sink(rows, bytes)?))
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
        let card = self.cuda.start(pairs, output, rows.clone())?;
        let cpu = self.simd.map(|simd| simd::Run::new(simd, pairs));

        let most_rows = self.most_edge_rows(pairs);
        let most_edges = self.stripe_bytes / size_of::<Edge>();
        let mut stripes = EdgeStripes::new(pairs, selection, most_rows, most_edges);

        let compute = |rows, budget: &Budget| {
            let stripe = Stripe { pairs, rows, monitor };
            let on_card = card.stripe(monitor, |run| run.edges(&stripe, selection, budget))?;
            let edges = on_card.unwrap_or_else(|| match &cpu {
                Some(cpu) => cpu.edges(&stripe, selection, budget),
                None => reference::edges(&stripe, selection, budget),
            });
            monitor.check().map(|()| edges)
        };

        let fill = |left, edges: &mut Vec<Edge>| {
            // Free the last stripe's edges before the next are found.
            *edges = Vec::new();
            let (end, found) = stripes.next(left, monitor, compute)?;
            *edges = found;
            Ok(end)
        };
        pipeline(&self.pool, rows, fill, |rows, edges| Ok(sink(rows, edges)?))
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
