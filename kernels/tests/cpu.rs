//! All pairs on the CPU and on the reference back end.

mod engines;
mod suite;

use engines::engine;

use paronym_core::{
    Model, Scoring, Similarity,
    align::Mode,
    scoring::{SchemeName, Substitution},
};
use paronym_kernels::{
    Backend, Engine, Error, InstructionSet, Monitor, Output, Pairs, Selection, Sequences, Width,
};
use suite::{Case, simple};

/// Every instruction set of this machine with every lane width, then stripes of a few rows.
fn engines() -> Vec<(String, Engine)> {
    let mut engines = Vec::new();
    for set in InstructionSet::available() {
        for lane in Width::ALL {
            engines.push(engine(Backend::Cpu, |options| {
                options.instructions = set;
                options.least_lane = lane;
            }));
        }
    }

    engines.push(engine(Backend::Cpu, |options| {
        options.threads = 3;
        options.stripe_bytes = 2000;
    }));
    engines
}

/// `PARONYM_CASES` asks for more, or for fewer under an emulator.
fn random_cases() -> u32 {
    std::env::var("PARONYM_CASES").map_or(400, |count| count.parse().expect("a number of cases"))
}

fn numerals(count: u32) -> Vec<Vec<u16>> {
    (0..count).map(|number| number.to_string().bytes().map(u16::from).collect()).collect()
}

#[test]
fn every_instruction_set_and_lane_width_equals_the_reference() {
    suite::check_random(&engines(), random_cases());
}

#[test]
fn the_reference_back_end_streams_what_the_aligner_gives() {
    suite::check_random(&[engine(Backend::Reference, |options| options.stripe_bytes = 3000)], 20);
}

#[test]
fn the_limits_hold() {
    suite::check_limits(&engines());
}

#[test]
fn rows_wider_than_a_tile() {
    suite::check(
        &engines(),
        &Case { sources: numerals(2100), targets: None, model: simple(), threshold: 50.0, k: 3 },
    );
}

#[test]
fn a_lopsided_scoring_has_no_triangle() {
    let words = Sequences::new(numerals(3)).unwrap();
    let mut model = simple();
    model.mode = Mode::Fit;

    let pairs = Pairs::within(&words, &model).unwrap();
    assert!(pairs.check(Output::Dense(Width::Bits8)).unwrap_err().to_string().contains("--top"));
    assert!(pairs.check(Output::Edges(Selection::Top(1))).is_ok());
}

#[test]
fn only_admitted_targets_are_ranked() {
    let words = Sequences::new(numerals(200)).unwrap();
    let model = simple();
    let query = Sequences::new([words.get(123)]).unwrap();
    let odd: Vec<bool> = (0..200).map(|number| number % 2 == 1).collect();
    let pairs = Pairs::against(&query, &words, &model).unwrap().admitting(&odd);

    for backend in [Backend::Cpu, Backend::Reference] {
        let (_, engine) = engine(backend, |_| {});
        let best = engine.collect(&pairs, Selection::Top(3), &Monitor::default()).unwrap();
        assert_eq!(best.iter().map(|edge| edge.target).collect::<Vec<_>>(), [123, 13, 23]);
    }
}

#[test]
fn a_triangle_lists_only_admitted_targets_whichever_word_is_longer() {
    let words = Sequences::new(numerals(300)).unwrap();
    let model = simple();
    let odd: Vec<bool> = (0..300).map(|number| number % 2 == 1).collect();
    let pairs = Pairs::within(&words, &model).unwrap().admitting(&odd);
    let selection = Selection::AtLeast(Similarity::from_percent(30.0).unwrap());
    let edges = |(_, engine): (_, Engine)| engine.collect(&pairs, selection, &Monitor::default());

    let expected = edges(engine(Backend::Reference, |_| {})).unwrap();
    assert!(expected.iter().any(|edge| edge.source < 100 && edge.target >= 100));
    assert_eq!(edges(engine(Backend::Cpu, |_| {})).unwrap(), expected);
}

#[test]
fn a_greatest_distance_equals_the_reference_in_any_stripes() {
    let words = Sequences::new(numerals(12_000).into_iter().rev().step_by(17)).unwrap();
    let model = Model::new(Substitution::Uniform { matched: 0, mismatched: -1 }, -1);
    let pairs = Pairs::within(&words, &model).unwrap().by_score();

    for edits in 1..=3 {
        let selection = Selection::AtLeast(Similarity::new(-edits, 1, 1));
        let edges = |engine: &Engine| engine.collect(&pairs, selection, &Monitor::default());
        let expected = edges(&engine(Backend::Reference, |_| {}).1).unwrap();
        assert_eq!(expected.iter().map(|edge| i64::from(edge.score)).min(), Some(-edits));
        for (name, engine) in engines() {
            assert_eq!(edges(&engine).unwrap(), expected, "{edits} edits on {name}");
        }
    }
}

