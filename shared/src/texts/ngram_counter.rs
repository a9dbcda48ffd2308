//! Builds the n-gram vectors of a collection, a line at a time.

use super::{Method, Ngrams, Weighting, clean_line, ngrams::counts, without_marks};
use std::{cmp::Reverse, collections::HashMap};

/// Counts the n-grams of each distinct line. Until it finishes, n-grams are numbered by first
/// appearance.
pub(super) struct NgramCounter<'a> {
    method: &'a Method,
    /// The vector of each cleaned line.
    lines: HashMap<Box<str>, u32>,
    /// The number of each n-gram.
    ngrams: HashMap<Box<str>, u32>,
    /// The n-grams of every distinct line, end to end.
    occurrences: Vec<u32>,
    /// Where each line starts in `occurrences`, and then where the last one ends.
    starts: Vec<usize>,
    /// How often each distinct line was met.
    repeats: Vec<u64>,
}

impl<'a> NgramCounter<'a> {
    pub fn new(method: &'a Method) -> Self {
        Self {
            method,
            lines: HashMap::new(),
            ngrams: HashMap::new(),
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

    /// Roughly how much memory it takes so far, with what [`Self::finish`] will add.
    pub fn bytes(&self) -> usize {
        const FOR_A_LINE: usize = 130;
        const FOR_AN_NGRAM: usize = 130;
        // Four bytes for its number, and three for a letter of its line.
        const FOR_AN_OCCURRENCE: usize = 7;

        let ngram_bytes = 4 * self.method.ngram;
        FOR_AN_OCCURRENCE * self.occurrences.len()
            + (FOR_A_LINE + ngram_bytes) * self.lines.len()
            + (FOR_AN_NGRAM + ngram_bytes) * self.ngrams.len()
    }

    /// The vectors, and for each whether it has the n-grams that `min_ngrams` asks for.
    pub fn finish(self) -> (Ngrams, Vec<bool>) {
        let ranks = self.ranks();
        let Self { method, mut occurrences, mut starts, lines, ngrams, .. } = self;
        drop((lines, ngrams));
        let vocabulary = method.dim.map_or(ranks.len(), |dim| dim.min(ranks.len()));

        let mut squared_norms = Vec::new();
        let mut enough = Vec::new();
        let mut line = Vec::new();
        // A line never grows, so `occurrences` is rewritten in place.
        let mut read = 0;
        let mut written = 0;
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
            read = *end;
            written += line.len();
            *end = written;
        }
        occurrences.truncate(written);
        occurrences.shrink_to_fit();

        let weighting = method.weighting;
        (Ngrams { occurrences, starts, squared_norms, vocabulary, weighting }, enough)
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
