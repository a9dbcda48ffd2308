//! The alignment of whole texts, line by line.

use paronym_core::texts::{
    Collection, Embeddings, Method, Ngrams, TextScores, TextSettings, Vectors, Weight, clean_line,
};
use serde_json::json;

fn method(settings: serde_json::Value) -> Method {
    Method::new(&serde_json::from_value(settings).expect("settings")).expect("method")
}

fn collection(texts: &[&str], method: &Method) -> Collection {
    Collection::from_lines(texts.iter().map(|text| text.lines()), method).expect("texts")
}

fn cosine(a: &str, b: &str, method: &Method) -> f64 {
    collection(&[a, b], method).cosine([0, 1])
}

fn positions(texts: &Collection, method: &Method) -> Vec<[u32; 2]> {
    texts.align([0, 1], method).lines.iter().map(|pair| pair.positions).collect()
}

fn heat_map(texts: &Collection, pair: [usize; 2], lines: [usize; 2]) -> Option<Vec<Vec<f32>>> {
    texts.compare(pair, lines.map(|count| vec![String::new(); count]), &Method::default()).cosines
}

#[test]
fn cosines_are_those_of_janickis_table() {
    for (ingrian, estonian, expected) in [
        ("Lilla istu kamperissa,", "Lilla istus kammeris,", 0.79),
        ("Aik’ oli ikäv uottaa,", "Tal aeg oli igav oota.", 0.46),
        ("Näki vennan reissivanna", "Ta nägi venda sõudema", 0.20),
        ("Pitkin mere rantaa.", "Seal üle mereranna.", 0.45),
        ("“Rikas venna, rakas venna,", "“Kulla venda, rikas venda", 0.64),
        ("Kui miull’ ei ole varraa?”", "Kui mul ei ole raha.”", 0.73),
    ] {
        let found = cosine(ingrian, estonian, &Method::default());
        assert!((found - expected).abs() <= 0.01, "{ingrian}: {found}");
    }
}

#[test]
fn cleaning_keeps_letters_and_single_spaces() {
    for (line, cleaned) in [
        (" 12. “Aik’\u{a0} oli\t— IKA\u{308}V!” ", "aik oli ikäv"),
        ("mieleni_minun", "mieleni minun"),
        ("ΟΔΟΣ ❤\u{fe0f} ɑ̃", "οδος ɑ̃"),
        ("नमस्ते।", "नमस्ते"),
        ("1, 2…", ""),
    ] {
        assert_eq!(clean_line(line), cleaned);
    }
}

#[test]
fn weightings_and_ngram_sizes_give_their_cosines() {
    let letters =
        |weighting| cosine("aaaab", "ab", &method(json!({"ngram": 1, "weighting": weighting})));
    assert_eq!(letters("plain"), 5.0 / 34f64.sqrt());
    assert_eq!(letters("sqrt"), 3.0 / 10f64.sqrt());
    assert_eq!(letters("binary"), 1.0);
    assert_eq!(cosine("äbcd", "äbce", &method(json!({"ngram": 3}))), 0.5);
}

#[test]
fn the_threshold_is_inclusive_and_rescaling_stretches_what_passes() {
    let rescaled = method(json!({"threshold": 0.75}));
    let plain = method(json!({"rescale": false}));
    assert_eq!(
        [0.5, 0.75, 0.875, 1.0].map(|cosine| rescaled.weight(cosine).value()),
        [0.0, 0.0, 0.5, 1.0]
    );
    assert_eq!(
        [-1.0, 0.49, 0.5, 1.0].map(|cosine| plain.weight(cosine).value()),
        [0.0, 0.0, 0.5, 1.0]
    );
}

