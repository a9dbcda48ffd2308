use super::{Pair, context::Context};
use crate::{Similarity, Symbol, align::Mode};
use std::sync::Arc;

/// What two symbols score when they face each other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Substitution {
    Uniform {
        matched: i32,
        mismatched: i32,
    },
    /// `scores[a * size + b]`
    Table {
        size: usize,
        scores: Arc<[i32]>,
    },
}

impl Substitution {
    pub fn table(size: usize, score: impl Fn(usize, usize) -> i32) -> Self {
        Self::Table {
            size,
            scores: (0..size * size).map(|index| score(index / size, index % size)).collect(),
        }
    }

    #[inline]
    pub fn score(&self, a: Symbol, b: Symbol) -> i32 {
        match *self {
            Self::Uniform { matched, .. } if a == b => matched,
            Self::Uniform { mismatched, .. } => mismatched,
            Self::Table { size, ref scores } => scores[usize::from(a) * size + usize::from(b)],
        }
    }

    /// The lowest and the highest score.
    pub fn range(&self) -> [i32; 2] {
        match self {
            Self::Uniform { matched, mismatched } => {
                [*matched.min(mismatched), *matched.max(mismatched)]
            }
            Self::Table { scores, .. } => {
                [scores.iter().min(), scores.iter().max()].map(|s| *s.unwrap_or(&0))
            }
        }
    }

    /// Whether `holds` for every two symbols. Two symbols stand for all in a uniform scoring.
    fn all(&self, holds: impl Fn(Symbol, Symbol) -> bool) -> bool {
        let size = match self {
            Self::Uniform { .. } => 2,
            Self::Table { size, .. } => *size,
        };
        (0..size).all(|a| (0..size).all(|b| holds(a as Symbol, b as Symbol)))
    }
}

/// A scoring for integer sequences: all that the aligner and the kernels know of it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Model {
    pub substitution: Substitution,
    /// For each segment of a gap. Never positive.
    pub gap: i32,
    /// Once for each gap. Never positive.
    pub gap_open: i32,
    pub mode: Mode,
    /// What depends on where a segment stands. It never raises a score above both its table's
    /// and 0, and it treats the two sequences alike.
    pub(crate) context: Option<Arc<Context>>,
}

impl Model {
    /// Global alignment with linear gaps.
    pub fn new(substitution: Substitution, gap: i32) -> Self {
        Self { substitution, gap, gap_open: 0, mode: Mode::Global, context: None }
    }

    /// Whether it is global with linear gaps and nothing more, as the fast kernels require.
    pub fn is_plain(&self) -> bool {
        self.gap_open == 0 && self.mode == Mode::Global && self.context.is_none()
    }

    /// Whether `a` against `b` always scores what `b` against `a` does.
    pub fn is_symmetric(&self) -> bool {
        let table = &self.substitution;
        self.mode != Mode::Fit && table.all(|a, b| table.score(a, b) == table.score(b, a))
    }

    pub fn score(&self, a: &[Symbol], b: &[Symbol]) -> i64 {
        Pair::new(self, a, b).best_score()
    }

    /// Whether no path beats the diagonal, since every segment is worth at most half its match.
    fn diagonal_is_best(&self) -> bool {
        let score = |a, b| i64::from(self.substitution.score(a, b));
        self.context.is_none()
            && self
                .substitution
                .all(|a, b| score(a, a) >= 0 && 2 * score(a, b) <= score(a, a) + score(b, b))
    }

    /// What each segment adds to a sequence's score against itself, if that is the same for all.
    pub fn self_score_per_segment(&self) -> Option<i64> {
        let matched = match &self.substitution {
            Substitution::Uniform { matched, .. } => *matched,
            Substitution::Table { size, scores } => {
                let first = *scores.first()?;
                scores.iter().step_by(size + 1).all(|&score| score == first).then_some(first)?
            }
        };
        self.diagonal_is_best().then_some(matched.into())
    }

    /// What each sequence scores against itself.
    pub fn self_scores<'a>(&self, sequences: impl Iterator<Item = &'a [Symbol]>) -> Vec<i64> {
        if let Some(each) = self.self_score_per_segment() {
            return sequences.map(|sequence| each * sequence.len() as i64).collect();
        }
        if !self.diagonal_is_best() {
            return sequences.map(|sequence| self.score(sequence, sequence)).collect();
        }
        let matched = |&symbol: &Symbol| i64::from(self.substitution.score(symbol, symbol));
        sequences.map(|sequence| sequence.iter().map(matched).sum()).collect()
    }

    pub fn similarity(&self, score: i64, a: &[Symbol], b: &[Symbol]) -> Similarity {
        let best = self.self_scores([a, b].into_iter()).into_iter().max().unwrap_or(0);
        Similarity::new(score, best, a.len().max(b.len()))
    }

    /// Bounds on the score of any two sequences of at most these lengths.
    pub fn score_range(&self, [a, b]: [usize; 2]) -> [i64; 2] {
        let [worst, best] = self.substitution.range().map(i64::from);
        let (shorter, longer) = (a.min(b) as i64, a.max(b) as i64);
        let (gap, gap_open) = (i64::from(self.gap), i64::from(self.gap_open));
        let dearest_gap =
            self.context.as_ref().map_or(gap, |context| context.dearest_gap(self.gap).into());
        // No boundary forbids this path, since each sequence waits at one of its ends.
        let all_gaps = (shorter + longer) * dearest_gap + 2 * gap_open;
        let fewest_gaps = shorter * worst.min(gap) + (longer - shorter) * gap + gap_open;
        let lowest = match self.mode {
            Mode::Local | Mode::Overlap => 0,
            _ if self.context.is_some() => all_gaps,
            _ => all_gaps.max(fewest_gaps),
        };
        [lowest, shorter * best.max(0)]
    }
}
