//! Holds the aligner to a search through every path of short sequences.

use paronym_core::{
    Model,
    align::{Matrix, Mode, Path, Step, Steps, TieOrder},
    scoring::{Pair, Substitution},
};
use proptest::{collection::vec, prelude::*, test_runner::RngSeed};
use std::collections::HashSet;

/// Every path that the mode allows, with its score.
fn every_path(steps: &impl Steps, mode: Mode) -> Vec<(Path, i64)> {
    let [rows, columns] = steps.lengths();
    let allowed = |free: [bool; 2]| match mode {
        Mode::Global => free[0] && free[1],
        Mode::Fit => free[0],
        Mode::Overlap => free[0] || free[1],
        Mode::Local => true,
    };
    let starts = (0..=rows).flat_map(|i| (0..=columns).map(move |j| [i, j]));
    let starts = starts.filter(|start| allowed(start.map(|offset| offset == 0)));
    let mut open: Vec<Path> = starts.map(|start| Path { start, steps: Vec::new() }).collect();
    let mut found = Vec::new();
    while let Some(path) = open.pop() {
        let Some(score) = path.score(steps) else { continue };
        open.extend(
            Step::ALL.iter().map(|&step| Path { steps: [&path.steps[..], &[step]].concat(), ..path }),
        );
        if allowed([path.end()[0] == rows, path.end()[1] == columns]) {
            found.push((path, score));
        }
    }
    found
}

fn models() -> impl Strategy<Value = Model> {
    (vec(-4..=4, 9), -3..=0, -3..=0, prop::sample::select(Mode::ALL)).prop_map(|(scores, gap, open, mode)| {
        let mut model = Model::new(Substitution::table(3, |a, b| scores[a * 3 + b]), gap);
        (model.gap_open, model.mode) = (open, mode);
        model
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn the_aligner_finds_the_best_paths(model in models(), a in vec(0..3_u16, 0..5), b in vec(0..3_u16, 0..5)) {
        let pair = Pair::new(&model, &a, &b);
        let paths = every_path(&pair, model.mode);
        let best = paths.iter().map(|&(_, score)| score).max().unwrap();
        let optimal: HashSet<_> = paths.into_iter().filter(|path| path.1 == best).map(|path| path.0).collect();

        let matrix = Matrix::new(pair, model.mode);
        prop_assert_eq!([matrix.score(), model.score(&a, &b)], [best; 2]);
        let listed: HashSet<Path> = matrix.alignments(TieOrder::default()).collect();
        prop_assert_eq!(matrix.optimal_count(), listed.len().into());
        // With free ends, a path that only adds a worthless prefix is not listed again.
        prop_assert!(!listed.is_empty() && listed.is_subset(&optimal));
        prop_assert!(model.mode != Mode::Global || listed == optimal);

        let [lowest, highest] = model.score_range([4, 4]);
        prop_assert!((lowest..=highest).contains(&best));
        prop_assert_eq!(model.self_scores([&a[..]].into_iter()), [model.score(&a, &a)]);
    }
}
