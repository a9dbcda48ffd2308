//! The links by which one page opens another.

use super::fields::{Fields, fields, link};

/// The corpus of a URL that has other fields, but names none.
pub const DEFAULT_CORPUS: &str = "fr";

/// A word as a link names it.
#[derive(Clone, Copy)]
pub struct LinkedWord<'a> {
    /// A spelling, or IPA.
    pub text: &'a str,
    /// The IPA that picks one of its pronunciations. Empty for the first.
    pub ipa: &'a str,
}

/// The web app's own defaults: what listeners hear, among everyday words.
pub fn first_settings() -> Fields {
    fields(&[("scheme", "heard"), ("common", "true")])
}

/// The Neighbours page for a word. With no `settings` it gets the web app's own.
pub fn neighbours_link(corpus: &str, word: LinkedWord, settings: Fields) -> String {
    let settings = if settings.is_empty() { first_settings() } else { settings };
    let named = [("corpus", corpus), ("word", word.text), ("is", word.ipa)];
    link("/neighbours", &[fields(&named), settings].concat())
}

/// The Align page for two words, with `more` fields.
pub fn alignment_link(corpus: &str, [a, b]: [LinkedWord; 2], more: Fields) -> String {
    let named =
        [("corpus", corpus), ("a", a.text), ("a_is", a.ipa), ("b", b.text), ("b_is", b.ipa)];
    link("/", &[fields(&named), more].concat())
}
