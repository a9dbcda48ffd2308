//! One test body for every back end: its three outputs against a sort of all the pairs.

mod models;

use models::models;
use paronym_core::{Model, Similarity, scoring::Substitution};
use paronym_kernels::{Edge, Engine, Monitor, Output, Pairs, Selection, Sequences, Width};
use proptest::{
    collection::vec,
    prelude::*,
    sample::select,
    test_runner::{Config, RngSeed, TestRunner},
};
use std::cmp::Reverse;

/// Words, a model and both selections. Without `targets`, the sources are paired with each other.
#[derive(Clone, Debug)]
pub struct Case {
    pub sources: Vec<Vec<u16>>,
    pub targets: Option<Vec<Vec<u16>>>,
    pub model: Model,
    pub threshold: f64,
    pub k: usize,
}

/// +1 for a match, and −1 for a mismatch or a gap.
pub fn simple() -> Model {
    Model::new(Substitution::Uniform { matched: 1, mismatched: -1 }, -1)
}

fn words(symbols: u16) -> impl Strategy<Value = Vec<Vec<u16>>> {
    // Near copies of a few stems exercise prefix sharing, bands and ties.
    let length = prop_oneof![12 => 0..12_usize, 2 => 12..40_usize, 1 => 83..88_usize];
    let stems = vec(length.prop_flat_map(move |length| vec(0..symbols, length)), 1..6);
    let edits = vec((any::<usize>(), 0..3_u8, 0..symbols), 0..4);
    let count = prop_oneof![0..6_usize, 15..18_usize, 31..35_usize, 63..67_usize, 90..140_usize];
    let copies = count.prop_flat_map(move |count| vec((any::<usize>(), edits.clone()), count));

    (stems, copies).prop_map(|(stems, copies)| {
        let copy = |(stem, edits): (usize, _)| edited(stems[stem % stems.len()].clone(), edits);
        copies.into_iter().map(copy).collect()
    })
}

/// Applies edits of a place, a kind and a symbol. Kind 0 inserts, 1 substitutes and 2 deletes.
fn edited(mut word: Vec<u16>, edits: Vec<(usize, u8, u16)>) -> Vec<u16> {
    for (at, kind, symbol) in edits {
        let at = at % (word.len() + 1);
        let end = word.len().min(at + usize::from(kind > 0));
        word.splice(at..end, (kind < 2).then_some(symbol));
    }
    word
}

fn cases() -> impl Strategy<Value = Case> {
    (select(&[1_u16, 2, 5, 5, 40, 300][..]), any::<bool>()).prop_flat_map(|(symbols, within)| {
        let threshold =
            select(&[-400.0, -50.0, 0.0, 20.0, 33.3, 50.0, 60.0, 75.0, 100.0, 130.0][..]);
        let k = select(&[0, 1, 2, 5, 20, 70, 1000][..]);

        (words(symbols), words(symbols), models(symbols.into(), within), threshold, k).prop_map(
            move |(sources, targets, model, threshold, k)| Case {
                sources,
                targets: (!within).then_some(targets),
                model,
                threshold,
                k,
            },
        )
    })
}

/// The dense scores of these rows.
pub fn dense(
    engine: &Engine,
    pairs: &Pairs,
    width: Width,
    rows: std::ops::Range<usize>,
) -> Vec<i32> {
    let mut scores = Vec::new();
    let sink = |_, bytes: &[u8]| {
        scores.extend(bytes.chunks(width.bytes()).map(|score| width.read(score)));
        Ok(())
    };
    engine.dense(pairs, width, rows, &Monitor::default(), sink).expect("dense scores");
    scores
}

/// Checks each engine's dense scores, threshold edges and top edges against the core's aligner.
pub fn check(engines: &[(String, Engine)], case: &Case) {
    let sources = Sequences::new(&case.sources).expect("sources");
    let others = case.targets.as_ref().map(|targets| Sequences::new(targets).expect("targets"));
    let model = &case.model;
    let within = others.is_none();
    let pairs = match &others {
        Some(targets) => Pairs::against(&sources, targets, model),
        None => Pairs::within(&sources, model),
    };
    let pairs = pairs.expect("pairs");
    let threshold = Similarity::from_percent(case.threshold).expect("threshold");

    let target_self: Vec<i64> = pairs.targets().iter().map(|b| model.score(b, b)).collect();
    let mut scores = Vec::new();
    let mut passing = Vec::new();
    let mut best = Vec::new();

    for (a, source) in sources.iter().zip(0..) {
        let source_self = model.score(a, a);
        let mut row = Vec::new();
        let targets = pairs.targets().iter().zip(0..);
        for (b, target) in targets.filter(|&(_, target)| !within || target != source) {
            let score = model.score(a, b);
            let best_self = source_self.max(target_self[target as usize]);
            let similarity = Similarity::new(score, best_self, a.len().max(b.len()));
            let edge = Edge { source, target, score: score as i32 };
            row.push((Reverse(similarity), edge));
            if !within || source < target {
                scores.push(edge.score);
                passing.extend((similarity >= threshold).then_some(edge));
            }
        }
        row.sort();
        best.extend(row.into_iter().take(case.k).map(|(_, edge)| edge));
    }

    for (name, engine) in engines {
        let edges =
            |selection| engine.collect(&pairs, selection, &Monitor::default()).expect("edges");
        assert_eq!(edges(Selection::AtLeast(threshold)), passing, "threshold on {name}");
        assert_eq!(edges(Selection::Top(case.k)), best, "top on {name}");

        for width in Width::ALL.into_iter().filter(|&width| width >= pairs.least_width()) {
            let shard =
                |index| dense(engine, &pairs, width, pairs.shard(Output::Dense(width), index, 2));
            assert_eq!([shard(0), shard(1)].concat(), scores, "dense {width:?} on {name}");
        }
    }
}

/// Runs [`check`] on seeded random cases, and prints the smallest that fails.
pub fn check_random(engines: &[(String, Engine)], count: u32) {
    let config = Config {
        cases: count,
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        max_shrink_iters: 200,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&cases(), |case| {
        check(engines, &case);
        Ok(())
    });
    assert!(outcome.is_ok(), "with seed 3: {outcome:?}");
}

/// Words at the length limit, an alphabet at its limit, and the first score that overflows a byte.
pub fn check_limits(engines: &[(String, Engine)]) {
    let long = |seed: usize, length: usize| {
        (0..length).map(|at| ((at * at / 3 + seed * (at % 5)) % 4096) as u16).collect()
    };
    let table = Substitution::table(4096, |a, b| if a == b { 3 } else { ((a ^ b) % 4) as i32 - 2 });
    let sources = vec![long(0, 1024), long(1, 1023), long(0, 7), vec![4095]];
    check(
        engines,
        &Case { sources, targets: None, model: Model::new(table, -2), threshold: 5.0, k: 2 },
    );

    let model = Model::new(Substitution::Uniform { matched: 2, mismatched: -1 }, -1);
    let words = Sequences::new([[vec![0; 69], vec![1]].concat(), vec![0; 70]]).expect("words");
    let pairs = Pairs::within(&words, &model).expect("pairs");
    for (name, engine) in engines {
        assert_eq!(dense(engine, &pairs, Width::Bits16, 0..2), [137], "{name}");
        let narrow = engine.dense(&pairs, Width::Bits8, 0..2, &Monitor::default(), |_, _| Ok(()));
        assert!(narrow.is_err_and(|error| error.to_string().contains("--width 16")), "{name}");
    }
}
