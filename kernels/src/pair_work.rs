//! All pairs, as work that a card can take a share of.

use crate::{
    Edge, Error, Output, Pairs, Selection, Width,
    cuda::{Card, Preparation, Run},
    sharing::{OnCard, Work},
    stripes::{Budget, Stripe},
};
use std::ops::Range;

/// One output of some rows.
pub struct PairWork<'a, F> {
    pub pairs: &'a Pairs<'a>,
    pub form: F,
    pub rows: Range<usize>,
}

/// One of the two kinds of [`Output`].
pub trait Form: Copy + Sync {
    /// What the results are made of.
    type Item: Send;

    fn output(self) -> Output;

    fn compute(
        self,
        run: &mut Run,
        stripe: &Stripe,
        budget: &Budget,
    ) -> Result<Vec<Self::Item>, Error>;
}

impl Form for Width {
    type Item = u8;

    fn output(self) -> Output {
        Output::Dense(self)
    }

    fn compute(self, run: &mut Run, stripe: &Stripe, _: &Budget) -> Result<Vec<u8>, Error> {
        run.dense(stripe, self)
    }
}

impl Form for Selection {
    type Item = Edge;

    fn output(self) -> Output {
        Output::Edges(self)
    }

    fn compute(self, run: &mut Run, stripe: &Stripe, budget: &Budget) -> Result<Vec<Edge>, Error> {
        run.edges(stripe, self, budget)
    }
}

impl<F: Form> Work for PairWork<'_, F> {
    type Results = Vec<F::Item>;

    fn count(&self, rows: Range<usize>) -> u64 {
        self.pairs.count(self.form.output(), rows)
    }

    fn preparation(&self) -> Preparation {
        // The self-check has run these kernels.
        Box::new(|_| Ok(()))
    }

    fn send_to<'a>(&'a self, card: &'a Card) -> Result<OnCard<'a, Self::Results>, Error> {
        let mut run = Run::new(card, self.pairs, self.form.output(), self.rows.clone())?;
        Ok(Box::new(move |rows, monitor, budget| {
            self.form.compute(&mut run, &Stripe { pairs: self.pairs, rows, monitor }, budget)
        }))
    }
}
