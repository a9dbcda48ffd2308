//! The graded schemes, and what overrides do to them.

use paronym_core::{
    Comparison, Scoring, ScoringSettings, Units,
    align::{Step, Steps},
    gold,
    scoring::{Pair, Scheme, fitting},
};
use serde_json::{Value, json};

const GRADED: [Scheme; 3] = [Scheme::Features, Scheme::Sca, Scheme::Cognate];

fn scoring(settings: Value) -> Scoring {
    Scoring::new(&serde_json::from_value(settings).expect("settings")).expect("scoring")
}

fn segments(text: &str) -> Vec<String> {
    text.split(' ').map(gold::normalise).collect()
}

fn listed(scoring: &Scoring, pair: &str) -> i32 {
    scoring.score_table(&segments(pair)).expect("table").get(0, 1).expect("score")
}

fn compare(scoring: &Scoring, a: &str, b: &str) -> Comparison {
    Comparison::new(segments(a), segments(b), scoring).expect("comparison")
}

#[test]
fn closer_sounds_score_higher() {
    let rankings = [
        ["p b", "p l", "p a"],
        ["t͡ʂʰ ts", "t͡ʂʰ m", "t͡ʂʰ u"],
        ["ɓ̰ b", "ɓ̰ l", "ɓ̰ a"],
        ["ᵑɡʷ k", "ᵑɡʷ l", "ᵑɡʷ ɛ"],
        ["ȵ ɲ", "ȵ s", "ȵ ɒ"],
        ["ɿ i", "ɿ ɔ", "ɿ k"],
        ["ãĩ a", "ãĩ u", "ãĩ t"],
        ["i ɪ", "i ɔ", "i k"],
        ["ç ʃ", "ç m", "ç ɔ"],
    ];
    for scheme in GRADED {
        let scoring = Scoring::preset(scheme);
        for ranking in rankings {
            let scores = ranking.map(|pair| listed(&scoring, pair));
            assert!(
                scoring.matched > scores[0] && scores[0] > scores[1].max(scores[2]),
                "{scheme} {ranking:?} {scores:?}"
            );
        }
        assert!(listed(&scoring, "⁵¹ ˥˧") > listed(&scoring, "⁵¹ a"));
        assert!(listed(&scoring, "i j") > listed(&scoring, "i k"));
    }
}

#[test]
fn features_read_diacritics_and_suit_the_fast_kernels() {
    let scoring = Scoring::preset(Scheme::Features);
    assert_eq!(["p b", "p t", "p s", "p a"].map(|pair| listed(&scoring, pair)), [3, 1, -3, -9]);
    assert!(listed(&scoring, "b̥ p") > listed(&scoring, "b p"));
    assert!(listed(&scoring, "e̝ i") > listed(&scoring, "e i"));
    assert!(listed(&scoring, "˥˩ ⁵¹") > listed(&scoring, "˥˩ ¹⁵"));

    let alphabet = segments("p bʲ t͡s ɑ̃ aɪ ʅ ⁵¹ _ % ǃ");
    let model = scoring.model(&alphabet).unwrap();
    assert!(model.is_plain() && model.is_symmetric());
    assert!((0..alphabet.len() as u16).all(|symbol| model.substitution.score(symbol, symbol) == 6));
    assert_eq!(model.substitution.range()[1] - 2 * model.gap, 14);
}

#[test]
fn only_what_depends_on_position_leaves_the_fast_kernels() {
    let is_plain =
        |settings, alphabet| scoring(settings).model(&segments(alphabet)).unwrap().is_plain();
    assert!(is_plain(json!({"secondary": true}), "p a"));
    assert!(!is_plain(json!({"secondary": true}), "p a ⁵"));
    assert!(!is_plain(json!({"scheme": "sca", "gap_open": 0}), "p a"));
    assert!(!is_plain(json!({"scheme": "cognate", "gap_open": 0}), "p a"));
}

