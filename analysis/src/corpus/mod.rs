//! A lexicon in memory: one node for each distinct pronunciation, by falling frequency.

mod builder;
mod embedded;
mod groups;
mod interner;
mod query;
mod size;
mod spellings;

pub(crate) use builder::{Builder, Pronunciation, Sense};
pub use embedded::{EMBEDDED, Embedded};
pub(crate) use groups::Groups;
pub use query::Word;

use crate::{input::Source, memory::Claim};
use indexmap::IndexSet;
use paronym_core::{
    Alphabet, ipa,
    wire::{NodeView, ReadOptions},
};
use paronym_kernels::Sequences;
use sha2::{Digest, Sha256};
use std::{borrow::Cow, sync::OnceLock};
use unicode_normalization::UnicodeNormalization;

type Strings = interner::Interner<String>;

/// One pronunciation of one row of the file.
#[derive(Debug)]
struct Entry {
    word: u32,
    node: u32,
    /// In the corpus's tags, where 0 is none.
    lemma: u32,
    pos: u32,
    frequency: f64,
    stress: Option<u16>,
}

/// Where a corpus came from.
#[derive(Clone, Debug)]
pub struct Provenance {
    pub name: String,
    /// Of the file, unpacked.
    pub sha256: String,
    pub options: ReadOptions,
}

impl Provenance {
    pub fn new(source: &Source, options: &ReadOptions) -> Self {
        let name =
            std::path::Path::new(&source.name).file_name().unwrap_or_default().to_string_lossy();
        Self {
            name: name.into_owned(),
            sha256: hex(&Sha256::digest(source.bytes())),
            options: options.clone(),
        }
    }
}

#[derive(Debug)]
pub struct Corpus {
    pub provenance: Provenance,
    alphabet: Alphabet,
    sequences: Sequences,
    frequencies: Vec<f64>,
    words: Strings,
    /// Lemmas and parts of speech.
    tags: Strings,
    /// In the file's order.
    entries: Vec<Entry>,
    /// Each node's entries, those of its most frequent spelling first.
    by_node: Groups,
    file_options: ipa::Options,
    typed_options: OnceLock<ipa::Options>,
    spellings: OnceLock<spellings::Index>,
    size: OnceLock<size::Size>,
    /// Its share of a server's memory.
    _claim: Claim,
}

impl Corpus {
    pub fn name(&self) -> &str {
        &self.provenance.name
    }

    /// The number of nodes.
    pub fn len(&self) -> usize {
        self.sequences.len()
    }

