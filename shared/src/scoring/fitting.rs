//! The parts of `cognate` and `heard` that the programs which fit them need. Not a stable
//! interface.

pub use super::{
    terms::{Axis, TERMS, Table, tables},
    weights::Weights,
};

use super::{
    SchemeName, Scoring,
    context::{may_face_gap, may_pair},
    markers,
    site::{self, Profile, Site},
    sound::Sound,
    terms,
    weights::COGNATE_PRESET,
};
use crate::{Symbol, Units, align::Step};

/// The parts of `heard`. The rest of this module is for `cognate`.
pub mod heard {
    pub use crate::scoring::heard::{Amounts, Contrast, TERMS, Term, Weights};
}

/// What opening a gap scores under `cognate`. It is fixed, not fitted.
pub const GAP_OPEN: i32 = COGNATE_PRESET.gap_open;

/// `cognate` with secondary alignment, under other weights than the committed ones.
pub fn scoring(weights: Weights) -> Scoring {
    Scoring { weights: Some(weights), secondary: true, ..Scoring::named(SchemeName::Cognate) }
}

/// The cost of a term before fitting. Only distance on the chart costs anything.
pub fn prior(term: usize) -> i32 {
    if terms::DISTANCE.cells().contains(&term) { 5 * term as i32 } else { 0 }
}

/// A word, with the sounds and positions on which the scores of its steps depend.
#[derive(Clone, Debug)]
pub struct Word {
    segments: Vec<String>,
    sounds: Vec<Sound>,
    sites: Vec<Site>,
}

impl Word {
    /// Analyses a word of fewer than 65,536 normalised segments.
    pub fn new(segments: Vec<String>) -> Self {
        let sounds: Vec<Sound> = segments.iter().map(|segment| Sound::of(segment)).collect();
        let profile = |(segment, &sound): (&String, &Sound)| {
            Profile::new(sound, markers::is_marker(segment, None, Units::Ipa))
        };
        let profiles: Vec<Profile> = segments.iter().zip(&sounds).map(profile).collect();

        // Each position is its own symbol.
        let symbols: Vec<Symbol> = (0..segments.len()).map(|index| index as Symbol).collect();
        let sites = site::sites(&symbols, &profiles).collect();
        Self { segments, sounds, sites }
    }

    /// The segments that it was made from.
    pub fn segments(&self) -> &[String] {
        &self.segments
    }
}

/// Lists what a step into cell `(i, j)` costs. `pay` is called with each group of terms, and the
/// floor to which their sum is raised.
///
/// Returns the score from which those sums are subtracted, or `None` if the step is forbidden.
pub fn step_terms(
    [a, b]: [&Word; 2],
    step: Step,
    [i, j]: [usize; 2],
    pay: impl FnMut(&[usize], i32),
) -> Option<i32> {
    match step {
        Step::Substitution => substitution_terms([a, b], [i, j], pay),
        Step::Insertion => gap_terms(&b.sites[j], &a.sites[i], pay),
        Step::Deletion => gap_terms(&a.sites[i], &b.sites[j], pay),
    }
}

/// For the segment at `site`, facing a gap just after `other`.
fn gap_terms(site: &Site, other: &Site, mut pay: impl FnMut(&[usize], i32)) -> Option<i32> {
    if !may_face_gap(site.profile.is_marker, other.ends_at_boundary) {
        return None;
    }

    let class = site.profile.class as usize;
    let [left_class, left_quality] = terms::left_flank(class, other.profile);
    let [right_class, right_quality] = terms::right_flank(class, other.after);
    let junction = terms::GAP_JUNCTION.at(site.position.into(), other.junction.into());
    let by_other_word = [left_class, left_quality, right_class, right_quality, junction];

    let gap = COGNATE_PRESET.gap;
    pay([terms::loss(site), by_other_word].as_flattened(), gap);
    Some(gap)
}

fn substitution_terms(
    [a, b]: [&Word; 2],
    [i, j]: [usize; 2],
    mut pay: impl FnMut(&[usize], i32),
) -> Option<i32> {
    let site = &a.sites[i];
    let other = &b.sites[j];
    if !may_pair(site.profile.is_marker, other.profile.is_marker) {
        return None;
    }

    if a.segments[i - 1] != b.segments[j - 1] {
        let mut group = [0; 24];
        let mut count = 0;
        terms::contrast(a.sounds[i - 1], b.sounds[j - 1], |term| {
            group[count] = term;
            count += 1;
        });
        pay(&group[..count], 1);
    }

    let position = terms::POSITION_PAIR.at(site.position.into(), other.position.into());
    let zone = terms::ZONE_PAIR.at(site.zone.into(), other.zone.into());
    match (site.position != other.position, site.zone != other.zone) {
        (true, true) => pay(&[position, zone], 0),
        (true, false) => pay(&[position], 0),
        (false, true) => pay(&[zone], 0),
        (false, false) => pay(&[], 0),
    }
    Some(COGNATE_PRESET.matched)
}
