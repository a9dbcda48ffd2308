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
    piece: Option<Piece>,
}

fn card(rate: f64, works: Range<u64>) -> Device {
    Device { rate, works, piece: None }
}

impl Device {
    /// Works for a millisecond. If the piece then ends, returns its rows and whether it is whole.
    fn work(&mut self) -> Option<(Range<usize>, bool)> {
        let Piece { rows, monitor } = self.piece.as_ref()?;
        let left = count(rows.clone()) - monitor.done();
        let units = left.min((self.rate * ROW_UNITS as f64) as u64);
        monitor.advance(units);

        let has_ended = units == left || monitor.is_cancelled();
        self.piece.take_if(|_| has_ended).map(|piece| (piece.rows, units == left))
    }
}

/// The milliseconds that 10,000 rows take beside a CPU that does one in each, and the CPU's pieces.
fn simulate(mut cards: Vec<Device>) -> (u64, usize) {
    let start = Instant::now();
    let mut queue = Queue::new(&count);
    queue.offer(0..10_000);
    let mut cpu = card(1.0, 0..u64::MAX);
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
            cpu.piece = queue.next_for_cpu(now);
            if cpu.piece.is_none() {
                assert!(done.into_iter().eq(0..10_000));
                return (tick, cpu_pieces);
            }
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
        assert!(queue.progress() <= count(0..10_000));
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
    for rates in [&[0.5][..], &[1.0], &[1.0, 2.0], &[20.0], &[20.0, 0.2, 0.001]] {
        let (took, _) = simulate(rates.iter().map(|&rate| card(rate, 200..u64::MAX)).collect());
        let ideal = 200.0 + 10_000.0 / (1.0 + rates.iter().sum::<f64>());
        assert!((took as f64) < 1.1 * ideal + 50.0, "{rates:?}: {took} for {ideal}");
    }
}

#[test]
fn the_rows_of_a_card_that_fails_are_done_elsewhere() {
    let (alone, _) = simulate(vec![card(4.0, 0..1000)]);
    assert!((6000..6600).contains(&alone), "{alone}");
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
