//! The `sca` scheme: sound classes and prosodic position, after List (2012), with our own tables.

use super::{
    class::{CLASSES, Class, Class::*, Family},
    site::{self, POSITIONS, Role, SEAMS, ZONES},
    terms::{CLASS_PAIR, GAP_POSITION, POSITION_PAIR, TERMS, ZONE_PAIR},
    weights::Weights,
};
use std::sync::LazyLock;

/// Match, mismatch and gap.
pub const PRESET: [i32; 3] = [10, -30, -5];
pub const GAP_OPEN: i32 = -4;

/// Classes between which sound change is common: lenition, palatalisation, rhotacism and the like.
const KIN: &[(Class, &[Class])] = &[
    (LabialStop, &[LabialFricative, VoicedLabial]),
    (CoronalStop, &[Affricate, DentalFricative, GlottalStop]),
    (DorsalStop, &[Affricate, DorsalFricative, GlottalStop]),
    (Affricate, &[Sibilant, Hushing]),
    (LabialFricative, &[VoicedLabial, Aspirate, DentalFricative]),
    (Sibilant, &[Hushing, DentalFricative, Aspirate]),
    (DorsalFricative, &[Hushing, Aspirate, UvularRhotic]),
    (Aspirate, &[GlottalStop]),
    (CoronalNasal, &[LabialNasal, DorsalNasal]),
    (LabialNasal, &[DorsalNasal]),
    (Rhotic, &[UvularRhotic, Lateral]),
    (LabialGlide, &[VoicedLabial, PalatalGlide]),
];

/// Glides with the vowels that they alternate with.
const SEMIVOWELS: &[(Class, &[Class])] =
    &[(PalatalGlide, &[CloseFront, FrontRounded]), (LabialGlide, &[CloseBack, MidBack])];

pub static WEIGHTS: LazyLock<Weights> = LazyLock::new(|| {
    let mut costs = vec![0; TERMS];
    for (a, b) in (0..CLASSES).flat_map(|a| (0..=a).map(move |b| (a, b))) {
        costs[CLASS_PAIR.at(a, b)] = class_distance(a, b);
    }
    for (pairs, distance) in [(KIN, 9), (SEMIVOWELS, 16)] {
        for &(a, others) in pairs {
            others.iter().for_each(|&b| costs[CLASS_PAIR.at(a as usize, b as usize)] = distance);
        }
    }
    let mut slots = [Slot::Boundary; POSITIONS];
    for own in Role::ALL {
        for (before, after) in Role::ALL.into_iter().flat_map(|a| Role::ALL.map(|b| (a, b))) {
            slots[site::position(own, before, after)] = Slot::new(own, before, after);
        }
    }
    for (position, &slot) in slots.iter().enumerate() {
        for class in 0..CLASSES {
            let is_weak = matches!(Family::of(class), Family::Glide | Family::Laryngeal);
            costs[GAP_POSITION.at(class, position)] = slot.gap_cost() - if is_weak { 2 } else { 0 };
        }
        for (other_position, &other) in slots.iter().enumerate() {
            let same_role = position / SEAMS == other_position / SEAMS;
            costs[POSITION_PAIR.at(position, other_position)] =
                if same_role && slot != other && position / SEAMS == Role::Consonant as usize {
                    2
                } else {
                    0
                };
        }
    }
    // Other things being equal, first syllables go together.
    for (a, b) in (0..ZONES).flat_map(|a| (0..a).map(move |b| (a, b))) {
        costs[ZONE_PAIR.at(a, b)] = i32::from(a / 2 != b / 2);
    }
    Weights::from_fn(|term| costs[term])
});

fn class_distance(a: usize, b: usize) -> i32 {
    match (Family::of(a), Family::of(b)) {
        _ if a == Unknown as usize || b == Unknown as usize => 20,
        _ if a == b => 2,
        (Family::Vowel, Family::Vowel) => 5,
        (Family::Boundary, Family::Boundary) => 10,
        (Family::Vowel | Family::Boundary, _) | (_, Family::Vowel | Family::Boundary) => {
            PRESET[0] - PRESET[1]
        }
        (Family::Obstruent, Family::Obstruent) => 16,
        (Family::Nasal, Family::Glide) | (Family::Glide, Family::Nasal) => 26,
        _ => 20,
    }
}

/// A segment's prosodic position.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Slot {
    Initial,
    Onset,
    Nucleus,
    FinalNucleus,
    Coda,
    Boundary,
}

impl Slot {
    fn new(own: Role, before: Role, after: Role) -> Self {
        match (own, before, after) {
            (Role::Boundary, ..) => Self::Boundary,
            (Role::Nucleus, _, Role::Boundary) => Self::FinalNucleus,
            (Role::Nucleus, ..) => Self::Nucleus,
            (_, Role::Boundary, _) => Self::Initial,
            (_, _, Role::Nucleus) | (_, Role::Consonant, Role::Consonant) => Self::Onset,
            _ => Self::Coda,
        }
    }

    /// Beyond the usual cost of a gap. Sounds are lost least often at the start of a syllable.
    fn gap_cost(self) -> i32 {
        match self {
            Self::Initial => 3,
            Self::Onset => 1,
            Self::Nucleus | Self::Boundary => 0,
            Self::FinalNucleus => -1,
            Self::Coda => -2,
        }
    }
}
