//! The sound that a corpus writes in place of one that it lacks, such as ɹ for a typed r.

use crate::corpus::{Corpus, Word};
use indexmap::IndexSet;
use paronym_core::{ipa::chart::Letter, scoring::sound_distance};
use unicode_normalization::UnicodeNormalization;

/// The letters that languages use for their r.
const RHOTICS: &str = "rɾɹɻɽʀʁ";
/// On the scale of `features`, sounds that are further apart never stand for each other.
const FURTHEST: i32 = 2;
/// The distinct sounds of one word that are looked at.
const MOST_SOUNDS: usize = 50;

/// Replaces the word's sounds that the corpus lacks by their counterparts, and says so.
pub fn replace(corpus: &Corpus, word: &mut Word) {
    let name = corpus.name();
    for (typed, own) in counterparts(corpus, word) {
        for segment in word.segments.iter_mut().filter(|segment| **segment == typed) {
            *segment = own.to_owned();
        }
        word.warnings.push(format!("{typed} is read as {own}, which {name} has in its place"));
    }
}

/// Says what [`replace`] would do, and leaves the sounds as they are.
pub fn offer(corpus: &Corpus, word: &mut Word) {
    let name = corpus.name();
    for (typed, own) in counterparts(corpus, word) {
        word.warnings.push(format!("{name} has {own} in place of {typed}; --guess reads it so"));
    }
}

fn counterparts<'a>(corpus: &'a Corpus, word: &Word) -> Vec<(String, &'a str)> {
    let alphabet = corpus.whole().alphabet();
    let absent: IndexSet<&String> =
        word.segments.iter().filter(|segment| alphabet.symbol(segment).is_none()).collect();
    let with_counterpart =
        |typed: &String| counterpart(typed, alphabet.segments()).map(|own| (typed.clone(), own));
    absent.into_iter().take(MOST_SOUNDS).filter_map(with_counterpart).collect()
}

/// The one obvious counterpart among a corpus's sounds: the same letters with other marks, or
/// another r, or else the only sound that is very near.
fn counterpart<'a>(typed: &str, sounds: &'a [String]) -> Option<&'a str> {
    let letters = letters_of(typed);
    if letters.is_empty() {
        return None;
    }
    let is_rhotic = |letters: &str| letters.chars().count() == 1 && RHOTICS.contains(letters);

    let same_letters = |sound: &str| letters_of(sound) == letters;
    let other_r = |sound: &str| is_rhotic(&letters) && is_rhotic(&letters_of(sound));
    let very_near = |sound: &str| sound_distance(typed, sound) <= FURTHEST;
    let kinds: [&dyn Fn(&str) -> bool; 3] = [&same_letters, &other_r, &very_near];

    let sounds = || sounds.iter().map(String::as_str);
    let is_of_kind = kinds.into_iter().find(|&is_of_kind| sounds().any(is_of_kind))?;
    let mut ranked: Vec<(i32, &str)> = sounds()
        .filter(|sound| is_of_kind(sound))
        .map(|sound| (sound_distance(typed, sound), sound))
        .collect();
    ranked.sort_unstable();
    match ranked[..] {
        [(nearest, _), (next, _), ..] if nearest == next => None,
        _ => ranked.first().map(|&(_, sound)| sound),
    }
}

/// A segment without its marks.
fn letters_of(segment: &str) -> String {
    // Some letters, such as ç, fall apart into a letter and a mark.
    let is_letter = |c: char| Letter::of(c).is_some();
    let letter_of = |c: char| if is_letter(c) { Some(c) } else { c.nfd().find(|&c| is_letter(c)) };
    segment.chars().filter_map(letter_of).collect()
}
