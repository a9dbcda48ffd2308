//! How two consonants differ to a listener.

use super::{
    Contrast,
    terms::{self, Amounts, TERMS, Term},
};
use crate::{
    ipa::chart::{Letter, Manner, Manner::*, Place, Place::*},
    scoring::features,
};

/// The greatest distance of two consonants that languages use for one another.
const VARIANTS: f64 = 4.0;

/// The greatest distance of any two. Pairing them always beats two gaps.
const CEILING: f64 = 17.0;

/// The contrast of two consonants, each given as its first and last letter.
pub fn contrast(a: [Letter; 2], b: [Letter; 2]) -> Contrast {
    let ends = [0, 1].map(|end| Consonant::new(a[end]).zip(Consonant::new(b[end])));

    // The two letters of a double articulation count half each.
    let mut amounts = [0.0; TERMS];
    for &(a, b) in ends.iter().flatten() {
        for (sum, amount) in amounts.iter_mut().zip(differences(a, b)) {
            *sum += amount / 2.0;
        }
    }

    let is_variant = ends.iter().flatten().all(|&(a, b)| are_variants(a, b));
    Contrast { amounts, ceiling: if is_variant { VARIANTS } else { CEILING }, fixed: 0.0 }
}

/// Whether it is an r of any kind.
pub fn is_rhotic(letter: Letter) -> bool {
    Consonant::new(letter).is_some_and(Consonant::is_rhotic)
}

fn differences(a: Consonant, b: Consonant) -> Amounts {
    let only_one = |has: fn(Consonant) -> bool| f64::from(has(a) != has(b));
    let place = f64::from(a.place_distance(b));
    // An affricate opens as a stop, so only its second half tells the two apart.
    let share_heard = if a.has_closure() && b.has_closure() { 0.5 } else { 1.0 };

    terms::amounts(&[
        (Term::Consonant, f64::from(a != b)),
        (Term::Place, place),
        (Term::Manner, features::manners(a.manner, b.manner).into()),
        (Term::Voice, only_one(|sound| sound.voiced)),
        (Term::Sibilant, share_heard * only_one(Consonant::is_sibilant)),
        (Term::Hiss, only_one(Consonant::hisses)),
        (Term::SibilantPlace, if a.is_sibilant() && b.is_sibilant() { place } else { 0.0 }),
        (Term::Sonorant, only_one(Consonant::is_sonorant)),
        (Term::Approximant, only_one(|sound| sound.manner == Approximant)),
        (Term::Nasal, only_one(|sound| sound.manner == Nasal)),
        (Term::Lateral, only_one(|sound| matches!(sound.manner, Lateral | LateralFricative))),
        (Term::Labial, only_one(Consonant::is_labial)),
        (Term::Palatal, only_one(Consonant::is_palatal)),
    ])
}

/// Whether speakers commonly use one for the other. English contrasts no such pair, so its
/// mishearings cannot show how close they are.
fn are_variants(a: Consonant, b: Consonant) -> bool {
    if a.voiced != b.voiced || a.rounded != b.rounded {
        return false;
    }
    if a.is_rhotic() && b.is_rhotic() {
        return true;
    }

    let places = features::places(a.place, b.place);
    let same_sibilance = a.is_sibilant() == b.is_sibilant();
    match (a.manner, b.manner) {
        // ʝ and j.
        (Fricative, Approximant) | (Approximant, Fricative) => places == 0 && same_sibilance,
        // ç, and ʃ or x.
        (Fricative, Fricative) if a.place == Palatal || b.place == Palatal => places <= 2,
        // x and χ, or ʃ and ʂ.
        _ => {
            let same_region = a.is_palatal() == b.is_palatal();
            a.manner == b.manner && places <= 1 && same_sibilance && same_region
        }
    }
}

/// A cell of the consonant chart.
#[derive(Clone, Copy, PartialEq)]
struct Consonant {
    place: Place,
    manner: Manner,
    voiced: bool,
    rounded: bool,
}

impl Consonant {
    fn new(letter: Letter) -> Option<Self> {
        let Letter::Consonant { place, manner, voiced, rounded } = letter else { return None };
        Some(Self { place, manner, voiced, rounded })
    }

    /// From 0 to 4. A rounded glide is made at the lips as well.
    fn place_distance(self, other: Self) -> i32 {
        let own = features::places(self.place, other.place);
        match (self.rounded, other.rounded) {
            (true, false) => own.min(features::places(Bilabial, other.place)),
            (false, true) => own.min(features::places(self.place, Bilabial)),
            _ => own,
        }
    }

    fn has_closure(self) -> bool {
        matches!(self.manner, Stop | Affricate)
    }

    fn is_sibilant(self) -> bool {
        matches!(self.manner, Fricative | Affricate)
            && (Alveolar..=AlveoloPalatal).contains(&self.place)
    }

    fn hisses(self) -> bool {
        self.is_sibilant() || self.manner == Stop && (Dental..=Palatal).contains(&self.place)
    }

    fn is_rhotic(self) -> bool {
        match self.manner {
            Trill | Tap => !self.is_labial(),
            Approximant => matches!(self.place, Alveolar | Postalveolar | Retroflex | Uvular),
            Fricative => self.place == Uvular && self.voiced,
            _ => false,
        }
    }

    fn is_sonorant(self) -> bool {
        matches!(self.manner, Nasal | Trill | Tap | Lateral | Approximant) || self.is_rhotic()
    }

    fn is_labial(self) -> bool {
        self.place <= Labiodental || self.rounded
    }

    fn is_palatal(self) -> bool {
        (Postalveolar..=Palatal).contains(&self.place)
    }
}
