//! What holds of every multiple alignment, and how `.msa` files are read and scored.
#![allow(clippy::unwrap_used)]

use paronym_core::{
    Comparison, Scoring, ScoringOptions,
    align::{Mode, Path, Step},
    multialign::{self, Agreement, MsaFile, MultipleAlignment},
    scoring::SchemeName,
};

const SEGMENTS: [&str; 20] = [
    "p", "t", "k", "s", "t͡ʃ", "n", "ŋ", "l", "j", "a", "i", "u", "ə", "ɑ̃", "⁴²", "¹", "+", "_",
    "∼", "§",
];

fn words(texts: &[&str]) -> Vec<Vec<String>> {
    texts.iter().map(|text| text.split_whitespace().map(str::to_owned).collect()).collect()
}

fn aligned(texts: &[&str]) -> Vec<String> {
    let alignment = multialign::align(&words(texts), &multialign::default_scoring()).unwrap();
    (0..texts.len()).map(|row| alignment.spaced(row)).collect()
}

/// Variants of one word, each with a few segments changed, lost or added. Some may be empty.
fn related_words(random: &mut fastrand::Rng) -> Vec<Vec<String>> {
    let segment = |random: &mut fastrand::Rng| random.choice(SEGMENTS).unwrap().to_owned();
    let root: Vec<String> = (0..random.usize(1..9)).map(|_| segment(random)).collect();
    let mut words = vec![Vec::new(); random.usize(1..12)];
    for word in &mut words {
        for kept in &root {
            match random.u8(..8) {
                0 => {}
                1 => word.push(segment(random)),
                2 => word.extend([kept.clone(), segment(random)]),
                _ => word.push(kept.clone()),
            }
        }
    }
    words
}

/// The alignment of two words that two rows imply.
fn path_between(upper: &[Option<String>], lower: &[Option<String>]) -> Path {
    let steps = upper.iter().zip(lower).filter_map(|column| match column {
        (None, None) => None,
        (None, _) => Some(Step::Insertion),
        (_, None) => Some(Step::Deletion),
        _ => Some(Step::Substitution),
    });
    Path { start: [0, 0], steps: steps.collect() }
}

fn secondary(name: SchemeName) -> Scoring {
    let mut scoring = Scoring::named(name);
    scoring.secondary = true;
    scoring
}

#[test]
fn rows_are_the_words_and_keep_every_boundary() {
    for seed in 0..300 {
        let words = related_words(&mut fastrand::Rng::with_seed(seed));
        let scoring = secondary(SchemeName::ALL[seed as usize % SchemeName::ALL.len()]);
        let alignment = multialign::align(&words, &scoring).unwrap();
        let rows = alignment.rows();

        assert_eq!(alignment.words(), words, "seed {seed}");
        assert!(rows.iter().all(|row| row.len() == alignment.width()), "seed {seed}");
        let is_used = |column: usize| rows.iter().any(|row| row[column].is_some());
        assert!((0..alignment.width()).all(is_used), "seed {seed}");

        for (a, b) in (0..words.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let pair = Comparison::new(words[a].clone(), words[b].clone(), &scoring).unwrap();
            let score = path_between(&rows[a], &rows[b]).score(pair.matrix.steps());
            assert!(score.is_some(), "seed {seed}: rows {a} and {b} cross a boundary");
        }
    }
}

#[test]
fn neither_order_nor_repetition_changes_a_row() {
    let scoring = multialign::default_scoring();
    for seed in 0..100 {
        let mut random = fastrand::Rng::with_seed(seed);
        let words = related_words(&mut random);
        let mut order: Vec<usize> = (0..words.len()).chain([0, 0]).collect();
        random.shuffle(&mut order);
        let shuffled: Vec<Vec<String>> = order.iter().map(|&at| words[at].clone()).collect();

        let first = multialign::align(&words, &scoring).unwrap();
        let second = multialign::align(&shuffled, &scoring).unwrap();
        for (row, &at) in second.rows().iter().zip(&order) {
            assert_eq!(*row, first.rows()[at], "seed {seed}");
        }
    }
}

#[test]
fn syllables_and_morphemes_stay_whole() {
    let rows = aligned(&["ʐ ʅ ⁵¹ tʰ ou ¹", "z i t ³", "j i t ² tʰ ɐu ³⁵"]);
    assert_eq!(rows, ["ʐ ʅ - ⁵¹ tʰ ou ¹", "z i t ³ - - -", "j i t ² tʰ ɐu ³⁵"]);
    let rows = aligned(&["m a t a + k u", "m a t a", "m a t + k u"]);
    assert_eq!(rows, ["m a t a + k u", "m a t a - - -", "m a t - + k u"]);
}

