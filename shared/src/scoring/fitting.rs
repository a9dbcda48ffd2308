//! What the program that fits `cognate` needs to see of it. Not a stable interface.

pub use super::{
    terms::{Axis, TERMS, Table, tables},
    weights::{COGNATE_GAP_OPEN as GAP_OPEN, Weights},
};

use super::{
    Scheme, Scoring,
    context::{may_face_gap, may_pair},
    markers,
    site::{self, Profile, Site},
    sound::Sound,
    terms,
    weights::COGNATE_PRESET,
};
use crate::{Symbol, Units, align::Step};

/// `cognate` with secondary alignment, under other weights than the committed ones.
pub fn scoring(weights: Weights) -> Scoring {
    Scoring { weights: Some(weights), secondary: true, ..Scoring::preset(Scheme::Cognate) }
}

/// The cost of a term before any evidence: that of its distance on the chart, or nothing.
pub fn prior(term: usize) -> i32 {
    if terms::DISTANCE.cells().contains(&term) { 5 * term as i32 } else { 0 }
}

/// A word with all that its steps depend on.
#[derive(Clone, Debug)]
pub struct Word {
    segments: Vec<String>,
    sounds: Vec<Sound>,
    sites: Vec<Site>,
}

impl Word {
    /// From fewer than 65,536 normalised segments.
    pub fn new(segments: Vec<String>) -> Self {
        let sounds: Vec<Sound> = segments.iter().map(|segment| Sound::of(segment)).collect();
        let is_marker =
            segments.iter().map(|segment| markers::is_marker(segment, None, Units::Ipa));
        let profiles: Vec<_> =
            sounds.iter().zip(is_marker).map(|(&sound, is)| Profile::new(sound, is)).collect();
        let symbols: Vec<Symbol> = (0..segments.len()).map(|index| index as Symbol).collect();
        Self { sites: site::sites(&symbols, &profiles).collect(), segments, sounds }
    }

    pub fn segments(&self) -> &[String] {
        &self.segments
    }
}

/// Gives `pay` each group of terms that a step pays, with the least that their sum counts for.
/// Returns the score from which the groups are taken, or `None` if the step is forbidden.
pub fn step_terms(
    [a, b]: [&Word; 2],
    step: Step,
    [i, j]: [usize; 2],
    mut pay: impl FnMut(&[usize], i32),
) -> Option<i32> {
    let [matched, _, gap] = COGNATE_PRESET;
    let (site, other) = if step == Step::Insertion {
        (&b.sites[j], &a.sites[i])
    } else {
        (&a.sites[i], &b.sites[j])
    };
    if step != Step::Substitution {
        return may_face_gap(site.profile.is_marker, other.ends_at_boundary).then(|| {
            let class = site.profile.class as usize;
            let ([a, b], [c, d]) =
                (terms::left_flank(class, other.profile), terms::right_flank(class, other.after));
            let seam = terms::GAP_SEAM.at(site.position.into(), other.seam.into());
            pay([terms::loss(site), [a, b, c, d, seam]].as_flattened(), gap);
            gap
        });
    }
    may_pair(site.profile.is_marker, other.profile.is_marker).then(|| {
        let (mut group, mut count) = ([0; 24], 0);
        if a.segments[i - 1] != b.segments[j - 1] {
            terms::contrast(a.sounds[i - 1], b.sounds[j - 1], |term| {
                group[count] = term;
                count += 1;
            });
            pay(&group[..count], 1);
        }
        let differs = [site.position != other.position, site.zone != other.zone];
        let displacement = [
            terms::POSITION_PAIR.at(site.position.into(), other.position.into()),
            terms::ZONE_PAIR.at(site.zone.into(), other.zone.into()),
        ];
        pay(&displacement[usize::from(!differs[0])..1 + usize::from(differs[1])], 0);
        matched
    })
}
