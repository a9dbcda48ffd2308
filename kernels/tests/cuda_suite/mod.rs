//! Further checks for a card, whether the stand-in or a real one.

use crate::suite::{self, Case, simple};
use paronym_core::{Model, Similarity, align::Mode, scoring::Substitution};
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

/// Every mode with linear and affine gaps, on words of every width of row and of several strips.
pub fn check_modes(engines: &[(String, Engine)]) {
    let mut random = fastrand::Rng::with_seed(0);
    let stem: Vec<u16> = (0..70).map(|_| random.u16(..5)).collect();
    let mut part = |length: usize| {
        let start = random.usize(..20);
        let mutate = |&symbol: &u16| if random.u8(..6) == 0 { random.u16(..5) } else { symbol };
        stem[start..][..length].iter().map(mutate).collect::<Vec<_>>()
    };
    let sources: Vec<_> = (0..=34).chain([48, 49]).map(&mut part).collect();
    let targets: Vec<_> = (0..=50).step_by(2).chain(3..12).map(&mut part).collect();

    let uniform = Substitution::Uniform { matched: 2, mismatched: -1 };
    let lopsided =
        Substitution::table(5, |a, b| if a == b { a as i32 } else { a as i32 - b as i32 - 2 });
    for mode in [Mode::Global, Mode::Local, Mode::Overlap, Mode::Fit] {
        for (substitution, gap, gap_open) in
            [(&uniform, -1, 0), (&uniform, 0, -3), (&lopsided, -1, -2)]
        {
            let mut model = Model::new(substitution.clone(), gap);
            model.gap_open = gap_open;
            model.mode = mode;
            let targets = Some(targets.clone());
            let sources = sources.clone();
            suite::check(engines, &Case { sources, targets, model, threshold: 40.0, k: 4 });
        }
    }
}

/// More targets of one length than a chunk holds, with many ties, and lists longer than a block.
pub fn check_chunks(engines: &[(String, Engine)]) {
    let sources = vec![vec![4, 2, 4, 2], vec![9, 9, 9], vec![1, 0, 0, 0, 7], vec![]];
    for (threshold, k) in [(50.0, 1), (0.0, 300)] {
        let targets = Some(numerals(10_500));
        let sources = sources.clone();
        suite::check(engines, &Case { sources, targets, model: simple(), threshold, k });
    }
}

/// Every length around the limit of a row in registers; alphabets around the limits of shared
/// memory; and scores and thresholds at the extremes.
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

    for last in [297, 298, 421, 422, u16::MAX] {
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
