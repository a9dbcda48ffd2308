//! Neighbourhoods over letters, among a corpus's spellings in small letters.

use super::edits::{NEAREST, edit_distance, mean_distance};
use crate::{
    Error, Result, analysis::Context, corpus::Corpus, read::normalise_spelling, search::Closeness,
};
use foldhash::{HashMap, HashSet};
use paronym_core::{Symbol, limits};
use paronym_kernels::{Edge, Pairs, Selection, Sequences};

/// A spelling's neighbours.
#[derive(Clone, Copy, Default)]
pub struct SpellingNeighbourhood {
    pub density: usize,
    pub old20: Option<f64>,
}

/// The spellings that neighbours are looked for among.
pub struct Spellings {
    /// From 1, since 0 stands for any letter that the corpus lacks.
    symbols: HashMap<char, Symbol>,
    sequences: Sequences,
}

/// A spelling as it is compared, so that *Essen* and *essen* are one.
pub fn small_letters(spelling: &str) -> String {
    normalise_spelling(spelling).to_lowercase()
}

/// Whether the kernels take a spelling of this length.
pub fn is_comparable(spelling: &str) -> bool {
    (1..=limits::SEGMENTS).contains(&small_letters(spelling).chars().count())
}

impl Spellings {
    /// The most memory that a corpus's spellings take here, with their tries.
    pub fn bytes(corpus: &Corpus) -> usize {
        let count = corpus.spelling_count();
        let letters: usize = corpus.all_spellings().map(str::len).sum();
        100 * count + 8 * letters + Sequences::most_index_bytes(count, letters)
    }

    pub fn of(corpus: &Corpus) -> Result<Self> {
        let comparable = corpus.all_spellings().filter(|spelling| is_comparable(spelling));
        let spellings: Vec<String> = comparable.map(small_letters).collect();

        let mut symbols = HashMap::default();
        for letter in spellings.iter().flat_map(|spelling| spelling.chars()) {
            let next = Symbol::try_from(symbols.len() + 1)
                .map_err(|_| Error::input("the spellings have too many distinct letters"))?;
            symbols.entry(letter).or_insert(next);
        }
        let mut seen = HashSet::default();
        let distinct = spellings.iter().filter(|spelling| seen.insert(*spelling));
        let numbered = distinct.map(|spelling| spelling.chars().map(|letter| symbols[&letter]));
        Ok(Self { sequences: Sequences::from_symbols(numbered)?, symbols })
    }

    pub fn len(&self) -> usize {
        self.sequences.len()
    }

    /// Each of the words must be comparable.
    pub fn measure(&self, words: &[&str], context: Context) -> Result<Vec<SpellingNeighbourhood>> {
        let symbol = |letter| self.symbols.get(&letter).copied().unwrap_or(0);
        let numbered = |word: &str| small_letters(word).chars().map(symbol).collect::<Vec<_>>();
        let mut found = vec![SpellingNeighbourhood::default(); words.len()];

        // The word itself may be among its nearest.
        let nearest = Selection::Top(NEAREST + 1);
        let all = Sequences::new(words.iter().map(|word| numbered(word)))?;
        self.search(&all, nearest, context, |at, others| {
            found[at].density = others.iter().filter(|edge| edge.score == -1).count();
            found[at].old20 = others.get(..NEAREST).map(mean_distance);
        })?;

        // Only these may have neighbours beyond their nearest.
        let crowded: Vec<usize> =
            (0..words.len()).filter(|&at| found[at].density >= NEAREST).collect();
        if !crowded.is_empty() {
            let sequences = Sequences::new(crowded.iter().map(|&at| all.get(at)))?;
            let within_one = Closeness::Edits(1).selection();
            self.search(&sequences, within_one, context, |at, others| {
                found[crowded[at]].density = others.len();
            })?;
        }
        Ok(found)
    }

    /// Hands on each word's edges to the other spellings.
    fn search(
        &self,
        words: &Sequences,
        selection: Selection,
        Context { engine, monitor, .. }: Context,
        mut take: impl FnMut(usize, &[Edge]) + Send,
    ) -> Result<()> {
        let model = edit_distance().model(&[])?;
        let pairs = Pairs::against(words, &self.sequences, &model)?.by_score_ignoring_ties();
        engine.edges(&pairs, selection, 0..words.len(), monitor, |_, edges| {
            for row in edges.chunk_by(|a, b| a.source == b.source) {
                let others: Vec<Edge> = row.iter().copied().filter(|edge| edge.score < 0).collect();
                take(row[0].source as usize, &others);
            }
            Ok(())
        })?;
        Ok(())
    }
}
