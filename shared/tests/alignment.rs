//! Published alignments, and alignments that are known by hand.

use paronym_core::{
    Comparison, Scoring, ScoringSettings, Units,
    align::{Candidate, Path, Step},
};
use serde_json::{Value, json};

fn compare(a: &str, b: &str, units: Units, settings: Value) -> Comparison {
    let settings: ScoringSettings = serde_json::from_value(settings).expect("settings");
    let scoring = Scoring::new(&settings).expect("scoring").in_units(units);
    Comparison::new(units.split(a), units.split(b), &scoring).expect("comparison")
}

fn drawn(comparison: &Comparison, path: &Path) -> [String; 2] {
    comparison.rows(path).map(|row| row.iter().map(|segment| segment.unwrap_or("-")).collect())
}

#[test]
fn puissance_and_nuance_have_one_optimal_path() {
    let comparison = compare("pɥisɑ̃s", "nɥɑ̃s", Units::Ipa, json!({"gap": -2}));
    assert_eq!(comparison.matrix.score(), -2);
    assert_eq!(drawn(&comparison, &comparison.best()), ["pɥisɑ̃s", "nɥ--ɑ̃s"]);
    assert_eq!(comparison.matrix.optimal_count().to_string(), "1");

    let steps = "ins del sub ins del ins del del del".split(' ').map(|step| step.parse().unwrap());
    let poor = Path { start: [0, 0], steps: steps.collect() };
    assert_eq!(drawn(&comparison, &poor), ["-pɥ-i-sɑ̃s", "n-ɥɑ̃-s---"]);
    assert_eq!(poor.score(comparison.matrix.steps()), Some(-15));
}

#[test]
fn similarity_is_the_share_of_the_longer_word() {
    for (b, score, similarity) in [("peizɑ̃", 3, "60.00"), ("epɥizɑ̃", 4, "66.67")] {
        let comparison = compare("pɥizɑ̃", b, Units::Ipa, json!({}));
        assert_eq!(
            (comparison.matrix.score(), &*comparison.similarity.to_string()),
            (score, similarity)
        );
    }
}

#[test]
fn modes_and_gaps() {
    for (a, b, settings, score, rows, start) in [
        ("at", "pat", json!({}), 1, ["-at", "pat"], [0, 0]),
        ("", "pat", json!({"gap_open": -2}), -5, ["---", "pat"], [0, 0]),
        ("ar", "kart", json!({"mode": "fit"}), 2, ["ar", "ar"], [0, 1]),
        ("mm", "ii", json!({"mode": "local"}), 0, ["", ""], [0, 0]),
        ("p", "k", json!({"mismatch": -5}), -2, ["p-", "-k"], [0, 0]),
        ("stop", "topaz", json!({"mode": "overlap"}), 3, ["top", "top"], [1, 0]),
    ] {
        let comparison = compare(a, b, Units::Ipa, settings);
        let path = comparison.best();
        assert_eq!((comparison.matrix.score(), path.start), (score, start), "{a} {b}");
        assert_eq!(drawn(&comparison, &path), rows);
    }
}

#[test]
fn a_cell_shows_its_three_sums() {
    let matrix = compare("ab", "ba", Units::Ipa, json!({})).matrix;
    assert_eq!(
        matrix.candidate(Step::Substitution, 2, 2),
        Some(Candidate { from: -1, score: -1, total: -2 })
    );
    assert_eq!(
        matrix.candidate(Step::Insertion, 2, 2),
        Some(Candidate { from: 0, score: -1, total: -1 })
    );
    assert_eq!(matrix.candidate(Step::Deletion, 0, 1), None);
    assert_eq!(matrix.predecessors(2, 2).collect::<Vec<_>>(), [Step::Insertion, Step::Deletion]);
}

#[test]
fn a_table_overrides_only_the_pairs_that_it_lists() {
    let settings = json!({"matrix": "\tg\tk\ng\t3\t2\nk\t\t3"});
    assert_eq!(compare("ga", "ka", Units::Ipa, settings.clone()).matrix.score(), 3);
    assert_eq!(compare("ka", "ga", Units::Ipa, settings).matrix.score(), 0);
}

