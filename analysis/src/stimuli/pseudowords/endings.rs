//! Tells a regular form of a listed word, which a lexicon may lack though every speaker knows it.
//!
//! No language's endings are written down here. Two endings belong together if many stems have
//! both, as Spanish *-aba* and *-abas* do.

use foldhash::{HashMap, fast::FixedState};
use std::{cmp::Reverse, hash::BuildHasher};

const SHORTEST_STEM: usize = 3;
const LONGEST_ENDING: usize = 5;
/// Only the commonest are counted. They are found in a sample of so many words.
const ENDINGS: usize = 400;
const SAMPLE: usize = 30_000;
/// One ending leads to another only if so many stems have both.
const FEWEST_STEMS: u32 = 20;
/// The share of whole words that take an ending, for any word to be thought to take it.
const SHARE_OF_WORDS: f64 = 0.015;
/// Each other ending of a stem is evidence, by the share of its stems that take the one in question.
const LEAST_SHARE: f64 = 0.1;
const ENOUGH_EVIDENCE: f64 = 0.3;
/// A shorter stem is in some word or name by chance, so it needs twice the evidence.
const TELLING_STEM: usize = 5;

pub struct Endings<'a> {
    numbers: HashMap<&'a str, usize>,
    /// The hash of each stem with each ending that it is listed with, sorted.
    listed: Vec<(u64, usize)>,
    /// For each two endings, how many stems have both.
    together: Vec<[u32; ENDINGS]>,
}

impl<'a> Endings<'a> {
    /// The words must be distinct, sorted, and in small letters.
    pub fn count(words: &'a [String]) -> Self {
        let sample = words.iter().step_by(words.len().div_ceil(SAMPLE).max(1));
        let mut counts = HashMap::<&str, usize>::default();
        for (_, ending) in sample.flat_map(|word| cuts(word)) {
            *counts.entry(ending).or_default() += 1;
        }
        let mut commonest = Vec::from_iter(counts);
        commonest.sort_unstable_by_key(|&(ending, count)| (Reverse(count), ending));
        let numbers: HashMap<_, _> =
            commonest.iter().map(|&(ending, _)| ending).zip(0..ENDINGS).collect();

        let mut listed = Vec::new();
        for (stem, ending) in words.iter().flat_map(|word| cuts(word)) {
            listed.extend(numbers.get(ending).map(|&number| (hash(stem), number)));
        }
        listed.sort_unstable();

        let mut together = vec![[0; ENDINGS]; ENDINGS];
        for of_stem in listed.chunk_by(|a, b| a.0 == b.0) {
            for &(_, first) in of_stem {
                for &(_, second) in of_stem {
                    together[first][second] += 1;
                }
            }
        }
        Self { numbers, listed, together }
    }

    /// Whether a spelling is a listed stem with an ending that such stems often take.
    pub fn could_form(&self, spelling: &str) -> bool {
        cuts(spelling).any(|(stem, ending)| {
            let Some(&own) = self.numbers.get(ending) else { return false };
            let mut evidence = 0.0;
            for listed in self.endings_of(stem) {
                let share = self.share(listed, own);
                if self.numbers.get("") == Some(&listed) && share >= SHARE_OF_WORDS {
                    return true;
                }
                if share >= LEAST_SHARE {
                    evidence += share;
                }
            }
            let is_telling = stem.chars().count() >= TELLING_STEM;
            evidence >= if is_telling { ENOUGH_EVIDENCE } else { 2.0 * ENOUGH_EVIDENCE }
        })
    }

    fn endings_of(&self, stem: &str) -> impl Iterator<Item = usize> {
        let stem = hash(stem);
        let first = self.listed.partition_point(|&(other, _)| other < stem);
        let own = self.listed[first..].iter().take_while(move |&&(other, _)| other == stem);
        own.map(|&(_, ending)| ending)
    }

    /// Of the stems with one ending, the share that have another too.
    fn share(&self, first: usize, second: usize) -> f64 {
        let counts = &self.together[first];
        if counts[second] < FEWEST_STEMS {
            return 0.0;
        }
        f64::from(counts[second]) / f64::from(counts[first])
    }
}

fn hash(stem: &str) -> u64 {
    FixedState::default().hash_one(stem)
}

/// Each way to cut a word into a stem and an ending, which may be empty.
fn cuts(word: &str) -> impl Iterator<Item = (&str, &str)> {
    let count = (word.chars().count() + 1).saturating_sub(SHORTEST_STEM).min(LONGEST_ENDING + 1);
    let places = [word.len()].into_iter().chain(word.char_indices().rev().map(|(at, _)| at));
    places.take(count).map(|at| word.split_at(at))
}

#[test]
fn a_missing_form_of_a_listed_stem_is_told() {
    let stems: Vec<String> = ('a'..='z').map(|letter| format!("{letter}{letter}t")).collect();
    let mut words: Vec<String> =
        stems.iter().flat_map(|stem| [format!("{stem}a"), format!("{stem}amos")]).collect();
    words.push("cañta".into());
    let endings = Endings::count(&words);
    assert!(endings.could_form("cañtamos"));
    assert!(!endings.could_form("cuñtamos") && !endings.could_form("cañtumos"));
}
