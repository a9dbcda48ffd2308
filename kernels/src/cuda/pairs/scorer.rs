//! Keeps the words and the scores on the card, and launches the kernels on a tile.

use super::{
    layout::{self, PROFILE_STRIDE, Parameters, SHORT, SPAN, STRIP, Shape, WINDOW, Word},
    tiles::{Tile, Tiler},
};
use crate::{
    Error, Output, Pairs,
    cuda::{Buffer, Card, Kernel, Launch, Stream},
    simd::{best_gain, gain},
};
use paronym_core::{Model, Symbol, scoring::Substitution};
use std::ops::Range;

const FILE: &str = "pairs.cu";
/// Cells in one launch for each multiprocessor. A display's watchdog allows two seconds.
const LAUNCH_CELLS: u64 = 1 << 28;
/// Cells in one launch for each thread of `pairs_long`, which may have room for only a few.
const THREAD_CELLS: u64 = 1 << 20;
/// The least cost of a cell of `pairs_long`, in cells of `pairs_short`.
const LONG_CELL: u64 = 4;
const WARP: usize = 32;

/// A kernel with its block size.
struct Tuned<'a> {
    kernel: Kernel<'a>,
    threads: usize,
}

/// The words and scores of one run on the card, with the kernels that suit them.
pub struct Scorer<'a> {
    pairs: &'a Pairs<'a>,
    first_row: usize,
    sources: Buffer<'a, Word>,
    parameters: Parameters,
    /// Keeps alive the buffers that `parameters` points to.
    _held: (Buffer<'a, Word>, [Buffer<'a, Symbol>; 2], Buffer<'a, u32>),
    /// `None` if the alphabet is too large for a profile in shared memory.
    short: Option<Tuned<'a>>,
    sources_per_block: usize,
    profile_bytes: usize,
    long: Tuned<'a>,
    long_blocks: usize,
    /// The cells of scratch that each thread of `pairs_long` needs.
    border: usize,
}

impl<'a> Scorer<'a> {
    /// Uploads the sources of `rows` and all the targets, and chooses the kernels' block sizes.
    pub fn new(
        card: &'a Card,
        pairs: &'a Pairs,
        output: Output,
        rows: Range<usize>,
    ) -> Result<Self, Error> {
        let stream = Stream::new(card)?;
        let model = pairs.model;

        let (sources, source_symbols) =
            layout::pack(pairs.sources, &pairs.source_self, rows.clone());
        let sources = stream.upload(&sources)?;
        let source_symbols = stream.upload(&source_symbols)?;

        let mut order: Vec<usize> = (0..pairs.targets.len()).collect();
        for window in order.chunks_mut(WINDOW) {
            window.sort_by_key(|&target| pairs.targets.get(target).len());
        }
        let (targets, target_symbols) =
            layout::pack(pairs.targets, &pairs.target_self, order.into_iter());
        let targets = stream.upload(&targets)?;
        let target_symbols = stream.upload(&target_symbols)?;

        let alphabet = pairs.sources.symbol_count().max(pairs.targets.symbol_count());
        let (table, [matched, mismatched]) = gain_table(model, alphabet);
        let gains = stream.upload(&table)?;

        let sized = |name, shared_bytes| -> Result<_, Error> {
            let kernel = Kernel::load(card, FILE, name)?;
            Ok(Tuned { threads: kernel.best_threads(shared_bytes)? as usize, kernel })
        };
        let is_packed =
            card.compiled_for >= 90 && best_gain(model) as usize * SHORT <= i16::MAX as usize;
        let profile_bytes = alphabet * PROFILE_STRIDE * size_of::<u32>();
        let name = if is_packed { "pairs_short_packed" } else { "pairs_short" };
        let short =
            (profile_bytes <= card.shared_bytes).then(|| sized(name, profile_bytes)).transpose()?;
        let long_from = if short.is_some() { SHORT + 1 } else { 0 };

        let mut long = sized("pairs_long", 0)?;
        // Only a source of more than one strip needs scratch.
        let border = if pairs.sources.longest() >= long_from.max(STRIP + 1) {
            pairs.targets.longest()
        } else {
            0
        };
        // The scratch may take an eighth of the free memory.
        let room = card.free_bytes()? / 8 / (border * size_of::<i32>()).max(1);
        let useful = rows.len().saturating_mul(pairs.targets.len());
        let threads = (1024 * card.info.multiprocessors as usize).min(room).min(useful).max(WARP);
        long.threads = long.threads.min(threads / WARP * WARP);

        let parameters = Parameters {
            source_symbols: source_symbols.address,
            targets: targets.address,
            target_symbols: target_symbols.address,
            gains: if table.is_empty() { 0 } else { gains.address },
            shape: match pairs.within {
                true if pairs.is_triangle(output) => Shape::Triangle,
                true => Shape::NoDiagonal,
                false => Shape::Rectangle,
            },
            width: if let Output::Dense(width) = output { width.bytes() as u32 } else { 0 },
            alphabet: alphabet as u32,
            long_from: long_from as u32,
            matched: matched as i32,
            mismatched: mismatched as i32,
            gap: model.gap,
            ..Parameters::default()
        };

        Ok(Self {
            pairs,
            first_row: rows.start,
            sources,
            parameters,
            _held: (targets, [source_symbols, target_symbols], gains),
            short,
            sources_per_block: if is_packed { 2 } else { 1 },
            profile_bytes,
            long_blocks: threads / long.threads,
            long,
            border,
        })
    }

