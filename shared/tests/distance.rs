//! Edit distance, its units, and batches of hypotheses.

use paronym_core::{
    Error, Units,
    align::{Path, TieOrder},
    distance::{Batch, Costs, Counts, Operation, Splitting, Table, TextPair, distance, operations},
};
use std::collections::HashSet;

const CHARS: Splitting = Splitting { units: Units::Chars, ignore_case: false };
const WORDS: Splitting = Splitting { units: Units::Words, ignore_case: false };

fn compare(a: &str, b: &str, splitting: Splitting, sub: i64) -> (TextPair, Table) {
    let pair = TextPair::new(a, b, splitting);
    let costs = Costs::new(sub, 1, 1).expect("costs within the limit");
    let table = Table::new(pair.a(), pair.b(), costs).expect("a short pair");
    (pair, table)
}

fn drawn(pair: &TextPair, path: &Path) -> [String; 2] {
    pair.rows(path).map(|row| row.iter().map(|unit| unit.unwrap_or("-")).collect())
}

fn word_counts(a: &str, b: &str) -> Counts {
    let (pair, table) = compare(a, b, WORDS, 1);
    operations(pair.a(), pair.b(), &table.preferred(TieOrder::default())).collect()
}

fn rewritten(text: &str) -> Result<String, Error> {
    Batch::parse(text)?
        .rewrite(|line| Ok(compare(line.reference, line.text, CHARS, 2).1.distance()))
}

#[test]
fn known_distances() {
    let sentences = [
        "I love natural language processing.",
        "I really like natural language processing course.",
    ];
    for (a, b, splitting, sub, expected) in [
        ("INTENTION", "EXECUTION", CHARS, 2, 8),
        ("AACGCA", "GAGCTA", CHARS, 2, 4),
        ("ALIGNMENT", "ALIGN", CHARS, 2, 4),
        ("HAPPY", "HAPPY", CHARS, 2, 0),
        ("", "", CHARS, 2, 0),
        (sentences[0], sentences[1], WORDS, 2, 4),
        ("ALIKE", "LOOKS", CHARS, 1, 4),
        ("", "a b", WORDS, 1, 2),
        ("Happy", "happy", CHARS, 1, 1),
    ] {
        assert_eq!(compare(a, b, splitting, sub).1.distance(), expected, "{a}, {b}");
    }
    assert_eq!(word_counts("", "a b"), Counts { insertions: 2, ..Counts::default() });
}

#[test]
fn known_alignments() {
    for (a, b, ties, expected) in [
        ("INTENTION", "EXECUTION", "sub,ins,del", ["INTE-NTION", "-EXECUTION"]),
        ("AACGCA", "GAGCTA", "sub,ins,del", ["AACGC-A", "GA-GCTA"]),
        ("ALIGNMENT", "ALIGN", "sub,ins,del", ["ALIGNMENT", "ALIG---N-"]),
        ("ALIGNMENT", "ALIGN", "del,ins,sub", ["ALIGNMENT", "ALIGN----"]),
    ] {
        let (pair, table) = compare(a, b, CHARS, 2);
        assert_eq!(drawn(&pair, &table.preferred(ties.parse().unwrap())), expected);
    }
    let (_, table) = compare("INTENTION", "EXECUTION", CHARS, 2);
    assert_eq!(table.optimal_count().to_string(), "134");
    assert_eq!(table.alignments(TieOrder::default()).collect::<HashSet<_>>().len(), 134);
}

/// The distance by its definition, with no table.
fn by_recursion(a: &[u32], b: &[u32], costs @ [sub, ins, del]: [u64; 3]) -> u64 {
    let ([x, a_rest @ ..], [y, b_rest @ ..]) = (a, b) else {
        return a.len() as u64 * del + b.len() as u64 * ins;
    };
    let substituted = by_recursion(a_rest, b_rest, costs) + if x == y { 0 } else { sub };
    let inserted = by_recursion(a, b_rest, costs) + ins;
    let deleted = by_recursion(a_rest, b, costs) + del;
    substituted.min(inserted).min(deleted)
}

