//! The cards of an engine, which are looked for only when there is work for them.

use super::{Card, Problem, Slot, background::Background, driver};
use crate::{Backend, EngineOptions, Error};
use std::{
    sync::{
        Arc, OnceLock,
        mpsc::{self, Receiver},
    },
    thread,
};

/// Compiles and checks what a card needs for one kind of work. It borrows nothing, so that a run
/// need not wait for it to end.
pub type Preparation = Box<dyn Fn(&Card) -> Result<(), Error> + Send + Sync>;

/// The cards that an engine may use.
pub struct Cards {
    roster: Arc<Roster>,
    background: Background,
}

/// What the engine shares with the threads that start its cards.
struct Roster {
    options: EngineOptions,
    is_required: bool,
    slots: OnceLock<Result<Vec<Slot>, Problem>>,
}

impl Roster {
    /// Starts the driver and lists the cards, unless that has been done.
    fn list(&self) -> Result<&[Slot], &Problem> {
        let Self { options, is_required, .. } = self;
        let list = || {
            let count = driver::count_cards()?;
            let indices = match &options.cards {
                _ if *is_required => vec![options.device],
                Some(indices) => indices.clone(),
                None if options.device > 0 => vec![options.device],
                None => (0..count).collect(),
            };
            if indices.is_empty() {
                return Err(Problem::new("no card was asked for"));
            }
            Ok(indices.into_iter().map(|at| Slot::new(at, options, *is_required)).collect())
        };
        self.slots.get_or_init(list).as_deref()
    }
}

impl Cards {
    /// Under [`Backend::Cuda`] this opens and checks the card. Otherwise it does nothing yet.
    pub fn new(backend: Backend, options: &EngineOptions) -> Result<Self, Error> {
        let is_required = backend == Backend::Cuda;
        let slots = match backend {
            Backend::Auto | Backend::Cuda => OnceLock::new(),
            _ => Err(Problem::new("another back end was asked for")).into(),
        };
        let roster = Arc::new(Roster { options: options.clone(), is_required, slots });
        let cards = Self { roster, background: Background::new(options.waits_for_start_up) };

        if is_required && let Some(problem) = cards.problem() {
            return Err(problem.clone().into());
        }
        Ok(cards)
    }

    /// Sets up the calling thread as the engine's own are.
    pub fn on_thread_start(&self) {
        (self.roster.options.on_thread_start)();
    }

    /// The one card that is to do everything, under [`Backend::Cuda`].
    pub fn required(&self) -> Option<&Slot> {
        self.listed().first().filter(|_| self.roster.is_required)
    }

    /// The cards that have been found so far. It never waits.
    pub fn listed(&self) -> &[Slot] {
        self.roster.slots.get().and_then(|slots| slots.as_deref().ok()).unwrap_or_default()
    }

    /// Whether it is known that no card can be used. It never waits.
    pub fn are_ruled_out(&self) -> bool {
        let is_listed = self.roster.slots.get().is_some();
        is_listed && self.listed().iter().all(|slot| slot.problem().is_some())
    }

    /// Waits until every card has been opened and checked, or given up.
    pub fn opened(&self) -> &[Slot] {
        let slots = self.roster.list().unwrap_or_default();
        slots.iter().for_each(|slot| _ = slot.open());
        slots
    }

    /// The first card that can be used. It waits as [`Self::opened`] does.
    pub fn first_usable(&self) -> Option<&Slot> {
        self.opened().iter().find(|slot| slot.card().is_some())
    }

    /// Why no card can be used. It waits as [`Self::opened`] does.
    pub fn problem(&self) -> Option<&Problem> {
        match self.first_usable() {
            Some(_) => None,
            None => self.roster.list().map_or_else(Some, |slots| slots.first()?.problem()),
        }
    }

    /// Opens and prepares the cards in the background. Each one's place in [`Self::listed`] is sent
    /// as soon as it is ready.
    pub fn start(&self, prepare: Preparation) -> Receiver<usize> {
        let (sender, receiver) = mpsc::channel();
        let roster = Arc::clone(&self.roster);
        self.background.spawn(move || {
            let start = |place: usize, slot: &Slot| {
                if let Ok(Some(())) = slot.run(&prepare) {
                    // The run may be over, with nobody left to tell.
                    _ = sender.send(place);
                }
            };
            thread::scope(|scope| {
                for (place, slot) in roster.list().unwrap_or_default().iter().enumerate() {
                    // With no thread to spare, the card is left out.
                    _ = thread::Builder::new().spawn_scoped(scope, move || start(place, slot));
                }
            });
        });
        receiver
    }
}
