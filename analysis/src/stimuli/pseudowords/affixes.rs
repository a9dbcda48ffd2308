//! Tells a regular form of a listed word, which a lexicon may lack though every speaker knows it.
//!
//! No language's endings are written down here. Two endings belong together if many stems have
//! both, as Spanish *-aba* and *-abas* do. Prefixes are the endings of the words read backwards.

use foldhash::HashMap;
use std::cmp::Reverse;

const SHORTEST_STEM: usize = 3;
const LONGEST_AFFIX: usize = 6;
/// Only the commonest are counted.
const AFFIXES: usize = 400;
/// One affix leads to another if so many stems have both, and this share of those with the first.
const FEWEST_STEMS: u32 = 20;
const LEAST_SHARE: f64 = 0.03;

/// Which end of a word changes.
#[derive(Clone, Copy)]
pub enum End {
    Start,
    Finish,
}

pub struct Affixes<'a> {
    end: End,
    numbers: HashMap<&'a str, usize>,
    /// The affixes that each stem is listed with.
    stems: HashMap<&'a str, Vec<u16>>,
    /// For each two affixes, how many stems have both.
    together: Vec<[u32; AFFIXES]>,
}

impl<'a> Affixes<'a> {
    /// The words must be distinct, and in small letters.
    pub fn count(words: &'a [String], end: End) -> Self {
        let cuts = || words.iter().flat_map(|word| end.cuts(word));
        let mut counts = HashMap::<&str, usize>::default();
        for (_, affix) in cuts() {
            *counts.entry(affix).or_default() += 1;
        }
        let mut commonest = Vec::from_iter(counts);
        commonest.sort_unstable_by_key(|&(affix, count)| (Reverse(count), affix));
        let numbers: HashMap<_, _> =
            commonest.iter().map(|&(affix, _)| affix).zip(0..AFFIXES).collect();

        let mut stems = HashMap::<&str, Vec<u16>>::default();
        for (stem, affix) in cuts() {
            if let Some(&number) = numbers.get(affix) {
                stems.entry(stem).or_default().push(number as u16);
            }
        }
        let mut together = vec![[0; AFFIXES]; AFFIXES];
        for affixes in stems.values() {
            for &first in affixes {
                for &second in affixes {
                    together[usize::from(first)][usize::from(second)] += 1;
                }
            }
        }
        Self { end, numbers, stems, together }
    }

    /// Whether a spelling is a listed stem with an affix that such stems often take.
    pub fn could_form(&self, spelling: &str) -> bool {
        self.end.cuts(spelling).any(|(stem, affix)| {
            let Some(&own) = self.numbers.get(affix) else { return false };
            self.stems.get(stem).into_iter().flatten().any(|&listed| {
                let counts = &self.together[usize::from(listed)];
                let share = f64::from(counts[own]) / f64::from(counts[usize::from(listed)]);
                counts[own] >= FEWEST_STEMS && share >= LEAST_SHARE
            })
        })
    }
}

impl End {
    /// Each way to cut a word into a stem and an affix, which may be empty.
    fn cuts(self, word: &str) -> impl Iterator<Item = (&str, &str)> {
        let places: Vec<usize> =
            word.char_indices().map(|(at, _)| at).chain([word.len()]).collect();
        let letters = places.len() - 1;
        let count = (letters + 1).saturating_sub(SHORTEST_STEM).min(LONGEST_AFFIX + 1);
        (0..count).map(move |length| match self {
            Self::Finish => word.split_at(places[letters - length]),
            Self::Start => (&word[places[length]..], &word[..places[length]]),
        })
    }
}

#[test]
fn a_missing_form_of_a_listed_stem_is_told() {
    let stems: Vec<String> = ('a'..='z').map(|letter| format!("{letter}{letter}t")).collect();
    let mut words: Vec<String> =
        stems.iter().flat_map(|stem| [format!("{stem}a"), format!("{stem}amos")]).collect();
    words.push("cañta".into());
    let endings = Affixes::count(&words, End::Finish);
    assert!(endings.could_form("cañtamos"));
    assert!(!endings.could_form("cuñtamos") && !endings.could_form("cañtumos"));
}
