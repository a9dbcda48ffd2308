//! When an engine takes a card, and when it gives it up.

use super::{Card, driver};
use crate::{Backend, EngineOptions, Error};
use std::sync::OnceLock;

/// An engine's card, or the reason that it has none.
pub struct Slot {
    card: Option<Card>,
    /// Once this is set, the card is not used again.
    problem: OnceLock<String>,
    /// Whether a fault is an error, and no reason to carry on with the CPU.
    is_required: bool,
    on_fallback: fn(&str),
}

impl Slot {
    pub fn new(backend: Backend, options: &EngineOptions) -> Result<Self, Error> {
        let (is_required, on_fallback) = (backend == Backend::Cuda, options.on_fallback);
        let mut slot = Self { card: None, problem: OnceLock::new(), is_required, on_fallback };
        if !matches!(backend, Backend::Auto | Backend::Cuda) {
            slot.problem = String::from("another back end was asked for").into();
            return Ok(slot);
        }
        match Card::open(options.device) {
            Ok(card) => slot.card = Some(card),
            Err(error) if is_required => return Err(error),
            // A machine without a card is no news.
            Err(error) if driver::count_cards().is_err() => slot.problem = error.to_string().into(),
            Err(error) => slot.give_up(error.to_string()),
        }
        Ok(slot)
    }

    pub fn card(&self) -> Option<&Card> {
        self.card.as_ref().filter(|_| self.problem.get().is_none())
    }

    pub fn problem(&self) -> Option<String> {
        self.problem.get().cloned()
    }

    pub fn run<T>(&self, work: impl FnOnce(&Card) -> Result<T, Error>) -> Result<Option<T>, Error> {
        self.card().map_or(Ok(None), |card| self.judge(card, work(card)))
    }

    fn judge<T>(&self, card: &Card, outcome: Result<T, Error>) -> Result<Option<T>, Error> {
        let Err(Error::Backend(fault)) = outcome else { return outcome.map(Some) };
        let fault = format!("{}: {fault}", card.info.name);
        if self.is_required {
            return Err(Error::Backend(format!("{fault}; --backend auto would carry on with the CPU")));
        }
        self.give_up(fault);
        Ok(None)
    }

    fn give_up(&self, reason: String) {
        if self.problem.set(reason.clone()).is_ok() {
            (self.on_fallback)(&reason);
        }
    }
}
