//! Holds the aligner to a search through every path of short sequences.

use paronym_core::{
    Model, Scoring, ScoringSettings,
    align::{Matrix, Mode, Path, Step, Steps, TieOrder},
    limits,
    scoring::{Pair, Scheme, Substitution},
};
use proptest::{collection::vec, prelude::*, sample::select, test_runner::RngSeed};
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
        for &step in Step::ALL {
            let longer = [&path.steps[..], &[step]].concat();
            open.push(Path { start: path.start, steps: longer });
        }
        if allowed([path.end()[0] == rows, path.end()[1] == columns]) {
            found.push((path, score));
        }
    }
    found
}

fn models() -> impl Strategy<Value = Model> {
    (vec(-4..=4, 9), -3..=0, -3..=0, select(Mode::ALL)).prop_map(|(scores, gap, open, mode)| {
        let mut model = Model::new(Substitution::table(3, |a, b| scores[a * 3 + b]), gap);
        model.gap_open = open;
        model.mode = mode;
        model
    })
}

const SEGMENTS: [&str; 9] = ["t", "t͡sʰ", "j", "n̩", "ai", "ə̃", "%", "_", "⁵¹"];
const FIRST_MARKER: u16 = 7;
const TONE: u16 = 8;

fn word(lengths: std::ops::Range<usize>) -> impl Strategy<Value = Vec<u16>> {
    vec(0..SEGMENTS.len() as u16, lengths)
}

fn scorings() -> impl Strategy<Value = Scoring> {
    let score = || {
        prop::option::of(
            prop_oneof![4 => -9..=9, 1 => select(&[-limits::SCORE, limits::SCORE][..])],
        )
    };
    (select(Scheme::ALL), select(Mode::ALL), any::<bool>(), [score(), score(), score(), score()])
        .prop_map(|(scheme, mode, secondary, [matched, mismatch, gap, gap_open])| {
            let [gap, gap_open] = [gap, gap_open].map(|score| score.map(|score: i32| -score.abs()));
            let settings = ScoringSettings {
                scheme: Some(scheme),
                mode: Some(mode),
                secondary: Some(secondary),
                matched,
                mismatch,
                gap,
                gap_open,
                ..Default::default()
            };
            Scoring::new(&settings).expect("the scores are within limits")
        })
}

fn check(model: &Model, a: &[u16], b: &[u16]) -> Result<(), TestCaseError> {
    let pair = Pair::new(model, a, b);
    let paths = every_path(&pair, model.mode);
    let best = paths.iter().map(|&(_, score)| score).max().expect("some path is allowed");
    let optimal: HashSet<_> =
        paths.into_iter().filter(|path| path.1 == best).map(|path| path.0).collect();

    let matrix = Matrix::new(pair, model.mode);
    prop_assert_eq!([matrix.score(), model.score(a, b)], [best; 2]);
    let listed: HashSet<Path> = matrix.alignments(TieOrder::default()).collect();
    prop_assert_eq!(matrix.optimal_count(), listed.len().into());
    // With free ends, a path that only adds a worthless prefix is not listed again.
    prop_assert!(!listed.is_empty() && listed.is_subset(&optimal));
    prop_assert!(model.mode != Mode::Global || listed == optimal);

    let [lowest, highest] = model.score_range([4, 4]);
    prop_assert!((lowest..=highest).contains(&best));
    prop_assert_eq!(model.self_scores([a].into_iter()), [model.score(a, a)]);
    Ok(())
}

/// Holds the steps that a model forbids to a plain statement of the rules of boundaries.
fn check_boundaries(scoring: &Scoring, a: &[u16], b: &[u16]) -> Result<(), TestCaseError> {
    let model = scoring.model(&SEGMENTS.map(String::from)).expect("model");
    let pair = Pair::new(model, a, b);
    let marker = |word: &[u16], at: usize| scoring.secondary && word[at] >= FIRST_MARKER;
    let at_boundary = |word: &[u16], at| {
        let is_end = at == 0 || at == word.len();
        is_end || marker(word, at - 1) || (marker(word, at) && word[at] != TONE)
    };

    for (i, j) in (0..=a.len()).flat_map(|i| (0..=b.len()).map(move |j| (i, j))) {
        for &step in Step::ALL.iter().filter(|step| step.origin(i, j).is_some()) {
            let allowed = match step {
                Step::Substitution => marker(a, i - 1) == marker(b, j - 1),
                Step::Insertion => !marker(b, j - 1) || at_boundary(a, i),
                Step::Deletion => !marker(a, i - 1) || at_boundary(b, j),
            };
            let highest = if step == Step::Substitution { limits::SCORE } else { 0 };
            let range = -limits::SCORE..=highest;
            let is_in_range = pair.score(step, i, j).map(|score| range.contains(&score));
            prop_assert_eq!(is_in_range, allowed.then_some(true));
        }
    }
    Ok(())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn the_aligner_finds_the_best_paths(
        model in models(),
        a in vec(0..3_u16, 0..5),
        b in vec(0..3_u16, 0..5),
    ) {
        check(&model, &a, &b)?;
    }

    #[test]
    fn every_scheme_gets_its_best_paths(scoring in scorings(), a in word(0..5), b in word(0..5)) {
        let model = scoring.model(&SEGMENTS.map(String::from)).unwrap();
        check(&model, &a, &b)?;
        prop_assert_eq!(model.is_symmetric(), model.mode != Mode::Fit);
        prop_assert!(!model.is_symmetric() || model.score(&a, &b) == model.score(&b, &a));
    }

    #[test]
    fn only_boundaries_forbid_steps(scoring in scorings(), a in word(0..5), b in word(0..5)) {
        check_boundaries(&scoring, &a, &b)?;
    }

    #[test]
    fn the_score_alone_is_that_of_the_matrix(
        scoring in scorings(),
        a in word(0..30),
        b in word(20..28),
    ) {
        let model = scoring.model(&SEGMENTS.map(String::from)).unwrap();
        let matrix = Matrix::new(Pair::new(&model, &a, &b), model.mode);
        prop_assert_eq!(model.score(&a, &b), matrix.score());
    }
}
