//! The parts of an `inspect` report that describe a corpus's symbols.

use super::transcriber::is_unknown;
use crate::corpus::Corpus;
use paronym_core::wire::SymbolReport;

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

pub fn symbols(corpus: &Corpus) -> Vec<SymbolReport> {
    let segments = corpus.alphabet().segments();
    let mut tallies = vec![(0, 0); segments.len()];
    for (node, sequence) in corpus.sequences().iter().enumerate() {
        for &symbol in sequence {
            let (count, example) = &mut tallies[usize::from(symbol)];
            *example = if *count == 0 { node } else { *example };
            *count += 1;
        }
    }
    let total: usize = tallies.iter().map(|tally| tally.0).sum();
    let report = |(symbol, (count, example)): (&String, (usize, usize))| SymbolReport {
        symbol: symbol.clone(),
        count,
        rare: count * 10_000 <= total || (count == 1 && total >= 200),
        unknown: is_unknown(symbol),
        example: format!("{:.100}", corpus.label(example)),
    };
    let mut reports: Vec<_> = segments.iter().zip(tallies).map(report).collect();
    reports.sort_by_key(|report| std::cmp::Reverse(report.count));
    reports
}

/// A diphthong shows itself by making up much of its first vowel's use, and an affricate by
/// often starting a word.
pub fn suggest_multigraphs(corpus: &Corpus) -> Vec<String> {
    let seems_one_sound = |letters: &&[&str; 2]| {
        let [Some(first), Some(second)] = letters.map(|letter| corpus.alphabet().symbol(letter))
        else {
            return false;
        };
        let (mut alone, mut joined, mut initial) = (0, 0, 0);
        for sequence in corpus.sequences().iter() {
            alone += sequence.iter().filter(|&&symbol| symbol == first).count();
            joined += sequence.windows(2).filter(|pair| *pair == [first, second]).count();
            initial += usize::from(sequence.starts_with(&[first, second]));
        }
        joined >= 2 && (joined * 4 >= alone || initial * 50 >= alone)
    };
    CANDIDATES.iter().filter(seems_one_sound).map(|letters| letters.concat()).collect()
}
