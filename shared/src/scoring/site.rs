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

/// How many positions there are. A position is the roles of a segment, of the one before it and of
/// the one after it.
pub const POSITIONS: usize = 27;
/// How many junctions there are. A junction is the pair of roles on the two sides of a point
/// between segments.
pub const JUNCTIONS: usize = 9;
/// How many zones there are. A zone says how many nuclei come before a segment (0, 1, or more) and
/// whether one follows, counting only as far as the nearest boundaries.
pub const ZONES: usize = 6;

/// Numbers a position, below [`POSITIONS`].
pub fn position(own: Role, before: Role, after: Role) -> usize {
    own as usize * JUNCTIONS + junction(before, after)
}

fn junction(before: Role, after: Role) -> usize {
    before as usize * 3 + after as usize
}

/// What is known of a symbol wherever it stands.
#[derive(Clone, Copy, Debug)]
pub struct Profile {
    pub class: Class,
    pub role: Role,
    /// The first [`Quality`] that it has, counted from 1, or 0 if it has none.
    pub quality: u8,
    /// Whether secondary alignment treats it as a boundary marker.
    pub is_marker: bool,
}

impl Profile {
    /// Either end of a word counts as a boundary.
    pub const EDGE: Self =
        Self { class: Class::Edge, role: Role::Boundary, quality: 0, is_marker: true };

    pub fn new(sound: Sound, is_marker: bool) -> Self {
        let class = Class::of(sound);
        let qualities = sound.qualities();
        let role = match class.family() {
            Family::Boundary => Role::Boundary,
            _ if qualities.has(Quality::Syllabic) => Role::Nucleus,
            Family::Vowel if qualities.has(Quality::Diphthong) => Role::Nucleus,
            Family::Vowel if !qualities.has(Quality::NonSyllabic) => Role::Nucleus,
            _ => Role::Consonant,
        };
        let quality = qualities.indices().next().map_or(0, |index| index as u8 + 1);
        Self { class, role, quality, is_marker }
    }
}

/// A segment with all that decides its site. It holds no score, so it serves every scheme.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Environment {
    /// `None` is the word's edge, here and in the next two fields.
    pub before: Option<Symbol>,
    /// The segment itself.
    pub symbol: Option<Symbol>,
    /// The segment that follows.
    pub after: Option<Symbol>,
    /// Below [`ZONES`].
    pub zone: u8,
}

/// One segment in its place, with the junction that follows it.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub profile: Profile,
    pub before: Profile,
    pub after: Profile,
    pub position: u8,
    pub zone: u8,
    pub junction: u8,
    /// Whether a marker of the other sequence may face a gap right after it.
    pub ends_at_boundary: bool,
}

impl Site {
    #[inline]
    pub fn new(environment: Environment, profiles: &[Profile]) -> Self {
        let before = profile_of(environment.before, profiles);
        let profile = profile_of(environment.symbol, profiles);
        let after = profile_of(environment.after, profiles);
        Self {
            profile,
            before,
            after,
            position: position(profile.role, before.role, after.role) as u8,
            zone: environment.zone,
            junction: junction(profile.role, after.role) as u8,
            // A tone belongs to the syllable that it closes, so its boundary lies after it only.
            ends_at_boundary: profile.is_marker || (after.is_marker && after.class != Class::Tone),
        }
    }
}

#[inline]
fn profile_of(symbol: Option<Symbol>, profiles: &[Profile]) -> Profile {
    symbol.map_or(Profile::EDGE, |symbol| profiles[usize::from(symbol)])
}

/// The environments of a word: of the edge before it, then of each segment. So environment `i`
/// belongs to row or column `i` of the matrix.
#[inline]
pub fn environments<'a>(
    word: &'a [Symbol],
    profiles: &'a [Profile],
) -> impl Iterator<Item = Environment> + 'a {
    let role_at = |index: usize| profile_of(word.get(index).copied(), profiles).role;

    let mut before = None;
    let mut symbol = None;
    // The nuclei since the last boundary, counted up to 2.
    let mut nuclei = 0;
    // The next segment that is not a consonant, found once for each run of consonants.
    let mut ahead = 0;
    (0..=word.len()).map(move |i| {
        let after = word.get(i).copied();
        ahead = ahead.max(i);
        while role_at(ahead) == Role::Consonant {
            ahead += 1;
        }
        let nucleus_follows = role_at(ahead) == Role::Nucleus;
        let zone = 2 * nuclei + u8::from(nucleus_follows);
        let environment = Environment { before, symbol, after, zone };

        nuclei = match profile_of(symbol, profiles).role {
            Role::Consonant => nuclei,
            Role::Nucleus => (nuclei + 1).min(2),
            Role::Boundary => 0,
        };
        before = symbol;
        symbol = after;
        environment
    })
}

/// The site of each of a word's [`environments`].
pub fn sites<'a>(word: &'a [Symbol], profiles: &'a [Profile]) -> impl Iterator<Item = Site> + 'a {
    environments(word, profiles).map(|environment| Site::new(environment, profiles))
}
