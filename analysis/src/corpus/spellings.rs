//! Finding spellings: exactly, by their start, or by what they are near.

use super::{
    nodes::Corpus,
    spelling_index::{SpellingIndex, fold, without_ligatures},
};
use crate::read::normalise_spelling;
use indexmap::IndexSet;
use paronym_core::{
    case,
    wire::{WordEntry, WordsReply},
};
use std::cmp::Reverse;

const SUGGESTIONS: usize = 6;

impl Corpus {
    fn index(&self) -> &SpellingIndex {
        self.spellings.get_or_init(|| SpellingIndex::new(&self.words, &self.entries))
    }

    /// Builds the indexes now, so that the first question does not wait for them.
    pub fn prepare(&self) {
        self.index();
        self.typed_options();
        self.size();
        self.sequences.prepare();
    }

    /// A spelling's number. Case and ligatures are forgiven, but not accents, which change the
    /// word.
    fn find_spelling(&self, text: &str) -> Option<usize> {
        let text = normalise_spelling(text.trim());
        self.words.find(&text).or_else(|| self.find_in_any_case(&text))
    }

    fn find_in_any_case(&self, text: &str) -> Option<usize> {
        let caseless = |word: &str| without_ligatures(&case::fold(word));
        let dotless =
            |word: &str| case::fold_dotless(word).map(|folded| without_ligatures(&folded));
        let typed = caseless(text);
        let typed_dotless = dotless(text);

        let is_match = |&word: &usize| caseless(&self.words[word]) == typed;
        let is_turkish_match = |&word: &usize| {
            let word = &self.words[word];
            typed_dotless == Some(caseless(word)) || dotless(word).as_ref() == Some(&typed)
        };

        let folded = fold(text);
        let alike = || self.index().folding_to(&folded);
        alike().find(is_match).or_else(|| alike().find(is_turkish_match))
    }

    /// A spelling's distinct nodes, in the file's order.
    fn nodes_of(&self, word: usize) -> Vec<usize> {
        let entries = self.index().entries.get(word);
        let nodes = entries.iter().map(|&at| self.entries[at as usize].node as usize);
        nodes.collect::<IndexSet<_>>().into_iter().collect()
    }

    /// The spelling as the corpus has it, and its nodes in the file's order.
    pub fn look_up(&self, text: &str) -> Option<(&str, Vec<usize>)> {
        self.find_spelling(text).map(|word| (&self.words[word], self.nodes_of(word)))
    }

    /// The commonest spelling that differs from a text in plain letters only by its accents.
    pub(crate) fn with_accents(&self, text: &str) -> Option<&str> {
        let folded = text.is_ascii().then(|| fold(text))?;
        let word = self.index().folding_to(&folded).min_by_key(|&word| self.rarity(word as u32))?;
        Some(&self.words[word])
    }

    /// Whether a spelling is listed, with any capitals and accents.
    pub(crate) fn has_spelling_like(&self, text: &str) -> bool {
        self.index().folding_to(&fold(text)).next().is_some()
    }

    /// The frequency of a whole text as one spelling, which is 0 if it is not listed.
    pub(crate) fn own_frequency(&self, text: &str) -> f64 {
        self.find_spelling(text).map_or(0.0, |word| self.index().frequencies[word])
    }

    /// The frequency of a spelling, or of a phrase's rarest word. `None` if one is not listed.
    pub fn spelling_frequency(&self, text: &str) -> Option<f64> {
        let of_word = |word: &str| Some(self.index().frequencies[self.find_spelling(word)?]);
        let frequencies: Option<Vec<f64>> = text.split_whitespace().map(of_word).collect();
        frequencies?.into_iter().reduce(f64::min)
    }

    /// The other nodes of this node's spellings.
    pub fn variants(&self, node: usize) -> Vec<usize> {
        let nodes = self.entries_of(node).flat_map(|entry| self.nodes_of(entry.word as usize));
        nodes.filter(|&other| other != node).collect()
    }

    /// A key that sorts commoner spellings first, and then shorter ones.
    fn rarity(&self, word: u32) -> impl Ord + use<> {
        // Frequencies are never negative, so their bits order as they do.
        let frequency = self.index().frequencies[word as usize].to_bits();
        (Reverse(frequency), self.words[word as usize].len(), word)
    }

    /// The commonest spellings within a slip or two.
    pub fn suggest(&self, text: &str) -> Vec<String> {
        let mut near = self.index().near(text.trim());
        near.sort_by_key(|&(distance, word)| (distance, self.rarity(word)));
        near.truncate(SUGGESTIONS);
        near.iter().map(|&(_, word)| self.words[word as usize].to_string()).collect()
    }

    /// The most memory that a reply of [`Self::complete`] takes.
    pub fn completion_bytes(&self, limit: usize) -> usize {
        let size = self.size();
        (limit + 1) * size.views(size.most_pronunciations)
    }

    /// Up to `limit` spellings that start with `text`, for a search box. `id` is what the reply
    /// calls this corpus.
    pub fn complete(&self, id: &str, text: &str, limit: usize) -> WordsReply {
        let folded = fold(text.trim());
        let exact = self.find_spelling(text);
        let needs_suggestions = exact.is_none() && !folded.is_empty();

        let entry = |word: usize| WordEntry {
            word: self.words[word].to_string(),
            pronunciations: self.nodes_of(word).into_iter().map(|node| self.view(node)).collect(),
        };
        WordsReply {
            corpus: id.to_owned(),
            q: text.to_owned(),
            exact: exact.map(entry),
            words: self.completions(&folded, exact, limit).into_iter().map(entry).collect(),
            suggestions: if needs_suggestions { self.suggest(text) } else { Vec::new() },
        }
    }

    /// The best words that start with `folded`: the exact one, those that differ from it only in
    /// case or accents, and then the commonest.
    fn completions(&self, folded: &str, exact: Option<usize>, limit: usize) -> Vec<usize> {
        let ranked = self.index().starting_with(folded).map(|(spelling, number)| {
            let word = *number as usize;
            let is_inexact = Some(word) != exact;
            let is_longer = **spelling != *folded;
            (is_inexact, is_longer, self.rarity(*number), word)
        });

        let mut ranked: Vec<_> = ranked.collect();
        if ranked.len() > limit {
            ranked.select_nth_unstable(limit);
            ranked.truncate(limit);
        }
        ranked.sort_unstable();
        ranked.into_iter().map(|(.., word)| word).collect()
    }
}
