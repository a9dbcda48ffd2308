//! Files of pairs, evaluation against them, and the signed-rank test.

use paronym_core::{
    Scoring, ScoringSettings,
    align::{Mode, TieOrder},
    gold::{self, Evaluation, Format, WordPair},
    scoring::Scheme,
};

const PSA: &str = "Sample\n\
    hand\nEnglish\th\tæ\tn\td\nDanish.\th\tɔ\tn\t-\n# 0.00\n\n\
    made up\nA\tˈʦ\tai\t-\tg\nB\tt͡s\t-\to\tɡ\n";

fn evaluate(pairs: &[WordPair], settings: ScoringSettings) -> Evaluation {
    gold::evaluate(pairs, &Scoring::new(&settings).expect("scoring"), TieOrder::default())
        .expect("evaluation")
}

#[test]
fn scores_count_columns_and_pairs() {
    let evaluation = evaluate(&gold::parse(PSA, Format::Psa).unwrap().pairs, Default::default());
    // The second pair shares 2 of 4 and 3 columns, and 2 of 2 and 3 paired segments.
    assert_eq!([evaluation.pas(), evaluation.sps()], [50.0, 90.0]);
    assert!((evaluation.cs() - (100.0 + 400.0 / 7.0) / 2.0).abs() < 1e-9);
    assert_eq!(evaluation.misses().map(|(index, _)| index).collect::<Vec<_>>(), [1]);
}

#[test]
fn free_ends_count_as_gaps() {
    let pairs = gold::parse("Title\nx\nA\tp\ta\tt\t-\nB\t-\ta\tt\ts", Format::Psa).unwrap().pairs;
    assert_eq!(
        evaluate(&pairs, ScoringSettings { mode: Some(Mode::Local), ..Default::default() }).pas(),
        100.0
    );
}

#[test]
fn segments_are_normalised_but_never_split_or_merged() {
    assert_eq!(
        ["ˈʦ", "g", "ai", "tʃ", "i/j", ".", "ˈ"].map(gold::normalise),
        ["t͡s", "ɡ", "ai", "t͡ʃ", "i/j", ".", "ˈ"]
    );
    let pair = &gold::parse(PSA, Format::Psa).unwrap().pairs[1];
    assert_eq!(pair.compare(&Scoring::default()).unwrap().a, ["t͡s", "ai", "ɡ"]);
}

#[test]
fn a_written_file_reads_back() {
    let file = gold::parse(PSA, Format::Psa).unwrap();
    let blocks =
        file.pairs.iter().map(|pair| gold::psa_block(pair, pair.gold.as_ref().unwrap(), 0));
    let written = gold::psa_title(&file.title) + &blocks.collect::<String>();
    assert_eq!(written, PSA.replace("0.00", "0") + "# 0\n\n");
    assert_eq!(gold::parse(&written, Format::Psa).unwrap(), file);
}

#[test]
fn every_layout_gives_the_same_words() {
    for (text, format) in [
        ("Title\nx\nA\tt͡ʃ a\nB\tk a n\n", Format::Psq),
        ("\u{feff}Title\r\n\r\nx\r\nA..\ttʃa\r\nB..\tkan\r\n", Format::Psq),
        ("Title\rx\rA\tt͡ʃ\ta\t-\t-\t\rB\tk\ta\t-\tn\r", Format::Psa),
        ("tʃa\tkan", Format::Tsv),
        ("# note\nconcept\tWord 1\tWord 2\nx\t/tʃa/\t[ˈkan]\n", Format::Tsv),
        ("x\tt͡ʃ a\tk a n\n", Format::Tsv),
    ] {
        assert_eq!(Format::detect("pairs.txt", text), format, "{text:?}");
        let pairs = gold::parse(text, format).unwrap().pairs;
        assert_eq!(
            (pairs.len(), pairs[0].words.each_ref().map(|word| word.join(" "))),
            (1, ["t͡ʃ a".into(), "k a n".into()])
        );
    }
    assert_eq!(Format::detect("GOLD.PSA.gz", ""), Format::Psa);
}