#[test]
fn the_cut_offs_are_strict() {
    let method = Method::default();
    let reports = |steps, lines| method.reports(&TextScores::new(steps, lines));
    let one = method.weight(1.0).steps();
    assert!(!reports(2 * one, [2, 2]) && reports(2 * one + 1, [3, 3]));
    assert!(!reports(3 * method.weight(5.0 / 6.0).steps(), [3, 3]));
    assert!(
        !reports(3 * one, [30, 30]) && reports(3 * one, [29, 300]) && reports(3 * one, [300, 29])
    );
    let scores = TextScores::new(3 * one, [4, 8]);
    assert_eq!(scores, TextScores { sim_raw: 3.0, sim_l: 0.75, sim_r: 0.375, sim: 0.5 });
    assert_eq!(scores.reversed(), TextScores::new(3 * one, [8, 4]));
    assert!(!self::method(json!({"min_sim": 0.5})).reports(&scores));
}

#[test]
fn dim_keeps_the_commonest_and_min_ngrams_remembers_positions() {
    // “cd” is commonest only if a repeated line counts twice; “xy” beats “ab” by coming first.
    let method = method(json!({"dim": 2, "min_ngrams": 1}));
    let texts = collection(&["xy\nab\ncd", "?\nef\ncd"], &method);
    let kept = |text| texts.lines(text).map(|line| texts.position(line)).collect::<Vec<_>>();
    assert_eq!([kept(0), kept(1)], [vec![0, 2], vec![2]]);
    assert_eq!(positions(&texts, &method), [[2, 2]]);
    assert_eq!(texts.align([0, 1], &method).scores.sim_l, 0.5);
    assert_eq!(
        heat_map(&texts, [0, 1], [3, 3]),
        Some(vec![vec![0.0; 3], vec![0.0; 3], vec![0.0, 0.0, 1.0]])
    );
    assert!(matches!(texts.vectors(), Vectors::Ngrams(ngrams) if ngrams.vocabulary() == 2));
}

#[test]
fn empty_texts_and_lines_without_an_ngram_score_zero() {
    let method = method(json!({"threshold": 0}));
    let texts = collection(&["", "a", "\n…\n"], &method);
    for pair in (0..3).flat_map(|a| (0..3).map(move |b| [a, b])) {
        let alignment = texts.align(pair, &method);
        assert_eq!((alignment.scores, alignment.lines), (TextScores::default(), vec![]));
        assert!(
            heat_map(&texts, pair, [3, 3]).unwrap().concat().iter().all(|&cosine| cosine == 0.0)
        );
    }
}

#[test]
fn ties_pair_the_last_lines_and_then_skip_the_second_text() {
    let method = Method::default();
    assert_eq!(
        positions(&collection(&["ab\nab", "ab\nab\nab"], &method), &method),
        [[0, 1], [1, 2]]
    );
    assert_eq!(positions(&collection(&["ab\ncd", "cd\nab"], &method), &method), [[1, 0]]);
}

/// The weight of the heaviest alignment, found by trying every last pair of lines.
fn heaviest(weights: &dyn Fn(usize, usize) -> Weight, rows: usize, columns: usize) -> u64 {
    let last_pairs = (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column)));
    last_pairs
        .map(|(row, column)| weights(row, column).steps() + heaviest(weights, row, column))
        .max()
        .unwrap_or(0)
}

#[test]
fn the_alignment_is_the_heaviest_of_all() {
    for seed in 0..300 {
        let mut random = fastrand::Rng::with_seed(seed);
        let method = method(json!({"threshold": 0.3, "rescale": random.bool()}));
        let sizes = [random.usize(0..7), random.usize(0..7)];
        let mut line =
            |_| (0..random.usize(0..7)).map(|_| random.char('a'..='c')).collect::<String>();
        let lines = sizes.map(|size| (0..size).map(&mut line).collect::<Vec<_>>());
        let texts = Collection::from_lines(&lines, &method).unwrap();
        let weight = |a, b| method.weight(texts.cosine([a, sizes[0] + b]));

        let alignment = texts.align([0, 1], &method);
        assert_eq!(
            alignment.scores,
            TextScores::new(heaviest(&weight, sizes[0], sizes[1]), sizes),
            "{lines:?}"
        );
        assert_eq!(
            alignment.lines.iter().map(|pair| pair.weight).sum::<f64>(),
            alignment.scores.sim_raw
        );
        assert!(
            alignment
                .lines
                .is_sorted_by(|a, b| (0..2).all(|side| a.positions[side] < b.positions[side]))
        );
    }
}