#[test]
fn one_set_of_words_serves_alphabets_whose_sounds_differ() {
    let words = Sequences::new([[0, 1, 2, 1], [0, 2, 1, 1], [2, 1, 0, 0], [1, 0, 0, 2]]).unwrap();
    for alphabet in [["p", "a", "t"], ["a", "p", "i"], ["p", "a", "t"]] {
        let model = Scoring::named(SchemeName::Cognate).model(&alphabet.map(String::from)).unwrap();
        let pairs = Pairs::within(&words, &model).unwrap();
        let best = |backend| {
            engine(backend, |_| {}).1.collect(&pairs, Selection::Top(3), &Monitor::default())
        };
        assert_eq!(best(Backend::Cpu).unwrap(), best(Backend::Reference).unwrap());
    }
}

#[test]
fn ignoring_ties_keeps_the_best_scores() {
    let words = Sequences::new(numerals(400)).unwrap();
    let model = simple();
    let pairs = Pairs::within(&words, &model).unwrap();
    let scores = |backend, pairs: Pairs| {
        let (_, engine) = engine(backend, |_| {});
        let best = engine.collect(&pairs, Selection::Top(5), &Monitor::default()).unwrap();
        best.iter().map(|edge| (edge.source, edge.score)).collect::<Vec<_>>()
    };

    let expected = scores(Backend::Reference, pairs.clone().by_score());
    assert_eq!(scores(Backend::Cpu, pairs.by_score_ignoring_ties()), expected);
}

#[test]
fn an_engine_names_its_back_end_and_device() {
    let (_, reference) = engine(Backend::Reference, |_| {});
    assert_eq!(reference.label(), "reference (scalar)");

    let (_, cpu) = engine(Backend::Cpu, |_| {});
    assert_eq!(cpu.label(), format!("cpu ({})", InstructionSet::best().name()));
    assert_eq!(cpu.unusable_card(), None);
}

#[test]
fn shards_are_equal_and_counts_pass_32_bits() {
    let words = Sequences::new(vec![[0]; 611_786]).unwrap();
    let model = simple();
    let pairs = Pairs::within(&words, &model).unwrap();
    let output = Output::Dense(Width::Bits8);

    let counts =
        (0..7).map(|index| pairs.count(output, pairs.shard(output, index, 7))).collect::<Vec<_>>();
    assert_eq!(counts.iter().sum::<u64>(), 187_140_749_005);
    assert!(counts.iter().all(|count| count.abs_diff(187_140_749_005 / 7) < 611_786));
}

#[test]
fn progress_reaches_one_and_cancelling_stops_the_run() {
    let words = Sequences::new(numerals(500)).unwrap();
    let model = simple();
    let pairs = Pairs::within(&words, &model).unwrap();
    let (_, engine) = engine(Backend::Cpu, |options| options.stripe_bytes = 6000);
    let selection = Selection::AtLeast(Similarity::from_percent(0.0).unwrap());

    let monitor = Monitor::default();
    monitor.begin(0, pairs.count(Output::Edges(selection), 0..500));
    let stopped = engine.edges(&pairs, selection, 0..500, &monitor, |_, _| {
        monitor.cancel();
        Ok(())
    });
    assert!(matches!(stopped, Err(Error::Cancelled)) && monitor.fraction() < 0.9);

    let monitor = Monitor::default();
    monitor.begin(0, pairs.count(Output::Edges(selection), 0..500));
    engine.collect(&pairs, selection, &monitor).unwrap();
    assert_eq!(monitor.fraction(), 1.0);

    for k in [0, 3, 400] {
        let selection = Selection::Top(k);
        let all = pairs.count(Output::Edges(selection), 0..500);
        monitor.begin(0, 2 * all);
        engine.collect(&pairs, selection, &monitor).unwrap();
        assert_eq!(monitor.fraction(), 0.5, "each pair counts once for the top {k}");
    }
}

#[test]
#[cfg(target_arch = "aarch64")]
fn neon_is_chosen_on_arm() {
    assert_eq!(InstructionSet::best().name(), "neon");
}