#[test]
fn the_spellings_of_word_lists_are_read_and_kept() {
    let rows = aligned(&["ʦ ɑ̃ ∼ ²¹", "t͡s a ŋ ²¹", "ts á/a ²¹"]);
    assert_eq!(rows, ["ʦ ɑ̃ ∼ ²¹", "t͡s a ŋ ²¹", "ts á/a - ²¹"]);
}

#[test]
fn few_words_need_no_search() {
    assert_eq!(aligned(&[]), [""; 0]);
    assert_eq!(aligned(&["h a n t"]), ["h a n t"]);
    assert_eq!(aligned(&["a n", "", "a n"]), ["a n", "- -", "a n"]);
}

#[test]
fn the_largest_scores_do_not_overflow() {
    let mut options = ScoringOptions::default();
    options.matched = Some(100_000);
    options.mismatch = Some(-100_000);
    options.gap = Some(-100_000);
    options.gap_open = Some(-100_000);
    let long = vec!["t".to_owned(), "a".to_owned()].into_iter().cycle();
    let words: Vec<Vec<String>> = [300, 290, 3].map(|n| long.clone().take(n).collect()).into();

    for options in [options.clone(), multialign::with_defaults(options)] {
        let alignment =
            multialign::align(&words, &Scoring::from_options(&options).unwrap()).unwrap();
        assert_eq!(alignment.width(), 300);
    }
}

#[test]
fn too_much_and_other_modes_are_refused() {
    let refusal = |words: &[Vec<String>], scoring| multialign::align(words, scoring).unwrap_err();
    let scoring = multialign::default_scoring();
    let digits = |n: usize| format!("{n:08}").chars().map(String::from).collect();
    let many: Vec<Vec<String>> = (0..2000).map(digits).collect();
    assert!(refusal(&many, &scoring).to_string().contains("fewer or shorter words"));
    assert!(refusal(&[vec!["a".into(); 1025]], &scoring).to_string().contains("1,025 segments"));

    let mut local = scoring.clone();
    local.mode = Mode::Local;
    assert!(refusal(&many[..2], &local).to_string().contains("use global"));
}

fn msa(rows: &[&str]) -> MultipleAlignment {
    let text: String = rows.iter().map(|row| format!("name\t{row}\n")).collect();
    MsaFile::parse(&text).unwrap().alignment
}

#[test]
fn an_msa_file_is_read_and_written() {
    let text = "Germanic\r\nhand\r\n# A remark\r\nEnglish\th\tæ\tn\td\r\nDanish.\th\tɔ\tn\t-\r\n\
                LOCAL..\t*\t*\t*\t.\r\nSWAPS..\t.\t+\t-\t+\r\n";
    assert!(MsaFile::is_likely(text));
    assert!(!MsaFile::is_likely("My words\nof 2020\nLanguage\tIPA\nEnglish\thænd\n"));

    let mut file = MsaFile::parse(text).unwrap();
    assert_eq!(file.to_text(), "Germanic\nhand\nEnglish\th\tæ\tn\td\nDanish.\th\tɔ\tn\t-\n");
    file.names = vec!["LOCAL".into(), "# a\tb".into()];
    assert_eq!(MsaFile::parse(&file.to_text()).unwrap().names, ["local", "a b"]);
}

#[test]
fn a_bad_msa_file_is_refused_with_its_line() {
    for (text, expected) in [
        ("a\nb\nx\tp\ta\ny\tp\n", "line 4: 1 column under a row of 2"),
        ("a\nb\nx\tp\ta\ny p a\n", "line 4: a row should stand here"),
        ("a\nb\nx\t-\t-\n", "line 3: this row is only gaps"),
        ("a\nb\n", "there are no words"),
    ] {
        let message = MsaFile::parse(text).unwrap_err().to_string();
        assert!(message.starts_with(expected), "{message}");
    }
}

#[test]
fn agreement_counts_columns_and_pairs() {
    let gold = msa(&["a b c", "a - c", "a b -"]);
    let ours = msa(&["a b c", "a c -", "a b -"]);
    let agreement = Agreement::new(&ours, &gold);

    // One column of three is shared. Of the gold's 5 pairs and our 6, both have 4.
    assert!(!agreement.is_perfect);
    assert_eq!([agreement.cs, agreement.sps], [100.0 / 3.0, 800.0 / 11.0]);
    assert!(Agreement::new(&gold, &gold).is_perfect);
}
