//! The sound at which a word parts from all others.

use crate::corpus::Corpus;
use paronym_core::Symbol;

/// The words that a word must be told from. As in Lexique they are the dictionary forms, since a
/// verb's own endings would otherwise put nearly every point at the last sound.
pub struct Cohorts<'a> {
    sorted: Vec<&'a [Symbol]>,
}

impl<'a> Cohorts<'a> {
    pub fn of(corpus: &'a Corpus) -> Self {
        let marked = corpus.sequences().iter().zip(corpus.dictionary_forms());
        let mut sorted: Vec<_> =
            marked.filter_map(|(sounds, is_form)| is_form.then_some(sounds)).collect();
        sorted.sort_unstable();
        Self { sorted }
    }

    /// Counted from 1. It is the word's length if another word goes on from it.
    pub fn uniqueness_point(&self, sounds: &[Symbol]) -> usize {
        // The longest shared start is with a word beside it in the order.
        let before = self.sorted.partition_point(|other| *other < sounds);
        let after = self.sorted.partition_point(|other| *other <= sounds);
        let beside = self.sorted[..before].last().into_iter().chain(self.sorted.get(after));

        let shared =
            |other: &&[Symbol]| sounds.iter().zip(*other).take_while(|(a, b)| a == b).count();
        let longest = beside.map(shared).max().unwrap_or(0);
        sounds.len().min(longest + 1)
    }
}
