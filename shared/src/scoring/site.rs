//! Where each segment stands in its word: what the position-dependent schemes look at.

use super::{
    class::{Class, Family},
    sound::{Quality, Sound},
};
use crate::Symbol;

/// A segment's part in its syllable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Consonant,
    Nucleus,
    Boundary,
}

impl Role {
    pub const ALL: [Self; 3] = [Self::Consonant, Self::Nucleus, Self::Boundary];
}

/// A position is the roles of a segment, of the one before it and of the one after it.
pub const POSITIONS: usize = 27;
/// A seam is the roles on the two sides of a point between segments.
pub const SEAMS: usize = 9;
/// A zone is how many nuclei come before (0, 1 or more) and whether one follows, between boundaries.
pub const ZONES: usize = 6;

pub fn position(own: Role, before: Role, after: Role) -> usize {
    own as usize * SEAMS + seam(before, after)
}

fn seam(before: Role, after: Role) -> usize {
    before as usize * 3 + after as usize
}

/// What is known of a symbol wherever it stands.
#[derive(Clone, Copy, Debug)]
pub struct Profile {
    pub class: Class,
    pub role: Role,
    /// Its most telling quality, counted from 1, or 0 if it has none.
    pub colour: u8,
    /// Whether secondary alignment treats it as a boundary marker.
    pub is_marker: bool,
}

impl Profile {
    /// Either end of a word counts as a boundary.
    pub const EDGE: Self =
        Self { class: Class::Edge, role: Role::Boundary, colour: 0, is_marker: true };

    pub fn new(sound: Sound, is_marker: bool) -> Self {
        let (class, qualities) = (Class::of(sound), sound.qualities());
        let role = match class.family() {
            Family::Boundary => Role::Boundary,
            _ if qualities.has(Quality::Syllabic) => Role::Nucleus,
            Family::Vowel if qualities.has(Quality::Diphthong) => Role::Nucleus,
            Family::Vowel if !qualities.has(Quality::NonSyllabic) => Role::Nucleus,
            _ => Role::Consonant,
        };
        let colour = qualities.indices().next().map_or(0, |index| index as u8 + 1);
        Self { class, role, colour, is_marker }
    }
}

/// One segment in its place, with the seam that follows it.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub profile: Profile,
    pub before: Profile,
    pub after: Profile,
    pub position: u8,
    pub zone: u8,
    pub seam: u8,
    /// Whether a marker of the other sequence may face a gap right after it.
    pub ends_at_boundary: bool,
}

/// The edge before the word, then each segment: site `i` ends where `i` segments are consumed.
pub fn sites<'a>(word: &'a [Symbol], profiles: &'a [Profile]) -> impl Iterator<Item = Site> + 'a {
    let profile_at =
        |index: usize| word.get(index).map_or(Profile::EDGE, |&s| profiles[usize::from(s)]);
    let (mut before, mut profile, mut nuclei) = (Profile::EDGE, Profile::EDGE, 0);
    // The next segment that is not a consonant, found once for each run of consonants.
    let mut ahead = 0;
    (0..=word.len()).map(move |i| {
        let after = profile_at(i);
        ahead = ahead.max(i);
        while profile_at(ahead).role == Role::Consonant {
            ahead += 1;
        }
        let site = Site {
            profile,
            before,
            after,
            position: position(profile.role, before.role, after.role) as u8,
            zone: 2 * nuclei + u8::from(profile_at(ahead).role == Role::Nucleus),
            seam: seam(profile.role, after.role) as u8,
            // A tone belongs to the syllable that it closes, so its boundary lies after it only.
            ends_at_boundary: profile.is_marker || (after.is_marker && after.class != Class::Tone),
        };
        nuclei = [nuclei, (nuclei + 1).min(2), 0][profile.role as usize];
        (before, profile) = (profile, after);
        site
    })
}