#[test]
fn the_count_outgrows_64_bits() {
    let comparison = compare(&"a".repeat(40), &"b".repeat(40), Units::Ipa, json!({"mismatch": -5}));
    // 80 choose 40.
    assert_eq!(comparison.matrix.optimal_count().to_string(), "107507208733336176461620");
}

#[test]
fn a_positive_gap_is_refused_with_the_fix() {
    let error = Scoring::new(&ScoringSettings { gap: Some(2), ..Default::default() }).unwrap_err();
    assert!(error.to_string().contains("write a penalty as -2"));
}

#[test]
fn seventy_segments_outgrow_a_byte() {
    let [a, b] = ["p", "k"].map(|last| "a".repeat(69) + last);
    assert_eq!(compare(&a, &b, Units::Ipa, json!({"match": 2})).matrix.score(), 137);
}

#[test]
fn secondary_alignment_keeps_catfish_whole() {
    let [a, b] = ["THE CATFISH HUNTS", "THE CAT FISHES"];
    let primary = compare(a, b, Units::Chars, json!({}));
    assert_eq!(primary.matrix.score(), 6);
    assert!(drawn(&primary, &primary.best())[0].starts_with("THE CAT-FISH"));

    let secondary = compare(a, b, Units::Chars, json!({"secondary": true}));
    assert_eq!(secondary.matrix.score(), -2);
    let paths: Vec<_> = secondary
        .matrix
        .alignments(Default::default())
        .map(|path| drawn(&secondary, &path))
        .collect();
    assert_eq!((paths.len(), secondary.matrix.optimal_count()), (8, 8_u8.into()));
    assert!(paths.contains(&["THE CATFISH HUNT-S".into(), "THE CAT---- FISHES".into()]));
}

#[test]
fn secondary_alignment_keeps_syllables_whole() {
    let settings = json!({"scheme": "sca", "secondary": true});
    let comparison = compare("z i t ³", "ʐ ʅ ⁵¹ tʰ ou ¹", Units::Ipa, settings);
    assert_eq!(drawn(&comparison, &comparison.best()), ["zit³---", "ʐʅ-⁵¹tʰou¹"]);
}

#[test]
fn the_matrix_names_its_forbidden_steps() {
    let matrix = compare("a b", "ab", Units::Chars, json!({"secondary": true})).matrix;
    let forbidden = |step| (0..=2).map(|j| matrix.is_forbidden(step, 2, j)).collect::<Vec<_>>();
    assert_eq!(forbidden(Step::Substitution), [false, true, true]);
    assert_eq!(forbidden(Step::Deletion), [false, true, false]);
    assert_eq!(forbidden(Step::Insertion), [false; 3]);
}

#[test]
fn a_list_of_boundaries_replaces_the_default() {
    for (settings, markers) in [
        (json!({}), ""),
        (json!({"secondary": true}), "_.+ ⁵¹˥"),
        (json!({"boundary": "+="}), "+="),
        (json!({"boundary": "tones, ʔ, "}), " ⁵¹˥ʔ"),
        (json!({"boundary": "+", "secondary": false}), ""),
    ] {
        let scoring = Scoring::new(&serde_json::from_value(settings).unwrap()).unwrap();
        let segments = ["_", ".", "+", "=", " ", "⁵¹", "˥", "ʔ", "t"];
        assert_eq!(
            segments.into_iter().filter(|segment| scoring.is_marker(segment)).collect::<String>(),
            markers
        );
    }
    let error = Scoring::new(&ScoringSettings { boundary: Some(",".into()), ..Default::default() })
        .unwrap_err();
    assert!(error.to_string().contains("names no marker"));
}

#[test]
fn a_tone_stays_with_its_syllable() {
    let comparison = compare("p a ²¹", "p a ⁴² t u ²¹", Units::Ipa, json!({"secondary": true}));
    assert_eq!(drawn(&comparison, &comparison.best()), ["pa²¹---", "pa⁴²tu²¹"]);
}
