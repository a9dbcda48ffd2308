//! The `features` scheme: how far apart two sounds are on the IPA chart.

use super::{
    preset::Preset,
    sound::{Quality, Sound, as_vowel},
};
use crate::ipa::chart::{Letter, Manner, Place};

/// Match − 2 × gap is 14, so that words of 18 segments fit the kernels' 8-bit lanes.
pub const PRESET: Preset = Preset { matched: 6, mismatch: -9, gap: -4, gap_open: 0 };

/// The distance of sounds with nothing in common: a little more than two gaps.
pub const UNRELATED: i32 = PRESET.span();

/// From 1 to [`UNRELATED`], for the sounds of two different segments.
pub fn distance(a: Sound, b: Sound) -> i32 {
    let distance = match (a, b) {
        (
            Sound::Speech { first, last, .. },
            Sound::Speech { first: other_first, last: other_last, .. },
        ) => {
            let letters = (between(first, other_first) + between(last, other_last) + 1) / 2;

            // Each quality that only one has counts once, and nasalisation twice.
            let contrast = a.qualities().contrast(b.qualities());
            let qualities =
                contrast.indices().count() as i32 + i32::from(contrast.has(Quality::Nasalised));
            letters + qualities.min(4)
        }
        (Sound::Tone(a), Sound::Tone(b)) => {
            1 + i32::from(a[0].abs_diff(b[0]) + a[1].abs_diff(b[1]))
        }
        (Sound::Break, Sound::Break) => 1,
        (Sound::Tone(_), Sound::Break) | (Sound::Break, Sound::Tone(_)) => 9,
        _ => UNRELATED,
    };
    distance.clamp(1, UNRELATED)
}

/// The distance of two letters, before their diacritics.
fn between(a: Letter, b: Letter) -> i32 {
    match (a, b) {
        _ if a == b => 0,
        (
            Letter::Vowel { height, backness, rounded },
            Letter::Vowel {
                height: other_height,
                backness: other_backness,
                rounded: other_rounded,
            },
        ) => {
            let steps = height.abs_diff(other_height) + backness.abs_diff(other_backness);
            (2 + i32::from(steps) + i32::from(rounded != other_rounded)).min(10)
        }
        (
            Letter::Consonant { place, manner, voiced, rounded },
            Letter::Consonant {
                place: other_place,
                manner: other_manner,
                voiced: other_voiced,
                rounded: other_rounded,
            },
        ) => {
            // A rounded glide is made at the lips as well.
            let at_lips =
                |rounded: bool, place| if rounded { 1 + places(Place::Bilabial, place) } else { 5 };
            let place = places(place, other_place)
                .min(at_lips(rounded, other_place))
                .min(at_lips(other_rounded, place));
            let details = i32::from(voiced != other_voiced) + i32::from(rounded != other_rounded);
            (2 + place + manners(manner, other_manner) + details).min(12)
        }
        // A vowel and a consonant are related only if the consonant is a glide.
        _ => match (as_vowel(a), as_vowel(b)) {
            (Some(a), Some(b)) => 4 + between(a, b),
            _ => UNRELATED,
        },
    }
}

/// The distance of two places of articulation, from 0 to 4.
pub fn places(a: Place, b: Place) -> i32 {
    // Along the vocal tract, with wider steps where the articulator changes.
    const DEPTHS: [i32; 12] = [0, 1, 5, 7, 9, 10, 11, 13, 16, 18, 21, 22];
    match (DEPTHS[a as usize] - DEPTHS[b as usize]).abs() {
        0 => 0,
        1..=2 => 1,
        3..=4 => 2,
        5..=7 => 3,
        _ => 4,
    }
}

/// The distance of two manners of articulation, from 0 to 6.
pub fn manners(a: Manner, b: Manner) -> i32 {
    use Manner::*;
    let either = |x, y| (a, b) == (x, y) || (a, b) == (y, x);
    let both = |group: &[Manner]| group.contains(&a) && group.contains(&b);
    match () {
        _ if a == b => 0,
        _ if either(Trill, Tap) || either(Stop, Implosive) => 1,
        _ if either(Affricate, Stop) || either(Affricate, Fricative) => 2,
        _ if either(LateralFricative, Fricative) || either(LateralFricative, Lateral) => 2,
        _ if both(&[Trill, Tap, Lateral, Approximant]) || either(Fricative, Approximant) => 3,
        _ if both(&[Stop, Implosive, Click, Affricate, Fricative, LateralFricative]) => 4,
        _ if either(Nasal, Stop) || either(Nasal, Lateral) || either(Tap, Stop) => 4,
        _ if either(Trill, Fricative) => 4,
        _ => 6,
    }
}
