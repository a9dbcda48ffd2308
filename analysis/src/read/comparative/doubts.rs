//! What was doubtful in the cells of a word list. Each kind of doubt is told once.

use indexmap::IndexMap;
use paronym_core::ipa::{Warning, marks};
use std::collections::BTreeMap;

/// The most symbols that a note lists.
const LISTED: usize = 12;

/// LingPy writes this after a nasal vowel, and the scoring knows it.
const NASALITY: char = '∼';

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Doubt {
    SeveralForms,
    Remark,
    Missing,
    QuestionMark,
    Apostrophe,
    Okina,
    SilentToken,
}

impl Doubt {
    fn note(self, example: &str) -> String {
        match self {
            Self::SeveralForms => format!(
                "each form of a cell such as {example} is a word of its own; to change that, name \
                 the marks between forms (--separators)"
            ),
            Self::Remark => format!(
                "only the form is compared in a cell such as {example}; the whole cell is kept in \
                 the column AS_WRITTEN"
            ),
            Self::Missing => format!("a cell such as {example} is taken for a missing word"),
            Self::QuestionMark => format!(
                "a question mark beside a form, as in {example}, is left out; write ʔ for a \
                 glottal stop"
            ),
            Self::Apostrophe => format!(
                "an apostrophe, as in {example}, is read as stress and left out; write ʔ for a \
                 glottal stop and ʼ for an ejective"
            ),
            Self::Okina => format!("ʻ, as in {example}, is read as the glottal stop ʔ"),
            Self::SilentToken => format!("a token with no sound, such as {example}, is left out"),
        }
    }
}

#[derive(Default)]
pub struct Doubts {
    /// The line that is being read.
    pub line: usize,
    /// The first example of each.
    examples: BTreeMap<Doubt, String>,
    /// For each of the segmenter's reasons, its first line and its first symbols.
    symbols: IndexMap<&'static str, (usize, Vec<char>)>,
}

impl Doubts {
    pub fn add(&mut self, doubt: Doubt, text: &str) {
        let example = || format!("“{:.40}” on line {}", text.replace('\n', " "), self.line);
        self.examples.entry(doubt).or_insert_with(example);
    }

    pub fn add_warnings(&mut self, warnings: &[Warning]) {
        for warning in warnings.iter().filter(|warning| !['\'', NASALITY].contains(&warning.symbol))
        {
            let (_, symbols) =
                self.symbols.entry(warning.reason).or_insert((self.line, Vec::new()));
            if symbols.len() <= LISTED && !symbols.contains(&warning.symbol) {
                symbols.push(warning.symbol);
            }
        }
    }

    pub fn notes(&self) -> impl Iterator<Item = String> {
        let of_cells = self.examples.iter().map(|(doubt, example)| doubt.note(example));
        let of_symbols = self.symbols.iter().map(|(reason, (line, symbols))| {
            let shown: Vec<String> = symbols.iter().take(LISTED).map(|&c| shown(c)).collect();
            let more = if symbols.len() > LISTED { " and others" } else { "" };
            let also = match &shown[1..] {
                [] => String::new(),
                others => format!(". So too for {}{more}", others.join(" ")),
            };
            format!("line {line}: “{}” {reason}{also}", shown[0])
        });
        of_cells.chain(of_symbols)
    }
}

/// A symbol, on a carrier if it cannot stand alone.
fn shown(symbol: char) -> String {
    let needs_carrier = symbol == marks::TIE || marks::is_combining(symbol);
    if needs_carrier { format!("◌{symbol}") } else { symbol.escape_debug().to_string() }
}
