//! Sparse vectors of character n-grams, one for each distinct line.

use super::{Method, Weighting, clean_line, scores::cosine, without_marks};
use std::{cmp::Reverse, collections::HashMap};

/// The n-gram vectors of distinct lines, over one vocabulary.
#[derive(Clone, Debug)]
pub struct Ngrams {
    /// Each vector's n-grams in rising order, a count being written as that many repeats.
    occurrences: Vec<u32>,
    starts: Vec<usize>,
    squared_norms: Vec<u32>,
    vocabulary: usize,
    weighting: Weighting,
}

impl Ngrams {
    /// N-grams in one line. It keeps every dot product within 32 bits.
    pub const MOST_IN_A_LINE: usize = u16::MAX as usize;

    /// How many vectors there are.
    pub fn count(&self) -> usize {
        self.squared_norms.len()
    }

    /// How many n-grams there are. They are numbered from the commonest.
    pub fn vocabulary(&self) -> usize {
        self.vocabulary
    }

    pub fn weighting(&self) -> Weighting {
        self.weighting
    }

    /// A vector's n-grams in rising order, each as often as it counts: once, if weighting is binary.
    #[inline]
    pub fn occurrences(&self, vector: usize) -> &[u32] {
        &self.occurrences[self.starts[vector]..self.starts[vector + 1]]
    }

    /// A vector's n-grams in rising order, with their counts.
    #[inline]
    pub fn counts(&self, vector: usize) -> impl Iterator<Item = (u32, u32)> {
        counts(self.occurrences(vector))
    }

    /// After weighting, which leaves it whole.
    #[inline]
    pub fn squared_norm(&self, vector: usize) -> u32 {
        self.squared_norms[vector]
    }

    #[inline]
    pub fn cosine(&self, vectors: [usize; 2]) -> f64 {
        let [a, b] = vectors.map(|vector| self.occurrences(vector));
        let (mut i, mut j, mut dot) = (0, 0, 0.0);
        while let (Some(&x), Some(&y)) = (a.get(i), b.get(j)) {
            if x != y {
                (i, j) = (i + usize::from(x < y), j + usize::from(y < x));
                continue;
            }
            let [in_a, in_b] =
                [&a[i..], &b[j..]].map(|rest| rest.iter().take_while(|&&z| z == x).count());
            let product = (in_a * in_b) as f64;
            dot += if self.weighting == Weighting::Sqrt { product.sqrt() } else { product };
            (i, j) = (i + in_a, j + in_b);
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
fn counts(occurrences: &[u32]) -> impl Iterator<Item = (u32, u32)> {
    occurrences.chunk_by(|a, b| a == b).map(|run| (run[0], run.len() as u32))
}

/// Gathers lines. Until it finishes, n-grams are numbered by first appearance.
pub(super) struct NgramCounter<'a> {
    method: &'a Method,
    lines: HashMap<Box<str>, u32>,
    ngrams: HashMap<Box<str>, u32>,
    occurrences: Vec<u32>,
    starts: Vec<usize>,
    /// How often each distinct line was met.
    repeats: Vec<u64>,
}

impl<'a> NgramCounter<'a> {
    pub fn new(method: &'a Method) -> Self {
        let (lines, ngrams) = Default::default();
        Self {
            method,
            lines,
            ngrams,
            occurrences: Vec::new(),
            starts: vec![0],
            repeats: Vec::new(),
        }
    }

    /// The line's vector, or `None` if it has too many n-grams.
    pub fn add(&mut self, line: &str) -> Option<u32> {
        let line = if self.method.drop_marks {
            clean_line(&without_marks(line))
        } else {
            clean_line(line)
        };
        if let Some(&vector) = self.lines.get(line.as_str()) {
            self.repeats[vector as usize] += 1;
            return Some(vector);
        }
        let bounds = || line.char_indices().map(|(at, _)| at).chain([line.len()]);
        for (index, (start, end)) in bounds().zip(bounds().skip(self.method.ngram)).enumerate() {
            if index == Ngrams::MOST_IN_A_LINE {
                return None;
            }
            let ngram = &line[start..end];
            let number = self.ngrams.get(ngram).copied().unwrap_or_else(|| {
                let next = self.ngrams.len() as u32;
                self.ngrams.insert(ngram.into(), next);
                next
            });
            self.occurrences.push(number);
        }
        let vector = self.repeats.len() as u32;
        self.starts.push(self.occurrences.len());
        self.repeats.push(1);
        self.lines.insert(line.into(), vector);
        Some(vector)
    }

    /// About the memory that it takes so far, with what [`Self::finish`] will add.
    pub fn bytes(&self) -> usize {
        const FOR_A_LINE: usize = 130;
        const FOR_AN_NGRAM: usize = 130;
        // An occurrence is four bytes, and a letter of its line.
        7 * self.occurrences.len()
            + (FOR_A_LINE + 4 * self.method.ngram) * self.lines.len()
            + (FOR_AN_NGRAM + 4 * self.method.ngram) * self.ngrams.len()
    }

    /// The vectors, and for each whether it has the n-grams that `min_ngrams` asks for.
    pub fn finish(self) -> (Ngrams, Vec<bool>) {
        let ranks = self.ranks();
        let Self { method, mut occurrences, mut starts, lines, ngrams, .. } = self;
        drop((lines, ngrams));
        let vocabulary = method.dim.map_or(ranks.len(), |dim| dim.min(ranks.len()));
        let (mut squared_norms, mut enough, mut line) = (Vec::new(), Vec::new(), Vec::new());
        // A line never grows, so it is rewritten in place.
        let (mut read, mut written) = (0, 0);
        for end in &mut starts[1..] {
            line.clear();
            line.extend(occurrences[read..*end].iter().map(|&ngram| ranks[ngram as usize]));
            line.retain(|&rank| (rank as usize) < vocabulary);
            line.sort_unstable();
            enough.push(line.len() >= method.min_ngrams);
            if method.weighting == Weighting::Binary {
                line.dedup();
            }
            squared_norms.push(match method.weighting {
                Weighting::Plain => counts(&line).map(|(_, count)| count * count).sum(),
                Weighting::Sqrt | Weighting::Binary => line.len() as u32,
            });
            occurrences[written..][..line.len()].copy_from_slice(&line);
            (read, written) = (*end, written + line.len());
            *end = written;
        }
        occurrences.truncate(written);
        occurrences.shrink_to_fit();
        (
            Ngrams { occurrences, starts, squared_norms, vocabulary, weighting: method.weighting },
            enough,
        )
    }

    /// Each n-gram's place by falling frequency, ties in order of first appearance.
    fn ranks(&self) -> Vec<u32> {
        let mut frequencies = vec![0; self.ngrams.len()];
        for (bounds, repeats) in self.starts.windows(2).zip(&self.repeats) {
            for &ngram in &self.occurrences[bounds[0]..bounds[1]] {
                frequencies[ngram as usize] += repeats;
            }
        }
        let mut order: Vec<usize> = (0..frequencies.len()).collect();
        order.sort_unstable_by_key(|&ngram| (Reverse(frequencies[ngram]), ngram));
        let mut ranks = vec![0; order.len()];
        for (rank, ngram) in (0..).zip(order) {
            ranks[ngram] = rank;
        }
        ranks
    }
}
