//! The queue behind a lock, and the loops in which the CPU and each card work from it.

use super::{
    queue::{Claim, Queue},
    work::{Computed, Part},
};
use crate::{Error, Monitor, stripes::Budget};
use std::{
    ops::Range,
    sync::{Condvar, Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

/// How often progress and cancellation are passed on, and the pieces in hand reviewed.
const TICK: Duration = Duration::from_millis(5);

/// What the threads of one run share.
pub struct Board<'a, P> {
    monitor: &'a Monitor,
    state: Mutex<State<'a, P>>,
    /// Wakes the threads that wait for rows or for the run's end.
    changed: Condvar,
}

struct State<'a, P> {
    /// Each part comes with what it spent of the budget.
    queue: Queue<'a, (P, usize)>,
    /// What the stripe's budget has room for, apart from the cards' finished pieces.
    room: usize,
    /// Whether a card has found more in the stripe than there is room for.
    has_overflowed: bool,
    /// The units of the stripe by which the monitor has advanced.
    reported: u64,
    is_over: bool,
}

impl<P> State<'_, P> {
    /// What another piece may spend. `None` if the stripe is over its budget.
    fn room_left(&self) -> Option<usize> {
        let parts = self.queue.finished().flat_map(|claim| &claim.part);
        let pending = parts.map(|(_, spent)| spent).sum();
        self.room.checked_sub(pending).filter(|_| !self.has_overflowed)
    }

    fn report(&mut self, monitor: &Monitor) {
        let progress = self.queue.progress().max(self.reported);
        monitor.advance(progress - self.reported);
        self.reported = progress;
    }

    fn offer(&mut self, rows: Range<usize>, room: usize) {
        self.queue.offer(rows);
        self.room = room;
        self.has_overflowed = false;
        self.reported = 0;
    }
}

impl<'a, P> Board<'a, P> {
    pub fn new(count: &'a (dyn Fn(Range<usize>) -> u64 + Sync), monitor: &'a Monitor) -> Self {
        let state = State {
            queue: Queue::new(count),
            room: 0,
            has_overflowed: false,
            reported: 0,
            is_over: false,
        };
        Self { monitor, state: Mutex::new(state), changed: Condvar::new() }
    }

    fn lock(&self) -> MutexGuard<'_, State<'a, P>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn pause<'b>(&self, state: MutexGuard<'b, State<'a, P>>) -> MutexGuard<'b, State<'a, P>> {
        self.changed.wait_timeout(state, TICK).unwrap_or_else(PoisonError::into_inner).0
    }

    /// Computes a stripe, with the calling thread as the CPU, and returns its parts in order. Fails
    /// with [`Error::Cancelled`] if the budget runs out.
    pub fn stripe(
        &self,
        rows: Range<usize>,
        budget: &Budget,
        on_cpu: impl FnMut(Range<usize>, &Monitor, &Budget) -> Computed<P>,
    ) -> Result<Vec<Part<P>>, Error> {
        self.lock().offer(rows, budget.room());
        self.changed.notify_all();
        let parts = self.work_as_cpu(budget, on_cpu);
        self.lock().offer(0..0, 0);
        parts
    }

    fn work_as_cpu(
        &self,
        budget: &Budget,
        mut on_cpu: impl FnMut(Range<usize>, &Monitor, &Budget) -> Computed<P>,
    ) -> Result<Vec<Part<P>>, Error> {
        let mut parts = Vec::new();
        let mut state = self.lock();
        loop {
            while let Some(Claim { rows, card, part: Some((results, spent)) }) =
                state.queue.take_finished()
            {
                budget.spend(spent);
                parts.push(Part { rows, results, card: Some(card) });
            }
            state.room = budget.room();
            if state.room_left().is_none() {
                budget.spend(budget.room().saturating_add(1));
            }
            budget.check(self.monitor)?;
            state.report(self.monitor);

            let Some(piece) = state.queue.next_for_cpu(Instant::now()) else { return Ok(parts) };
            drop(state);
            let own_budget = Budget::new(budget.room());
            let computed = on_cpu(piece.rows.clone(), &piece.monitor, &own_budget);

            state = self.lock();
            state.queue.cpu_stopped(computed.is_ok(), Instant::now());
            if computed.is_ok() || own_budget.is_exceeded() {
                budget.spend(own_budget.spent());
            }
            match computed {
                Ok(results) => parts.push(Part { rows: piece.rows, results, card: None }),
                Err(Error::Cancelled) => {}
                Err(error) => return Err(error),
            }
        }
    }

    /// Computes pieces as this card, until the run is over or the card fails.
    pub fn work_as_card(
        &self,
        card: usize,
        mut compute: impl FnMut(Range<usize>, &Monitor, &Budget) -> Computed<P>,
    ) -> Result<(), Error> {
        let mut state = self.lock();
        while !state.is_over {
            let room = state.room_left();
            let piece = room.and_then(|_| state.queue.next_for_card(card, Instant::now()));
            let Some((piece, room)) = piece.zip(room) else {
                state = self.pause(state);
                continue;
            };
            drop(state);
            let budget = Budget::new(room);
            let computed = compute(piece.rows, &piece.monitor, &budget);

            state = self.lock();
            let (results, fault) = match computed {
                Ok(results) => (Some(results), None),
                Err(Error::Cancelled) => (None, None),
                Err(fault) => (None, Some(fault)),
            };
            let part = results.map(|results| (results, budget.spent()));
            state.queue.card_stopped(card, part, Instant::now());
            if let Some(fault) = fault {
                state.queue.remove_card(card);
                return Err(fault);
            }
            state.has_overflowed |= budget.is_exceeded() && !piece.monitor.is_cancelled();
            self.review(&mut state);
        }
        Ok(())
    }

    fn review(&self, state: &mut State<P>) {
        state.report(self.monitor);
        state.queue.review(Instant::now());
        if self.monitor.is_cancelled() || state.room_left().is_none() {
            state.queue.interrupt_cpu();
        }
    }

    /// Looks after the run for a moment, and returns whether it goes on.
    pub fn tick(&self) -> bool {
        let mut state = self.lock();
        if !state.is_over {
            state = self.pause(state);
            self.review(&mut state);
        }
        !state.is_over
    }

    /// Tells every thread that the run is over.
    pub fn close(&self) {
        let mut state = self.lock();
        state.offer(0..0, 0);
        state.is_over = true;
        self.changed.notify_all();
    }
}
