//! Tells everyday words from the rest, and slurs from both.
//!
//! An embedded language has a list of each. A user's corpus is judged by the shapes and the
//! frequencies of its words, and by those lists too if it is in one of their languages.

use super::{embedded::Embedded, entry::Entry, nodes::Corpus, vocabulary::Vocabulary};
use crate::{Result, memory::Memory};
use foldhash::HashSet;

/// A word that has less than this share of all the frequencies is very rare.
const RARE_SHARE: f64 = 0.3e-6;
/// How the usual sets of tags mark names and abbreviations.
const NAME_TAGS: [&str; 10] =
    ["propn", "np", "npr", "nam", "nnp", "nnps", "ne", "name", "proper noun", "abbreviation"];
/// The spellings from which a corpus's language is told.
const SAMPLE: usize = 2000;
/// The most that an embedded language's lists take while they are read.
const LIST_BYTES: usize = 40_000_000;

/// For each spelling, whether it belongs to the vocabulary.
pub fn wanted_spellings(
    corpus: &Corpus,
    vocabulary: Vocabulary,
    memory: &Memory,
) -> Result<Vec<bool>> {
    let _lists = memory.claim(LIST_BYTES + 24 * corpus.words.len(), "the everyday words")?;
    let language = match corpus.embedded {
        Some(embedded) => Some(embedded),
        None => language_of(corpus)?,
    };

    let mut is_wanted = match corpus.embedded {
        _ if !vocabulary.common => vec![true; corpus.words.len()],
        Some(embedded) => {
            let list = embedded.everyday()?;
            let everyday: HashSet<&str> = list.lines().collect();
            corpus.words.iter().map(|word| everyday.contains(word)).collect()
        }
        None => seeming_everyday(corpus, language)?,
    };

    if let Some(language) = language.filter(|_| !vocabulary.is_whole()) {
        let list = language.offensive()?;
        let offensive: HashSet<&str> = list.lines().collect();
        for (word, is_wanted) in corpus.words.iter().zip(&mut is_wanted) {
            *is_wanted = *is_wanted && !offensive.contains(&*word.to_lowercase());
        }
    }
    Ok(is_wanted)
}

impl Corpus {
    /// The nodes whose commonest spelling is in `vocabulary`, and is usually said in this way.
    pub(crate) fn usual_nodes(
        &self,
        vocabulary: Vocabulary,
        memory: &Memory,
    ) -> Result<Vec<usize>> {
        let is_wanted = wanted_spellings(self, vocabulary, memory)?;
        let mut first_nodes = vec![None; self.words.len()];
        for entry in &self.entries {
            first_nodes[entry.word as usize].get_or_insert(entry.node);
        }

        let is_usual = |entry: &Entry| {
            is_wanted[entry.word as usize] && first_nodes[entry.word as usize] == Some(entry.node)
        };
        Ok((0..self.len())
            .filter(|&node| self.entries_of(node).next().is_some_and(is_usual))
            .collect())
    }

    /// Those of its spellings that are slurs or obscenities.
    pub(crate) fn offensive_spellings(&self, memory: &Memory) -> Result<HashSet<String>> {
        let is_wanted = wanted_spellings(self, Vocabulary::INOFFENSIVE, memory)?;
        let offensive = self.words.iter().zip(is_wanted).filter(|(_, is_wanted)| !is_wanted);
        Ok(offensive.map(|(word, _)| word.to_owned()).collect())
    }
}

/// The embedded language that has most of the corpus's spellings, if one has half of them.
fn language_of(corpus: &Corpus) -> Result<Option<Embedded>> {
    let step = corpus.words.len().div_ceil(SAMPLE).max(1);
    let sample: HashSet<String> =
        corpus.words.iter().step_by(step).map(str::to_lowercase).collect();

    let mut best = None;
    let mut most = sample.len() / 2;
    for &language in Embedded::all() {
        let shared = spellings_of(language)?.intersection(&sample).count();
        if shared > most {
            best = Some(language);
            most = shared;
        }
    }
    Ok(best)
}

/// In small letters.
fn spellings_of(language: Embedded) -> Result<HashSet<String>> {
    let text = language.text()?;
    let spellings = text.lines().skip(1).filter_map(|row| row.split('\t').next());
    Ok(spellings.map(str::to_lowercase).collect())
}

/// For each spelling of a user's corpus, whether nothing marks it as a name, an abbreviation or
/// a very rare word.
fn seeming_everyday(corpus: &Corpus, language: Option<Embedded>) -> Result<Vec<bool>> {
    let mut uncommon = HashSet::default();
    if let Some(language) = language {
        uncommon = spellings_of(language)?;
        for word in language.everyday()?.lines() {
            uncommon.remove(&word.to_lowercase());
        }
    }

    let mut frequencies = vec![0.0; corpus.words.len()];
    let mut is_only_a_name = vec![true; corpus.words.len()];
    for entry in &corpus.entries {
        let tag = &corpus.tags[entry.pos as usize];
        let is_name = NAME_TAGS.iter().any(|name| name.eq_ignore_ascii_case(tag));
        frequencies[entry.word as usize] += entry.frequency;
        is_only_a_name[entry.word as usize] &= is_name;
    }
    let least_frequency = RARE_SHARE * frequencies.iter().sum::<f64>();

    let capitals = Capitals::of(corpus, language);
    let is_everyday = |(at, word): (usize, &str)| {
        frequencies[at] >= least_frequency
            && !is_only_a_name[at]
            && !capitals.mark_a_name(word)
            && !word.contains('.')
            && !word.starts_with(|first: char| first.is_ascii_digit())
            && !uncommon.contains(&word.to_lowercase())
    };
    Ok(corpus.words.iter().enumerate().map(is_everyday).collect())
}

/// Which capitals are ordinary in a corpus, and so say nothing of a word.
struct Capitals {
    /// As in German, whose nouns have one.
    at_the_start: bool,
    /// As in a dictionary that has no small letters.
    throughout: bool,
}

impl Capitals {
    fn of(corpus: &Corpus, language: Option<Embedded>) -> Self {
        let is_usual = |has: fn(&str) -> bool| {
            2 * corpus.words.iter().filter(|word| has(word)).count() > corpus.words.len()
        };
        let is_german = language.is_some_and(|language| language.id == "de");
        Self {
            at_the_start: is_german || is_usual(starts_with_capital),
            throughout: is_usual(has_later_capital),
        }
    }

    fn mark_a_name(&self, word: &str) -> bool {
        !self.at_the_start && starts_with_capital(word)
            || !self.throughout && has_later_capital(word)
    }
}

fn starts_with_capital(word: &str) -> bool {
    word.starts_with(char::is_uppercase)
}

fn has_later_capital(word: &str) -> bool {
    word.chars().nth(1).is_some_and(char::is_uppercase)
}
