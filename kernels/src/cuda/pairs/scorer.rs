//! Holds one run's memory on the card, and launches its kernel on a list of jobs.

use super::{
    layout::{
        self, Border, Ceiling, Entry, Hit, Job, PROFILE_ROW_BYTES, SHARED_BYTES, SHORT, STRIP,
        Scoring, Search, Shape, THREADS,
    },
    words::{Words, alphabet},
};
use crate::{
    Error, Output, Pairs, Selection,
    cuda::{Buffer, Card, Kernel, Launch, Stream},
};
use paronym_core::{Symbol, scoring::Substitution};
use std::ops::Range;

/// The most jobs in a launch for each multiprocessor: several times as many as it runs at once.
const JOBS_PER_MULTIPROCESSOR: usize = 32;
/// The memory for results, unless the card is short of it or one job needs more.
const OUTPUT_BYTES: usize = 16 << 20;

/// What a launch gives: the jobs as they then stand, and the edges found.
pub struct Advanced {
    pub jobs: Vec<Job>,
    pub hits: Vec<Hit>,
}

/// The words and scores of one run on the card, with the kernel that suits them.
///
/// Everything goes through one stream, so each copy and launch follows the one before.
pub struct Scorer<'a> {
    pub words: Words<'a>,
    stream: Stream<'a>,
    kernel: Kernel<'a>,
    shared_bytes: usize,
    search: Search,
    jobs: Buffer<'a, Job>,
    output: Buffer<'a, u8>,
    found: Buffer<'a, u32>,
    /// Keeps alive the other buffers that `search` points to.
    _held: (Buffer<'a, i32>, Buffer<'a, Entry>, Buffer<'a, Border>),
}

impl<'a> Scorer<'a> {
    /// Uploads what these rows need. Of the memory that is then free, the results may take an
    /// eighth and the jobs a quarter.
    pub fn new(
        card: &'a Card,
        pairs: &'a Pairs,
        output: Output,
        rows: Range<usize>,
    ) -> Result<Self, Error> {
        let name = if pairs.model.is_plain() { "pairs_linear" } else { "pairs_gotoh" };
        let kernel = Kernel::load(card, "pairs.cu", name)?;
        let stream = Stream::new(card)?;
        let words = Words::new(&stream, pairs, output, rows.clone())?;
        let table = stream.upload(&score_table(pairs))?;

        let with_profile = SHARED_BYTES + alphabet(pairs) * PROFILE_ROW_BYTES;
        let has_profile = with_profile <= card.shared_bytes;
        let long_from = if has_profile { SHORT + 1 } else { 0 };
        // Only a source of more than one strip needs scratch.
        let has_scratch = pairs.sources.longest() >= long_from.max(STRIP + 1);
        let scratch_rows = if has_scratch { words.most(|chunk| chunk.length) } else { 0 };
        let largest_chunk = words.most(|chunk| chunk.count);
        let scratch_lanes = largest_chunk.min(THREADS);

        let targets = pairs.targets.len();
        let hit = size_of::<Hit>();
        let (k, least_bytes) = match output {
            Output::Dense(width) => (0, targets * width.bytes()),
            Output::Edges(Selection::AtLeast(_)) => (0, 2 * largest_chunk * hit),
            Output::Edges(Selection::Top(k)) => (k.min(targets), k.min(targets) * hit),
        };
        let free = card.free_bytes()?;
        let useful = rows.len().saturating_mul(targets).saturating_mul(2 * hit);
        let output_bytes = OUTPUT_BYTES.min(free / 8).min(useful).max(least_bytes);

        let scratch_cells = scratch_rows * scratch_lanes;
        let job_bytes =
            size_of::<Job>() + 2 * k * size_of::<Entry>() + scratch_cells * size_of::<Border>();
        let most_jobs = (JOBS_PER_MULTIPROCESSOR * card.info.multiprocessors as usize)
            .min(free / 4 / job_bytes)
            .min(output_bytes / hit / k.max(1))
            .max(1);

        let jobs = Buffer::new(card, most_jobs)?;
        let results = Buffer::new(card, output_bytes.next_multiple_of(hit))?;
        let found = Buffer::new(card, 1)?;
        let lists = Buffer::new(card, most_jobs * 2 * k)?;
        let scratch = Buffer::new(card, most_jobs * scratch_cells)?;
        let search = Search {
            jobs: jobs.address,
            table: if table.length == 0 { 0 } else { table.address },
            output: results.address,
            found: found.address,
            lists: lists.address,
            scratch: scratch.address,
            k: k as u32,
            capacity: (results.length / hit) as u32,
            long_from: long_from as u32,
            scratch_rows: scratch_rows as u32,
            scratch_lanes: scratch_lanes as u32,
            ..with_question(words.search(), pairs, output)
        };

        Ok(Self {
            words,
            stream,
            kernel,
            shared_bytes: if has_profile { with_profile } else { SHARED_BYTES },
            search,
            jobs,
            output: results,
            found,
            _held: (table, lists, scratch),
        })
    }

