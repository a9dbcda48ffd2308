//! A scoring as integers, and what can be known of it without aligning anything.

use super::context::Context;
use crate::{Symbol, align::Mode};
use std::sync::Arc;

/// What two symbols score when they face each other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Substitution {
    /// Only equality matters.
    Uniform {
        /// The score of two equal symbols.
        matched: i32,
        /// The score of two different ones.
        mismatched: i32,
    },
    /// Every two symbols have a score of their own.
    Table {
        /// How many symbols there are.
        size: usize,
        /// Row by row: `a` against `b` is at `a * size + b`.
        scores: Arc<[i32]>,
    },
}

impl Substitution {
    /// Tabulates `score` for every two of `size` symbols.
    pub fn table(size: usize, score: impl Fn(usize, usize) -> i32) -> Self {
        let scores = (0..size * size).map(|index| score(index / size, index % size)).collect();
        Self::Table { size, scores }
    }

    /// What symbol `a` of the first word scores against symbol `b` of the second.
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
                [scores.iter().min(), scores.iter().max()].map(|score| *score.unwrap_or(&0))
            }
        }
    }

    /// Whether `holds` is true of every two symbols. In a uniform scoring, it is enough to try two.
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
    /// What two symbols score face to face.
    pub substitution: Substitution,
    /// For each segment of a gap. Never positive.
    pub gap: i32,
    /// Once for each gap. Never positive.
    pub gap_open: i32,
    /// Which ends may be left out at no cost.
    pub mode: Mode,
    /// The scores that depend on where a segment stands. They treat the two sequences alike, and
    /// never raise a score above the greater of its table's and 0.
    pub(crate) context: Option<Arc<Context>>,
}

impl Model {
    /// Global alignment with linear gaps.
    pub fn new(substitution: Substitution, gap: i32) -> Self {
        Self { substitution, gap, gap_open: 0, mode: Mode::Global, context: None }
    }

    /// The scores that depend on where a segment stands, for the kernels.
    #[doc(hidden)]
    pub fn context(&self) -> Option<&Context> {
        self.context.as_deref()
    }

    /// Whether it is global with linear gaps and nothing more.
    pub fn is_plain(&self) -> bool {
        self.gap_open == 0 && self.mode == Mode::Global && self.context.is_none()
    }

    /// Whether `a` against `b` always scores what `b` against `a` does.
    pub fn is_symmetric(&self) -> bool {
        let table = &self.substitution;
        self.mode != Mode::Fit && table.all(|a, b| table.score(a, b) == table.score(b, a))
    }

    /// Whether a word's best alignment with itself always pairs each segment with itself. It does
    /// if no match is negative, and no two symbols score more than the mean of their own matches.
    /// A context takes nothing from that alignment, and raises no other above it.
    pub(super) fn diagonal_is_best(&self) -> bool {
        let score = |a, b| i64::from(self.substitution.score(a, b));
        let favours_matches =
            |a, b| score(a, a) >= 0 && 2 * score(a, b) <= score(a, a) + score(b, b);
        self.substitution.all(favours_matches)
    }

    /// What a segment scores against itself in its own place.
    #[inline]
    pub(super) fn match_score(&self, symbol: Symbol) -> i32 {
        let as_marker = self.context().and_then(|context| context.marker_score(symbol));
        as_marker.unwrap_or_else(|| self.substitution.score(symbol, symbol))
    }

    /// What each segment adds to a sequence's score against itself, if that is the same for all.
    pub fn self_score_per_segment(&self) -> Option<i64> {
        let matched = match &self.substitution {
            Substitution::Uniform { matched, .. } => *matched,
            Substitution::Table { size, scores } => {
                let first = *scores.first()?;
                let mut diagonal = scores.iter().step_by(size + 1);
                diagonal.all(|&score| score == first).then_some(first)?
            }
        };
        let of_markers = self.context().and_then(Context::marker_pair).unwrap_or(matched);
        (of_markers == matched && self.diagonal_is_best()).then_some(matched.into())
    }

    /// Bounds on the score of any two sequences of at most these lengths.
    pub fn score_range(&self, [a, b]: [usize; 2]) -> [i64; 2] {
        let [worst, best] = self.substitution.range().map(i64::from);
        let shorter = a.min(b) as i64;
        let longer = a.max(b) as i64;
        let gap = i64::from(self.gap);
        let gap_open = i64::from(self.gap_open);
        let lowest_gap = match &self.context {
            Some(context) => context.gap_scores(self.gap)[0].into(),
            None => gap,
        };

        // One word wholly deleted and then the other inserted: no boundary forbids that path.
        let all_gaps = (shorter + longer) * lowest_gap + 2 * gap_open;
        let fewest_gaps = shorter * worst.min(gap) + (longer - shorter) * gap + gap_open;
        let lowest = match self.mode {
            Mode::Local | Mode::Overlap => 0,
            _ if self.context.is_some() => all_gaps,
            _ => all_gaps.max(fewest_gaps),
        };
        [lowest, shorter * best.max(0)]
    }
}
