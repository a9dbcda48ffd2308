//! Runs the kernels that find the hits between a panel and a window of target lines.

use super::{CardShare, FILE, THREADS, slab::Slab};
use crate::{
    Error,
    cuda::{Buffer, Kernel, Launch, Stream},
    texts::{TextPairs, dense::least_cosine},
};
use paronym_core::texts::{Collection, Embeddings, Ngrams, Vectors, Weighting};
use std::ops::Range;

/// The commonest n-grams have a row in the table of counts, as far as memory allows.
pub const TABLE_ROWS: usize = 1024;
/// The rows of a block: as in `scan_embeddings`, and as many for `scan_ngrams`.
const BLOCK_ROWS: u32 = 64;

/// What a line takes on the card.
pub fn line_bytes(texts: &Collection, line: usize) -> usize {
    match texts.vectors() {
        Vectors::Ngrams(ngrams) => 4 * ngrams.occurrences(texts.vector(line)).len() + 20,
        Vectors::Embeddings(rows) => 4 * rows.dimensions() + 12,
    }
}

pub struct Scan<'a> {
    pairs: &'a TextPairs<'a>,
    stream: &'a Stream<'a>,
    kernel: Kernel<'a>,
    lanes: u32,
    operands: Operands<'a>,
    masks: Slab<'a, u32>,
    weights: Slab<'a, u32>,
}

enum Operands<'a> {
    Ngrams {
        ngrams: &'a Ngrams,
        table_rows: usize,
        counts: Buffer<'a, u16>,
        panel: (Buffer<'a, [u32; 4]>, Buffer<'a, u32>),
        window: (Slab<'a, [u32; 4]>, Slab<'a, u32>),
    },
    Embeddings {
        embeddings: &'a Embeddings,
        panel: (Buffer<'a, f32>, Buffer<'a, f64>),
        window: (Slab<'a, f32>, Slab<'a, f64>),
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
                let (counts, window) =
                    (stream.upload(&counts)?, (Slab::new(card), Slab::new(card)));
                let panel = (stream.upload(&places)?, stream.upload(&occurrences)?);
                ("scan_ngrams", Operands::Ngrams { ngrams, table_rows, counts, panel, window })
            }
            Vectors::Embeddings(embeddings) => {
                let values = stream.upload(embeddings.rows(lines.clone()))?;
                let panel = (values, stream.upload(&squared_norms(embeddings, lines))?);
                let window = (Slab::new(card), Slab::new(card));
                ("scan_embeddings", Operands::Embeddings { embeddings, panel, window })
            }
        };
        let (kernel, masks, weights) = (card.kernel(FILE, name)?, Slab::new(card), Slab::new(card));
        Ok(Self { pairs, stream, kernel, lanes: lanes as u32, operands, masks, weights })
    }

    /// Queues the scan of these lines, and returns where its masks and weights will be.
    pub fn run(&mut self, lines: Range<usize>) -> Result<[&Buffer<'a, u32>; 2], Error> {
        let (TextPairs { texts, method, .. }, stream, lanes) =
            (self.pairs, self.stream, self.lanes);
        let masks = self.masks.reserve(lines.len() * lanes.div_ceil(32) as usize)?;
        let weights = self.weights.reserve(lines.len() * lanes as usize)?;
        let (rows, threshold, rescale) =
            (lines.len() as u32, method.threshold, u32::from(method.rescale));
        let launch = |block_lanes| Launch {
            blocks: [lanes.div_ceil(block_lanes), rows.div_ceil(BLOCK_ROWS)],
            ..Launch::new(0, THREADS)
        };
        match &mut self.operands {
            Operands::Ngrams { ngrams, table_rows, counts, panel, window } => {
                let (places, occurrences) = pack(texts, ngrams, lines, *table_rows)?;
                let window =
                    (window.0.write(stream, &places)?, window.1.write(stream, &occurrences)?);
                let roots = u32::from(ngrams.weighting() == Weighting::Sqrt);
                // SAFETY: these are the parameters of `scan_ngrams`. `pack` keeps each line within
                // its occurrences and its common n-grams within the table; the output is reserved.
                unsafe {
                    stream.launch(
                        &self.kernel,
                        launch(THREADS),
                        &[
                            counts, &panel.0, &panel.1, &lanes, window.0, window.1, &rows, &roots,
                            &threshold, &rescale, masks, weights,
                        ],
                    )?;
                }
            }
            Operands::Embeddings { embeddings, panel, window } => {
                let values = window.0.write(stream, embeddings.rows(lines.clone()))?;
                let squares = window.1.write(stream, &squared_norms(embeddings, lines))?;
                let (dimensions, least) =
                    (embeddings.dimensions() as u32, least_cosine(embeddings, method));
                // SAFETY: these are the parameters of `scan_embeddings`. Each side has a row and a
                // norm for each of its lines, and the output is reserved.
                unsafe {
                    stream.launch(
                        &self.kernel,
                        launch(32),
                        &[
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
                        ],
                    )?;
                }
            }
        }
        Ok([masks, weights])
    }
}

/// The file's `Line` for each line, and the occurrences that those point into.
fn pack(
    texts: &Collection,
    ngrams: &Ngrams,
    lines: Range<usize>,
    table_rows: usize,
) -> Result<(Vec<[u32; 4]>, Vec<u32>), Error> {
    let (mut places, mut all) = (Vec::with_capacity(lines.len()), Vec::new());
    for vector in lines.map(|line| texts.vector(line)) {
        let (start, own) = (all.len(), ngrams.occurrences(vector));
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
