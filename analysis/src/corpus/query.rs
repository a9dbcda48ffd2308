//! What a user means by a word: a spelling of the corpus, or IPA segmented as the corpus is.

use super::{nodes::Corpus, word::Word};
use crate::{Error, Kind, Result, read::TruthValue};
use indexmap::IndexSet;
use paronym_core::{Symbol, ipa};

/// The most pronunciations that a message lists.
const LISTED_PRONUNCIATIONS: usize = 20;

impl Corpus {
    /// Looks up a spelling, or segments IPA between slashes or brackets. The error for an unknown
    /// spelling suggests near ones.
    pub fn word(&self, text: &str) -> Result<Word> {
        self.pronounced(text, None)
    }

    /// As [`Self::word`], with a choice among a spelling's pronunciations, counted from 1. Without
    /// one the first is taken.
    pub fn pronounced(&self, text: &str, choice: Option<usize>) -> Result<Word> {
        self.choose(text, choice).map_err(|error| {
            if error.kind == Kind::UnknownWord { self.unknown(text) } else { error }
        })
    }

    /// As [`Self::word`], but it spends no time on suggestions.
    pub fn find(&self, text: &str) -> Result<Word> {
        self.choose(text, None)
    }

    pub(crate) fn choose(&self, text: &str, choice: Option<usize>) -> Result<Word> {
        let is_slashed = text.trim_start().starts_with('/');
        match self.whole().look_up(text) {
            Some((spelling, nodes)) if !is_slashed => self.spelt(spelling, &nodes, choice),
            _ if ipa::is_transcription(text) => self.transcribed(text),
            _ => Err(Error::new(Kind::UnknownWord, "not found")),
        }
    }

    /// A spelling, said as the chosen one of its `nodes` in the whole corpus.
    fn spelt(&self, spelling: &str, nodes: &[usize], choice: Option<usize>) -> Result<Word> {
        let whole = self.whole();
        let Some(&node) = nodes.get(choice.unwrap_or(1).wrapping_sub(1)) else {
            return Err(Error::usage(format!(
                "the pronunciation of “{spelling}” is a number from 1 to {}: {}",
                nodes.len(),
                whole.listed(nodes)
            )));
        };

        let mut warnings = Vec::new();
        if nodes.len() > 1 && choice.is_none() {
            warnings.push(format!(
                "“{spelling}” is taken as {}; it is also {}",
                whole.listed(&nodes[..1]),
                whole.listed(&nodes[1..])
            ));
        }
        let own_node = |&node: &usize| match self.narrowed {
            Some(_) => self.node_of(whole.segments(node)),
            None => Some(node),
        };
        let stress = match self.has_stress_by_spelling() {
            true => whole.stress_of(node, spelling),
            false => whole.stress(node),
        };
        Ok(Word {
            spelling: Some(spelling.to_owned()),
            segments: whole.segments(node).map(str::to_owned).collect(),
            node: own_node(&node),
            stress,
            pronunciations: nodes.iter().filter_map(own_node).collect(),
            warnings,
        })
    }

    /// The sounds of the first of these nodes, for a message.
    fn listed(&self, nodes: &[usize]) -> String {
        let first = nodes.iter().take(LISTED_PRONUNCIATIONS);
        let mut listed: Vec<String> =
            first.map(|&node| format!("/{:.100}/", self.ipa(node))).collect();
        if nodes.len() > LISTED_PRONUNCIATIONS {
            listed.push("…".into());
        }
        listed.join(", ")
    }

    fn transcribed(&self, text: &str) -> Result<Word> {
        Ok(self.placed(Word::transcribed(text, self.typed_options())?))
    }

    /// The word with the node that has its sounds, and with that node's stress if it marks none.
    pub(crate) fn placed(&self, mut word: Word) -> Word {
        word.node = self.node_of(word.segments.iter().map(String::as_str));
        word.stress = word.stress.or(word.node.and_then(|node| self.stress(node)));
        word
    }

    fn node_of<'a>(&self, segments: impl Iterator<Item = &'a str>) -> Option<usize> {
        let symbols: Option<Vec<Symbol>> =
            segments.map(|segment| self.alphabet.symbol(segment)).collect();
        self.sequences.find(&symbols?)
    }

    /// The word of this corpus that a spreadsheet turned into a cell such as `TRUE` or `FAUX`.
    pub(crate) fn truth_word(&self, cell: &str) -> Option<&'static str> {
        let frequency = |word: &str| {
            let (_, nodes) = self.whole().look_up(word)?;
            Some(nodes.iter().map(|&node| self.whole().frequency(node)).sum())
        };
        TruthValue::of(cell)?.commonest(frequency)
    }

    /// A warning if the word has segments that this corpus lacks, such as r where it writes ɹ.
    pub fn foreign_sounds(&self, word: &Word) -> Option<String> {
        let segments = word.segments.iter().map(String::as_str);
        let distinct: IndexSet<&str> =
            segments.filter(|segment| self.whole().alphabet.symbol(segment).is_none()).collect();
        let foreign = Vec::from_iter(distinct);
        (!foreign.is_empty()).then(|| format!("no word of this corpus has {}", foreign.join(", ")))
    }

    /// The error for a spelling that the corpus lacks.
    fn unknown(&self, text: &str) -> Error {
        let advice = "Give its sounds in IPA between slashes, as in /pɥisɑ̃/";
        self.refusal(text, self.suggest(text), advice)
    }

    /// Says that the corpus lacks a spelling, then which were perhaps meant, then what to do.
    pub(crate) fn refusal(&self, text: &str, suggestions: Vec<String>, advice: &str) -> Error {
        if text.trim().is_empty() {
            return Error::usage("the word is empty; give a spelling, or IPA between slashes");
        }
        let mut message = format!("“{text:.60}” is not in {}. ", self.title());
        if !suggestions.is_empty() {
            message += &format!("Did you mean {}? ", suggestions.join(", "));
        }
        Error { suggestions, ..Error::new(Kind::UnknownWord, message + advice) }
    }
}
