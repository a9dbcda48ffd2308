//! The `heard` scheme: how far apart two sounds are to a listener.
//!
//! Two sounds differ by some amount in each [`Term`], and their distance is the weighted sum. The
//! weights are fitted to mishearings of British English. What that language cannot show, such as
//! length, nasal vowels and tones, has a fixed cost.

mod consonants;
mod terms;
mod vowels;

pub use terms::{Amounts, TERMS, Term, Weights};

use super::{
    features,
    preset::Preset,
    sound::{Qualities, Quality, Sound, as_vowel},
};
use crate::ipa::chart::Letter;
use vowels::Vowel;

/// Match − 2 × gap is 18, so that words of 14 segments fit the kernels' 8-bit lanes. A gap costs
/// what a match gains, as under `simple`, so the similarities of the two are on one scale.
pub const PRESET: Preset = Preset { matched: 6, mismatch: -13, gap: -6, gap_open: 0 };

/// The distance of sounds with nothing in common: a little more than two gaps.
const UNRELATED: i32 = PRESET.span();

/// The distance of a glide from the vowel that it is the brief form of.
const GLIDE: f64 = 5.0;

/// The distance of an r from a vowel that stands for one, such as ɚ.
const VOCALISED_R: f64 = 8.0;

/// From 1 to [`UNRELATED`], for the sounds of two different segments.
pub fn distance(a: Sound, b: Sound) -> i32 {
    Contrast::between(a, b).distance(&terms::FITTED)
}

/// How two different segments differ, before the weights are known.
#[derive(Clone, Copy, Debug)]
pub struct Contrast {
    /// How much they differ in each term.
    amounts: Amounts,
    /// The most that the terms may add up to. It keeps sounds that are close on the chart close,
    /// however seldom they were confused.
    ceiling: f64,
    /// The part of the distance that is not fitted.
    fixed: f64,
}

impl Contrast {
    /// The contrast of two different, normalised segments.
    pub fn of_segments(a: &str, b: &str) -> Self {
        Self::between(Sound::of(a), Sound::of(b))
    }

    /// The whole number that the scheme takes from a match.
    pub fn distance(&self, weights: &Weights) -> i32 {
        (self.unrounded(weights).round() as i32).clamp(1, UNRELATED)
    }

    /// The distance before it is rounded.
    pub fn unrounded(&self, weights: &Weights) -> f64 {
        self.fixed + weights.total(&self.amounts).min(self.ceiling)
    }

    /// How fast the distance grows with each weight.
    pub fn slopes(&self, weights: &Weights) -> Amounts {
        if weights.total(&self.amounts) < self.ceiling { self.amounts } else { [0.0; TERMS] }
    }

    fn between(a: Sound, b: Sound) -> Self {
        let (Some(a_letters), Some(b_letters)) = (letters(a), letters(b)) else {
            let share = f64::from(features::distance(a, b)) / f64::from(features::UNRELATED);
            return Self::fixed(share * f64::from(UNRELATED));
        };

        let qualities = cost_of_qualities(a.qualities(), b.qualities());
        let is_vowel = [a_letters[0].is_vowel(), b_letters[0].is_vowel()];
        if is_vowel == [false, false] {
            return consonants::contrast(a_letters, b_letters).plus(qualities);
        }

        let as_vowels = Vowel::new(a_letters.map(as_vowel), a.qualities())
            .zip(Vowel::new(b_letters.map(as_vowel), b.qualities()));
        match as_vowels {
            Some((a, b)) if is_vowel == [true, true] => vowels::contrast(a, b).plus(qualities),
            Some((a, b)) => vowels::contrast(a, b).plus(qualities + GLIDE),
            None if is_r_like(a) && is_r_like(b) => Self::fixed(VOCALISED_R),
            None => Self::fixed(UNRELATED.into()),
        }
    }

    fn fixed(fixed: f64) -> Self {
        Self { amounts: [0.0; TERMS], ceiling: 0.0, fixed }
    }

    fn plus(self, cost: f64) -> Self {
        Self { fixed: self.fixed + cost, ..self }
    }
}

/// The first and the last letter of a speech sound.
fn letters(sound: Sound) -> Option<[Letter; 2]> {
    match sound {
        Sound::Speech { first, last, .. } => Some([first, last]),
        _ => None,
    }
}

/// Whether it is an r of any kind, or a vowel that stands for one: English ɚ or German ɐ̯.
fn is_r_like(sound: Sound) -> bool {
    let Sound::Speech { first, qualities, .. } = sound else { return false };
    let is_german_r = Some(first) == Letter::of('ɐ') && qualities.has(Quality::NonSyllabic);
    consonants::is_rhotic(first) || qualities.has(Quality::Rhotic) || is_german_r
}

/// The cost of the qualities that only one of two sounds has.
fn cost_of_qualities(a: Qualities, b: Qualities) -> f64 {
    // A diphthong is long whether or not it is marked so.
    let has_diphthong = a.has(Quality::Diphthong) || b.has(Quality::Diphthong);
    let costs = [
        (Quality::Nasalised, 6.0),
        (Quality::Rhotic, 4.0),
        (Quality::Palatalised, 3.0),
        (Quality::Labialised, 3.0),
        (Quality::Glottalised, 3.0),
        (Quality::Long, if has_diphthong { 1.0 } else { 3.0 }),
        (Quality::Aspirated, 2.0),
        (Quality::Backed, 2.0),
        (Quality::Syllabic, 2.0),
        (Quality::NonSyllabic, 2.0),
    ];
    let differing = costs.iter().filter(|&&(quality, _)| a.has(quality) != b.has(quality));
    differing.map(|(_, cost)| cost).sum()
}
