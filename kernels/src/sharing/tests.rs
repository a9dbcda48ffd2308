//! The queue on a made-up clock, and the board with made-up devices.

use super::{
    board::Board,
    queue::{Piece, Queue},
    work::{Computed, joined},
};
use crate::{Error, Monitor, stripes::Budget};
use std::{
    ops::Range,
    thread,
    time::{Duration, Instant},
};

const ROW_UNITS: u64 = 1_000_000;

fn count(rows: Range<usize>) -> u64 {
    rows.len() as u64 * ROW_UNITS
}

/// A device that does so many rows a millisecond, from one millisecond until it fails at another.
struct Device {
    rate: f64,
    works: Range<u64>,
    /// Whether it reports only the square of the share that it has done.
    reports_late: bool,
    piece: Option<Piece>,
    done: u64,
}

fn card(rate: f64, works: Range<u64>) -> Device {
    Device { rate, works, reports_late: false, piece: None, done: 0 }
}

impl Device {
    /// Works for a millisecond. If the piece then ends, returns its rows and whether it is whole.
    fn work(&mut self) -> Option<(Range<usize>, bool)> {
        let Piece { rows, monitor } = self.piece.as_ref()?;
        let whole = count(rows.clone());
        self.done = whole.min(self.done + (self.rate * ROW_UNITS as f64) as u64);
        let is_whole = self.done == whole;
        let reported = if self.reports_late {
            (self.done as f64 / whole as f64 * self.done as f64) as u64
        } else {
            self.done
        };
        monitor.advance(reported - monitor.done());

        if !is_whole && !monitor.is_cancelled() {
            return None;
        }
        self.done = 0;
        self.piece.take().map(|piece| (piece.rows, is_whole))
    }
}

/// The milliseconds that 10,000 rows take in one stripe beside a CPU that does one in each, and how
/// many pieces the CPU takes.
fn simulate(cards: Vec<Device>) -> (u64, usize) {
    simulate_with(10_000, card(1.0, 0..u64::MAX), cards)
}

fn simulate_with(stripe: usize, mut cpu: Device, mut cards: Vec<Device>) -> (u64, usize) {
    let start = Instant::now();
    let mut queue = Queue::new(&count);
    let mut cpu_pieces = 0;
    let mut done = Vec::new();

    for tick in 0..20_000 {
        let now = start + Duration::from_millis(tick);
        if let Some((rows, is_whole)) = cpu.work() {
            queue.cpu_stopped(is_whole, now);
            done.extend(rows.filter(|_| is_whole));
        }
        if cpu.piece.is_none() {
            while let Some(claim) = queue.take_finished() {
                assert_eq!(claim.part.as_ref(), Some(&claim.rows));
                done.extend(claim.rows);
            }
            if done.len() == 10_000 {
                assert!(done.into_iter().eq(0..10_000));
                return (tick, cpu_pieces);
            }
            cpu.piece = queue.next_for_cpu(now).or_else(|| {
                queue.offer(done.len()..done.len() + stripe);
                queue.next_for_cpu(now)
            });
            cpu_pieces += 1;
        }

        for (number, card) in cards.iter_mut().enumerate() {
            if tick == card.works.end {
                queue.card_stopped(number, None, now);
                queue.remove_card(number);
            } else if card.works.contains(&tick) {
                if let Some((rows, is_whole)) = card.work() {
                    queue.card_stopped(number, is_whole.then_some(rows), now);
                }
                card.piece = card.piece.take().or_else(|| queue.next_for_card(number, now));
            }
        }
        queue.review(now);
        assert!(queue.progress() <= count(0..stripe));
    }
    panic!("the stripe never ended");
}

#[test]
fn a_slow_or_late_card_leaves_the_cpu_its_one_piece() {
    assert_eq!(simulate(vec![]), (10_000, 1));
    assert_eq!(simulate(vec![card(0.01, 0..u64::MAX)]), (10_000, 1));
    assert_eq!(simulate(vec![card(0.0, 0..u64::MAX)]), (10_000, 1));
    assert_eq!(simulate(vec![card(1.0, 9_950..u64::MAX)]), (10_000, 1));
}

