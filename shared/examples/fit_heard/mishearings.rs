//! The mishearings, and how near a model puts each heard word to the word that was said.

use paronym_core::{Alphabet, Model, Similarity, Symbol, gold};
use std::{collections::BTreeSet, error::Error, fs};

/// How many words the whole corpus has. The file holds half of its mishearings.
const WHOLE_CORPUS: f64 = 2769.0;

/// A word that was said, and the one that listeners heard. Both index [`Mishearings::words`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mishearing {
    pub said: usize,
    pub heard: usize,
}

/// A file of mishearings.
pub struct Mishearings {
    pub alphabet: Alphabet,
    /// Every pronunciation that was said or heard, once.
    pub words: Vec<Vec<Symbol>>,
    /// Every mishearing once, however many recordings gave it, in the order of the said words.
    pub pairs: Vec<Mishearing>,
}

/// Where a heard word stands among the neighbours of the said one.
pub struct Rank {
    /// How many words are nearer.
    nearer: usize,
    /// How many are exactly as near, with itself.
    tied: usize,
}

impl Mishearings {
    /// Reads a TSV file whose third and fourth columns are the said and the heard word, as spaced
    /// segments.
    pub fn load(path: &str) -> Result<Self, Box<dyn Error>> {
        let text = fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))?;
        let mut rows = BTreeSet::new();
        for (line, number) in text.lines().zip(1..).skip(1) {
            let [_, _, said, heard, ..] = line.split('\t').collect::<Vec<_>>()[..] else {
                return Err(format!("{path}, line {number}: fewer than four columns").into());
            };
            if said != heard {
                rows.insert([said, heard]);
            }
        }
        if rows.is_empty() {
            return Err(format!("{path} has no mishearings").into());
        }

        let texts = Vec::from_iter(rows.iter().flatten().copied().collect::<BTreeSet<_>>());
        let index = |text| texts.partition_point(|&other| other < text);
        let pair = |&[said, heard]: &[_; 2]| Mishearing { said: index(said), heard: index(heard) };
        let pairs = rows.iter().map(pair).collect();

        let mut alphabet = Alphabet::default();
        let mut words = Vec::new();
        for text in &texts {
            let segments: Vec<String> = text.split(' ').map(gold::normalise).collect();
            words.push(alphabet.intern_all(&segments).ok_or("too many different segments")?);
        }
        Ok(Self { alphabet, words, pairs })
    }

    /// Every other word with its similarity to `said`, by which neighbours are ranked.
    pub fn neighbours(&self, model: &Model, said: usize) -> Vec<(usize, Similarity)> {
        let self_scores = model.self_scores(self.words.iter().map(Vec::as_slice));
        let query = &self.words[said];
        let similarity = |other: usize| {
            let word = &self.words[other];
            let best = self_scores[said].max(self_scores[other]);
            Similarity::new(model.score(query, word), best, query.len().max(word.len()))
        };
        let others = (0..self.words.len()).filter(|&other| other != said);
        others.map(|other| (other, similarity(other))).collect()
    }

    /// The rank of each pair's heard word.
    pub fn ranks(&self, model: &Model, pairs: &[Mishearing]) -> Vec<Rank> {
        let rank = |pair: &Mishearing| {
            let said = &self.words[pair.said];
            let heard = &self.words[pair.heard];
            let own = model.similarity(model.score(said, heard), said, heard);

            let neighbours = self.neighbours(model, pair.said);
            Rank {
                nearer: neighbours.iter().filter(|(_, other)| *other > own).count(),
                tied: neighbours.iter().filter(|(_, other)| *other == own).count(),
            }
        };
        pairs.iter().map(rank).collect()
    }

    /// The percentage of heard words that are among the 10 nearest: of this file's words, and of as
    /// many as the whole corpus has. The second is an estimate, for which the missing words are
    /// taken to be like these and so to take their share of the 10 places.
    pub fn among_ten_nearest(&self, ranks: &[Rank]) -> [f64; 2] {
        let share = (self.words.len() as f64 / WHOLE_CORPUS).min(1.0);
        [10.0, 10.0 * share].map(|places| {
            // A tie counts as often as it would succeed if it were broken at random.
            let chance =
                |rank: &Rank| ((places - rank.nearer as f64) / rank.tied as f64).clamp(0.0, 1.0);
            100.0 * ranks.iter().map(chance).sum::<f64>() / ranks.len() as f64
        })
    }
}
