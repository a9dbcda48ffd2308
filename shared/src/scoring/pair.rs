//! Puts two sequences under a model, as the steps that the aligner takes.

use super::{
    Model,
    context::{Context, PackedSite},
};
use crate::{
    Similarity, Symbol,
    align::{self, Step, Steps},
};
use std::borrow::Borrow;

impl Model {
    /// The score of the best alignment of two sequences.
    pub fn score(&self, a: &[Symbol], b: &[Symbol]) -> i64 {
        Pair::new(self, a, b).best_score()
    }

    /// What each sequence scores against itself.
    pub fn self_scores<'a>(&self, sequences: impl Iterator<Item = &'a [Symbol]>) -> Vec<i64> {
        if let Some(each) = self.self_score_per_segment() {
            return sequences.map(|sequence| each * sequence.len() as i64).collect();
        }
        if !self.diagonal_is_best() {
            return sequences.map(|sequence| self.score(sequence, sequence)).collect();
        }

        let matched = |&symbol: &Symbol| i64::from(self.match_score(symbol));
        sequences.map(|sequence| sequence.iter().map(matched).sum()).collect()
    }

    /// How similar `a` and `b` are, given the score of their alignment.
    pub fn similarity(&self, score: i64, a: &[Symbol], b: &[Symbol]) -> Similarity {
        let best = self.self_scores([a, b].into_iter()).into_iter().max().unwrap_or(0);
        Similarity::new(score, best, a.len().max(b.len()))
    }
}

/// Two sequences under a model. It may own or borrow them.
#[derive(Clone, Debug)]
pub struct Pair<M, S> {
    model: M,
    a: S,
    b: S,
    /// Those of `a` and then of `b`. Empty unless the model has a context.
    sites: Vec<PackedSite>,
}

impl<M: Borrow<Model>, S: AsRef<[Symbol]>> Pair<M, S> {
    /// Prepares two sequences, whose symbols must be of the model's alphabet.
    pub fn new(model: M, a: S, b: S) -> Self {
        let context = model.borrow().context.as_ref();
        let sites = context.map_or(Vec::new(), |context| context.pack(a.as_ref(), b.as_ref()));
        Self { model, a, b, sites }
    }

    /// Chooses between the two kinds of model once, not in every cell.
    fn best_score(&self) -> i64 {
        let mode = self.model.borrow().mode;
        match self.in_context() {
            Some(steps) => align::best_score(&steps, mode),
            None => align::best_score(&self.context_free(), mode),
        }
    }

    #[inline]
    fn context_free(&self) -> ContextFree<'_> {
        ContextFree { model: self.model.borrow(), a: self.a.as_ref(), b: self.b.as_ref() }
    }

    #[inline]
    fn in_context(&self) -> Option<InContext<'_>> {
        let model = self.model.borrow();
        let context = model.context.as_deref()?;
        let (a, b) = self.sites.split_at(self.a.as_ref().len() + 1);
        Some(InContext { model, context, a, b })
    }
}

impl<M: Borrow<Model>, S: AsRef<[Symbol]>> Steps for Pair<M, S> {
    fn lengths(&self) -> [usize; 2] {
        self.context_free().lengths()
    }

    #[inline]
    fn score(&self, step: Step, i: usize, j: usize) -> Option<i32> {
        match self.in_context() {
            Some(steps) => steps.score(step, i, j),
            None => self.context_free().score(step, i, j),
        }
    }

    fn gap_open(&self) -> i32 {
        self.model.borrow().gap_open
    }
}

/// The steps of a pair whose scores do not depend on position.
struct ContextFree<'a> {
    model: &'a Model,
    a: &'a [Symbol],
    b: &'a [Symbol],
}

impl Steps for ContextFree<'_> {
    #[inline]
    fn lengths(&self) -> [usize; 2] {
        [self.a.len(), self.b.len()]
    }

    #[inline(always)]
    fn score(&self, step: Step, i: usize, j: usize) -> Option<i32> {
        Some(match step {
            Step::Substitution => self.model.substitution.score(self.a[i - 1], self.b[j - 1]),
            Step::Insertion | Step::Deletion => self.model.gap,
        })
    }

    #[inline]
    fn gap_open(&self) -> i32 {
        self.model.gap_open
    }
}

/// The steps of a pair whose scores depend on position.
struct InContext<'a> {
    model: &'a Model,
    context: &'a Context,
    a: &'a [PackedSite],
    b: &'a [PackedSite],
}

impl Steps for InContext<'_> {
    #[inline]
    fn lengths(&self) -> [usize; 2] {
        [self.a.len() - 1, self.b.len() - 1]
    }

    #[inline(always)]
    fn score(&self, step: Step, i: usize, j: usize) -> Option<i32> {
        let Self { model, context, .. } = self;
        let a = &self.a[i];
        let b = &self.b[j];
        match step {
            Step::Substitution => {
                context.substitution(model.substitution.score(a.symbol, b.symbol), a, b)
            }
            Step::Insertion => context.gap(model.gap, b, a),
            Step::Deletion => context.gap(model.gap, a, b),
        }
    }

    #[inline]
    fn gap_open(&self) -> i32 {
        self.model.gap_open
    }
}
