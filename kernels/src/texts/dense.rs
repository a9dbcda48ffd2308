//! Finds the hits of dense vectors: a 32-bit matrix product rules pairs of lines out, and the
//! rest get their exact cosine.
#![allow(unsafe_code)]

use super::scanner::{Hit, Scanner};
use crate::Error;
use paronym_core::texts::{Embeddings, Method};
use std::ops::Range;

/// The products computed at once: enough to repay packing the panel, and few enough for the cache.
const WINDOW_CELLS: usize = 1 << 17;
/// The fewest target lines to multiply at once, however wide the panel is.
const LEAST_WINDOW: usize = 32;

/// The threshold, lowered to allow for 32-bit rounding. A pair whose 32-bit cosine is below this
/// cannot reach the real threshold.
///
/// Summed in any order, `d` products are out by at most `du / (1 − du)` times the product of the
/// norms, where `u = ε / 2` (Higham, *Accuracy and Stability of Numerical Algorithms*, §3.1). That
/// is within `dε` while `dε ≤ 1`. The rest of the margin covers the rounding of the comparison.
pub fn least_cosine(embeddings: &Embeddings, method: &Method) -> f32 {
    match (embeddings.dimensions() + 8) as f32 * f32::EPSILON {
        margin if margin < 1.0 => method.threshold as f32 - margin,
        _ => -1e30,
    }
}

pub fn norm(embeddings: &Embeddings, line: usize) -> f32 {
    embeddings.squared_norm(line).sqrt() as f32
}

/// Finds the hits of embeddings in one panel.
pub struct DenseScanner<'a> {
    embeddings: &'a Embeddings,
    method: &'a Method,
    panel: Range<usize>,
    norms: Vec<f32>,
    /// The target lines that have a row in `products`.
    window: Range<usize>,
    products: Vec<f32>,
    hits: Vec<Hit>,
}

impl<'a> DenseScanner<'a> {
    pub fn new(embeddings: &'a Embeddings, method: &'a Method, panel: Range<usize>) -> Self {
        let norms = panel.clone().map(|line| norm(embeddings, line)).collect();
        Self {
            embeddings,
            method,
            panel,
            norms,
            window: 0..0,
            products: Vec::new(),
            hits: Vec::new(),
        }
    }

    /// Computes the dot products of the first of `lines` with the whole panel.
    fn multiply(&mut self, lines: Range<usize>) {
        let lanes = self.panel.len();
        let dimensions = self.embeddings.dimensions();
        let rows = (WINDOW_CELLS / lanes.max(1)).max(LEAST_WINDOW).min(lines.len());
        self.window = lines.start..lines.start + rows;
        self.products.resize(rows * lanes, 0.0);

        let [targets, panel] =
            [&self.window, &self.panel].map(|lines| self.embeddings.rows(lines.clone()));
        let stride = dimensions as isize;
        let products = self.products.as_mut_ptr();
        // SAFETY: `targets` is `rows × dimensions` and `products` is `rows × lanes`, both by rows;
        // `panel` is `lanes × dimensions`, read as its transpose.
        unsafe {
            let a = targets.as_ptr();
            let b = panel.as_ptr();
            let width = lanes as isize;
            matrixmultiply::sgemm(
                rows, dimensions, lanes, 1.0, a, stride, 1, b, 1, stride, 0.0, products, width, 1,
            );
        }
    }
}

impl Scanner for DenseScanner<'_> {
    fn hits(&mut self, lines: Range<usize>) -> Result<&[Hit], Error> {
        let line = lines.start;
        if !self.window.contains(&line) {
            self.multiply(lines);
        }

        let least = least_cosine(self.embeddings, self.method) * norm(self.embeddings, line);
        let products = &self.products[(line - self.window.start) * self.panel.len()..];
        self.hits.clear();
        for (lane, (&product, &norm)) in products.iter().zip(&self.norms).enumerate() {
            // The comparison is strict, to rule out zero vectors.
            if product > least * norm {
                let cosine = self.embeddings.cosine([self.panel.start + lane, line]);
                self.hits.extend(Hit::new(lane, self.method.weight(cosine)));
            }
        }
        Ok(&self.hits)
    }
}
