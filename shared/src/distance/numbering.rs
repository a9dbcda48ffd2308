//! Splits texts into units and numbers them, with short cuts for ASCII.

use crate::{Units, case, normal_forms::NormalForms};
use std::{
    borrow::Cow,
    collections::{HashMap, HashSet},
};
use unicode_normalization::{IsNormalized, is_nfc_quick};
use unicode_segmentation::UnicodeSegmentation;

/// How many ASCII characters there are.
const ASCII: u8 = 128;

/// Gives each distinct unit a symbol. An ASCII character is its own symbol; other units follow in
/// order of first appearance.
#[derive(Default)]
pub struct Numbering(HashMap<Box<str>, u32>);

impl Numbering {
    fn symbol(&mut self, unit: &str) -> u32 {
        if let [byte] = *unit.as_bytes() {
            return byte.into();
        }
        if let Some(&symbol) = self.0.get(unit) {
            return symbol;
        }

        let symbol = u32::from(ASCII) + self.0.len() as u32;
        self.0.insert(unit.into(), symbol);
        symbol
    }

    /// Every unit, indexed by its symbol.
    pub fn into_spellings(self) -> Vec<Box<str>> {
        let mut spellings: Vec<Box<str>> =
            (0..ASCII).map(|byte| char::from(byte).to_string().into()).collect();
        spellings.resize(spellings.len() + self.0.len(), Box::default());
        for (unit, symbol) in self.0 {
            spellings[symbol as usize] = unit;
        }
        spellings
    }

    /// The symbols of a text's IPA segments.
    pub fn segments(&mut self, text: &str) -> Vec<u32> {
        Units::Ipa.split(text).iter().map(|segment| self.symbol(segment)).collect()
    }

    /// The symbols of whatever stands between white space.
    pub fn tokens(&mut self, text: &str) -> Vec<u32> {
        composed(text).split_whitespace().map(|token| self.symbol(token)).collect()
    }

    /// The symbols of a text's graphemes.
    pub fn characters(&mut self, text: &str) -> Vec<u32> {
        if text.is_ascii() && !text.contains('\r') {
            return text.bytes().map(u32::from).collect();
        }

        // A grapheme always ends between two ASCII characters other than CR LF, so Unicode's rules
        // are needed only for the stretches between such places.
        let text = &*composed(text);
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

    /// The symbols of a text's words. It cuts at ASCII spaces and punctuation, and leaves to the
    /// slower [`Units::split`] only the pieces that are not plainly one word.
    pub fn words(&mut self, text: &str) -> Vec<u32> {
        let text = composed(text);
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

/// The text in NFC, copied only if it may not be so already.
fn composed(text: &str) -> Cow<'_, str> {
    let is_composed = text.is_ascii() || is_nfc_quick(text.chars()) == IsNormalized::Yes;
    if is_composed { text.into() } else { text.nfc().collect::<String>().into() }
}

/// A symbol for each unit, the same for those that differ only in case. A capital I is the Turkish
/// dotless one in a unit that the texts also have with ı.
pub fn caseless_symbols(units: &[Box<str>]) -> Vec<u32> {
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
