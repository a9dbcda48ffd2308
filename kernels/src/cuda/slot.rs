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
    /// Whether a fault is an error. Otherwise the work carries on with the CPU.
    is_required: bool,
    /// Whether a card was looked for and the driver has one, usable or not.
    is_present: bool,
    on_fallback: fn(&str),
}

impl Slot {
    /// Opens and checks the card, if the back end calls for one.
    pub fn new(backend: Backend, options: &EngineOptions) -> Result<Self, Error> {
        let mut slot = Self {
            card: None,
            problem: OnceLock::new(),
            is_required: backend == Backend::Cuda,
            is_present: false,
            on_fallback: options.on_fallback,
        };
        if !matches!(backend, Backend::Auto | Backend::Cuda) {
            slot.problem = Problem::new("another back end was asked for").into();
            return Ok(slot);
        }

        let opened = Card::open(options.device);
        slot.is_present = opened.is_ok() || driver::count_cards().is_ok();
        match opened {
            Ok(card) => slot.card = Some(card),
            Err(problem) if slot.is_required => return Err(problem.into()),
            Err(problem) if slot.is_present => slot.give_up(problem),
            // Most machines have no card, so that is not reported as a fallback.
            Err(problem) => slot.problem = problem.into(),
        }

        if slot.run(self_check)?.is_none() {
            slot.card = None;
        }
        Ok(slot)
    }

    pub fn is_present(&self) -> bool {
        self.is_present
    }

    /// The card, unless there is none or it has been given up.
    pub fn card(&self) -> Option<&Card> {
        self.card.as_ref().filter(|_| self.problem.get().is_none())
    }

    /// The card, if it is what computes these pairs.
    pub fn card_for(&self, pairs: &Pairs) -> Option<&Card> {
        let is_lookup = !self.is_required && !pairs.within && pairs.sources.len() < FEW_SOURCES;
        let is_supported = pairs.model.is_plain() && pairs.admitted.is_none();
        self.card().filter(|_| is_supported && !is_lookup)
    }

    /// Sends what these rows need to the card, if there is one for them.
    pub fn start<'a>(
        &'a self,
        pairs: &'a Pairs,
        output: Output,
        rows: Range<usize>,
    ) -> Result<Attempt<'a>, Error> {
        let run = match self.card_for(pairs).filter(|_| !rows.is_empty()) {
            Some(card) => self.handle_fault(card, Run::new(card, pairs, output, rows))?,
            None => None,
        };
        Ok(Attempt { slot: self, run: Mutex::new(run) })
    }

    pub fn problem(&self) -> Option<&Problem> {
        self.problem.get()
    }

    /// Runs `work` on the card. `None` means that the CPU must do it.
    pub fn run<T>(&self, work: impl FnOnce(&Card) -> Result<T, Error>) -> Result<Option<T>, Error> {
        self.card().map_or(Ok(None), |card| self.handle_fault(card, work(card)))
    }

    /// Gives the card up after a fault, or makes the fault an error if the card is required.
    fn handle_fault<T>(&self, card: &Card, outcome: Result<T, Error>) -> Result<Option<T>, Error> {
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

    /// Stops using the card, and reports the first reason for it.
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
    /// Runs `work` on the card. `None` means that the CPU must do the whole stripe, and any
    /// progress on it has been taken back.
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