#[test]
fn sca_gaps_are_dearest_in_an_onset_and_scale_with_the_override() {
    let gaps = |settings| {
        let matrix = compare(&scoring(settings), "t a t a t", "a").matrix;
        [1, 3, 5].map(|i| matrix.steps().score(Step::Deletion, i, 0).unwrap())
    };
    let usual = gaps(json!({"scheme": "sca"}));
    assert!(usual[0] < usual[1] && usual[1] < usual[2]);
    let gap = Scoring::preset(Scheme::Sca).gap;
    assert_eq!(gaps(json!({"scheme": "sca", "gap": 3 * gap})), usual.map(|score| 3 * score));
    assert_eq!(gaps(json!({"scheme": "sca", "gap": 0})), [0; 3]);
}

#[test]
fn match_and_mismatch_stretch_the_grades_and_a_table_replaces_them() {
    let stretched = scoring(
        json!({"scheme": "features", "match": 20, "mismatch": -10, "matrix": "\tp\tk\np\t\t7"}),
    );
    assert_eq!(["p b", "p a", "p k", "k p"].map(|pair| listed(&stretched, pair)), [14, -10, 7, 8]);
}

#[test]
fn settings_and_tables_give_the_same_scoring_again() {
    let a = "t͡sʰ i ŋ ⁵⁵ _ k a";
    let b = "s ĩ ³¹ ɡ ɔ ʔ";
    for (&scheme, secondary) in
        Scheme::ALL.iter().flat_map(|scheme| [(scheme, false), (scheme, true)])
    {
        let original = scoring(
            json!({"scheme": scheme, "secondary": secondary, "boundary": "tones,_", "gap": -7}),
        );
        assert_eq!(Scoring::new(&original.settings()).unwrap(), original);

        let table = original.score_table(&segments(&format!("{a} {b} {a}"))).unwrap();
        let settings = ScoringSettings { matrix: Some(table.to_string()), ..original.settings() };
        let reloaded = Scoring::new(&settings).unwrap();
        assert_eq!(reloaded.table, Some(table));
        assert_eq!(
            compare(&reloaded, a, b).matrix.score(),
            compare(&original, a, b).matrix.score()
        );

        let fields = serde_json::to_value(settings).unwrap();
        assert_eq!(fields.as_object().unwrap().len(), ScoringSettings::FIELDS.len());
        assert!(ScoringSettings::FIELDS.iter().all(|field| fields.get(field).is_some()));
    }
}

#[test]
fn a_word_is_wholly_similar_to_itself_alone() {
    for scheme in GRADED {
        let scoring = Scoring::preset(scheme);
        let word = "s t r æ n d ə";
        assert_eq!(compare(&scoring, word, word).matrix.score(), 7 * i64::from(scoring.matched));
        let [same, near, far] = [word, "ʃ t ʁ a n t", "m i l u"]
            .map(|b| compare(&scoring, word, b).similarity.percent());
        assert!(same == 100.0 && same > near && near > 0.0 && near > far, "{scheme} {near} {far}");
    }
}

#[test]
fn words_are_not_read_as_sounds() {
    let scoring = Scoring::preset(Scheme::Features).in_units(Units::Words);
    assert_eq!(listed(&scoring, "pat bat"), scoring.mismatch);
}

#[test]
fn fitting_sees_the_scores_that_the_aligner_does() {
    let cost = |term: usize| (term * 7 % 23) as i32 - 8;
    let alphabet = segments("t͡sʰ iã ŋ ⁵⁵ k a j n̩ _");
    let model = fitting::scoring(fitting::Weights::from_fn(cost)).model(&alphabet).unwrap();
    let symbols = [vec![0, 1, 2, 3, 4, 5], vec![4, 6, 5, 3, 7, 8, 0, 1]];
    let [a, b] = symbols.each_ref().map(|word| {
        fitting::Word::new(word.iter().map(|&s: &u16| alphabet[usize::from(s)].clone()).collect())
    });
    let pair = Pair::new(&model, &symbols[0], &symbols[1]);

    for (i, j) in (0..=6).flat_map(|i| (0..=8).map(move |j| (i, j))) {
        for &step in Step::ALL.iter().filter(|step| step.origin(i, j).is_some()) {
            let mut paid = 0;
            let base = fitting::step_terms([&a, &b], step, [i, j], |terms, floor| {
                paid += terms.iter().map(|&term| cost(term)).sum::<i32>().max(floor);
            });
            assert_eq!(base.map(|base| base - paid), pair.score(step, i, j), "{step} {i} {j}");
        }
    }
}
