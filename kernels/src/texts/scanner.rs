//! What computes a stripe, and how it finds the pairs of lines that weigh anything.

use super::{
    TextPairs, card::CardShare, dense::DenseScanner, reference::PlainScanner, sparse::SparseScanner,
};
use crate::{Error, simd::Simd};
use paronym_core::texts::{Collection, Vectors, Weight};
use std::ops::Range;

/// A line of the panel that weighs something against a target line.
#[derive(Clone, Copy, Debug)]
pub struct Hit {
    /// From the panel's first line.
    pub lane: u32,
    pub weight: Weight,
}

impl Hit {
    #[inline]
    pub fn new(lane: usize, weight: Weight) -> Option<Self> {
        (weight != Weight::ZERO).then_some(Self { lane: lane as u32, weight })
    }
}

/// Compares target lines with one panel of source lines.
pub trait Scanner {
    /// The hits of the first of `lines`, by rising lane. The rest are likely to be asked for next.
    fn hits(&mut self, lines: Range<usize>) -> Result<&[Hit], Error>;
}

#[derive(Clone, Copy)]
pub enum Device<'a> {
    Reference,
    Cpu(Simd),
    /// The card scores the pairs, and the processor finds the lines of the few that are reported.
    Cuda(CardShare<'a>, Simd),
}

impl Device<'_> {
    pub fn scanner<'a>(self, pairs: &TextPairs<'a>, panel: Range<usize>) -> Box<dyn Scanner + 'a> {
        let TextPairs { texts, method, .. } = *pairs;
        match (self, texts.vectors()) {
            (Self::Reference, _) => {
                Box::new(PlainScanner { texts, method, panel, hits: Vec::new() })
            }
            (Self::Cpu(simd) | Self::Cuda(_, simd), Vectors::Ngrams(ngrams)) => {
                Box::new(SparseScanner::new(simd, texts, ngrams, method, panel))
            }
            (_, Vectors::Embeddings(rows)) => Box::new(DenseScanner::new(rows, method, panel)),
        }
    }

    /// The lines in a panel, unless one text has more.
    pub fn panel_lines(self, texts: &Collection) -> usize {
        match self {
            Self::Reference => 0,
            // The table of counts then fits the second-level cache.
            Self::Cpu(_) => 512,
            Self::Cuda(share, _) => share.panel_lines(texts),
        }
    }

    /// The pairs of lines that take one thread a few seconds, so that checkpoints stay frequent.
    pub fn stripe_work(self, texts: &Collection) -> u64 {
        match (self, texts.vectors()) {
            (Self::Reference, _) => 1 << 24,
            (_, Vectors::Ngrams(_)) => 1 << 34,
            (_, Vectors::Embeddings(rows)) => (1 << 37) / rows.dimensions().max(64) as u64,
        }
    }
}
