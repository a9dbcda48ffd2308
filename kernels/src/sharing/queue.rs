//! Decides who computes which rows of a stripe. It has no threads and no clock of its own.
//!
//! The CPU takes rows from the front, and the cards from the back. The CPU is efficient only on
//! many rows at once, so it takes all but what the cards have shown that they can do meanwhile.
//! Nobody waits for anybody: a device with nothing left to take starts on rows that the other side
//! holds, and the first to finish them wins.

use super::pace::{Pace, TRIAL};
use crate::{Monitor, rows};
use std::{
    collections::BTreeMap,
    ops::Range,
    sync::Arc,
    time::{Duration, Instant},
};

/// The units in a card's first piece.
const FIRST_PIECE: u64 = 1 << 20;
/// A card's pieces grow until they take about this long.
const PIECE_TIME: Duration = Duration::from_millis(100);
/// A card that is this many times slower than the CPU is not worth the thread that feeds it.
const TOO_SLOW: f64 = 8.0;
/// Such a card rests for this many trials' time before it is tried again.
const REST: u32 = 25;
/// The CPU drops a piece, to take a smaller one, if that should be this many times quicker.
const WORTH_DROPPING: f64 = 1.5;
/// The CPU's first progress is late, since it builds indexes and finds a top K in rounds. So it is
/// judged on a piece only once it has reported one part in this many.
const TELLING_PART: u64 = 12;

/// Rows for one device to compute.
pub struct Piece {
    pub rows: Range<usize>,
    /// Takes its progress, and says when to drop it.
    pub monitor: Arc<Monitor>,
}

/// Rows that a card has taken, with their results once it has finished.
pub struct Claim<P> {
    pub rows: Range<usize>,
    pub card: usize,
    pub part: Option<P>,
}

struct CardState {
    pace: Pace,
    /// The units in its next piece.
    piece: u64,
    rests_until: Option<Instant>,
}

/// The rows of one stripe at a time, and the pace of each device over the whole run.
pub struct Queue<'a, P> {
    /// The units of work in some rows.
    count: &'a (dyn Fn(Range<usize>) -> u64 + Sync),
    stripe: Range<usize>,
    /// The rows whose results have not been handed over.
    left: Range<usize>,
    /// The CPU holds the rows from the start of `left` to here.
    cpu_end: usize,
    /// In order of their rows. Each lies wholly within the CPU's piece, or wholly after it.
    claims: Vec<Claim<P>>,
    cpu: Pace,
    /// The cards that have asked for work, by their numbers.
    cards: BTreeMap<usize, CardState>,
}

impl<'a, P> Queue<'a, P> {
    pub fn new(count: &'a (dyn Fn(Range<usize>) -> u64 + Sync)) -> Self {
        Self {
            count,
            stripe: 0..0,
            left: 0..0,
            cpu_end: 0,
            claims: Vec::new(),
            cpu: Pace::default(),
            cards: BTreeMap::new(),
        }
    }

    fn card(&mut self, card: usize) -> &mut CardState {
        let new = || CardState { pace: Pace::default(), piece: FIRST_PIECE, rests_until: None };
        self.cards.entry(card).or_insert_with(new)
    }

    /// Drops whatever is left, and offers these rows instead.
    pub fn offer(&mut self, stripe: Range<usize>) {
        self.drop_claims_before(usize::MAX);
        self.cpu_end = stripe.start;
        self.left = stripe.clone();
        self.stripe = stripe;
    }

    fn drop_claims_before(&mut self, end: usize) {
        for claim in self.claims.extract_if(.., |claim| claim.rows.start < end) {
            if claim.part.is_none() {
                self.cards[&claim.card].pace.interrupt();
            }
        }
    }

    /// Hands over the first rows that are left, if a card has finished them.
    pub fn take_finished(&mut self) -> Option<Claim<P>> {
        let first = self.claims.first()?;
        if first.rows.start > self.left.start || first.part.is_none() {
            return None;
        }
        self.left.start = first.rows.end;
        self.cpu_end = first.rows.end;
        Some(self.claims.remove(0))
    }

    /// The CPU's next piece, or `None` at the end of the stripe.
    pub fn next_for_cpu(&mut self, now: Instant) -> Option<Piece> {
        if self.left.is_empty() {
            return None;
        }

        let free = self.free_at_front();
        self.cpu_end = match (self.claims.first(), self.rates(now)) {
            (Some(unfinished), _) if free.is_empty() => unfinished.rows.end,
            (_, Some([cpu, cards])) if cards > 0.0 => {
                let share = (self.count)(free.clone()) as f64 * cpu / (cpu + cards);
                rows::covering(free.clone(), share as u64, self.count).max(free.start + 1)
            }
            _ => free.end,
        };
        let rows = self.left.start..self.cpu_end;
        let monitor = self.cpu.begin((self.count)(rows.clone()) / TELLING_PART, now);
        Some(Piece { rows, monitor })
    }

    /// Records that the CPU has finished its piece, or dropped it.
    pub fn cpu_stopped(&mut self, is_finished: bool, now: Instant) {
        self.cpu.end(now);
        if is_finished {
            self.left.start = self.cpu_end;
            self.drop_claims_before(self.cpu_end);
        }
        self.cpu_end = self.left.start;
    }

