//! What every two words say about how they should be aligned.

use super::words::DistinctWords;
use crate::{
    Error, Scoring,
    align::{self, Step, Steps},
    scoring::Pair,
};

/// The gain of a step that a boundary forbids. No sum of other gains makes up for it.
pub const FORBIDDEN: i32 = i32::MIN;

/// What each step into a cell gains, indexed by [`Step`].
pub type Gains = [i32; 3];

/// The gains of every pair of words.
pub struct Evidence {
    /// How many segments each word has.
    pub lengths: Vec<usize>,
    /// By [`pair_index`].
    pairs: Vec<PairEvidence>,
}

/// The matrix of two words. The one with the higher number runs down its side.
pub struct PairEvidence {
    /// Row by row.
    pub cells: Vec<Gains>,
    /// How alike the words are, on a scale that serves only to compare pairs.
    pub likeness: i64,
}

/// Numbers the pairs of two different words, in either order.
pub fn pair_index(a: usize, b: usize) -> usize {
    let higher = a.max(b);
    higher * (higher - 1) / 2 + a.min(b)
}

impl Evidence {
    pub fn new(distinct: &DistinctWords, scoring: &Scoring) -> Result<Self, Error> {
        let words = &distinct.words;
        let lengths = words.iter().map(Vec::len).collect();
        let mut pairs = Vec::new();
        if words.len() > 1 {
            let model = scoring.model(distinct.alphabet.segments())?;
            for (index, a) in words.iter().enumerate() {
                let compare = |b| PairEvidence::new(&Pair::new(&model, a, b));
                pairs.extend(words[..index].iter().map(compare));
            }
        }
        Ok(Self { lengths, pairs })
    }

    /// That of two different words.
    pub fn pair(&self, a: usize, b: usize) -> &PairEvidence {
        &self.pairs[pair_index(a, b)]
    }
}

impl PairEvidence {
    fn new(steps: &impl Steps) -> Self {
        let [rows, columns] = steps.lengths();
        let mut cells = Vec::with_capacity((rows + 1) * (columns + 1));
        for i in 0..=rows {
            for j in 0..=columns {
                cells.push([Step::Substitution, Step::Insertion, Step::Deletion].map(|step| {
                    let opening = if step == Step::Substitution { 0 } else { steps.gap_open() };
                    let score = step.origin(i, j).and_then(|_| steps.score(step, i, j));
                    score.map_or(FORBIDDEN, |score| score + opening)
                }));
            }
        }
        let score = align::best_score(steps, align::Mode::Global);
        Self { cells, likeness: 1000 * score / (rows + columns) as i64 }
    }
}