    /// The cells of scratch that a launch needs.
    pub fn scratch_length(&self) -> usize {
        self.long_blocks * self.long.threads * self.border
    }

    /// Whether `pairs_long` takes this row.
    fn is_long(&self, row: usize) -> bool {
        self.pairs.sources.get(row).len() >= self.parameters.long_from as usize
    }

    /// A tiler that keeps each launch short on this card.
    pub fn tiler(&self, card: &Card) -> Tiler {
        let most_work = LAUNCH_CELLS * u64::from(card.info.multiprocessors);
        let long_threads = (self.long_blocks * self.long.threads) as u64;
        let long_cell = LONG_CELL.max(most_work / (long_threads * THREAD_CELLS));

        // A little is added to each length, for padding and for the fixed cost of a pair.
        let row_cost = |row| match self.pairs.sources.get(row).len() as u64 {
            length if self.is_long(row) => (length + STRIP as u64) * long_cell,
            length => length + 2,
        };
        let row_costs = (self.first_row..self.first_row + self.sources.length).map(row_cost);
        let column_costs = self.pairs.targets.iter().map(|target| target.len() as u64 + 2);
        let is_triangle = self.parameters.shape == Shape::Triangle;
        Tiler::new(self.first_row, row_costs, column_costs, most_work, is_triangle)
    }

    /// The parameters for a tile. The caller adds the scratch, the bars and the output.
    pub fn parameters(&self, tile: &Tile) -> Parameters {
        let places = tile.places(self.pairs.targets.len());
        Parameters {
            sources: self.sources.address_of(tile.rows.start - self.first_row),
            first_row: tile.rows.start as u32,
            rows: tile.rows.len() as u32,
            first_column: tile.columns.start as u32,
            columns: tile.columns.len() as u32,
            first_place: places.start as u32,
            places: places.len() as u32,
            ..self.parameters
        }
    }

    /// Queues the kernels that the tile's rows need.
    ///
    /// # Safety
    /// `parameters` are this tile's, with [`Self::scratch_length`] cells of scratch, and either
    /// room for the tile's scores, or a bar for each of its rows and room for `capacity` edges.
    pub unsafe fn launch(
        &self,
        stream: &Stream,
        tile: &Tile,
        parameters: &Parameters,
    ) -> Result<(), Error> {
        if let Some(Tuned { kernel, threads }) = &self.short {
            let blocks = [
                tile.rows.len().div_ceil(self.sources_per_block) as u32,
                parameters.places.div_ceil(SPAN as u32),
            ];
            let launch =
                Launch { blocks, threads: *threads as u32, shared_bytes: self.profile_bytes };
            // SAFETY: it takes one `Tile`, for which the caller vouches, and has room for its
            // profile.
            unsafe { stream.launch(kernel, launch, &[parameters])? };
        }

        if tile.rows.clone().any(|row| self.is_long(row)) {
            let launch = Launch::new(self.long_blocks as u32, self.long.threads as u32);
            // SAFETY: it takes one `Tile`, whose scratch was sized for this many threads.
            unsafe { stream.launch(&self.long.kernel, launch, &[parameters])? };
        }
        Ok(())
    }
}

/// The gain of every pair of symbols, or for uniform scores only the gains of a match and a
/// mismatch. The part that is not used is empty or zero.
fn gain_table(model: &Model, alphabet: usize) -> (Vec<u32>, [u32; 2]) {
    let gain_at =
        |a: usize, b: usize| gain(model.substitution.score(a as Symbol, b as Symbol), model.gap);
    if let Substitution::Uniform { .. } = model.substitution {
        return (Vec::new(), [gain_at(0, 0), gain_at(0, 1)]);
    }

    let table = (0..alphabet * alphabet).map(|at| gain_at(at / alphabet, at % alphabet));
    (table.collect(), [0; 2])
}
