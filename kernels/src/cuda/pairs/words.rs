//! Lays out the words of one run on the card.

use super::{
    layout::{self, CHUNK, Chunk, Job, Search, THREADS, Target},
    signature::Signer,
};
use crate::{
    Error, Output, Pairs,
    cuda::{Buffer, Stream},
    rows::running_sums,
};
use paronym_core::Symbol;
use std::ops::Range;

/// The most cells that one source has with a chunk, unless that would leave threads idle. A block
/// cannot stop within a chunk, so this keeps launches short.
const CHUNK_CELLS: usize = 1 << 24;

/// Some of the sources, and the targets in chunks.
pub struct Words<'a> {
    pairs: &'a Pairs<'a>,
    signer: Signer,
    first_row: usize,
    /// Where each source's symbols start, from `first_row` on.
    source_starts: Vec<u64>,
    pub chunks: Vec<Chunk>,
    source_symbols: Buffer<'a, Symbol>,
    uploaded_chunks: Buffer<'a, Chunk>,
    targets: Buffer<'a, Target>,
    signatures: Buffer<'a, u64>,
    target_symbols: Buffer<'a, Symbol>,
}

impl<'a> Words<'a> {
    /// Uploads the sources of `rows`, and the targets that the output may hold.
    pub fn new(
        stream: &Stream<'a>,
        pairs: &'a Pairs,
        output: Output,
        rows: Range<usize>,
    ) -> Result<Self, Error> {
        let sources = rows.clone().map(|row| pairs.sources.get(row));
        let source_starts = running_sums(sources.clone().map(|word| word.len() as u64));
        let source_symbols: Vec<Symbol> = sources.flatten().copied().collect();

        let word = |number: usize| pairs.targets.get(number);
        let kind = |&number: &usize| (word(number).len(), pairs.target_self[number] > 0);
        let is_wanted =
            |&number: &usize| matches!(output, Output::Dense(_)) || pairs.admits(number);
        let mut order: Vec<usize> = pairs.columns(output, rows.start).filter(is_wanted).collect();
        order.sort_by_key(kind);

        let signer = Signer::new(pairs.targets, alphabet(pairs));
        let mut chunks = Vec::new();
        let mut targets = Vec::with_capacity(order.len());
        let mut signatures = Vec::with_capacity(order.len());
        let mut symbols = Vec::new();
        for alike in order.chunk_by(|a, b| kind(a) == kind(b)) {
            let length = word(alike[0]).len();
            let cells = (length + 2) * (pairs.sources.longest() + 2);
            let scale = |&number: &usize| layout::scale(pairs.target_self[number], length);

            for numbers in alike.chunks((CHUNK_CELLS / cells).clamp(THREADS, CHUNK)) {
                chunks.push(Chunk {
                    first: targets.len() as u32,
                    count: numbers.len() as u32,
                    length: length as u32,
                    first_symbol: symbols.len() as u32,
                    last_number: numbers[numbers.len() - 1] as u32,
                    least_scale: numbers.iter().map(scale).fold(u32::MAX, u32::min),
                    greatest_scale: numbers.iter().map(scale).fold(0, u32::max),
                });
                for &number in numbers {
                    targets.push([number as u32, scale(&number)]);
                    signatures.push(signer.sign(word(number)));
                    symbols.extend_from_slice(word(number));
                }
            }
        }

        Ok(Self {
            pairs,
            signer,
            first_row: rows.start,
            source_starts,
            source_symbols: stream.upload(&source_symbols)?,
            uploaded_chunks: stream.upload(&chunks)?,
            targets: stream.upload(&targets)?,
            signatures: stream.upload(&signatures)?,
            target_symbols: stream.upload(&symbols)?,
            chunks,
        })
    }

    /// A search of these words, with the rest left to fill in.
    pub fn search(&self) -> Search {
        Search {
            source_symbols: self.source_symbols.address,
            chunks: self.uploaded_chunks.address,
            targets: self.targets.address,
            signatures: self.signatures.address,
            target_symbols: self.target_symbols.address,
            chunk_count: self.chunks.len() as u32,
            ..Search::default()
        }
    }

    /// The most that any chunk has of something.
    pub fn most(&self, measure: impl Fn(&Chunk) -> u32) -> usize {
        self.chunks.iter().map(measure).max().unwrap_or(0) as usize
    }

    /// The job of taking one source through every chunk.
    pub fn job(&self, row: usize) -> Job {
        let source = self.pairs.sources.get(row);
        let length = source.len() as u32;
        let number = row as u32;
        let is_earlier = |chunk: &Chunk| (chunk.length, chunk.last_number) < (length, number);
        Job {
            signature: self.signer.sign(source),
            number,
            scale: layout::scale(self.pairs.source_self[row], source.len()),
            length,
            first_symbol: self.source_starts[row - self.first_row] as u32,
            home: self.chunks.partition_point(is_earlier) as u32,
            end: self.chunks.len() as u32,
            ..Job::default()
        }
    }
}

/// One more than the greatest symbol on either side.
pub fn alphabet(pairs: &Pairs) -> usize {
    pairs.sources.symbol_count().max(pairs.targets.symbol_count())
}
