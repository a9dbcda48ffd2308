use super::{Corpus, Entry, Groups, Provenance, Strings, interner::Interner, spelling};
use crate::{Result, memory::Claim};
use foldhash::HashMap;
use paronym_core::{Alphabet, Symbol, ipa};
use paronym_kernels::Sequences;
use std::sync::OnceLock;

pub struct Pronunciation {
    pub symbols: Vec<Symbol>,
    /// The segment at which its last stressed syllable starts.
    pub stress: Option<u16>,
}

/// What a row says besides its sounds. The lemma and the part of speech may be empty.
pub struct Sense<'a> {
    pub word: &'a str,
    pub lemma: &'a str,
    pub pos: &'a str,
    pub frequency: f64,
}

/// Merges rows into nodes. Until [`Builder::finish`], nodes are numbered by first appearance.
pub struct Builder {
    words: Strings,
    tags: Strings,
    nodes: Interner<Vec<Symbol>>,
    entries: Vec<Entry>,
    /// Each spelling's first node, if only that one is kept.
    first_nodes: Option<Vec<u32>>,
}

impl Builder {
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

    /// The most memory that the corpus will take, while it is finished and once it has all its indexes.
    #[inline]
    pub fn bytes(&self) -> usize {
        const FOR_AN_ENTRY: usize = 60;
        const FOR_A_SPELLING: usize = 100;
        const FOR_A_NODE: usize = 70;
        const FOR_A_SEGMENT: usize = 16;
        FOR_AN_ENTRY * self.entries.len()
            + FOR_A_SPELLING * (self.words.len() + self.tags.len())
            + 3 * (self.words.total_length() + self.tags.total_length())
            + FOR_A_NODE * self.nodes.len()
            + FOR_A_SEGMENT * self.nodes.total_length()
    }

    /// The variants of one row share its frequency equally.
    pub fn add(&mut self, sense: Sense, mut variants: Vec<Pronunciation>) {
        let word = self.words.intern(&spelling(sense.word));
        let mut tag =
            |text: &str| if text.is_empty() { 0 } else { self.tags.intern(&spelling(text)) };
        let (lemma, pos) = (tag(sense.lemma), tag(sense.pos));
        if let Some(first_nodes) = &self.first_nodes {
            let first = first_nodes.get(word as usize).map(|&node| &self.nodes[node as usize]);
            variants.retain(|variant| first.is_none_or(|first| *first == variant.symbols));
            variants.truncate(1);
        }
        let frequency = sense.frequency / variants.len().max(1) as f64;
        for Pronunciation { symbols, stress } in variants {
            let node = self.nodes.intern(&symbols);
            if let Some(first_nodes) =
                self.first_nodes.as_mut().filter(|nodes| nodes.len() == word as usize)
            {
                first_nodes.push(node);
            }
            self.entries.push(Entry { word, node, lemma, pos, frequency, stress });
        }
    }

    /// Shares each spelling's frequency among its pronunciations. Returns how many spellings
    /// have one, and how many there are.
    pub fn set_frequencies(
        &mut self,
        frequency_of: impl Fn(&str) -> Option<f64>,
    ) -> (usize, usize) {
        let frequencies: Vec<Option<f64>> = self.words.iter().map(frequency_of).collect();
        let mut rows: HashMap<(u32, u32), f64> = HashMap::default();
        self.entries
            .iter()
            .for_each(|entry| *rows.entry((entry.word, entry.node)).or_default() += 1.0);
        let mut pronunciations = vec![0.0; self.words.len()];
        rows.keys().for_each(|&(word, _)| pronunciations[word as usize] += 1.0);
        for Entry { word, node, frequency, .. } in &mut self.entries {
            let shares = pronunciations[*word as usize] * rows[&(*word, *node)];
            *frequency = frequencies[*word as usize].unwrap_or(0.0) / shares;
        }
        (frequencies.iter().flatten().count(), frequencies.len())
    }

    pub fn finish(
        mut self,
        read: &Alphabet,
        options: ipa::Options,
        provenance: Provenance,
        claim: Claim,
    ) -> Result<Corpus> {
        let mut frequencies = vec![0.0; self.nodes.len()];
        self.entries.iter().for_each(|entry| frequencies[entry.node as usize] += entry.frequency);
        frequencies
            .iter_mut()
            .for_each(|frequency| *frequency = without_rounding_noise(*frequency));
        let mut order: Vec<usize> = (0..self.nodes.len()).collect();
        order.sort_by(|&a, &b| frequencies[b].total_cmp(&frequencies[a]));
        let mut numbers = vec![0; order.len()];
        order.iter().zip(0..).for_each(|(&node, number)| numbers[node] = number);
        self.entries.iter_mut().for_each(|entry| entry.node = numbers[entry.node as usize]);

        // Symbols met only in skipped rows or as dropped stress are not the corpus's.
        let (mut alphabet, mut renumbered) =
            (Alphabet::default(), vec![None; read.segments().len()]);
        for &symbol in self.nodes.iter().flatten() {
            let new = &mut renumbered[usize::from(symbol)];
            *new = new.or_else(|| alphabet.intern(&read.segments()[usize::from(symbol)]));
        }
        let renumber = |&symbol: &Symbol| renumbered[usize::from(symbol)].unwrap_or_default();
        let sequences = Sequences::from_symbols(
            order.iter().map(|&node| self.nodes[node].iter().map(renumber)),
        )?;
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
            _claim: claim.detached(),
        })
    }
}

/// Orders one node's entries by their spelling's frequency in that node.
fn rank_spellings(group: &mut [u32], entries: &[Entry]) {
    if group.iter().any(|&at| entries[at as usize].word != entries[group[0] as usize].word) {
        let mut totals: HashMap<u32, (f64, u32)> = HashMap::default();
        for &at in group.iter() {
            totals.entry(entries[at as usize].word).or_insert((0.0, at)).0 +=
                entries[at as usize].frequency;
        }
        totals.values_mut().for_each(|total| total.0 = without_rounding_noise(total.0));
        group.sort_by(|&a, &b| {
            let [a, b] = [a, b].map(|at| totals[&entries[at as usize].word]);
            b.0.total_cmp(&a.0).then(a.1.cmp(&b.1))
        });
    }
}

/// Keeps twelve digits, so that 0.1 + 0.2 ties with 0.3.
pub fn without_rounding_noise(sum: f64) -> f64 {
    if sum.fract() == 0.0 || sum < 1e-200 {
        return sum;
    }
    let scale = 10_f64.powi(11 - sum.log10().floor() as i32);
    (sum * scale).round() / scale
}
