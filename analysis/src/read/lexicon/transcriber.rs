//! Turns a lexicon's IPA into symbols.

use super::{segment_cache::SegmentCache, sink::Pronunciation};
use paronym_core::{
    Alphabet, Symbol,
    export::{counted, grouped},
    ipa::{self, Warning},
    limits,
};
use std::collections::BTreeMap;

/// Turns a column of IPA into symbols, and tallies its warnings.
pub struct Transcriber {
    pub alphabet: Alphabet,
    /// These always keep stress, since rhymes need its place even where it is not a segment.
    options: ipa::Options,
    /// Whether the marks of stress stay among the symbols.
    keep_stress: bool,
    cache: SegmentCache,
    stress_symbols: [Option<Symbol>; 2],
    /// The memory for the symbols' texts, in each of the alphabets that a corpus has.
    symbol_bytes: usize,
    /// By symbol and reason.
    warnings: BTreeMap<(char, &'static str), Tally>,
}

/// A warning, and where it came up.
struct Tally {
    warning: Warning,
    first_line: usize,
    rows: usize,
}

impl Transcriber {
    pub fn new(options: &ipa::Options) -> Self {
        let with_stress = ipa::Options { keep_stress: true, ..options.clone() };
        let mut alphabet = Alphabet::default();
        Self {
            stress_symbols: ["ˈ", "ˌ"].map(|mark| alphabet.intern(mark)),
            alphabet,
            options: with_stress.clone(),
            keep_stress: options.keep_stress,
            cache: SegmentCache::new(with_stress),
            symbol_bytes: 0,
            warnings: BTreeMap::new(),
        }
    }

    /// Whether the column has more distinct symbols than a corpus may.
    pub fn overflows(&self) -> bool {
        self.alphabet.segments().len() > limits::SYMBOLS + self.stress_symbols.len()
    }

    /// About the memory that it takes.
    pub fn bytes(&self) -> usize {
        const FOR_A_WARNING: usize = 200;
        self.symbol_bytes + FOR_A_WARNING * self.warnings.len() + self.cache.bytes()
    }

    /// The variants of one cell, or why its row is skipped.
    pub fn transcribe(&mut self, text: &str, line: usize) -> Result<Vec<Pronunciation>, String> {
        let variants = match self.cache.read(text, &mut self.alphabet) {
            Some(symbols) => vec![symbols],
            None => self.parse(text, line),
        };

        let mut pronunciations: Vec<Pronunciation> = Vec::with_capacity(variants.len());
        for mut symbols in variants {
            let is_stress = |symbol: &Symbol| self.stress_symbols.contains(&Some(*symbol));
            if symbols.iter().all(is_stress) {
                continue;
            }

            let mut stress = symbols.iter().rposition(is_stress);
            if !self.keep_stress
                && let Some(last) = stress
            {
                stress = Some(symbols[..last].iter().filter(|symbol| !is_stress(symbol)).count());
                symbols.retain(|symbol| !is_stress(symbol));
            }

            if symbols.len() > limits::SEGMENTS {
                let count = grouped(symbols.len());
                let most = grouped(limits::SEGMENTS);
                return Err(format!("{count} segments, and the limit is {most}"));
            }
            if pronunciations.iter().all(|known| known.symbols != symbols) {
                pronunciations.push(Pronunciation { symbols, stress: stress.map(|at| at as u16) });
            }
        }

        match pronunciations.is_empty() {
            true => Err(format!("“{text}” has no segments")),
            false => Ok(pronunciations),
        }
    }

    /// The variants of a text that the cache cannot segment.
    fn parse(&mut self, text: &str, line: usize) -> Vec<Vec<Symbol>> {
        let mut segmented = ipa::segment(text, &self.options);
        segmented.warnings.sort_by_key(|warning| warning.symbol);
        segmented.warnings.dedup_by_key(|warning| warning.symbol);
        for warning in segmented.warnings {
            let key = (warning.symbol, warning.reason);
            let tally =
                self.warnings.entry(key).or_insert(Tally { warning, first_line: line, rows: 0 });
            tally.rows += 1;
        }

        let known = self.alphabet.segments().len();
        let variants = segmented.variants.iter();
        let variants = variants.filter_map(|variant| self.alphabet.intern_all(variant)).collect();

        let new_symbols = &self.alphabet.segments()[known..];
        self.symbol_bytes += new_symbols.iter().map(|symbol| 10 * symbol.len()).sum::<usize>();
        variants
    }

    /// One line for each kind of warning, in order of first appearance.
    pub fn warnings(&self) -> Vec<String> {
        const MOST: usize = 20;
        let mut tallies: Vec<_> = self.warnings.values().collect();
        tallies.sort_by_key(|tally| tally.first_line);

        let mut lines = Vec::new();
        for Tally { warning, first_line: line, rows } in tallies.iter().take(MOST) {
            lines.push(format!("line {line}: {warning} ({})", counted(*rows, "row")));
        }
        if tallies.len() > MOST {
            lines.push(format!("and {} more such symbols", tallies.len() - MOST));
        }
        lines
    }
}
