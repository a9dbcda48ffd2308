//! The parts of an `inspect` report that describe a corpus's symbols.

use super::nodes::Corpus;
use paronym_core::{
    ipa::{self, marks},
    wire::SymbolReport,
};
use std::cmp::Reverse;

/// Sequences that many languages treat as one sound.
const CANDIDATES: &[[&str; 2]] = &[
    ["a", "ɪ"],
    ["a", "ʊ"],
    ["ɔ", "ɪ"],
    ["e", "ɪ"],
    ["o", "ʊ"],
    ["ə", "ʊ"],
    ["ɔ", "ʏ"],
    ["t", "s"],
    ["d", "z"],
    ["t", "ʃ"],
    ["d", "ʒ"],
    ["t", "ɕ"],
    ["d", "ʑ"],
    ["ʈ", "ʂ"],
    ["t", "ʂ"],
    ["ɖ", "ʐ"],
    ["p", "f"],
    ["k", "p"],
    ["ɡ", "b"],
    ["t", "ɬ"],
];

/// How often a symbol occurs, and the first node that has it.
#[derive(Clone, Default)]
struct Tally {
    count: usize,
    example: usize,
}

/// Every symbol with its count and an example, the commonest first.
pub fn symbols(corpus: &Corpus) -> Vec<SymbolReport> {
    let segments = corpus.alphabet().segments();
    let mut tallies = vec![Tally::default(); segments.len()];
    for (node, sequence) in corpus.sequences().iter().enumerate() {
        for &symbol in sequence {
            let tally = &mut tallies[usize::from(symbol)];
            if tally.count == 0 {
                tally.example = node;
            }
            tally.count += 1;
        }
    }

    let total: usize = tallies.iter().map(|tally| tally.count).sum();
    let report = |(symbol, Tally { count, example }): (&String, Tally)| SymbolReport {
        symbol: symbol.clone(),
        count,
        rare: count * 10_000 <= total || (count == 1 && total >= 200),
        unknown: is_unknown(symbol),
        example: format!("{:.100}", corpus.label(example)),
    };
    let mut reports: Vec<_> = segments.iter().zip(tallies).map(report).collect();
    reports.sort_by_key(|report| Reverse(report.count));
    reports
}

/// The pairs of symbols that seem to be one sound. A diphthong makes up much of its first vowel's
/// use, and an affricate often starts a word.
pub fn suggest_multigraphs(corpus: &Corpus) -> Vec<String> {
    let seems_one_sound = |letters: &&[&str; 2]| {
        let [Some(first), Some(second)] = letters.map(|letter| corpus.alphabet().symbol(letter))
        else {
            return false;
        };

        let mut alone = 0;
        let mut joined = 0;
        let mut initial = 0;
        for sequence in corpus.sequences().iter() {
            alone += sequence.iter().filter(|&&symbol| symbol == first).count();
            joined += sequence.windows(2).filter(|pair| *pair == [first, second]).count();
            initial += usize::from(sequence.starts_with(&[first, second]));
        }
        joined >= 2 && (joined * 4 >= alone || initial * 50 >= alone)
    };
    CANDIDATES.iter().filter(seems_one_sound).map(|letters| letters.concat()).collect()
}

/// Whether a segment holds something that is not IPA.
fn is_unknown(segment: &str) -> bool {
    let options = ipa::Options { segmented: Some(true), ..Default::default() };
    !segment.chars().all(marks::is_stress) && !ipa::segment(segment, &options).warnings.is_empty()
}
