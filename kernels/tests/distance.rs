//! Long pairs on the CPU and on the reference back end.

mod distance_cases;

use distance_cases::{costs, edited, random_symbols};
use fastrand::Rng;
use paronym_core::{
    align::Path,
    distance::{Costs, Operation, Table},
};
use paronym_kernels::{Backend, Engine, EngineOptions, Error, InstructionSet, Monitor};

fn check(engines: &[Engine], a: &[u32], b: &[u32], costs: Costs, case: &str) -> Path {
    distance_cases::check(engines, a, b, costs, Default::default(), case)
}

fn engine(backend: Backend, instructions: InstructionSet, threads: usize) -> Engine {
    let mut options = EngineOptions::default();
    options.instructions = instructions;
    options.threads = threads;
    Engine::new(backend, &options).expect("an engine")
}

/// Every instruction set, on one to three threads.
fn fast_engines() -> Vec<Engine> {
    let sets = InstructionSet::available().into_iter().zip([3, 1, 2].into_iter().cycle());
    sets.map(|(instructions, threads)| engine(Backend::Cpu, instructions, threads)).collect()
}

fn all_engines() -> Vec<Engine> {
    let mut engines = fast_engines();
    engines.push(engine(Backend::Reference, InstructionSet::best(), 2));
    engines
}

#[test]
fn short_pairs_give_the_aligners_own_path() {
    let engines = all_engines();
    let mut random = Rng::with_seed(1);
    for _ in 0..400 {
        let a = random_symbols(random.usize(..40), 3, &mut random);
        let b = edited(&a, random.f64(), 3, &mut random);
        let costs = Costs::new(random.i64(0..6), random.i64(0..3), random.i64(0..3)).unwrap();
        let path = check(&engines, &a, &b, costs, &format!("{a:?} {b:?}"));
        // Where gaps are free, the band holds only some of the tied paths.
        if costs.of(Operation::Insertion) + costs.of(Operation::Deletion) > 0 {
            assert_eq!(
                path,
                Table::new(&a, &b, costs).unwrap().preferred(Default::default()),
                "{a:?} {b:?} {costs:?}"
            );
        }
    }
}

#[test]
fn lengths_around_words_lanes_and_tiles() {
    let engines = all_engines();
    let mut random = Rng::with_seed(2);
    let lengths: Vec<usize> =
        [1, 16, 64, 128, 256, 512, 1024, 2048].iter().flat_map(|&n| n - 1..=n + 1).collect();
    for &length in &lengths {
        for costs in costs() {
            let alphabet = random.choice([2, 4, 26, 256, 257, 5000]).unwrap();
            let rate = random.choice([0.0, 0.01, 0.1, 0.4]).unwrap();
            let a = random_symbols(length, alphabet, &mut random);
            let alike = edited(&a, rate, alphabet, &mut random);
            let unrelated =
                random_symbols(*random.choice(&lengths).unwrap(), alphabet, &mut random);

            for b in [alike, unrelated] {
                check(&engines, &a, &b, costs, &format!("alphabet {alphabet}, rate {rate}"));
            }
        }
    }
}

#[test]
fn bands_widen_until_they_hold_the_best_path() {
    let engines = fast_engines();
    let mut random = Rng::with_seed(3);
    for (shift, rate) in [(0, 0.002), (0, 0.3), (256, 0.0), (257, 0.0), (770, 0.01), (2500, 0.05)] {
        let a = random_symbols(9000, 20, &mut random);
        // Moving a block to the other end takes the best path far from the main diagonal.
        let mut b = edited(&a, rate, 20, &mut random);
        b.rotate_left(shift);
        for costs in costs().into_iter().take(3) {
            let (a, b) = if random.bool() { (&a, &b) } else { (&b, &a) };
            check(&engines, a, b, costs, &format!("shift {shift}, rate {rate}"));
        }
    }
}

#[test]
fn narrowing_keeps_paths_that_wander() {
    let engines = fast_engines();
    let mut random = Rng::with_seed(6);
    for (case, costs) in costs().into_iter().cycle().take(21).enumerate() {
        // Each stretch is shared, or belongs to one side alone.
        let mut a = Vec::new();
        let mut b = Vec::new();
        let alphabet = random.choice([2, 4, 200]).unwrap();
        for _ in 0..16 {
            let stretch = random_symbols(random.usize(..900), alphabet, &mut random);
            let sides = random.u8(..5);
            if sides != 0 {
                let rate = random.choice([0.0, 0.0, 0.2]).unwrap();
                b.extend(edited(&stretch, rate, alphabet, &mut random));
            }
            if sides != 1 {
                a.extend(stretch);
            }
        }
        check(&engines, &a, &b, costs, &format!("case {case}"));
    }
}

#[test]
fn lopsided_pairs_long_runs_and_large_symbols() {
    let engines = all_engines();
    let mut random = Rng::with_seed(4);
    let words = random_symbols(70_000, 70_000, &mut random);
    let sample: Vec<u32> = words.iter().copied().step_by(1500).collect();
    let sparse = random_symbols(1500, u32::MAX, &mut random);
    let pairs = [
        (words.clone(), sample),
        (words, vec![]),
        (vec![u32::MAX; 1100], [vec![0], vec![u32::MAX; 2100], vec![0]].concat()),
        (edited(&sparse, 0.2, u32::MAX, &mut random), sparse),
    ];

    for (a, b) in &pairs {
        for costs in costs().into_iter().take(3) {
            check(&engines, a, b, costs, "forwards");
            check(&engines, b, a, costs, "backwards");
        }
    }
}

#[test]
fn work_in_progress_can_be_cancelled() {
    let mut random = Rng::with_seed(5);
    let [a, b] = [(); 2].map(|()| random_symbols(1_000_000, 26, &mut random));

    for engine in all_engines() {
        for aligning in [false, true] {
            let monitor = Monitor::default();
            let result = std::thread::scope(|scope| {
                let work = scope.spawn(|| match aligning {
                    true => engine.edit_path(&a, &b, Costs::default(), &monitor).map(drop),
                    false => engine.distance(&a, &b, Costs::default(), &monitor).map(drop),
                });
                while monitor.fraction() == 0.0 && !work.is_finished() {
                    std::thread::yield_now();
                }
                monitor.cancel();
                work.join().unwrap()
            });
            assert!(matches!(result, Err(Error::Cancelled)), "{}", engine.device());
            assert!(monitor.fraction() < 1.0);
        }
    }
}
