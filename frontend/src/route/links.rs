//! The links by which one page opens another.

use super::fields::{Fields, fields, link};

/// The corpus of a URL that names none.
pub const DEFAULT_CORPUS: &str = "fr";

/// A word as a link names it.
#[derive(Clone, Copy)]
pub struct LinkedWord<'a> {
    /// A spelling, or IPA.
    pub text: &'a str,
    /// The IPA that picks one of its pronunciations. Empty for the first.
    pub ipa: &'a str,
}

/// The Neighbours page for a word, with `more` fields.
pub fn neighbours_link(corpus: &str, word: LinkedWord, more: Fields) -> String {
    let named = [("corpus", unless_default(corpus)), ("word", word.text), ("is", word.ipa)];
    link("/neighbours", &[fields(&named), more].concat())
}

/// The Align page for two words, with `more` fields.
pub fn alignment_link(corpus: &str, [a, b]: [LinkedWord; 2], more: Fields) -> String {
    let named = [
        ("corpus", unless_default(corpus)),
        ("a", a.text),
        ("a_is", a.ipa),
        ("b", b.text),
        ("b_is", b.ipa),
    ];
    link("/", &[fields(&named), more].concat())
}

fn unless_default(corpus: &str) -> &str {
    if corpus == DEFAULT_CORPUS { "" } else { corpus }
}
