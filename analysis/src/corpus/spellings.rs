//! Finding spellings: exactly, by their start, or by what they are near.

use super::{Corpus, Groups, spelling};
use paronym_core::{
    case,
    wire::{WordEntry, WordsReply},
};
use std::cmp::Reverse;
use unicode_normalization::UnicodeNormalization;

const SUGGESTIONS: usize = 6;
/// Characters of a typed word that are looked at, and the most slips in it.
const LONGEST_TYPED: usize = 64;
const MOST_SLIPS: usize = 2;

#[derive(Debug)]
pub struct Index {
    /// Each spelling's entries.
    entries: Groups,
    /// Each spelling folded, sorted.
    folded: Vec<(Box<str>, u32)>,
    /// The outline of each of those, by its length in characters.
    by_length: Vec<Vec<Outline>>,
    frequencies: Vec<f64>,
}

/// Enough of a folded spelling to rule most out as a slip for another, without reading it.
#[derive(Clone, Copy, Debug)]
struct Outline {
    letters: u32,
    /// Its place among the folded spellings.
    at: u32,
}

/// Which letters a text has, as bits. Several letters may share one.
fn letter_set(text: &str) -> u32 {
    text.chars().fold(0, |set, c| set | 1 << (c as u32 % u32::BITS))
}

/// Without case, accents or ligatures.
fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let bare =
        text.nfd().filter(|c| !('\u{300}'..='\u{36f}').contains(c)).flat_map(char::to_lowercase);
    without_ligatures(&bare.collect::<String>()).replace('ı', "i").replace('ς', "σ")
}

fn without_ligatures(text: &str) -> String {
    text.replace('œ', "oe").replace('æ', "ae").replace('’', "'")
}

impl Corpus {
    fn index(&self) -> &Index {
        self.spellings.get_or_init(|| {
            let mut folded: Vec<(Box<str>, u32)> =
                self.words.iter().map(|word| fold(word).into()).zip(0..).collect();
            folded.sort();
            let mut frequencies = vec![0.0; self.words.len()];
            self.entries
                .iter()
                .for_each(|entry| frequencies[entry.word as usize] += entry.frequency);
            let entries =
                Groups::new(self.words.len(), self.entries.iter().map(|entry| entry.word));
            let mut by_length = vec![Vec::new(); LONGEST_TYPED + MOST_SLIPS + 1];
            for ((word, _), at) in folded.iter().zip(0..) {
                if let Some(outlines) = by_length.get_mut(word.chars().count()) {
                    outlines.push(Outline { letters: letter_set(word), at });
                }
            }
            Index { entries, folded, by_length, frequencies }
        })
    }

    /// Builds the indexes now, so that the first question does not wait for them.
    pub fn prepare(&self) {
        self.index();
        self.typed_options();
        self.size();
        self.sequences.find(&[]);
    }

    fn starting_with(&self, folded: &str) -> impl Iterator<Item = &(Box<str>, u32)> {
        let all = &self.index().folded;
        let first = all.partition_point(|(word, _)| **word < *folded);
        all[first..].iter().take_while(move |(word, _)| word.starts_with(folded))
    }

    /// Case and ligatures are forgiven. Accents are not, since they change the word.
    fn find_spelling(&self, text: &str) -> Option<usize> {
        let text = spelling(text.trim());
        self.words.find(&text).or_else(|| {
            let folded = fold(&text);
            let alike = || {
                self.starting_with(&folded)
                    .take_while(|(word, _)| **word == *folded)
                    .map(|&(_, word)| word as usize)
            };
            let loose = |word: &str| without_ligatures(&case::fold(word));
            let dotless =
                |word: &str| case::fold_dotless(word).map(|folded| without_ligatures(&folded));
            let (typed, typed_dotless) = (loose(&text), dotless(&text));
            let is_turkish_match = |&word: &usize| {
                let word = &self.words[word];
                typed_dotless == Some(loose(word)) || dotless(word).as_ref() == Some(&typed)
            };
            alike()
                .find(|&word| loose(&self.words[word]) == typed)
                .or_else(|| alike().find(is_turkish_match))
        })
    }

    fn nodes_of(&self, word: usize) -> Vec<usize> {
        let nodes = self
            .index()
            .entries
            .get(word)
            .iter()
            .map(|&at| self.entries[at as usize].node as usize);
        nodes.collect::<indexmap::IndexSet<_>>().into_iter().collect()
    }

    /// The spelling as the corpus has it, and its nodes in the file's order.
    pub fn look_up(&self, text: &str) -> Option<(&str, Vec<usize>)> {
        self.find_spelling(text).map(|word| (&self.words[word], self.nodes_of(word)))
    }

    /// The other nodes of this node's spellings.
    pub fn variants(&self, node: usize) -> Vec<usize> {
        let nodes = self.entries_of(node).flat_map(|entry| self.nodes_of(entry.word as usize));
        nodes.filter(|&other| other != node).collect()
    }

    /// Sorts after every commoner spelling.
    fn rarity(&self, word: u32) -> impl Ord + use<> {
        // Frequencies are never negative, so their bits order as they do.
        (
            Reverse(self.index().frequencies[word as usize].to_bits()),
            self.words[word as usize].len(),
            word,
        )
    }

    /// The commonest spellings within a slip or two.
    pub fn suggest(&self, text: &str) -> Vec<String> {
        let typed: String = fold(text.trim()).chars().take(LONGEST_TYPED).collect();
        let length = typed.chars().count();
        let reach = if length > 4 { MOST_SLIPS } else { 1 };
        let typed_letters = letter_set(&typed);
        // Each slip adds at most one letter to the set and removes at most one.
        let is_within_reach = |letters: u32| letters.count_ones() as usize <= reach;
        let may_be_near = |Outline { letters, .. }: &&Outline| {
            is_within_reach(letters & !typed_letters) && is_within_reach(typed_letters & !letters)
        };
        let Index { folded, by_length, .. } = self.index();
        let outlines = by_length[length.saturating_sub(reach)..=length + reach].iter().flatten();
        let candidates = outlines.filter(may_be_near).map(|outline| &folded[outline.at as usize]);
        let measured =
            candidates.map(|(word, number)| (strsim::osa_distance(word, &typed), *number));
        let mut near: Vec<_> = measured.filter(|&(distance, _)| distance <= reach).collect();
        near.sort_by_key(|&(distance, word)| (distance, self.rarity(word)));
        near.iter()
            .take(SUGGESTIONS)
            .map(|&(_, word)| self.words[word as usize].to_string())
            .collect()
    }

    pub fn complete(&self, id: &str, text: &str, limit: usize) -> WordsReply {
        let (folded, exact) = (fold(text.trim()), self.find_spelling(text));
        let ranked = self.starting_with(&folded).map(|(word, number)| {
            (
                Some(*number as usize) != exact,
                **word != *folded,
                self.rarity(*number),
                *number as usize,
            )
        });
        let mut ranked: Vec<_> = ranked.collect();
        if ranked.len() > limit {
            ranked.select_nth_unstable(limit);
            ranked.truncate(limit);
        }
        ranked.sort_unstable();
        let entry = |word: usize| WordEntry {
            word: self.words[word].to_string(),
            pronunciations: self.nodes_of(word).into_iter().map(|node| self.view(node)).collect(),
        };
        WordsReply {
            corpus: id.to_owned(),
            q: text.to_owned(),
            exact: exact.map(entry),
            words: ranked.into_iter().map(|(.., word)| entry(word)).collect(),
            suggestions: if exact.is_some() || folded.is_empty() {
                Vec::new()
            } else {
                self.suggest(text)
            },
        }
    }
}
