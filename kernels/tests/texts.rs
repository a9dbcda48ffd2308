//! Pairs of texts on the CPU and on the reference back end.

mod engines;
mod texts_suite;

use engines::engine;

use fastrand::Rng;
use paronym_core::texts::{Collection, Method, TextSettings};
use paronym_kernels::{Backend, Engine, Error, InstructionSet, Monitor, Width, texts::TextPairs};
use texts_suite::{poems, uncut};

/// Every instruction set of this machine, then wide lanes with stripes of a few rows.
fn engines() -> Vec<(String, Engine)> {
    let on_set = |set| engine(Backend::Cpu, |options| options.instructions = set);
    let thin = engine(Backend::Cpu, |options| {
        options.threads = 3;
        options.stripe_bytes = 900;
        options.least_lane = Width::Bits32;
    });
    InstructionSet::available().into_iter().map(on_set).chain([thin]).collect()
}

fn collection(sizes: &[usize], method: &Method) -> Collection {
    Collection::from_lines(poems(&mut Rng::with_seed(7), sizes, 20, 12), method).expect("texts")
}

#[test]
fn every_instruction_set_gives_what_the_aligner_gives() {
    texts_suite::check_random(&engines(), 150);
}

#[test]
fn the_reference_gives_what_the_aligner_gives() {
    texts_suite::check_random(
        &[engine(Backend::Reference, |options| options.stripe_bytes = 3000)],
        30,
    );
}

#[test]
fn long_lines_do_not_overflow() {
    texts_suite::check_long_lines(&engines());
}

#[test]
fn a_huge_vocabulary_loses_nothing() {
    texts_suite::check_huge_vocabulary(&engines());
}

#[test]
fn long_texts_with_more_hits_than_are_remembered_are_exact() {
    let method =
        Method::new(&TextSettings { threshold: Some(0.0), ngram: Some(1), ..uncut() }).unwrap();
    let lines = poems(&mut Rng::with_seed(2), &[2300, 2300], 12, 16);
    let texts = Collection::from_lines(lines, &method).unwrap();
    let pairs = TextPairs::within(&texts, &method).with_lines();

    let found =
        engine(Backend::Cpu, |_| {}).1.collect_variants(&pairs, &Monitor::default()).unwrap();
    let expected = texts.align([0, 1], &method);
    assert!(
        found.len() == 1 && found[0].scores == expected.scores && found[0].lines == expected.lines
    );
}

#[test]
fn the_top_survives_pruning_among_many_short_texts() {
    let method = Method::new(&uncut()).unwrap();
    let engines = [engine(Backend::Cpu, |options| options.threads = 1)];
    for seed in 0..3 {
        assert!(
            texts_suite::check(&engines, &collection(&[4; 300], &method), &method, seed) > 5000
        );
    }
}

#[test]
fn shards_cover_equally_many_line_pairs() {
    let method = Method::default();
    let sizes: Vec<usize> = (0..2000).map(|text| 1 + text % 9 + text / 200).collect();
    let texts = collection(&sizes, &method);
    let pairs = TextPairs::within(&texts, &method);

    let total: usize =
        (0..2000).map(|text| sizes[text] * sizes[text + 1..].iter().sum::<usize>()).sum();
    assert_eq!(pairs.count(pairs.sources()), total as u64);
    for part in 0..5 {
        assert!((pairs.count(pairs.shard(part, 5)) as f64 / total as f64 - 0.2).abs() < 0.002);
    }
    assert!(
        TextPairs::against(&texts, 2001, &method).unwrap_err().to_string().contains("only 2000")
    );
}

#[test]
fn cancelling_stops_in_the_middle_of_one_pair() {
    let method = Method::default();
    let texts = collection(&[100_000, 100_000], &method);
    let pairs = TextPairs::within(&texts, &method);

    for backend in [Backend::Cpu, Backend::Reference] {
        let monitor = Monitor::default();
        monitor.begin(0, pairs.count(pairs.sources()));
        std::thread::scope(|scope| {
            let run = scope.spawn(|| engine(backend, |_| {}).1.collect_variants(&pairs, &monitor));
            while monitor.fraction() == 0.0 && !run.is_finished() {
                std::thread::yield_now();
            }
            monitor.cancel();
            assert!(matches!(run.join().unwrap(), Err(Error::Cancelled)));
        });
        assert!(monitor.fraction() < 0.5);
    }
}

#[test]
fn a_failing_sink_ends_the_run() {
    let method = Method::default();
    let texts = collection(&[5; 9], &method);
    let pairs = TextPairs::within(&texts, &method);

    let full = |_, _: &_| Err(std::io::Error::other("full"));
    let result = engine(Backend::Cpu, |_| {}).1.variants(&pairs, 0..9, &Monitor::default(), full);
    assert!(matches!(result, Err(Error::Sink(_))));
}
