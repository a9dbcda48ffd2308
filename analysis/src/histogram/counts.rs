//! Counts scores quickly, and turns the counts into the two histograms.

use foldhash::HashMap;
use paronym_core::{Similarity, wire::Tally};
use paronym_kernels::Width;
use std::collections::BTreeMap;

/// What a score is divided by. With the score, it is all that a similarity depends on.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Scale {
    pub self_score: i64,
    pub length: usize,
}

impl Scale {
    /// The scale of a pair, from those of its words.
    pub fn of_pair(self, other: Self) -> Self {
        Self {
            self_score: self.self_score.max(other.self_score),
            length: self.length.max(other.length),
        }
    }
}

/// How many pairs have each scale and score.
#[derive(Default)]
pub struct Counts(HashMap<(Scale, i32), u64>);

impl Counts {
    /// The memory that they take in the map as it grows, and then in the reply.
    pub fn bytes(&self) -> usize {
        200 * self.0.len()
    }

    /// Counts scores that all have one scale.
    pub fn add_run(&mut self, scale: Scale, width: Width, scores: &[u8]) {
        if width != Width::Bits8 || scores.len() < 64 {
            for score in scores.chunks_exact(width.bytes()) {
                self.add(scale, width.read(score), 1);
            }
            return;
        }

        // Neighbouring scores are often equal, and one counter would wait on its own last store.
        let mut counters = [[0_u32; 256]; 4];
        let (fours, rest) = scores.as_chunks::<4>();
        for four in fours {
            for (counter, &score) in counters.iter_mut().zip(four) {
                counter[usize::from(score)] += 1;
            }
        }
        for &score in rest {
            counters[0][usize::from(score)] += 1;
        }

        for byte in 0..=u8::MAX {
            let count: u32 = counters.iter().map(|counter| counter[usize::from(byte)]).sum();
            if count > 0 {
                self.add(scale, (byte as i8).into(), count.into());
            }
        }
    }

    pub fn merged(mut self, other: Self) -> Self {
        for ((scale, score), count) in other.0 {
            self.add(scale, score, count);
        }
        self
    }

    /// Each score that occurs, ascending.
    pub fn by_score(&self) -> Vec<Tally> {
        let totals = self.totals_by(|_, score| score);
        totals.map(|(score, pairs)| Tally { value: score.into(), pairs }).collect()
    }

    /// Each similarity that occurs, ascending.
    pub fn by_similarity(&self) -> Vec<Tally> {
        let totals = self.totals_by(|scale, score| {
            Similarity::new(score.into(), scale.self_score, scale.length)
        });
        totals.map(|(similarity, pairs)| Tally { value: similarity.percent(), pairs }).collect()
    }

    fn add(&mut self, scale: Scale, score: i32, count: u64) {
        *self.0.entry((scale, score)).or_default() += count;
    }

    fn totals_by<K: Ord>(&self, key: impl Fn(Scale, i32) -> K) -> impl Iterator<Item = (K, u64)> {
        let mut totals = BTreeMap::new();
        for (&(scale, score), count) in &self.0 {
            *totals.entry(key(scale, score)).or_default() += count;
        }
        totals.into_iter()
    }
}
