//! Runs the kernels that find the hits between a panel and a window of target lines.

use super::{CardShare, FILE, THREADS, reused::ReusedBuffer};
use crate::{
    Error,
    cuda::{Argument, Buffer, Kernel, Launch, Stream},
    texts::{TextPairs, dense::least_cosine},
};
use paronym_core::texts::{Collection, Embeddings, Ngrams, Vectors, Weighting};
use std::ops::Range;

/// The commonest n-grams have a row in the table of counts, as far as memory allows.
pub const TABLE_ROWS: usize = 1024;
/// The rows of a block. `scan_embeddings` needs this value, and `scan_ngrams` takes any.
const BLOCK_ROWS: u32 = 64;

/// The bytes that a line takes on the card.
pub fn line_bytes(texts: &Collection, line: usize) -> usize {
    match texts.vectors() {
        Vectors::Ngrams(ngrams) => 4 * ngrams.occurrences(texts.vector(line)).len() + 20,
        Vectors::Embeddings(rows) => 4 * rows.dimensions() + 12,
    }
}

/// A panel on the card, with the buffers for scanning windows against it.
pub struct Scan<'a> {
    pairs: &'a TextPairs<'a>,
    stream: &'a Stream<'a>,
    kernel: Kernel<'a>,
    lanes: u32,
    operands: Operands<'a>,
    masks: ReusedBuffer<'a, u32>,
    weights: ReusedBuffer<'a, u32>,
}

/// The panel and the current window, in the form that their kernel reads.
enum Operands<'a> {
    Ngrams {
        ngrams: &'a Ngrams,
        table_rows: usize,
        counts: Buffer<'a, u16>,
        panel: (Buffer<'a, [u32; 4]>, Buffer<'a, u32>),
        window: (ReusedBuffer<'a, [u32; 4]>, ReusedBuffer<'a, u32>),
    },
    Embeddings {
        embeddings: &'a Embeddings,
        panel: (Buffer<'a, f32>, Buffer<'a, f64>),
        window: (ReusedBuffer<'a, f32>, ReusedBuffer<'a, f64>),
    },
}

impl<'a> Scan<'a> {
    pub fn new(
        CardShare { card, bytes }: CardShare<'a>,
        stream: &'a Stream<'a>,
        pairs: &'a TextPairs<'a>,
        lines: Range<usize>,
    ) -> Result<Self, Error> {
        let lanes = lines.len();
        let (name, operands) = match pairs.texts.vectors() {
            Vectors::Ngrams(ngrams) => {
                let table_rows = (bytes / 4 / (2 * lanes)).min(ngrams.vocabulary()).min(TABLE_ROWS);
                let (places, occurrences) = pack(pairs.texts, ngrams, lines, table_rows)?;
                let mut counts = vec![0_u16; table_rows * lanes];
                for (lane, &[start, rare, ..]) in places.iter().enumerate() {
                    for &ngram in &occurrences[start as usize..rare as usize] {
                        counts[ngram as usize * lanes + lane] += 1;
                    }
                }

                let counts = stream.upload(&counts)?;
                let window = (ReusedBuffer::new(card), ReusedBuffer::new(card));
                let panel = (stream.upload(&places)?, stream.upload(&occurrences)?);
                ("scan_ngrams", Operands::Ngrams { ngrams, table_rows, counts, panel, window })
            }
            Vectors::Embeddings(embeddings) => {
                let values = stream.upload(embeddings.rows(lines.clone()))?;
                let panel = (values, stream.upload(&squared_norms(embeddings, lines))?);
                let window = (ReusedBuffer::new(card), ReusedBuffer::new(card));
                ("scan_embeddings", Operands::Embeddings { embeddings, panel, window })
            }
        };

        let kernel = Kernel::load(card, FILE, name)?;
        let masks = ReusedBuffer::new(card);
        let weights = ReusedBuffer::new(card);
        Ok(Self { pairs, stream, kernel, lanes: lanes as u32, operands, masks, weights })
    }

    /// Queues the scan of these lines, and returns where its masks and weights will be.
    pub fn run(&mut self, lines: Range<usize>) -> Result<[&Buffer<'a, u32>; 2], Error> {
        let Self { pairs, stream, lanes, .. } = *self;
        let TextPairs { texts, method, .. } = pairs;
        let masks = self.masks.reserve(lines.len() * lanes.div_ceil(32) as usize)?;
        let weights = self.weights.reserve(lines.len() * lanes as usize)?;

        let rows = lines.len() as u32;
        let threshold = method.threshold;
        let rescale = u32::from(method.rescale);
        let launch = |block_lanes| Launch {
            blocks: [lanes.div_ceil(block_lanes), rows.div_ceil(BLOCK_ROWS)],
            ..Launch::new(0, THREADS)
        };

        match &mut self.operands {
            Operands::Ngrams { ngrams, table_rows, counts, panel, window } => {
                let (places, occurrences) = pack(texts, ngrams, lines, *table_rows)?;
                let places = window.0.write(stream, &places)?;
                let occurrences = window.1.write(stream, &occurrences)?;

                let roots = u32::from(ngrams.weighting() == Weighting::Sqrt);
                let arguments: [&dyn Argument; _] = [
                    counts,
                    &panel.0,
                    &panel.1,
                    &lanes,
                    places,
                    occurrences,
                    &rows,
                    &roots,
                    &threshold,
                    &rescale,
                    masks,
                    weights,
                ];
                // SAFETY: these are the parameters of `scan_ngrams`. `pack` keeps each line within
                // its occurrences and its common n-grams within the table; the output is reserved.
                unsafe { stream.launch(&self.kernel, launch(THREADS), &arguments)? };
            }
            Operands::Embeddings { embeddings, panel, window } => {
                let values = window.0.write(stream, embeddings.rows(lines.clone()))?;
                let squares = window.1.write(stream, &squared_norms(embeddings, lines))?;

                let dimensions = embeddings.dimensions() as u32;
                let least = least_cosine(embeddings, method);
                let arguments: [&dyn Argument; _] = [
                    &panel.0,
                    &panel.1,
                    &lanes,
                    values,
                    squares,
                    &rows,
                    &dimensions,
                    &least,
                    &threshold,
                    &rescale,
                    masks,
                    weights,
                ];
                // SAFETY: these are the parameters of `scan_embeddings`. Each side has a row and a
                // norm for each of its lines, and the output is reserved.
                unsafe { stream.launch(&self.kernel, launch(32), &arguments)? };
            }
        }
        Ok([masks, weights])
    }
}

/// Lays out lines for the card: a `Line` of `texts.cu` for each, and the n-grams that those point
/// into.
fn pack(
    texts: &Collection,
    ngrams: &Ngrams,
    lines: Range<usize>,
    table_rows: usize,
) -> Result<(Vec<[u32; 4]>, Vec<u32>), Error> {
    let mut places = Vec::with_capacity(lines.len());
    let mut all = Vec::new();
    for vector in lines.map(|line| texts.vector(line)) {
        let start = all.len();
        let own = ngrams.occurrences(vector);
        let rare = start + own.partition_point(|&ngram| (ngram as usize) < table_rows);
        all.extend_from_slice(own);
        let end = u32::try_from(all.len())
            .map_err(|_| Error::Backend("a text is too long for the card".into()))?;
        places.push([start as u32, rare as u32, end, ngrams.squared_norm(vector)]);
    }
    Ok((places, all))
}

fn squared_norms(embeddings: &Embeddings, lines: Range<usize>) -> Vec<f64> {
    lines.map(|line| embeddings.squared_norm(line)).collect()
}
