//! Shares the stripes of a run among the CPU and the cards.
//!
//! The CPU starts at once, and never waits for a card. A thread beside it starts the cards, and
//! gives each a thread of its own once it is ready. [`queue`] says who then takes which rows.

mod board;
mod pace;
mod queue;
#[cfg(test)]
mod tests;
mod work;

pub use work::{Computed, OnCard, Part, Work, joined};

use crate::{
    Error, Monitor,
    cuda::{Card, Cards, Slot},
    stripes::Budget,
};
use board::Board;
use std::{
    ops::Range,
    sync::{Mutex, PoisonError},
    thread::{self, Scope},
    time::{Duration, Instant},
};

/// A run that is over sooner than this does not start the driver, which alone takes longer.
const GRACE: Duration = Duration::from_millis(25);

/// Computes some rows on the CPU. It advances the monitor by [`Work::count`].
pub type OnCpu<'a, P> = &'a mut dyn FnMut(Range<usize>, &Monitor, &Budget) -> Computed<P>;

/// Computes a stripe on a run's devices, and returns its parts in order. It fails with
/// [`Error::Cancelled`] if the budget runs out.
pub type Team<'a, P> =
    &'a (dyn Fn(Range<usize>, &Budget, OnCpu<P>) -> Result<Vec<Part<P>>, Error> + Sync);

/// Gives `run` the devices that the back end calls for. With no `work`, that is the CPU alone.
pub fn share<W: Work, T>(
    cards: &Cards,
    work: Option<&W>,
    monitor: &Monitor,
    run: impl FnOnce(Team<W::Results>) -> Result<T, Error>,
) -> Result<T, Error> {
    cards.listed().iter().for_each(|slot| slot.set_helped(false));
    match (work.filter(|_| !cards.are_ruled_out()), cards.required()) {
        (None, _) => on_cpu_alone(monitor, run),
        (Some(work), Some(slot)) => on_card_alone(slot, work, monitor, run),
        (Some(work), None) => on_all(cards, work, monitor, run),
    }
}

fn on_cpu_alone<P, T>(monitor: &Monitor, run: impl FnOnce(Team<P>) -> T) -> T {
    run(&|rows, budget, on_cpu| {
        let results = on_cpu(rows.clone(), monitor, budget)?;
        Ok(vec![Part { rows, results, card: None }])
    })
}

fn on_card_alone<W: Work, T>(
    slot: &Slot,
    work: &W,
    monitor: &Monitor,
    run: impl FnOnce(Team<W::Results>) -> Result<T, Error>,
) -> Result<T, Error> {
    let given_up = || Error::Backend("the card was given up".into());
    let on_card = slot.run(|card| work.preparation()(card).and_then(|()| work.send_to(card)))?;
    let on_card = Mutex::new(on_card.ok_or_else(given_up)?);

    run(&|rows, budget, _| {
        let mut on_card = on_card.lock().unwrap_or_else(PoisonError::into_inner);
        let results = slot.run(|_| on_card(rows.clone(), monitor, budget))?.ok_or_else(given_up)?;
        Ok(vec![Part { rows, results, card: Some(0) }])
    })
}

fn on_all<W: Work, T>(
    cards: &Cards,
    work: &W,
    monitor: &Monitor,
    run: impl FnOnce(Team<W::Results>) -> T,
) -> T {
    let count = |rows| work.count(rows);
    let board = &Board::new(&count, monitor);
    thread::scope(|scope| {
        let supervisor = move || supervise(scope, board, cards, work);
        if thread::Builder::new().spawn_scoped(scope, supervisor).is_err() {
            return on_cpu_alone(monitor, run);
        }

        let _closing = Closing(board);
        run(&|rows, budget, on_cpu| {
            let parts = board.stripe(rows, budget, on_cpu)?;
            for card in parts.iter().filter_map(|part| part.card) {
                cards.listed()[card].set_helped(true);
            }
            Ok(parts)
        })
    })
}

/// Starts the cards, puts each to work once it is ready, and looks after the run until it is over.
fn supervise<'scope, W: Work>(
    scope: &'scope Scope<'scope, '_>,
    board: &'scope Board<W::Results>,
    cards: &'scope Cards,
    work: &'scope W,
) {
    cards.on_thread_start();
    let began = Instant::now();
    while cards.listed().is_empty() && began.elapsed() < GRACE {
        if !board.tick() {
            return;
        }
    }

    let ready = cards.start(work.preparation());
    while board.tick() {
        for place in ready.try_iter() {
            let serve = move |card: &Card| board.work_as_card(place, work.send_to(card)?);
            // The slot reports a fault. With no thread to spare, the card is left out.
            _ = thread::Builder::new()
                .spawn_scoped(scope, move || cards.listed()[place].run(serve));
        }
    }
}

/// Ends the run when it is dropped, so that even a panic leaves no thread waiting.
struct Closing<'a, 'b, P>(&'a Board<'b, P>);

impl<P> Drop for Closing<'_, '_, P> {
    fn drop(&mut self) {
        self.0.close();
    }
}
