use crate::{Units, align::Path, case};
use std::{
    borrow::Cow,
    collections::{HashMap, HashSet},
};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};
use unicode_segmentation::UnicodeSegmentation;

crate::named_enum! {
    /// What an edit distance counts: any of [`Units`], or tokens.
    #[derive(Default)]
    #[non_exhaustive]
    #[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
    TextUnits {
        Ipa = "ipa",
        #[default]
        Chars = "chars",
        Words = "words",
        /// Whatever stands between white space, punctuation included, as jiwer and sclite count.
        Tokens = "tokens",
    }
}

impl From<Units> for TextUnits {
    fn from(units: Units) -> Self {
        match units {
            Units::Ipa => Self::Ipa,
            Units::Chars => Self::Chars,
            Units::Words => Self::Words,
        }
    }
}

/// How a text becomes a sequence. The default is by characters, and case counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Splitting {
    pub units: Units,
    pub ignore_case: bool,
}

impl Default for Splitting {
    fn default() -> Self {
        Self { units: Units::Chars, ignore_case: false }
    }
}

/// Two texts, split as by [`Units::split`] and numbered so that equal units have equal symbols.
#[derive(Clone, Debug)]
pub struct TextPair {
    spellings: Vec<Box<str>>,
    /// Indices into `spellings`.
    written: [Vec<u32>; 2],
    /// What is compared instead, where case is ignored.
    folded: Option<[Vec<u32>; 2]>,
}

impl TextPair {
    pub fn new(a: &str, b: &str, splitting: Splitting) -> Self {
        Self::in_units(a, b, splitting.units.into(), splitting.ignore_case)
    }

    /// As [`Self::new`], and also by tokens.
    pub fn in_units(a: &str, b: &str, units: TextUnits, ignore_case: bool) -> Self {
        let mut numbering = Numbering::default();
        let written = [a, b].map(|text| numbering.split(text, units));
        let spellings = numbering.into_spellings();
        let folded = ignore_case.then(|| {
            let symbols = caseless_symbols(&spellings);
            written.each_ref().map(|text| text.iter().map(|&unit| symbols[unit as usize]).collect())
        });
        Self { spellings, written, folded }
    }

    pub fn a(&self) -> &[u32] {
        &self.folded.as_ref().unwrap_or(&self.written)[0]
    }

    pub fn b(&self) -> &[u32] {
        &self.folded.as_ref().unwrap_or(&self.written)[1]
    }

    /// The units of `a` and of `b`, in the case in which they were written.
    pub fn units(&self) -> [impl ExactSizeIterator<Item = &str>; 2] {
        self.written.each_ref().map(|text| text.iter().map(|&unit| &*self.spellings[unit as usize]))
    }

    /// The two units in each column of a path through this pair, with `None` for a gap.
    pub fn columns(&self, path: &Path) -> impl Iterator<Item = [Option<&str>; 2]> {
        let spell =
            |side: usize, index: usize| &*self.spellings[self.written[side][index] as usize];
        path.columns()
            .map(move |column| [0, 1].map(|side| column[side].map(|index| spell(side, index))))
    }

    /// The same as two rows.
    pub fn rows(&self, path: &Path) -> [Vec<Option<&str>>; 2] {
        [0, 1].map(|side| self.columns(path).map(|column| column[side]).collect())
    }
}

const ASCII: u8 = 128;

/// An ASCII character is its own symbol; other units follow in order of first appearance.
#[derive(Default)]
struct Numbering(HashMap<Box<str>, u32>);

impl Numbering {
    fn symbol(&mut self, unit: &str) -> u32 {
        if let [byte] = *unit.as_bytes() {
            return byte.into();
        }
        self.0.get(unit).copied().unwrap_or_else(|| {
            let symbol = u32::from(ASCII) + self.0.len() as u32;
            self.0.insert(unit.into(), symbol);
            symbol
        })
    }

    fn into_spellings(self) -> Vec<Box<str>> {
        let mut spellings: Vec<Box<str>> =
            (0..ASCII).map(|byte| char::from(byte).to_string().into()).collect();
        spellings.resize(spellings.len() + self.0.len(), Box::default());
        for (unit, symbol) in self.0 {
            spellings[symbol as usize] = unit;
        }
        spellings
    }

    fn split(&mut self, text: &str, units: TextUnits) -> Vec<u32> {
        match units {
            TextUnits::Chars if text.is_ascii() && !text.contains('\r') => {
                text.bytes().map(u32::from).collect()
            }
            TextUnits::Chars => self.characters(&composed(text)),
            TextUnits::Words => self.words(&composed(text)),
            TextUnits::Tokens => {
                composed(text).split_whitespace().map(|token| self.symbol(token)).collect()
            }
            TextUnits::Ipa => {
                Units::Ipa.split(text).iter().map(|segment| self.symbol(segment)).collect()
            }
        }
    }

    /// A grapheme always ends between two ASCII characters other than CR LF, so Unicode's rules
    /// are needed only for the stretches between such places.
    fn characters(&mut self, text: &str) -> Vec<u32> {
        let bytes = text.as_bytes();
        let ends_stretch = |end: &usize| match bytes[end - 1..] {
            [b'\r', b'\n', ..] => false,
            [before, after, ..] => before.is_ascii() && after.is_ascii(),
            _ => true,
        };
        let mut symbols = Vec::with_capacity(text.chars().count());
        let mut start = 0;
        for end in (1..=bytes.len()).filter(ends_stretch) {
            match bytes[start..end] {
                [byte] => symbols.push(byte.into()),
                _ => symbols.extend(text[start..end].graphemes(true).map(|unit| self.symbol(unit))),
            }
            start = end;
        }
        symbols
    }

    /// Cuts at ASCII spaces and punctuation, and leaves to [`Units::split`] only the pieces that
    /// are not plainly one word.
    fn words(&mut self, text: &str) -> Vec<u32> {
        let separates = |c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && c != '\'';
        let mut symbols = Vec::new();
        for piece in text.split(separates).filter(|piece| !piece.is_empty()) {
            if piece.chars().all(char::is_alphanumeric) {
                symbols.push(self.symbol(piece));
            } else {
                symbols.extend(Units::Words.split(piece).iter().map(|word| self.symbol(word)));
            }
        }
        symbols
    }
}

fn composed(text: &str) -> Cow<'_, str> {
    let is_composed = text.is_ascii() || is_nfc_quick(text.chars()) == IsNormalized::Yes;
    if is_composed { text.into() } else { text.nfc().collect::<String>().into() }
}

/// A symbol for each unit, the same for those that differ only in case. A capital I is the Turkish
/// dotless one in a unit that the texts also have with ı.
fn caseless_symbols(units: &[Box<str>]) -> Vec<u32> {
    let with_dotless = units.iter().filter(|unit| unit.contains('ı'));
    let dotless: HashSet<String> = with_dotless
        .map(|unit| case::fold_dotless(unit).unwrap_or_else(|| case::fold(unit)))
        .collect();
    let mut numbering = Numbering::default();
    let symbol = |unit: &str| {
        let turkish = case::fold_dotless(unit).filter(|folded| dotless.contains(folded));
        numbering.symbol(&turkish.unwrap_or_else(|| case::fold(unit)))
    };
    units.iter().map(AsRef::as_ref).map(symbol).collect()
}