#[test]
fn the_tables_agree_with_a_brute_force_search() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let mut word = || (0..random.usize(..6)).map(|_| random.u32(..3)).collect::<Vec<_>>();
        let a = word();
        let b = word();
        let prices = [(); 3].map(|()| random.u64(..5));
        let costs = Costs::new(prices[0] as i64, prices[1] as i64, prices[2] as i64).unwrap();

        let table = Table::new(&a, &b, costs).unwrap();
        assert_eq!(distance(&a, &b, costs), by_recursion(&a, &b, prices), "{a:?} {b:?} {costs:?}");
        for ties in TieOrder::all() {
            let path = table.preferred(ties);
            assert_eq!(operations(&a, &b, &path).collect::<Counts>().cost(costs), table.distance());
            for ((_, [i, j]), operation) in path.arrivals().zip(operations(&a, &b, &path)) {
                assert_eq!(table.value(i, j), by_recursion(&a[..i], &b[..j], prices));
                assert_eq!(
                    table.operations(i, j, ties).next(),
                    Some(operation),
                    "{a:?} {b:?} {ties}"
                );
            }
        }
    }
}

#[test]
fn a_cell_lists_its_tied_operations_in_order() {
    let (_, table) = compare("a", "b", CHARS, 2);
    let listed: Vec<_> = table.operations(1, 1, "del,sub,ins".parse().unwrap()).collect();
    assert_eq!(listed, [Operation::Deletion, Operation::Substitution, Operation::Insertion]);
    assert_eq!(table.operations(0, 0, TieOrder::default()).count(), 0);
}

#[test]
fn quick_splitting_equals_plain_splitting() {
    let characters: Vec<char> =
        "abE1 \r\n'’-=.é\u{301}\u{338}\u{200d}\u{600}ɑ语—\u{a0}👩🇫🇷\u{1100}\u{1161}"
            .chars()
            .collect();
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..3000 {
        let choices = random.usize(1..=characters.len());
        let texts: [String; 2] = [(); 2].map(|()| {
            (0..random.usize(..12)).map(|_| characters[random.usize(..choices)]).collect()
        });

        for &units in Units::ALL {
            let pair = TextPair::new(&texts[0], &texts[1], Splitting { units, ignore_case: false });
            let expected = texts.each_ref().map(|text| units.split(text));
            assert_eq!(pair.units().map(Vec::from_iter), expected, "{texts:?} by {units}");
            for (symbol, unit) in pair.a().iter().zip(&expected[0]) {
                assert!(
                    pair.b().iter().zip(&expected[1]).all(|(x, y)| (x == symbol) == (y == unit))
                );
            }
        }
    }
}

#[test]
fn ignoring_case_keeps_the_spelling() {
    let (pair, table) = compare("Été", "e\u{301}TÉ", Splitting { ignore_case: true, ..CHARS }, 1);
    assert_eq!(table.distance(), 0);
    assert_eq!(drawn(&pair, &table.preferred(TieOrder::default())), ["Été", "éTÉ"]);
    let by_words = |a, b| compare(a, b, Splitting { ignore_case: true, ..WORDS }, 1).1.distance();
    assert_eq!(by_words("Straße ΟΔΟΣ ẞ A", "STRASSE οδος ß a"), 0);
    assert_eq!(by_words("kır é", "kir e"), 2);
}

#[test]
fn the_error_rate_is_pooled_over_references() {
    let total: Counts =
        [word_counts("a b c d", "a x c"), word_counts("e", "e f g")].into_iter().sum();
    assert_eq!(total, Counts { matches: 3, substitutions: 1, insertions: 2, deletions: 1 });
    assert_eq!(total.error_rate(), Some(0.8));
    assert_eq!(word_counts("", "a").error_rate(), None);
}

#[test]
fn a_batch_is_rewritten_with_its_distances() {
    assert_eq!(
        rewritten("R raining\nH rainy\nH training").unwrap(),
        "R raining\nH rainy 4\nH training 1\n"
    );
    assert_eq!(
        rewritten("\u{feff}R\tab \r\n\r\nH  ab \r\nR\rH a\rH\n").unwrap(),
        "R\tab \r\n\r\nH  ab 0\r\nR\rH a 1\rH 0\n"
    );
    assert_eq!(rewritten("").unwrap(), "");
}

#[test]
fn bad_input_is_named() {
    for (error, expected) in [
        (rewritten("R a\r\n\r\nX b").unwrap_err(), "line 3: “X” is not a code"),
        (rewritten("R a\nHello").unwrap_err(), "line 2: “Hello” is not a code"),
        (rewritten("\nH a\nR a").unwrap_err(), "line 2: an H line comes before any R line"),
        (Costs::new(1, -1, 1).unwrap_err(), "the insertion cost is -1"),
        (Costs::new(1, 1, 100_001).unwrap_err(), "the deletion cost is 100001"),
        (
            Table::new(&[0; 3000], &[0; 3000], Costs::default()).unwrap_err(),
            "a table of 3,000 × 3,000",
        ),
    ] {
        assert!(error.to_string().starts_with(expected), "{error}");
    }
}
