use super::{
    Model,
    context::{Context, Cursor},
};
use crate::{
    Symbol,
    align::{self, Step, Steps},
};
use std::borrow::Borrow;

/// Two sequences under a model. It may own or borrow them.
#[derive(Clone, Debug)]
pub struct Pair<M, S> {
    model: M,
    a: S,
    b: S,
    /// Empty unless the model has a context.
    cursors: Vec<Cursor>,
}

impl<M: Borrow<Model>, S: AsRef<[Symbol]>> Pair<M, S> {
    pub fn new(model: M, a: S, b: S) -> Self {
        let context = model.borrow().context.as_ref();
        let cursors = context.map_or(Vec::new(), |context| context.cursors(a.as_ref(), b.as_ref()));
        Self { model, a, b, cursors }
    }

    /// Chooses between the two kinds of model once, not in every cell.
    pub(super) fn best_score(&self) -> i64 {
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
        let (a, b) = self.cursors.split_at(self.a.as_ref().len() + 1);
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

struct InContext<'a> {
    model: &'a Model,
    context: &'a Context,
    a: &'a [Cursor],
    b: &'a [Cursor],
}

impl Steps for InContext<'_> {
    #[inline]
    fn lengths(&self) -> [usize; 2] {
        [self.a.len() - 1, self.b.len() - 1]
    }

    #[inline(always)]
    fn score(&self, step: Step, i: usize, j: usize) -> Option<i32> {
        let (Self { model, context, .. }, a, b) = (self, &self.a[i], &self.b[j]);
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
