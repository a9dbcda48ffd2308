//! How two vowels differ to a listener.

use super::{
    Contrast,
    terms::{self, Term},
};
use crate::{
    ipa::chart::Letter,
    scoring::sound::{Qualities, Quality},
};

/// Where the chart's seven heights lie, in steps. The mid ones are close together, since many
/// languages and transcribers do not tell e from ɛ, or o from ɔ.
const HEIGHTS: [f64; 7] = [0.0, 1.0, 2.5, 3.0, 3.5, 5.0, 6.0];

/// Vowels this many steps apart are plainly different, and further steps add little.
const PLAINLY_DIFFERENT: f64 = 3.0;

/// Nasality blurs a vowel, so two nasal vowels keep only this share of their distance.
const NASAL_SHARE: f64 = 2.0 / 3.0;

/// The contrast of two vowels, apart from their length and other qualities.
pub fn contrast(a: Vowel, b: Vowel) -> Contrast {
    // The start of a diphthong is its louder part.
    let steps = (2.0 * a.start.steps_to(b.start) + a.end.steps_to(b.end)) / 3.0;
    let plainness = steps.min(PLAINLY_DIFFERENT);
    let one_glides = f64::from(a.is_diphthong() != b.is_diphthong());

    let amounts = terms::amounts(&[
        (Term::Vowel, f64::from(steps > 0.0)),
        (Term::Height, (a.start.height - b.start.height).abs()),
        (Term::Backness, (a.start.backness - b.start.backness).abs()),
        (Term::Rounding, f64::from(a.start.rounded != b.start.rounded)),
        (Term::FinalRounding, f64::from(a.end.rounded != b.end.rounded)),
        (Term::Diphthong, one_glides),
        (Term::Fullness, plainness * (a.fullness() + b.fullness()) / 2.0),
        (Term::Openness, plainness * (a.openness() + b.openness()) / 2.0),
    ]);

    // Full vowels are so seldom misheard in noise that the fit alone would make them all unrelated.
    let ceiling = (3.0 + 8.0 * steps).min(8.5 + steps) + one_glides;

    let share = if a.is_nasal && b.is_nasal { NASAL_SHARE } else { 1.0 };
    Contrast { amounts: amounts.map(|amount| amount * share), ceiling: ceiling * share, fixed: 0.0 }
}

/// A vowel, which moves from `start` to `end` if it is a diphthong.
#[derive(Clone, Copy)]
pub struct Vowel {
    start: Point,
    end: Point,
    is_nasal: bool,
}

impl Vowel {
    /// From its first and last letter. `None` unless both are vowels.
    pub fn new([first, last]: [Option<Letter>; 2], qualities: Qualities) -> Option<Self> {
        Some(Self {
            start: Point::new(first?)?,
            end: Point::new(last?)?,
            is_nasal: qualities.has(Quality::Nasalised),
        })
    }

    fn is_diphthong(self) -> bool {
        self.start != self.end
    }

    /// 0 for a weak vowel, and 1 for any other.
    fn fullness(self) -> f64 {
        f64::from(self.is_diphthong() || !self.start.is_weak)
    }

    /// From 0 for a close or weak vowel to 1 for an open one.
    fn openness(self) -> f64 {
        self.fullness() * self.start.height / 6.0
    }
}

/// A point of the vowel chart, in steps from the close and the central line.
#[derive(Clone, Copy, PartialEq)]
struct Point {
    height: f64,
    backness: f64,
    rounded: bool,
    /// Whether unstressed vowels tend to it: ɪ, ʏ, ʊ, ə and ɐ.
    is_weak: bool,
}

impl Point {
    fn new(letter: Letter) -> Option<Self> {
        let Letter::Vowel { height, backness, rounded } = letter else { return None };
        let is_weak = matches!((height, backness), (1 | 3 | 5, 1..=3));

        // The letter a is front on the chart, but nearly central in most languages.
        let backness = if Some(letter) == Letter::of('a') { 1.5 } else { f64::from(backness) };
        let height = HEIGHTS[usize::from(height)];
        // The chart is half as wide at the bottom as at the top.
        let width = 1.0 - height / 12.0;
        Some(Self { height, backness: (backness - 2.0) * width, rounded, is_weak })
    }

    fn steps_to(self, other: Self) -> f64 {
        (self.height - other.height).abs()
            + (self.backness - other.backness).abs()
            + f64::from(self.rounded != other.rounded)
    }
}
