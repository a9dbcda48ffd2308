use crate::{
    Edge, Error, InstructionSet, Monitor, Output, Pairs, Selection, Width,
    cuda::{Card, Problem, Slot},
    reference,
    simd::{self, Simd},
    stripes::{Budget, EdgeStripes, Stripe, pipeline},
};
use std::{io, ops::Range};

/// What to compute on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Backend {
    /// The best that works.
    #[default]
    Auto,
    Cpu,
    /// An NVIDIA card, or an error.
    Cuda,
    Reference,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EngineOptions {
    /// 0 is one for each core.
    pub threads: usize,
    /// Runs on each thread as it starts.
    pub on_thread_start: fn(),
    pub instructions: InstructionSet,
    /// Lanes are wider only where the scores need it.
    pub least_lane: Width,
    /// The memory for the edges of one stripe. A dense one takes from a third of this to three times as much.
    pub stripe_bytes: usize,
    /// Which NVIDIA card, from 0.
    pub device: usize,
    /// Is told why, when [`Backend::Auto`] gives up a card that is present.
    pub on_fallback: fn(&str),
}

impl Default for EngineOptions {
    fn default() -> Self {
        Self {
            threads: 0,
            on_thread_start: || {},
            instructions: InstructionSet::best(),
            least_lane: Width::Bits8,
            stripe_bytes: 24 << 20,
            device: 0,
            on_fallback: |_| {},
        }
    }
}

/// A back end with its threads.
pub struct Engine {
    pub(crate) pool: rayon::ThreadPool,
    /// `None` is the reference.
    pub(crate) simd: Option<Simd>,
    pub(crate) stripe_bytes: usize,
    cuda: Slot,
}

/// Pairs in a stripe of the reference: a few seconds' work, so that checkpoints stay frequent.
const REFERENCE_STRIPE: usize = 1 << 24;

const DENSE_ROWS: usize = 512;

impl Engine {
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
        Ok(Self { pool, simd, stripe_bytes, cuda: Slot::new(backend, options)? })
    }

    /// `cuda`, `cpu` or `reference`.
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

    /// Why no card is in use, and what to install.
    pub fn cuda_problem(&self) -> Option<String> {
        self.cuda.problem().map(Problem::to_string)
    }

    /// The same as [`Self::cuda_problem`], with the cause and the advice apart.
    pub fn card_problem(&self) -> Option<&Problem> {
        self.cuda.problem()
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
        match self.simd_for(pairs) {
            Some(simd) => format!("cpu ({})", simd.instructions.name()),
            None => format!("{} (scalar)", self.host_backend()),
        }
    }

    pub fn threads(&self) -> usize {
        self.pool.current_num_threads()
    }

    /// Runs other parallel work on this engine's threads.
    pub fn install<T: Send>(&self, work: impl FnOnce() -> T + Send) -> T {
        self.pool.install(work)
    }

    fn simd_for(&self, pairs: &Pairs) -> Option<Simd> {
        self.simd.filter(|_| pairs.model.is_plain())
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
        let rows = within(pairs, rows);
        let card = self.cuda.start(pairs, output, rows.clone())?;
        let fill = |left: Range<usize>, bytes: &mut Vec<u8>| {
            // Small stripes are still in the cache when they are written, but a block's profile must serve many rows.
            let wanted = DENSE_ROWS * pairs.columns(output, left.start).len() * width.bytes();
            let stripe_bytes = wanted.clamp(self.stripe_bytes / 3, 3 * self.stripe_bytes);
            let end =
                pairs.rows_covering(output, left.start, (stripe_bytes / width.bytes()) as u64);
            let stripe =
                Stripe { pairs, rows: left.start..end.clamp(left.start + 1, left.end), monitor };
            let size = pairs.count(output, stripe.rows.clone()) as usize * width.bytes();
            if bytes.is_empty() {
                // Fresh zeroed pages cost nothing until the threads touch them.
                *bytes = vec![0; size + pairs.targets.len() * width.bytes()];
            }
            bytes.resize(size, 0);
            let on_card = card.stripe(monitor, |run| run.dense(&stripe, width, bytes))?;
            match self.simd_for(pairs) {
                _ if on_card.is_some() => {}
                Some(simd) => simd::dense(simd, &stripe, width, bytes),
                None => reference::dense(&stripe, width, bytes),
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
        let (output, rows) = (Output::Edges(selection), within(pairs, rows));
        pairs.check(output)?;
        let card = self.cuda.start(pairs, output, rows.clone())?;
        let most_rows = match self.simd_for(pairs) {
            // Thick stripes put more alike words in a block; thin ones waste less of the triangle.
            Some(_) if pairs.is_triangle(output) => (pairs.sources.len() / 8).max(4096),
            // Two stripes let a file be written meanwhile, which a caller that only wants scores does not do.
            Some(_) if pairs.ignores_ties => pairs.sources.len(),
            Some(_) => pairs.sources.len().div_ceil(2).max(1 << 15),
            None => (REFERENCE_STRIPE / pairs.targets.len().max(1)).max(self.threads()),
        };
        let mut stripes =
            EdgeStripes::new(pairs, selection, most_rows, self.stripe_bytes / size_of::<Edge>());
        let compute = |rows, budget: &Budget| {
            let stripe = Stripe { pairs, rows, monitor };
            let on_card = card.stripe(monitor, |run| run.edges(&stripe, selection, budget))?;
            let edges = on_card.unwrap_or_else(|| match self.simd_for(pairs) {
                Some(simd) => simd::edges(simd, &stripe, selection, budget),
                None => reference::edges(&stripe, selection, budget),
            });
            monitor.check().map(|()| edges)
        };
        let fill = |left, edges: &mut Vec<Edge>| {
            *edges = Vec::new();
            stripes.next(left, monitor, compute).map(|(end, found)| {
                *edges = found;
                end
            })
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

fn within(pairs: &Pairs, rows: Range<usize>) -> Range<usize> {
    rows.start..rows.end.min(pairs.sources.len())
}