#[test]
fn the_rates_of_the_devices_add_up() {
    let check = |stripe, rates: &[f64], most: f64| {
        let cards = rates.iter().map(|&rate| card(rate, 200..u64::MAX)).collect();
        let (took, _) = simulate_with(stripe, card(1.0, 0..u64::MAX), cards);
        let ideal = 200.0 + 10_000.0 / (1.0 + rates.iter().sum::<f64>());
        assert!((took as f64) < most * ideal, "{rates:?} by {stripe}: {took} for {ideal}");
    };
    for rates in [&[1.0][..], &[1.0, 2.0], &[20.0], &[100.0]] {
        check(1000, rates, 1.1);
        // The CPU has to drop its piece, to share the first stripe.
        check(10_000, rates, 1.1);
    }
    check(1000, &[0.3], 1.1);
    check(1000, &[20.0, 0.2, 0.001], 1.3);
}

#[test]
fn a_cpu_that_reports_late_loses_little_by_it() {
    for rate in [0.01, 0.1, 0.2, 0.3, 0.5] {
        let cpu = Device { reports_late: true, ..card(1.0, 0..u64::MAX) };
        let (took, _) = simulate_with(10_000, cpu, vec![card(rate, 200..u64::MAX)]);
        assert!(took <= if rate < 0.2 { 10_000 } else { 11_000 }, "{rate}: {took}");
    }
}

#[test]
fn the_rows_of_a_card_that_fails_are_done_elsewhere() {
    let (alone, _) = simulate(vec![card(4.0, 0..1000)]);
    assert!((6000..7500).contains(&alone), "{alone}");
    let (with_another, _) = simulate(vec![card(4.0, 0..1000), card(4.0, 0..u64::MAX)]);
    assert!((1200..1500).contains(&with_another), "{with_another}");
}

/// Lists the rows, and spends 1 on each.
fn list(rows: Range<usize>, monitor: &Monitor, budget: &Budget) -> Computed<Vec<usize>> {
    budget.spend(rows.len());
    monitor.advance(count(rows.clone()));
    budget.check(monitor).map(|()| rows.collect())
}

/// Gets nowhere until it is told to stop.
fn stall(_: Range<usize>, monitor: &Monitor, _: &Budget) -> Computed<Vec<usize>> {
    while !monitor.is_cancelled() {
        thread::sleep(Duration::from_millis(1));
    }
    Err(Error::Cancelled)
}

type Compute = fn(Range<usize>, &Monitor, &Budget) -> Computed<Vec<usize>>;

/// Rows 0 to 99 from a CPU and a card, with a budget.
fn from_board(cpu: Compute, card: Compute, limit: usize) -> Result<Vec<usize>, Error> {
    let monitor = Monitor::default();
    let board = Board::new(&count, &monitor);
    let budget = Budget::new(limit);
    let rows = thread::scope(|scope| {
        scope.spawn(|| board.work_as_card(0, card));
        let parts = board.stripe(0..100, &budget, cpu);
        board.close();
        parts.map(joined)
    });

    assert_eq!(budget.is_exceeded(), rows.is_err());
    assert!(rows.is_err() || monitor.done() == count(0..100));
    rows
}

#[test]
fn neither_side_waits_for_the_other() {
    let late: Compute = |rows, monitor, budget| {
        thread::sleep(Duration::from_millis(20));
        list(rows, monitor, budget)
    };
    for (cpu, card) in [(stall as Compute, list as Compute), (late, stall)] {
        assert!(from_board(cpu, card, 100).expect("rows").into_iter().eq(0..100));
        assert!(matches!(from_board(cpu, card, 99), Err(Error::Cancelled)));
    }
}
