//! One card of an engine: when it is opened, and when it is given up.

use super::{Card, Problem, pairs::self_check};
use crate::{EngineOptions, Error};
use std::sync::{
    OnceLock,
    atomic::{AtomicBool, Ordering::Relaxed},
};

/// A card, or the reason that it cannot be used.
pub struct Slot {
    index: usize,
    options: EngineOptions,
    /// Whether a fault is an error. Otherwise the work carries on elsewhere.
    is_required: bool,
    card: OnceLock<Option<Card>>,
    /// Once this is set, the card is not used again.
    problem: OnceLock<Problem>,
    /// Whether the latest run has kept any of its results.
    has_helped: AtomicBool,
}

impl Slot {
    pub fn new(index: usize, options: &EngineOptions, is_required: bool) -> Self {
        Self {
            index,
            options: options.clone(),
            is_required,
            card: OnceLock::new(),
            problem: OnceLock::new(),
            has_helped: AtomicBool::new(false),
        }
    }

    /// Opens and checks the card, unless that has been tried. It may take seconds.
    pub fn open(&self) -> Option<&Card> {
        let checked = || {
            let card = Card::open(self.index, self.options.kernel_cache)?;
            self_check(&card).map_err(|error| self.blame(&card, &error))?;
            Ok(card)
        };
        self.card.get_or_init(|| checked().map_err(|problem| self.give_up(problem)).ok());
        self.card()
    }

    /// The card, if it has been opened and not given up.
    pub fn card(&self) -> Option<&Card> {
        self.card.get()?.as_ref().filter(|_| self.problem().is_none())
    }

    pub fn problem(&self) -> Option<&Problem> {
        self.problem.get()
    }

    /// Runs `work` on the card, opening it if need be. `None` means that the work must be done
    /// elsewhere: the card cannot be used, or has just failed and is not required.
    pub fn run<'a, T>(
        &'a self,
        work: impl FnOnce(&'a Card) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        let Some(card) = self.open() else { return Ok(None) };
        match work(card) {
            Err(fault @ Error::Backend(_)) if self.is_required => {
                Err(self.blame(card, &fault).into())
            }
            Err(fault @ Error::Backend(_)) => {
                self.give_up(self.blame(card, &fault));
                Ok(None)
            }
            outcome => outcome.map(Some),
        }
    }

    pub fn has_helped(&self) -> bool {
        self.has_helped.load(Relaxed)
    }

    pub fn set_helped(&self, has_helped: bool) {
        self.has_helped.store(has_helped, Relaxed);
    }

    fn blame(&self, card: &Card, fault: &Error) -> Problem {
        let problem = Problem::new(format!("{}: {fault}", card.info.name));
        match self.is_required {
            true => problem.with_advice("--backend auto would carry on with the CPU"),
            false => problem,
        }
    }

    /// Stops using the card, and reports the first reason for it.
    fn give_up(&self, problem: Problem) {
        let reason = problem.to_string();
        if self.problem.set(problem).is_ok() && !self.is_required {
            (self.options.on_fallback)(&reason);
        }
    }
}
