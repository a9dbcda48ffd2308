//! A word's minimal pairs and its rhymes.

use crate::corpus::{Corpus, Word};
use paronym_core::{
    Symbol,
    ipa::chart::Letter,
    wire::{MinimalPair, MinimalPairsReply, Rhyme, RhymesReply},
};
use std::cmp::Reverse;
use unicode_normalization::UnicodeNormalization;

/// A segment that the corpus lacks equals none of its symbols.
fn symbols(corpus: &Corpus, word: &Word) -> Vec<Symbol> {
    word.segments
        .iter()
        .map(|segment| corpus.alphabet().symbol(segment).unwrap_or(Symbol::MAX))
        .collect()
}

fn candidates<'a>(
    corpus: &'a Corpus,
    word: &Word,
    admitted: Option<&'a [bool]>,
) -> impl Iterator<Item = (usize, &'a [Symbol])> {
    let own = word.node;
    corpus.sequences().iter().enumerate().filter(move |&(node, _)| {
        Some(node) != own && admitted.is_none_or(|admitted| admitted[node])
    })
}

pub fn minimal_pairs(corpus: &Corpus, word: &Word, admitted: Option<&[bool]>) -> MinimalPairsReply {
    let own = symbols(corpus, word);
    let pair = |(node, other): (usize, &[Symbol])| {
        let mut differences = (0..own.len()).filter(|&at| own[at] != other[at]);
        let position = differences.next().filter(|_| differences.next().is_none())?;
        let node = corpus.view(node);
        Some(MinimalPair {
            contrast: [word.segments[position].clone(), node.segments[position].clone()],
            position,
            node,
        })
    };
    let same_length =
        candidates(corpus, word, admitted).filter(|(_, other)| other.len() == own.len());
    let mut pairs: Vec<MinimalPair> = same_length.filter_map(pair).collect();
    pairs.sort_by_key(|pair| pair.position);
    MinimalPairsReply { query: word.view(corpus), pairs }
}

/// A vowel that is not marked as a glide, or a syllabic consonant.
fn is_nucleus(segment: &str) -> bool {
    let marks: Vec<char> = segment.nfd().collect();
    let vowels = marks.iter().filter(|&&c| Letter::of(c).is_some_and(Letter::is_vowel)).count();
    let count = |wanted: [char; 2]| marks.iter().filter(|c| wanted.contains(c)).count();
    vowels > count(['\u{32f}', '\u{311}']) || count(['\u{329}', '\u{30d}']) > 0
}

/// How many segments there are from the last stressed vowel on, or else from the last vowel.
fn rhyme_length(
    length: usize,
    stress: Option<usize>,
    is_nucleus: impl Fn(usize) -> bool,
) -> Option<usize> {
    let stressed = stress.and_then(|start| (start..length).find(|&at| is_nucleus(at)));
    stressed.or_else(|| (0..length).rfind(|&at| is_nucleus(at))).map(|start| length - start)
}

/// The `k` richest rhymes.
pub fn rhymes(corpus: &Corpus, word: &Word, admitted: Option<&[bool]>, k: usize) -> RhymesReply {
    let (own, nuclei) = (
        symbols(corpus, word),
        corpus.alphabet().segments().iter().map(|segment| is_nucleus(segment)).collect::<Vec<_>>(),
    );
    let length = rhyme_length(own.len(), word.stress, |at| is_nucleus(&word.segments[at]));
    let richness = |(node, other): (usize, &[Symbol])| {
        let shared = own.iter().rev().zip(other.iter().rev()).take_while(|(a, b)| a == b).count();
        let other_length =
            || rhyme_length(other.len(), corpus.stress(node), |at| nuclei[usize::from(other[at])]);
        // Where both mark stress, it must fall on the same vowel.
        (shared >= length? && (word.stress.is_none() || other_length() == length))
            .then_some((Reverse(shared), node))
    };
    let mut found: Vec<_> = candidates(corpus, word, admitted).filter_map(richness).collect();
    found.sort_unstable();
    RhymesReply {
        query: word.view(corpus),
        rhyme: word.segments[own.len() - length.unwrap_or(0)..].concat(),
        count: found.len(),
        rhymes: found
            .into_iter()
            .take(k)
            .map(|(Reverse(richness), node)| Rhyme { node: corpus.view(node), richness })
            .collect(),
    }
}
