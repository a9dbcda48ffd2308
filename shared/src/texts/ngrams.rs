//! Sparse vectors of character n-grams, one for each distinct line.

use super::{Weighting, scores::cosine};

/// The n-gram vectors of distinct lines, over one vocabulary.
#[derive(Clone, Debug)]
pub struct Ngrams {
    /// Each vector's n-grams in rising order. One that counts twice is listed twice.
    pub(super) occurrences: Vec<u32>,
    /// Where each vector starts in `occurrences`, and then where the last one ends.
    pub(super) starts: Vec<usize>,
    pub(super) squared_norms: Vec<u32>,
    pub(super) vocabulary: usize,
    pub(super) weighting: Weighting,
}

impl Ngrams {
    /// The most n-grams that one line may have. It keeps every dot product within 32 bits.
    pub const MOST_IN_A_LINE: usize = u16::MAX as usize;

    /// How many vectors there are.
    pub fn count(&self) -> usize {
        self.squared_norms.len()
    }

    /// How many n-grams there are. They are numbered from the commonest.
    pub fn vocabulary(&self) -> usize {
        self.vocabulary
    }

    /// How repeats of an n-gram within a line count.
    pub fn weighting(&self) -> Weighting {
        self.weighting
    }

    /// A vector's n-grams in rising order, each as often as it counts: once, if weighting is
    /// binary.
    #[inline]
    pub fn occurrences(&self, vector: usize) -> &[u32] {
        &self.occurrences[self.starts[vector]..self.starts[vector + 1]]
    }

    /// A vector's n-grams in rising order, with their counts.
    #[inline]
    pub fn counts(&self, vector: usize) -> impl Iterator<Item = (u32, u32)> {
        counts(self.occurrences(vector))
    }

    /// The square of a vector's length after weighting, which is always a whole number.
    #[inline]
    pub fn squared_norm(&self, vector: usize) -> u32 {
        self.squared_norms[vector]
    }

    /// The cosine of two vectors; 0 if either has no n-gram.
    #[inline]
    pub fn cosine(&self, vectors: [usize; 2]) -> f64 {
        let [a, b] = vectors.map(|vector| self.occurrences(vector));

        // Walk both sorted lists together, to find the n-grams that they share.
        let (mut i, mut j) = (0, 0);
        let mut dot = 0.0;
        while let (Some(&x), Some(&y)) = (a.get(i), b.get(j)) {
            if x != y {
                i += usize::from(x < y);
                j += usize::from(y < x);
                continue;
            }

            let [in_a, in_b] =
                [&a[i..], &b[j..]].map(|rest| rest.iter().take_while(|&&z| z == x).count());
            let product = (in_a * in_b) as f64;
            dot += if self.weighting == Weighting::Sqrt { product.sqrt() } else { product };
            i += in_a;
            j += in_b;
        }
        self.cosine_of(dot, vectors)
    }

    /// The cosine, given the dot product of the vectors' [`Self::counts`].
    #[inline]
    pub fn cosine_from_counts(&self, dot: u32, vectors: [usize; 2]) -> f64 {
        match self.weighting {
            Weighting::Sqrt => self.cosine(vectors),
            Weighting::Plain | Weighting::Binary => self.cosine_of(dot.into(), vectors),
        }
    }

    #[inline]
    fn cosine_of(&self, dot: f64, [a, b]: [usize; 2]) -> f64 {
        cosine(dot, [self.squared_norms[a].into(), self.squared_norms[b].into()])
    }
}

#[inline]
pub(super) fn counts(occurrences: &[u32]) -> impl Iterator<Item = (u32, u32)> {
    occurrences.chunk_by(|a, b| a == b).map(|run| (run[0], run.len() as u32))
}