#[test]
fn faults_name_their_line() {
    for (text, format, expected) in [
        ("T\nx\nA\tp\ta\nB\tp", Format::Psa, "line 4: 1 column under a row of 2"),
        ("T\nx\nA\tp\n\ny\nA\tp\nB\tp", Format::Psa, "line 5: a row should stand here"),
        ("T\nx\nA\tp\nB\tp\nC\tp", Format::Psa, "line 5: a label should stand here"),
        ("T\nx\nA\tp", Format::Psq, "line 2: this pair lacks a row"),
        ("pa\tba\npa ba", Format::Tsv, "line 2: give two words"),
        ("pa\tba\nx\tpa\tba", Format::Tsv, "line 2: 3 columns"),
        ("pa\tˈ", Format::Tsv, "line 1: a word has no segments"),
        ("T\n", Format::Psa, "no pairs"),
    ] {
        let message = gold::parse(text, format).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
    let file = gold::parse("\npa%\tba", Format::Tsv).unwrap();
    assert!(file.warnings[0].starts_with("line 2: “%”"));
    let error = gold::evaluate(&file.pairs, &Scoring::default(), TieOrder::default()).unwrap_err();
    assert!(error.to_string().starts_with("line 2: this pair has no gold alignment"));
}

/// The expected values are those of `scipy.stats.wilcoxon` in SciPy 1.17.
#[test]
fn the_signed_rank_test_agrees_with_scipy() {
    let darwin =
        [6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75].map(f64::from).to_vec();
    let tied = [1, 1, -1, 2, 0, 2, 3, -3, 4, 4, 5].map(f64::from).to_vec();
    let long = |count, offset| {
        (0..count).map(|i| f64::from(i * 7 % 11 - offset) - 0.5 * f64::from(i % 2)).collect()
    };
    for (differences, statistic, p_value) in [
        (darwin, 24.0, 0.041_259_765_625),
        (tied, 8.5, 0.0625),
        (long(80, 4), 1107.0, 0.065_045_760_411_114_11),
        (long(400, 3), 16174.0, 5.249_384_154_327_618e-21),
    ] {
        let test = gold::signed_rank(differences);
        assert!(
            test.statistic == statistic && (test.p_value / p_value - 1.0).abs() < 1e-9,
            "{test:?}"
        );
        assert!(test.z > 0.0 && test.better > test.worse);
    }
    assert_eq!(gold::signed_rank([0.0; 3]).p_value, 1.0);
}

#[test]
#[ignore = "needs the experts' alignments, in PARONYM_REFERENCE_DATA"]
fn the_schemes_match_the_experts() {
    let folder = std::env::var("PARONYM_REFERENCE_DATA").expect("PARONYM_REFERENCE_DATA is set");
    let text = std::fs::read_to_string(format!("{folder}/alignments/tonal.psa")).unwrap();
    let pairs = gold::parse(&text, Format::Psa).unwrap().pairs;
    let under = |scheme, secondary| {
        let settings = ScoringSettings {
            scheme: Some(scheme),
            secondary: Some(secondary),
            ..Default::default()
        };
        evaluate(&pairs, settings)
    };
    let primary = under(Scheme::Sca, false);
    let secondary = under(Scheme::Sca, true);
    let fitted = under(Scheme::Cognate, true);

    assert!(
        secondary.pas() > primary.pas()
            && secondary.cs() > primary.cs()
            && secondary.sps() > primary.sps()
    );
    assert!(secondary.pas() >= 85.1, "{}", secondary.pas());
    assert!(secondary.compare(&primary).z > 0.0);
    // The weights were fitted on these pairs, so this only shows that they are in step with the
    // code.
    assert!(fitted.pas() >= 91.0, "{}", fitted.pas());
}

#[test]
fn a_pair_of_nothing_but_gaps_is_refused() {
    let refusal = gold::parse("Title\nlabel\na\t-\nb\t-\n", Format::Psa);
    assert_eq!(refusal.unwrap_err().to_string(), "line 3: both rows of this pair are only gaps");
}