    pub fn is_empty(&self) -> bool {
        self.sequences.is_empty()
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    pub fn sequences(&self) -> &Sequences {
        &self.sequences
    }

    /// The sounds of the first `limit` nodes, or of all.
    pub fn first(&self, limit: Option<usize>) -> crate::Result<Sequences> {
        match limit {
            Some(0) => Err(crate::Error::usage("limit is 0; keep 1 or more nodes")),
            _ => Ok(Sequences::new(self.sequences.iter().take(limit.unwrap_or(usize::MAX)))?),
        }
    }

    pub fn frequency(&self, node: usize) -> f64 {
        self.frequencies[node]
    }

    pub fn has_frequencies(&self) -> bool {
        self.frequencies.first().is_some_and(|&highest| highest > 0.0)
    }

    fn entries_of(&self, node: usize) -> impl Iterator<Item = &Entry> {
        self.by_node.get(node).iter().map(|&at| &self.entries[at as usize])
    }

    /// The node's most frequent spelling.
    pub fn label(&self, node: usize) -> &str {
        self.entries_of(node).next().map_or("", |entry| &self.words[entry.word as usize])
    }

    /// The most frequent first.
    pub fn spellings(&self, node: usize) -> Vec<&str> {
        let mut words: Vec<u32> = self.entries_of(node).map(|entry| entry.word).collect();
        words.dedup();
        words.into_iter().map(|word| &self.words[word as usize]).collect()
    }

    pub fn lemmas(&self, node: usize) -> Vec<&str> {
        self.tag_names(self.entries_of(node).map(|entry| entry.lemma))
    }

    pub fn parts_of_speech(&self, node: usize) -> Vec<&str> {
        self.tag_names(self.entries_of(node).map(|entry| entry.pos))
    }

    /// Every part of speech that occurs, sorted.
    pub fn all_parts_of_speech(&self) -> Vec<&str> {
        let mut names = self.tag_names(self.entries.iter().map(|entry| entry.pos));
        names.sort_unstable();
        names
    }

    /// For each node, whether it has a part of speech that is `wanted`.
    pub fn with_part_of_speech(&self, wanted: impl Fn(&str) -> bool) -> Vec<bool> {
        let mut verdicts = vec![None; self.tags.len()];
        self.nodes_where(|entry| {
            *verdicts[entry.pos as usize]
                .get_or_insert_with(|| wanted(&self.tags[entry.pos as usize]))
        })
    }

    /// For each node, whether it is a form of one of these lemmas.
    pub fn with_lemma(&self, lemmas: &[&str]) -> Vec<bool> {
        let tags: Vec<usize> = lemmas.iter().filter_map(|lemma| self.tags.find(lemma)).collect();
        self.nodes_where(|entry| tags.contains(&(entry.lemma as usize)))
    }

    fn nodes_where(&self, mut holds: impl FnMut(&Entry) -> bool) -> Vec<bool> {
        let mut marked = vec![false; self.len()];
        self.entries
            .iter()
            .filter(|entry| holds(entry))
            .for_each(|entry| marked[entry.node as usize] = true);
        marked
    }

    fn tag_names(&self, tags: impl Iterator<Item = u32>) -> Vec<&str> {
        let distinct: IndexSet<u32, foldhash::fast::RandomState> =
            tags.filter(|&tag| tag != 0).collect();
        distinct.into_iter().map(|tag| &self.tags[tag as usize]).collect()
    }

    /// The segment at which the node's last stressed syllable starts, where the file marks it.
    pub fn stress(&self, node: usize) -> Option<usize> {
        self.entries_of(node).next()?.stress.map(usize::from)
    }

    pub fn segments(&self, node: usize) -> impl Iterator<Item = &str> {
        self.sequences
            .get(node)
            .iter()
            .map(|&symbol| &*self.alphabet.segments()[usize::from(symbol)])
    }

    pub fn ipa(&self, node: usize) -> String {
        self.segments(node).collect()
    }

    pub fn view(&self, node: usize) -> NodeView {
        let owned = |texts: Vec<&str>| texts.into_iter().map(str::to_owned).collect();
        NodeView {
            node: node as u32,
            words: owned(self.spellings(node)),
            ipa: self.ipa(node),
            segments: owned(self.segments(node).collect()),
            frequency: self.frequency(node),
            lemmas: owned(self.lemmas(node)),
            parts_of_speech: owned(self.parts_of_speech(node)),
        }
    }

    /// What a result's settings say of it.
    pub fn description(&self) -> serde_json::Value {
        let Provenance { name, sha256, options } = &self.provenance;
        serde_json::json!({
            "name": name, "sha256": sha256, "read": options, "nodes": self.len(), "nodes_sha256": self.fingerprint(),
        })
    }

    /// A hash of the nodes' sounds in order. Equal hashes give equal scores.
    pub fn fingerprint(&self) -> String {
        let mut bytes = self.alphabet.segments().join("\n").into_bytes();
        for sequence in self.sequences.iter() {
            bytes
                .extend(sequence.iter().chain(&[u16::MAX]).flat_map(|symbol| symbol.to_le_bytes()));
        }
        hex(&Sha256::digest(bytes))
    }
}

pub(crate) fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// A spelling as it is stored: composed, with its spaces plain and single.
pub(crate) fn spelling(text: &str) -> Cow<'_, str> {
    let is_plain = |c: char| c == ' ' || c < '\u{300}' && !c.is_whitespace();
    let is_one_word = text.bytes().all(|byte| byte.is_ascii_graphic());
    match is_one_word || text.chars().all(is_plain) && !text.contains("  ") {
        true => text.into(),
        false => text.split_whitespace().collect::<Vec<_>>().join(" ").nfc().collect(),
    }
}
