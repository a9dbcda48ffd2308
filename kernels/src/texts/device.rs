//! Chooses what computes a stripe of texts.

use super::{
    TextPairs, card::CardShare, dense::DenseScanner, reference::PlainScanner, scanner::Scanner,
    sparse::SparseScanner,
};
use crate::simd::Simd;
use paronym_core::texts::{Collection, Vectors};
use std::ops::Range;

/// A back end, with what it needs to score texts.
#[derive(Clone, Copy)]
pub enum Device<'a> {
    Reference,
    Cpu(Simd),
    /// The card scores the pairs, and the processor finds the lines of the few that are reported.
    Cuda(CardShare<'a>, Simd),
}

impl Device<'_> {
    /// The scanner that suits this device and these vectors, for a panel of lines.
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

    /// The most lines in a panel. A longer text is a panel by itself.
    pub fn panel_lines(self, texts: &Collection) -> usize {
        match self {
            Self::Reference => 0,
            // The table of counts then fits the second-level cache.
            Self::Cpu(_) => 512,
            Self::Cuda(share, _) => share.panel_lines(texts),
        }
    }

    /// How many pairs of lines one thread does in a few seconds. Stripes of that size keep
    /// checkpoints frequent.
    pub fn stripe_work(self, texts: &Collection) -> u64 {
        match (self, texts.vectors()) {
            (Self::Reference, _) => 1 << 24,
            (_, Vectors::Ngrams(_)) => 1 << 34,
            (_, Vectors::Embeddings(rows)) => (1 << 37) / rows.dimensions().max(64) as u64,
        }
    }
}
