//! Sums up a word's symbols in 64 bits, from which the card bounds what two words have in common.
//!
//! Each *token*, such as "the second a", has a bit. If one word has a bit that another lacks, it
//! has a token that the other lacks. So that token matches nothing, however the two are aligned.
//! Tokens may share a bit: that weakens the bound, but never breaks it.

use crate::Sequences;
use paronym_core::Symbol;
use std::cmp::Reverse;

/// How many repeats of a symbol are told apart.
const REPEATS: usize = 4;
/// About how many words are counted to find the commonest tokens.
const SAMPLE: usize = 4096;

/// Gives each token a bit.
pub struct Signer {
    bits: Vec<u8>,
}

impl Signer {
    /// Gives the commonest tokens of `words` different bits. The rest join the rarer half of those.
    pub fn new(words: &Sequences, alphabet: usize) -> Self {
        let mut counts = vec![0_usize; alphabet * REPEATS];
        for index in (0..words.len()).step_by(words.len() / SAMPLE + 1) {
            tokens(words.get(index)).for_each(|token| counts[token] += 1);
        }

        let mut ranked: Vec<usize> = (0..counts.len()).collect();
        ranked.sort_by_key(|&token| Reverse(counts[token]));
        let mut bits = vec![0; counts.len()];
        for (rank, token) in ranked.into_iter().enumerate() {
            bits[token] = if rank < 64 { rank as u8 } else { 63 - (rank % 32) as u8 };
        }
        Self { bits }
    }

    pub fn sign(&self, word: &[Symbol]) -> u64 {
        tokens(word).fold(0, |signature, token| signature | 1 << self.bits[token])
    }
}

fn tokens(word: &[Symbol]) -> impl Iterator<Item = usize> {
    word.iter().enumerate().map(|(at, &symbol)| {
        let earlier = word[..at].iter().filter(|&&other| other == symbol).count();
        usize::from(symbol) * REPEATS + earlier.min(REPEATS - 1)
    })
}
