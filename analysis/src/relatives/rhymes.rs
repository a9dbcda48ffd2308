//! The words that end as one does, from its last stressed vowel on.

use super::candidates::{candidates, symbols};
use crate::{
    Result,
    corpus::{Corpus, Word},
    memory::Memory,
    search::footprint,
};
use paronym_core::{
    Symbol,
    ipa::chart::Letter,
    wire::{NodeFilter, Rhyme, RhymesReply},
};
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;
use unicode_normalization::UnicodeNormalization;
use utoipa::ToSchema;

/// Below and above the letter.
const NON_SYLLABIC_MARKS: [char; 2] = ['\u{32f}', '\u{311}'];
const SYLLABIC_MARKS: [char; 2] = ['\u{329}', '\u{30d}'];

/// Which rhymes to list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct RhymesOptions {
    /// How many rhymes.
    pub k: usize,
    /// Which nodes may be among them.
    #[serde(flatten)]
    pub filter: NodeFilter,
}

impl Default for RhymesOptions {
    fn default() -> Self {
        Self { k: 200, filter: NodeFilter::default() }
    }
}

/// A word's rhymes. Those that share most segments come first, and of those the most frequent.
pub fn rhymes(
    corpus: &Corpus,
    word: &Word,
    options: &RhymesOptions,
    memory: &Memory,
) -> Result<RhymesReply> {
    footprint::take_for_word(corpus, memory)?;
    memory.take_with(|| 16 * corpus.len() + corpus.size().views(options.k), "the rhymes")?;

    let own = symbols(corpus, word);
    let length = rhyme_length(own.len(), word.stress, |at| is_nucleus(&word.segments[at]));
    let nuclei: Vec<bool> =
        corpus.alphabet().segments().iter().map(|segment| is_nucleus(segment)).collect();
    // Where the word marks stress, a rhyme's must fall on the same vowel.
    let is_stressed_alike = |node: usize, other: &[Symbol]| {
        let is_nucleus = |at: usize| nuclei[usize::from(other[at])];
        word.stress.is_none()
            || rhyme_length(other.len(), corpus.stress(node), is_nucleus) == length
    };

    let mut found = Vec::new();
    for (node, other) in candidates(corpus, word.node, &options.filter)? {
        let shared = own.iter().rev().zip(other.iter().rev()).take_while(|(a, b)| a == b).count();
        if length.is_some_and(|length| shared >= length) && is_stressed_alike(node, other) {
            found.push((Reverse(shared), node));
        }
    }
    found.sort_unstable();

    let rhyme = |&(Reverse(richness), node): &_| Rhyme { node: corpus.view(node), richness };
    Ok(RhymesReply {
        query: word.view(corpus),
        rhyme: word.segments[own.len() - length.unwrap_or(0)..].concat(),
        count: found.len(),
        rhymes: found.iter().take(options.k).map(rhyme).collect(),
    })
}

/// A vowel that is not marked as a glide, or a syllabic consonant.
fn is_nucleus(segment: &str) -> bool {
    let vowels = segment.nfd().filter_map(Letter::of).filter(|letter| letter.is_vowel()).count();
    let glides = segment.nfd().filter(|mark| NON_SYLLABIC_MARKS.contains(mark)).count();
    vowels > glides || segment.nfd().any(|mark| SYLLABIC_MARKS.contains(&mark))
}

/// How many segments there are from the last stressed vowel on, or else from the last vowel.
fn rhyme_length(
    length: usize,
    stress: Option<usize>,
    is_nucleus: impl Fn(usize) -> bool,
) -> Option<usize> {
    let stressed = stress.and_then(|start| (start..length).find(|&at| is_nucleus(at)));
    let start = stressed.or_else(|| (0..length).rfind(|&at| is_nucleus(at)))?;
    Some(length - start)
}