#[test]
fn long_texts_are_traced_across_bands_and_have_no_heat_map() {
    let method = method(json!({"threshold": 0.99}));
    let mut random = fastrand::Rng::with_seed(1);
    let first: Vec<String> =
        (0..3000).map(|_| (0..6).map(|_| random.lowercase()).collect()).collect();
    let kept: Vec<u32> = (0..3000).filter(|line| line % 50 != 7).collect();
    let second = kept.iter().map(|&line| first[line as usize].clone()).collect();
    let texts = Collection::from_lines([first, second], &method).unwrap();
    assert_eq!(
        positions(&texts, &method),
        kept.iter().zip(0..).map(|(&a, b)| [a, b]).collect::<Vec<_>>()
    );
    assert_eq!(heat_map(&texts, [0, 1], [3000, kept.len()]), None);
}

#[test]
fn embeddings_of_any_size_keep_their_direction() {
    let values = vec![3e37, 0.0, 1e-44, 0.0, 3.0, 4.0, 0.0, 0.0, -1.0, 0.0];
    let texts = Collection::from_embeddings(&[1, 4], Embeddings::new(values, 2).unwrap()).unwrap();
    assert_eq!([1, 2, 3, 4].map(|line| texts.cosine([0, line])), [1.0, 0.6, 0.0, -1.0]);
    assert_eq!(positions(&texts, &Method::default()), [[0, 0]]);
}

#[test]
fn bad_vectors_and_lines_are_refused_with_the_place() {
    let refusal = |values: &[f32], columns| {
        Embeddings::new(values.to_vec(), columns).unwrap_err().to_string()
    };
    assert!(refusal(&[0.0, 0.0, f32::NAN, 0.0], 2).contains("NaN in row 2, column 1"));
    assert!(refusal(&[0.0, f32::INFINITY], 2).contains("inf in row 1, column 2"));
    assert!(refusal(&[0.0; 3], 2).contains("3 values") && refusal(&[], 0).contains("no columns"));
    let short = Collection::from_embeddings(&[2, 1], Embeddings::new(vec![1.0; 2], 1).unwrap());
    assert!(short.unwrap_err().to_string().contains("2 rows, but the texts have 3 lines"));

    let with_line = |letters| {
        Collection::from_lines([["", ""], ["", &"a".repeat(letters)]], &Method::default())
    };
    assert_eq!(with_line(Ngrams::MOST_IN_A_LINE + 1).unwrap().cosine([3, 3]), 1.0);
    assert!(
        with_line(Ngrams::MOST_IN_A_LINE + 2)
            .unwrap_err()
            .to_string()
            .starts_with("line 2 of text 2")
    );
}

#[test]
fn bad_settings_are_refused_by_name() {
    let default = TextSettings::default;
    for (settings, cause) in [
        (TextSettings { threshold: Some(50.0), ..default() }, "threshold is a cosine"),
        (TextSettings { threshold: Some(f64::NAN), ..default() }, "threshold is a cosine"),
        (TextSettings { threshold: Some(1.0), ..default() }, "rescale"),
        (TextSettings { ngram: Some(0), ..default() }, "ngram must"),
        (TextSettings { dim: Some(0), ..default() }, "dim must"),
        (TextSettings { min_sim_raw: Some(-1.0), ..default() }, "min-sim-raw must"),
        (TextSettings { min_sim_side: Some(10.0), ..default() }, "min-sim-side must"),
        (TextSettings { min_sim: Some(f64::NAN), ..default() }, "min-sim must"),
    ] {
        assert!(Method::new(&settings).unwrap_err().to_string().contains(cause), "{settings:?}");
    }
    let changed = method(json!({"threshold": 1, "rescale": false, "dim": 9, "min_sim_side": 0.3}));
    assert_eq!(Method::new(&changed.settings()), Ok(changed));
}
