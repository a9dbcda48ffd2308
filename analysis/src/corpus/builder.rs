//! Merges the rows of a lexicon into nodes, and numbers those by frequency.

use super::{
    entry::Entry,
    groups::Groups,
    guesser_slot::GuesserSlot,
    interner::{Interner, Strings},
    nodes::Corpus,
    provenance::Provenance,
};
use crate::{
    Result,
    memory::Claim,
    read::{
        lexicon::{Headword, Pronunciation, Sink},
        normalise_spelling,
    },
};
use foldhash::HashMap;
use paronym_core::{Alphabet, Symbol, ipa};
use paronym_kernels::Sequences;
use std::sync::OnceLock;

/// Merges rows into nodes. Until [`Builder::finish`], nodes are numbered by first appearance.
pub struct Builder {
    words: Strings,
    tags: Strings,
    nodes: Interner<Vec<Symbol>>,
    entries: Vec<Entry>,
    /// Each spelling's first node, if only that one is kept.
    first_nodes: Option<Vec<u32>>,
}

impl Sink for Builder {
    /// The variants of one row share its frequency equally.
    fn add(&mut self, headword: Headword, mut variants: Vec<Pronunciation>) {
        let word = self.words.intern(&normalise_spelling(headword.word));
        let lemma = self.tag(headword.lemma);
        let pos = self.tag(headword.pos);

        if let Some(first_nodes) = &self.first_nodes {
            let first = first_nodes.get(word as usize).map(|&node| &self.nodes[node as usize]);
            variants.retain(|variant| first.is_none_or(|first| *first == variant.symbols));
            variants.truncate(1);
        }

        let frequency = headword.frequency / variants.len().max(1) as f64;
        for Pronunciation { symbols, stress } in variants {
            let node = self.nodes.intern(&symbols);
            if let Some(first_nodes) = &mut self.first_nodes
                && first_nodes.len() == word as usize
            {
                first_nodes.push(node);
            }
            self.entries.push(Entry { word, node, lemma, pos, frequency, stress });
        }
    }

    /// The most memory that the corpus will take, while it is finished and once it has all its
    /// indexes.
    #[inline]
    fn bytes(&self) -> usize {
        const FOR_AN_ENTRY: usize = 60;
        const FOR_A_SPELLING: usize = 100;
        const FOR_A_NODE: usize = 60;
        const FOR_A_SEGMENT: usize = 4;

        FOR_AN_ENTRY * self.entries.len()
            + FOR_A_SPELLING * (self.words.len() + self.tags.len())
            + 3 * (self.words.total_length() + self.tags.total_length())
            + FOR_A_NODE * self.nodes.len()
            + FOR_A_SEGMENT * self.nodes.total_length()
            + Sequences::most_index_bytes(self.nodes.len(), self.nodes.total_length())
    }
}

impl Builder {
    /// Reserves space for so many rows. With `first_pronunciation`, each spelling keeps only one.
    pub fn new(rows: usize, first_pronunciation: bool) -> Self {
        let mut tags = Strings::with_capacity(1);
        tags.intern("");
        Self {
            words: Interner::with_capacity(rows),
            tags,
            nodes: Interner::with_capacity(rows),
            entries: Vec::with_capacity(rows),
            first_nodes: first_pronunciation.then(Vec::new),
        }
    }

    /// The memory of a builder that expects so many rows.
    pub fn bytes_at_start(rows: usize) -> usize {
        24 * rows
    }

    /// The number of a lemma or a part of speech, where 0 is none.
    #[inline]
    fn tag(&mut self, text: &str) -> u32 {
        if text.is_empty() { 0 } else { self.tags.intern(&normalise_spelling(text)) }
    }

    /// Shares each spelling's frequency among its pronunciations. Returns how many spellings
    /// have one, and how many there are.
    pub fn set_frequencies(
        &mut self,
        frequency_of: impl Fn(&str) -> Option<f64>,
    ) -> (usize, usize) {
        let frequencies: Vec<Option<f64>> = self.words.iter().map(frequency_of).collect();

        let mut rows: HashMap<(u32, u32), f64> = HashMap::default();
        for entry in &self.entries {
            *rows.entry((entry.word, entry.node)).or_default() += 1.0;
        }
        let mut pronunciations = vec![0.0; self.words.len()];
        for &(word, _) in rows.keys() {
            pronunciations[word as usize] += 1.0;
        }

        for Entry { word, node, frequency, .. } in &mut self.entries {
            let shares = pronunciations[*word as usize] * rows[&(*word, *node)];
            *frequency = frequencies[*word as usize].unwrap_or(0.0) / shares;
        }
        (frequencies.iter().flatten().count(), frequencies.len())
    }