    /// The most jobs in a launch. Each has two lists, numbered from 0.
    pub fn most_jobs(&self) -> usize {
        self.jobs.length
    }

    /// The room for dense scores, which is at least a row's.
    pub fn output_bytes(&self) -> usize {
        self.output.length
    }

    /// Takes each job on by about `most_work` cells, and by at least one chunk.
    ///
    /// `None` if there was no room for the edges, which cannot happen to a single job or a top K.
    ///
    /// # Safety
    /// The jobs are from [`Self::words`], with lists of their own. For dense output, their origins
    /// keep their rows within [`Self::output_bytes`].
    pub unsafe fn advance(&self, jobs: &[Job], most_work: u32) -> Result<Option<Advanced>, Error> {
        let blocks = jobs.len() as u32;
        let most_edges = self.search.capacity / 2 / blocks.max(1);
        let search = Search { most_work, most_edges, ..self.search };
        let launch =
            Launch { shared_bytes: self.shared_bytes, ..Launch::new(blocks, THREADS as u32) };

        self.stream.write(&self.jobs, jobs)?;
        self.stream.clear(&self.found)?;
        // SAFETY: it takes one `Search`, whose buffers were sized for as many jobs as `self.jobs`
        // holds. The caller vouches for the jobs.
        unsafe { self.stream.launch(&self.kernel, launch, &[&search])? };
        self.stream.wait()?;

        let mut found = [0];
        self.stream.read(&self.found, &mut found)?;
        if found[0] > search.capacity {
            return Ok(None);
        }

        let mut advanced = jobs.to_vec();
        self.stream.read(&self.jobs, &mut advanced)?;
        let mut hits = vec![Hit::default(); found[0] as usize];
        self.read_output(bytemuck::cast_slice_mut(&mut hits))?;
        Ok(Some(Advanced { jobs: advanced, hits }))
    }

    /// Copies the start of the results.
    pub fn read_output(&self, bytes: &mut [u8]) -> Result<(), Error> {
        self.stream.read(&self.output, bytes)
    }
}

/// Fills in which pairs are wanted, and how they are scored.
fn with_question(search: Search, pairs: &Pairs, output: Output) -> Search {
    Search {
        threshold: match output {
            Output::Edges(Selection::AtLeast(threshold)) => layout::threshold_below(threshold),
            _ => layout::NO_THRESHOLD,
        },
        scoring: Scoring::new(pairs.model, alphabet(pairs)),
        ceiling: Ceiling::new(pairs.model, alphabet(pairs)),
        shape: match pairs.within {
            true if pairs.is_triangle(output) => Shape::Triangle,
            true => Shape::NoDiagonal,
            false => Shape::Rectangle,
        },
        width: if let Output::Dense(width) = output { width.bytes() as u32 } else { 0 },
        ..search
    }
}

/// The score of every two symbols that occur. It is empty for uniform scores.
fn score_table(pairs: &Pairs) -> Vec<i32> {
    let table @ Substitution::Table { .. } = &pairs.model.substitution else { return Vec::new() };
    let size = alphabet(pairs);
    (0..size * size).map(|at| table.score((at / size) as Symbol, (at % size) as Symbol)).collect()
}
