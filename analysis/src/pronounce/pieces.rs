//! Cuts a phrase into the pieces that are looked up or guessed one by one.

use crate::corpus::{Corpus, is_nucleus};
use unicode_normalization::UnicodeNormalization;

pub const APOSTROPHES: [char; 5] = ['\'', '’', '‘', 'ʼ', '´'];
const HYPHENS: [char; 6] = ['-', '‐', '‑', '–', '—', '_'];
/// What stands round a word in a sentence, and has no sound.
const PUNCTUATION: &str = ".,;:!?¿¡…\"“”„«»‹›()。、，！？";

/// A word of a phrase, or a part of a word.
#[derive(Debug, PartialEq)]
pub struct Piece<'a> {
    pub text: &'a str,
    pub is_listed: bool,
    pub joint: Joint,
}

/// What comes before a piece.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Joint {
    /// It starts a word.
    Space,
    /// The parts of a compound may sound otherwise than they do alone.
    Hyphen,
    /// It follows a word that has lost its vowel, as in *l'amour*.
    Elision,
}

impl Piece<'_> {
    /// Whether the corpus vouches for its sounds, where it stands.
    pub fn is_certain(&self) -> bool {
        self.is_listed && self.joint != Joint::Hyphen
    }
}

/// The pieces of a text. It is cut no further than the corpus needs.
pub fn pieces<'a>(corpus: &Corpus, text: &'a str) -> Vec<Piece<'a>> {
    let mut pieces = Vec::new();
    for word in text.split_whitespace() {
        let word = without_punctuation(corpus, word);
        if is_listed(corpus, word) {
            pieces.push(Piece { text: word, is_listed: true, joint: Joint::Space });
            continue;
        }

        let mut joint = Joint::Space;
        for mut part in word.split(HYPHENS).filter(|part| !part.is_empty()) {
            while let Some((elided, rest)) = after_elision(corpus, part) {
                pieces.push(Piece { text: elided, is_listed: true, joint });
                part = rest;
                joint = Joint::Elision;
            }
            if let Some((name, initials)) = before_initials(corpus, part) {
                pieces.push(Piece { text: name, is_listed: is_listed(corpus, name), joint });
                part = initials;
                joint = Joint::Hyphen;
            }
            pieces.push(Piece { text: part, is_listed: is_listed(corpus, part), joint });
            joint = Joint::Hyphen;
        }
    }
    pieces
}

/// Whether the pieces are one word with hyphens in it.
pub fn is_compound(pieces: &[Piece]) -> bool {
    pieces.len() > 1 && pieces[1..].iter().all(|piece| piece.joint == Joint::Hyphen)
}

fn is_listed(corpus: &Corpus, text: &str) -> bool {
    corpus.look_up(text).is_some()
}

/// A full stop may be part of a listed word, and an apostrophe at one end may be part of any.
fn without_punctuation<'a>(corpus: &Corpus, word: &'a str) -> &'a str {
    if is_listed(corpus, word) {
        return word;
    }
    let is_punctuation = |c: char| PUNCTUATION.contains(c);
    let bare = word.trim_matches(is_punctuation);
    let unquoted = bare.trim_matches(|c| is_punctuation(c) || APOSTROPHES.contains(&c));
    if is_listed(corpus, bare) { bare } else { unquoted }
}

/// Parts a listed word that has lost its vowel from the word that it leans on. A corpus may list
/// it with its apostrophe or without.
///
/// The `james'` of *james's* is no such word: it has a vowel, and no vowel follows it.
fn after_elision<'a>(corpus: &Corpus, word: &'a str) -> Option<(&'a str, &'a str)> {
    let (at, apostrophe) = word.match_indices(APOSTROPHES).next()?;
    let (marked, rest) = word.split_at(at + apostrophe.len());
    if rest.is_empty() || is_listed(corpus, word) {
        return None;
    }

    let bare = &word[..at];
    let elided = if is_listed(corpus, marked) { marked } else { bare };
    let (_, nodes) = corpus.look_up(elided)?;
    let has_vowel = corpus.segments(nodes[0]).any(is_nucleus);
    let ends_in_vowel = corpus.segments(nodes[0]).last().is_some_and(is_nucleus);
    let leans_on_vowel = !ends_in_vowel && rest.starts_with(is_vowel_letter);
    (!has_vowel || leans_on_vowel || !is_listed(corpus, bare)).then_some((elided, rest))
}

/// Parts a word from the capitals that end it, as in *ChatGPT*, which a guess would run together.
fn before_initials<'a>(corpus: &Corpus, word: &'a str) -> Option<(&'a str, &'a str)> {
    let (name, initials) = word.split_at(word.trim_end_matches(char::is_uppercase).len());
    let is_word = name.ends_with(char::is_lowercase) && name.contains(is_vowel_letter);
    let are_both_long = name.chars().count() > 1 && initials.chars().count() > 1;
    let is_cut = is_word && are_both_long && !is_listed(corpus, word);
    is_cut.then_some((name, initials))
}

/// Whether it is one of the Latin alphabet's vowels, with any accent.
pub fn is_vowel_letter(letter: char) -> bool {
    letter.to_lowercase().nfd().next().is_some_and(|base| "aeiouyæœø".contains(base))
}