    /// Makes the corpus. `read` is the alphabet that the rows' symbols came from.
    pub fn finish(
        mut self,
        read: &Alphabet,
        options: ipa::Options,
        provenance: Provenance,
        claim: Claim,
    ) -> Result<Corpus> {
        let frequencies = self.node_frequencies();
        let order = self.renumber_nodes(&frequencies);
        let (alphabet, sequences) = self.sequences_in(&order, read)?;

        let mut by_node = Groups::new(order.len(), self.entries.iter().map(|entry| entry.node));
        by_node.for_each_group(|group| rank_spellings(group, &self.entries));

        Ok(Corpus {
            provenance,
            alphabet,
            sequences,
            frequencies: order.iter().map(|&node| frequencies[node]).collect(),
            words: self.words,
            tags: self.tags,
            entries: self.entries,
            by_node,
            file_options: options,
            typed_options: OnceLock::new(),
            spellings: OnceLock::new(),
            size: OnceLock::new(),
            embedded: None,
            narrowed: None,
            guesser: GuesserSlot::default(),
            _claim: claim.detached(),
        })
    }

    fn node_frequencies(&self) -> Vec<f64> {
        let mut sums = vec![0.0; self.nodes.len()];
        for entry in &self.entries {
            sums[entry.node as usize] += entry.frequency;
        }
        sums.into_iter().map(without_rounding_noise).collect()
    }

    /// Numbers the entries' nodes by falling frequency. Returns the old numbers in the new order.
    fn renumber_nodes(&mut self, frequencies: &[f64]) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.nodes.len()).collect();
        order.sort_by(|&a, &b| frequencies[b].total_cmp(&frequencies[a]));

        let mut new_numbers = vec![0; order.len()];
        for (&old, new) in order.iter().zip(0..) {
            new_numbers[old] = new;
        }
        for entry in &mut self.entries {
            entry.node = new_numbers[entry.node as usize];
        }
        order
    }

    /// The nodes' sounds in this order, with an alphabet of only the symbols that they use. That
    /// leaves out dropped stress, and whatever only skipped rows had.
    fn sequences_in(&self, order: &[usize], read: &Alphabet) -> Result<(Alphabet, Sequences)> {
        let mut alphabet = Alphabet::default();
        let mut new_symbols = vec![None; read.segments().len()];
        for &symbol in self.nodes.iter().flatten() {
            let old = usize::from(symbol);
            if new_symbols[old].is_none() {
                new_symbols[old] = alphabet.intern(&read.segments()[old]);
            }
        }

        let renumber = |&symbol: &Symbol| new_symbols[usize::from(symbol)].unwrap_or_default();
        let sounds = order.iter().map(|&node| self.nodes[node].iter().map(renumber));
        Ok((alphabet, Sequences::from_symbols(sounds)?))
    }
}

/// Orders one node's entries by their spelling's frequency in that node, and then by its first
/// entry.
fn rank_spellings(group: &mut [u32], entries: &[Entry]) {
    struct Total {
        frequency: f64,
        first_entry: u32,
    }

    let word_of = |at: u32| entries[at as usize].word;
    if group.iter().all(|&at| word_of(at) == word_of(group[0])) {
        return;
    }

    let mut totals: HashMap<u32, Total> = HashMap::default();
    for &at in group.iter() {
        let total = totals.entry(word_of(at)).or_insert(Total { frequency: 0.0, first_entry: at });
        total.frequency += entries[at as usize].frequency;
    }
    for total in totals.values_mut() {
        total.frequency = without_rounding_noise(total.frequency);
    }

    group.sort_by(|&a, &b| {
        let [a, b] = [a, b].map(|at| &totals[&word_of(at)]);
        b.frequency.total_cmp(&a.frequency).then(a.first_entry.cmp(&b.first_entry))
    });
}

/// Keeps twelve digits, so that 0.1 + 0.2 ties with 0.3.
fn without_rounding_noise(sum: f64) -> f64 {
    if sum.fract() == 0.0 || sum < 1e-200 {
        return sum;
    }
    let scale = 10_f64.powi(11 - sum.log10().floor() as i32);
    (sum * scale).round() / scale
}