    /// A card's next piece: the last rows that no card has. `None` if it has nothing to do for now.
    pub fn next_for_card(&mut self, card: usize, now: Instant) -> Option<Piece> {
        let CardState { piece, rests_until, .. } = *self.card(card);
        if rests_until.is_some_and(|until| now < until) {
            return None;
        }

        let gap_before = |at: usize| {
            let start = at.checked_sub(1).map_or(self.left.start, |at| self.claims[at].rows.end);
            let end = self.claims.get(at).map_or(self.left.end, |claim| claim.rows.start);
            (at, if self.cpu_end < end { start.max(self.cpu_end)..end } else { start..end })
        };
        let mut gaps = (0..=self.claims.len()).rev().map(gap_before);
        let (at, gap) = gaps.find(|(_, gap)| !gap.is_empty())?;

        let units = piece.min(self.half_share(card, now));
        let units_before = (self.count)(gap.clone()).saturating_sub(units);
        let start = rows::covering(gap.clone(), units_before, self.count).min(gap.end - 1);
        self.claims.insert(at, Claim { rows: start..gap.end, card, part: None });
        Some(Piece { rows: start..gap.end, monitor: self.card(card).pace.begin(0, now) })
    }

    /// Half of what a card should get through of the stripe, so that its last piece is small.
    fn half_share(&self, card: usize, now: Instant) -> u64 {
        let all: f64 = self.cards.values().filter_map(|card| card.pace.rate(now)).sum();
        let share = match self.cards[&card].pace.rate(now) {
            Some(own) if own > 0.0 => own / (all + self.cpu.rate(now).unwrap_or(0.0)),
            _ => 1.0 / self.cards.len() as f64,
        };
        ((self.count)(self.stripe.clone()) as f64 * share / 2.0) as u64
    }

    /// Records a card's results. With none, its rows are free again.
    pub fn card_stopped(&mut self, card: usize, part: Option<P>, now: Instant) {
        let is_too_slow = self.is_too_slow(&self.cards[&card], now);
        let state = self.card(card);
        let done = state.pace.done();
        let took = state.pace.end(now);
        if took > 2 * PIECE_TIME {
            state.piece = done / 2;
        } else if took < PIECE_TIME / 2 {
            state.piece = state.piece.max(done.saturating_mul(3));
        }
        if is_too_slow {
            state.pace = Pace::default();
            state.rests_until = Some(now + REST * TRIAL);
        }

        let is_own = |claim: &Claim<P>| claim.card == card && claim.part.is_none();
        match self.claims.iter().position(is_own) {
            Some(at) if part.is_some() => self.claims[at].part = part,
            Some(at) => drop(self.claims.remove(at)),
            None => {}
        }
    }

    /// Stops counting on a card that has stopped for good.
    pub fn remove_card(&mut self, card: usize) {
        self.cards.remove(&card);
    }

    /// Interrupts the pieces that are not worth finishing.
    pub fn review(&self, now: Instant) {
        for card in self.cards.values().filter(|card| self.is_too_slow(card, now)) {
            card.pace.interrupt();
        }

        let held = self.left.start..self.cpu_end;
        let finished = self.finished().filter(|claim| claim.rows.end <= held.end);
        if finished.map(|claim| claim.rows.len()).sum::<usize>() == held.len() {
            return self.cpu.interrupt();
        }

        let free = self.free_at_front();
        if let Some([cpu, cards]) = self.rates(now).filter(|_| free.len() > 1) {
            let alone = (self.count)(held).saturating_sub(self.cpu.done()) as f64 / cpu;
            let together = (self.count)(free) as f64 / (cpu + cards);
            if cards > 0.0 && alone > WORTH_DROPPING * together + TRIAL.as_secs_f64() {
                self.cpu.interrupt();
            }
        }
    }

    /// Asks the CPU to drop its piece.
    pub fn interrupt_cpu(&self) {
        self.cpu.interrupt();
    }

    /// The pieces that cards have finished, and that have not been handed over.
    pub fn finished(&self) -> impl Iterator<Item = &Claim<P>> {
        self.claims.iter().filter(|claim| claim.part.is_some())
    }

    /// The units of the stripe that are done, counting no row twice.
    pub fn progress(&self) -> u64 {
        let mut raced = 0;
        let mut beyond = 0;
        for Claim { rows, card, part } in &self.claims {
            let whole = (self.count)(rows.clone());
            let done = if part.is_some() { whole } else { self.cards[card].pace.done() };
            *if rows.end <= self.cpu_end { &mut raced } else { &mut beyond } += done;
        }
        (self.count)(self.stripe.start..self.left.start) + raced.max(self.cpu.done()) + beyond
    }

    /// The first rows that are left, up to those that a card has.
    fn free_at_front(&self) -> Range<usize> {
        self.left.start..self.claims.first().map_or(self.left.end, |claim| claim.rows.start)
    }

    /// The rate of the CPU, once it is known, and that of all the cards that have proved useful.
    fn rates(&self, now: Instant) -> Option<[f64; 2]> {
        let cpu = self.cpu.rate(now).filter(|&rate| rate > 0.0)?;
        let cards = self.cards.values().filter_map(|card| card.pace.rate(now));
        Some([cpu, cards.filter(|&rate| rate * TOO_SLOW >= cpu).sum()])
    }

    fn is_too_slow(&self, card: &CardState, now: Instant) -> bool {
        let rates = card.pace.rate(now).zip(self.cpu.rate(now));
        rates.is_some_and(|(card, cpu)| card * TOO_SLOW < cpu)
    }
}
