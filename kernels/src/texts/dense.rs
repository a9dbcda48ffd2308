//! Finds the hits of dense vectors: a 32-bit matrix product rules pairs of lines out, and the
//! rest get their exact cosine.
#![allow(unsafe_code)]

use super::scanner::{Hit, Scanner};
use crate::Error;
use paronym_core::texts::{Embeddings, Method};
use std::ops::Range;

/// Products in a window of target lines: enough to pay for packing the panel, yet within the cache.
const WINDOW_CELLS: usize = 1 << 17;
const LEAST_WINDOW: usize = 32;

/// A 32-bit dot product below this times the two norms cannot reach the threshold.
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

    fn multiply(&mut self, lines: Range<usize>) {
        let (lanes, dimensions) = (self.panel.len(), self.embeddings.dimensions());
        let rows = (WINDOW_CELLS / lanes.max(1)).max(LEAST_WINDOW).min(lines.len());
        self.window = lines.start..lines.start + rows;
        self.products.resize(rows * lanes, 0.0);
        let [targets, panel] =
            [&self.window, &self.panel].map(|lines| self.embeddings.rows(lines.clone()));
        let (stride, products) = (dimensions as isize, self.products.as_mut_ptr());
        // SAFETY: `targets` is `rows × dimensions` and `products` is `rows × lanes`, both by rows;
        // `panel` is `lanes × dimensions`, read as its transpose.
        unsafe {
            let (a, b, width) = (targets.as_ptr(), panel.as_ptr(), lanes as isize);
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
            // Strictly, so that zero vectors are ruled out.
            if product > least * norm {
                let cosine = self.embeddings.cosine([self.panel.start + lane, line]);
                self.hits.extend(Hit::new(lane, self.method.weight(cosine)));
            }
        }
        Ok(&self.hits)
    }
}
