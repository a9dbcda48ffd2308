use super::shortcut::Shortcut;
use crate::corpus::Pronunciation;
use paronym_core::{
    Alphabet, Symbol,
    export::{counted, grouped},
    ipa::{self, Warning, marks},
    limits,
};
use std::collections::BTreeMap;

/// Turns a column of IPA into symbols, and tallies its warnings.
pub struct Transcriber {
    pub alphabet: Alphabet,
    /// Stress is always segmented, since rhymes need its place even where it is not a segment.
    options: ipa::Options,
    keep_stress: bool,
    shortcut: Shortcut,
    stress_symbols: [Option<Symbol>; 2],
    /// For the texts of the symbols, in each of the alphabets that a corpus has.
    symbol_bytes: usize,
    /// For each symbol and reason: the first line, and how many rows.
    warnings: BTreeMap<(char, &'static str), (usize, usize, Warning)>,
}

impl Transcriber {
    pub fn new(options: &ipa::Options) -> Self {
        let mut alphabet = Alphabet::default();
        Self {
            stress_symbols: ["ˈ", "ˌ"].map(|mark| alphabet.intern(mark)),
            alphabet,
            options: ipa::Options { keep_stress: true, ..options.clone() },
            keep_stress: options.keep_stress,
            shortcut: Shortcut::new(ipa::Options { keep_stress: true, ..options.clone() }),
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
        self.symbol_bytes + FOR_A_WARNING * self.warnings.len() + self.shortcut.bytes()
    }

    /// The variants of one cell, or why its row is skipped.
    pub fn transcribe(&mut self, text: &str, line: usize) -> Result<Vec<Pronunciation>, String> {
        let variants = match self.shortcut.read(text, &mut self.alphabet) {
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
                let (count, most) = (grouped(symbols.len()), grouped(limits::SEGMENTS));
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

    fn parse(&mut self, text: &str, line: usize) -> Vec<Vec<Symbol>> {
        let mut segmented = ipa::segment(text, &self.options);
        segmented.warnings.sort_by_key(|warning| warning.symbol);
        segmented.warnings.dedup_by_key(|warning| warning.symbol);
        for warning in segmented.warnings {
            self.warnings
                .entry((warning.symbol, warning.reason))
                .or_insert((line, 0, warning))
                .1 += 1;
        }
        let known = self.alphabet.segments().len();
        let variants = segmented
            .variants
            .iter()
            .filter_map(|variant| self.alphabet.intern_all(variant))
            .collect();
        self.symbol_bytes +=
            self.alphabet.segments()[known..].iter().map(|symbol| 10 * symbol.len()).sum::<usize>();
        variants
    }

    /// One line for each kind of warning, in order of first appearance.
    pub fn warnings(&self) -> Vec<String> {
        const MOST: usize = 20;
        let mut tallies: Vec<_> = self.warnings.values().collect();
        tallies.sort_by_key(|(line, ..)| line);
        let shown = tallies.iter().take(MOST);
        let mut lines: Vec<String> = shown
            .map(|(line, rows, warning)| {
                format!("line {line}: {warning} ({})", counted(*rows, "row"))
            })
            .collect();
        lines.extend(
            (tallies.len() > MOST)
                .then(|| format!("and {} more such symbols", tallies.len() - MOST)),
        );
        lines
    }
}

/// Whether a segment holds something that is not IPA.
pub fn is_unknown(segment: &str) -> bool {
    let options = ipa::Options { segmented: Some(true), ..Default::default() };
    !segment.chars().all(marks::is_stress) && !ipa::segment(segment, &options).warnings.is_empty()
}
