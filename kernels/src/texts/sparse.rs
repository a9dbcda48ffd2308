//! Finds the hits of n-gram vectors, computing a repeated target line once.

use super::{
    counts::{Candidate, PanelCounts},
    scanner::{Hit, Scanner},
};
use crate::{Error, simd::Simd};
use paronym_core::texts::{Collection, Method, Ngrams};
use std::ops::Range;

/// The most hits that are cached. A low threshold would otherwise fill the memory with them.
const REMEMBERED_HITS: usize = 1 << 21;

/// Finds the hits of n-gram vectors in one panel.
pub struct SparseScanner<'a> {
    texts: &'a Collection,
    ngrams: &'a Ngrams,
    method: &'a Method,
    /// Each lane's vector.
    vectors: Vec<usize>,
    counts: PanelCounts<'a>,
    candidates: Vec<Candidate>,
    /// For each vector, the index in `bounds` of the end of its hits, or 0 if they are not cached.
    seen: Vec<u32>,
    /// Offsets into `hits`. Each entry and the one before it enclose one vector's hits.
    bounds: Vec<u32>,
    /// The cached hits, followed by the latest line's if those were not cached.
    hits: Vec<Hit>,
}

impl<'a> SparseScanner<'a> {
    pub fn new(
        simd: Simd,
        texts: &'a Collection,
        ngrams: &'a Ngrams,
        method: &'a Method,
        panel: Range<usize>,
    ) -> Self {
        let vectors: Vec<usize> = panel.map(|line| texts.vector(line)).collect();
        let counts = PanelCounts::new(simd, ngrams, &vectors, method.threshold);
        let seen = vec![0; ngrams.count()];
        // Most lines have no hit. They all share this first, empty range.
        let bounds = vec![0, 0];

        Self {
            texts,
            ngrams,
            method,
            vectors,
            counts,
            candidates: Vec::new(),
            seen,
            bounds,
            hits: Vec::new(),
        }
    }
}

impl Scanner for SparseScanner<'_> {
    fn hits(&mut self, lines: Range<usize>) -> Result<&[Hit], Error> {
        let vector = self.texts.vector(lines.start);
        if let entry @ 1.. = self.seen[vector] as usize {
            return Ok(&self.hits[self.bounds[entry - 1] as usize..self.bounds[entry] as usize]);
        }

        let start = self.bounds[self.bounds.len() - 1] as usize;
        self.hits.truncate(start);
        self.counts.candidates(vector, &mut self.candidates);
        for &Candidate { lane, dot } in &self.candidates {
            let cosine = self.ngrams.cosine_from_counts(dot, [self.vectors[lane as usize], vector]);
            self.hits.extend(Hit::new(lane as usize, self.method.weight(cosine)));
        }

        if self.hits.len() == start {
            self.seen[vector] = 1;
        } else if self.hits.len() <= REMEMBERED_HITS {
            self.seen[vector] = self.bounds.len() as u32;
            self.bounds.push(self.hits.len() as u32);
        }
        Ok(&self.hits[start..])
    }
}
