//! Further checks for a card, whether the stand-in or a real one.

use crate::suite::{self, Case, simple};
use paronym_core::{Model, Similarity, scoring::Substitution};
use paronym_kernels::{Backend, Edge, Engine, Monitor, Output, Pairs, Selection, Sequences, Width};
use std::ops::Range;

/// The numbers from 0, each as a sequence of its digits.
pub fn numerals(count: u32) -> Vec<Vec<u16>> {
    (0..count)
        .map(|number| number.to_string().bytes().map(|digit| u16::from(digit - b'0')).collect())
        .collect()
}

pub fn cpu() -> Engine {
    Engine::new(Backend::Cpu, &Default::default()).expect("the CPU")
}

pub fn at_least(percent: f64) -> Selection {
    Selection::AtLeast(Similarity::from_percent(percent).expect("a percentage"))
}

/// The edges of these rows.
pub fn edges(
    engine: &Engine,
    pairs: &Pairs,
    selection: Selection,
    rows: Range<usize>,
) -> Vec<Edge> {
    let mut all = Vec::new();
    let sink = |_, edges: &[Edge]| {
        all.extend_from_slice(edges);
        Ok(())
    };
    engine.edges(pairs, selection, rows, &Monitor::default(), sink).expect("edges");
    all
}

/// Every length around the register kernels' limit, at the largest gain that packed lanes hold and
/// the next; alphabets around the limits of shared memory; and thresholds at the extremes.
pub fn check_boundaries(engines: &[(String, Engine)]) {
    let runs: Vec<Vec<u16>> = (0..=50).map(|length| vec![0; length]).chain([vec![0; 32]]).collect();
    for (matched, threshold) in
        [(1021, 50.0), (1022, 50.000_000_000_001), (100_000, -1e9), (100_000, 1e9)]
    {
        let model = Model::new(Substitution::Uniform { matched, mismatched: -1 }, -1);
        suite::check(
            engines,
            &Case { sources: runs.clone(), targets: None, model, threshold, k: 2 },
        );
    }

    for last in [371, 372, 495, 496, u16::MAX] {
        let sources =
            (0..20).map(|length| (0..length).map(|at| last - at * length % 3).collect()).collect();
        suite::check(
            engines,
            &Case { sources, targets: None, model: simple(), threshold: 50.000_000_001, k: 2 },
        );
    }
}

/// Checks the rows around pair number 2³², and the last rows, of a set as big as the largest
/// corpus.
pub fn check_far_rows(engine: &Engine) {
    let words = Sequences::new(numerals(611_786)).expect("words");
    let model = simple();
    let pairs = Pairs::within(&words, &model).expect("pairs");
    let cpu = cpu();
    let before = |row| pairs.count(Output::Dense(Width::Bits8), 0..row);
    assert!(before(7061) < 1 << 32 && before(7062) > 1 << 32);

    for rows in [7060..7063, 611_700..611_786] {
        let scores = suite::dense(engine, &pairs, Width::Bits8, rows.clone());
        let pairs_of = |a| (a + 1..words.len()).map(move |b| (a, b));
        let expected = rows
            .clone()
            .flat_map(pairs_of)
            .map(|(a, b)| model.score(words.get(a), words.get(b)) as i32);
        assert!(expected.eq(scores), "dense rows {rows:?}");

        for (selection, rows) in
            [(at_least(60.0), rows.clone()), (Selection::Top(5), rows.start..rows.start + 2)]
        {
            let found = edges(engine, &pairs, selection, rows.clone());
            assert!(
                !found.is_empty() && found == edges(&cpu, &pairs, selection, rows),
                "{selection:?}"
            );
        }
    }
}
