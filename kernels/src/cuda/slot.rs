//! When an engine takes a card, and when it gives it up.

use super::{
    Card, Problem, driver,
    pairs::{Run, self_check},
};
use crate::{Backend, EngineOptions, Error, Monitor, Output, Pairs};
use std::{
    ops::Range,
    sync::{Mutex, OnceLock, PoisonError},
};

/// With fewer sources than this, sending the targets to the card takes longer than scoring them.
const FEW_SOURCES: usize = 16;

/// An engine's card, or the reason that it has none.
pub struct Slot {
    card: Option<Card>,
    /// Once this is set, the card is not used again.
    problem: OnceLock<Problem>,
    /// Whether a fault is an error, and no reason to carry on with the CPU.
    is_required: bool,
    on_fallback: fn(&str),
}

impl Slot {
    pub fn new(backend: Backend, options: &EngineOptions) -> Result<Self, Error> {
        let (is_required, on_fallback) = (backend == Backend::Cuda, options.on_fallback);
        let mut slot = Self { card: None, problem: OnceLock::new(), is_required, on_fallback };
        if !matches!(backend, Backend::Auto | Backend::Cuda) {
            slot.problem = Problem::new("another back end was asked for").into();
            return Ok(slot);
        }
        match Card::open(options.device) {
            Ok(card) => slot.card = Some(card),
            Err(problem) if is_required => return Err(problem.into()),
            // A machine without a card is no news.
            Err(problem) if driver::count_cards().is_err() => slot.problem = problem.into(),
            Err(problem) => slot.give_up(problem),
        }
        if slot.run(self_check)?.is_none() {
            slot.card = None;
        }
        Ok(slot)
    }

    pub fn card(&self) -> Option<&Card> {
        self.card.as_ref().filter(|_| self.problem.get().is_none())
    }

    /// The card, if it is what computes these pairs.
    pub fn card_for(&self, pairs: &Pairs) -> Option<&Card> {
        let is_lookup = !self.is_required && !pairs.within && pairs.sources.len() < FEW_SOURCES;
        self.card().filter(|_| pairs.model.is_plain() && pairs.admitted.is_none() && !is_lookup)
    }

    /// Sends what these rows need to the card, if there is one for them.
    pub fn start<'a>(
        &'a self,
        pairs: &'a Pairs,
        output: Output,
        rows: Range<usize>,
    ) -> Result<Attempt<'a>, Error> {
        let run = match self.card_for(pairs).filter(|_| !rows.is_empty()) {
            Some(card) => self.judge(card, Run::new(card, pairs, output, rows))?,
            None => None,
        };
        Ok(Attempt { slot: self, run: Mutex::new(run) })
    }

    pub fn problem(&self) -> Option<&Problem> {
        self.problem.get()
    }

    pub fn run<T>(&self, work: impl FnOnce(&Card) -> Result<T, Error>) -> Result<Option<T>, Error> {
        self.card().map_or(Ok(None), |card| self.judge(card, work(card)))
    }

    fn judge<T>(&self, card: &Card, outcome: Result<T, Error>) -> Result<Option<T>, Error> {
        let Err(Error::Backend(fault)) = outcome else { return outcome.map(Some) };
        let fault = format!("{}: {fault}", card.info.name);
        if self.is_required {
            return Err(Error::Backend(format!(
                "{fault}; --backend auto would carry on with the CPU"
            )));
        }
        self.give_up(Problem::new(fault));
        Ok(None)
    }

    fn give_up(&self, problem: Problem) {
        let reason = problem.to_string();
        if self.problem.set(problem).is_ok() {
            (self.on_fallback)(&reason);
        }
    }
}

/// Offers each stripe of one output to the card, for as long as the card lasts.
pub struct Attempt<'a> {
    slot: &'a Slot,
    run: Mutex<Option<Run<'a>>>,
}

impl<'a> Attempt<'a> {
    /// `None` leaves the whole stripe to the CPU, with any progress on it taken back.
    pub fn stripe<T>(
        &self,
        monitor: &Monitor,
        work: impl FnOnce(&mut Run<'a>) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        let mut kept = self.run.lock().unwrap_or_else(PoisonError::into_inner);
        let Some(mut run) = kept.take() else { return Ok(None) };
        let result = self.slot.run(|_| monitor.tentatively(|| work(&mut run), Result::is_ok))?;
        *kept = result.is_some().then_some(run);
        Ok(result)
    }
}
