//! Scores that depend on where a segment stands, laid out for the aligner's inner loop.

use super::{
    class::CLASSES,
    site::{self, Environment, JUNCTIONS, POSITIONS, Profile, Site, ZONES},
    terms::{self, Table},
    weights::Weights,
};
use crate::{Symbol, limits};
use std::array;

/// The part of a model that depends on where a segment stands: boundaries and prosodic position.
#[derive(Debug)]
pub struct Context {
    /// By symbol.
    profiles: Vec<Profile>,
    /// `None` where only boundaries matter.
    costs: Option<Costs>,
    /// What any two markers score, where the substitution scores do not say.
    marker_pair: Option<i32>,
}

/// The weights, with the sums that every cell needs worked out in advance. The arrays' sizes are
/// powers of two, so that a mask replaces a bounds check.
#[derive(Debug)]
struct Costs {
    weights: Weights,
    positions: [[i32; 32]; 32],
    zones: [[i32; 8]; 8],
    junctions: [[i32; 16]; 32],
    /// What each class pays for facing a gap just after, and just before, a symbol of the other
    /// word. Indexed by that symbol, with the word's edge last.
    flanks: Vec<[[i32; CLASSES]; 2]>,
}

const _: () = assert!(POSITIONS <= 32 && ZONES <= 8 && JUNCTIONS <= 16);

impl Costs {
    fn new(weights: Weights, profiles: &[Profile]) -> Self {
        let flanks = |&other: &Profile| {
            let left = array::from_fn(|class| weights.sum(terms::left_flank(class, other)));
            let right = array::from_fn(|class| weights.sum(terms::right_flank(class, other)));
            [left, right]
        };
        Self {
            positions: padded(&weights, terms::POSITION_PAIR),
            zones: padded(&weights, terms::ZONE_PAIR),
            junctions: padded(&weights, terms::GAP_JUNCTION),
            flanks: profiles.iter().chain([&Profile::EDGE]).map(flanks).collect(),
            weights,
        }
    }
}

/// A site, reduced to what the cells of its row or column read.
#[derive(Clone, Copy, Debug, Default)]
pub struct PackedSite {
    /// The part of a gap's cost that depends only on the segment's own word.
    pub loss: i32,
    /// The segment, or the edge.
    pub symbol: Symbol,
    /// The symbol after it, or the edge.
    next: Symbol,
    class: u8,
    position: u8,
    zone: u8,
    junction: u8,
    /// Whether secondary alignment takes it for a boundary marker.
    pub is_marker: bool,
    /// Whether a marker of the other word may face a gap right after it.
    pub ends_at_boundary: bool,
}

impl PackedSite {
    /// The number of its sound class.
    pub(crate) fn class(&self) -> u8 {
        self.class
    }

    /// The number of its role in the syllable.
    pub(crate) fn role(&self) -> u8 {
        self.position / JUNCTIONS as u8
    }

    /// The number of its zone.
    pub(crate) fn zone(&self) -> u8 {
        self.zone
    }
}

/// Each key numbers what one part of a score reads of a site. Sites with equal keys get equal
/// answers there, so the kernels work each answer out once.
impl PackedSite {
    /// For either site of [`Context::displacement`].
    pub fn place_key(&self) -> usize {
        usize::from(self.position) * ZONES + usize::from(self.zone)
    }

    /// For the `own` site of both flanks.
    pub fn own_key(&self) -> usize {
        let kind = usize::from(self.class) * POSITIONS + usize::from(self.position);
        2 * kind + usize::from(self.is_marker)
    }

    /// For the `other` site of [`Context::left_flank`].
    pub fn left_key(&self) -> usize {
        2 * usize::from(self.symbol) + usize::from(self.ends_at_boundary)
    }

    /// For the `other` site of [`Context::right_flank`].
    pub fn right_key(&self) -> usize {
        usize::from(self.next) * JUNCTIONS + usize::from(self.junction)
    }
}

impl Context {
    /// `weights` are already scaled to the scoring's match, mismatch and gap.
    pub fn new(profiles: Vec<Profile>, weights: Option<Weights>, marker_pair: Option<i32>) -> Self {
        let costs = weights.map(|weights| Costs::new(weights, &profiles));
        Self { profiles, costs, marker_pair }
    }

    /// The environments of a word: of the edge before it, then of each segment.
    #[inline]
    pub fn environments<'a>(&'a self, word: &'a [Symbol]) -> impl Iterator<Item = Environment> {
        site::environments(word, &self.profiles)
    }

    /// A number for the role of each of the first symbols. Two contexts that agree on them give
    /// words of those symbols the same environments.
    pub fn roles(&self, symbols: usize) -> Vec<u8> {
        self.profiles.iter().take(symbols).map(|profile| profile.role as u8).collect()
    }

    /// Whether any symbol is a boundary marker, and so some steps are forbidden.
    pub fn has_markers(&self) -> bool {
        self.profiles.iter().any(|profile| profile.is_marker)
    }

    /// What two markers score, if `symbol` is one and the substitution scores do not say.
    pub fn marker_score(&self, symbol: Symbol) -> Option<i32> {
        self.marker_pair.filter(|_| self.profiles[usize::from(symbol)].is_marker)
    }

    /// What any two markers score, where the substitution scores do not say.
    pub fn marker_pair(&self) -> Option<i32> {
        self.marker_pair
    }

    /// The site of a segment in this environment.
    #[inline]
    pub fn site(&self, environment: Environment) -> PackedSite {
        // The edge is the symbol after the last. Only `flanks` is indexed by it, and an alphabet
        // with weights is small enough to leave that symbol free.
        let edge = self.profiles.len() as Symbol;
        let site = Site::new(environment, &self.profiles);
        PackedSite {
            loss: self.costs.as_ref().map_or(0, |costs| costs.weights.sum(terms::loss(&site))),
            symbol: environment.symbol.unwrap_or(edge),
            next: environment.after.unwrap_or(edge),
            class: site.profile.class as u8,
            position: site.position,
            zone: site.zone,
            junction: site.junction,
            is_marker: site.profile.is_marker,
            ends_at_boundary: site.ends_at_boundary,
        }
    }

    /// The sites of `a`, then those of `b`.
    pub fn pack(&self, a: &[Symbol], b: &[Symbol]) -> Vec<PackedSite> {
        let mut packed = Vec::with_capacity(a.len() + b.len() + 2);
        for word in [a, b] {
            packed.extend(self.environments(word).map(|environment| self.site(environment)));
        }
        packed
    }

    /// What two segments score face to face, where their symbols score `listed`.
    #[inline(always)]
    pub fn substitution(&self, listed: i32, a: &PackedSite, b: &PackedSite) -> Option<i32> {
        let score = self.in_like_places(listed, a, b)? - self.displacement(a, b);
        Some(score.max(-limits::SCORE))
    }

    /// The same, if they stood in like places.
    #[inline(always)]
    pub fn in_like_places(&self, listed: i32, a: &PackedSite, b: &PackedSite) -> Option<i32> {
        let score = self.marker_pair.filter(|_| a.is_marker).unwrap_or(listed);
        may_pair(a.is_marker, b.is_marker).then_some(score)
    }

    /// What two segments pay for standing in unlike places. It is never negative.
    #[inline(always)]
    pub fn displacement(&self, a: &PackedSite, b: &PackedSite) -> i32 {
        let Some(costs) = &self.costs else { return 0 };
        let position = cell(&costs.positions, a.position, b.position);
        let zone = cell(&costs.zones, a.zone, b.zone);
        (position + zone).max(0)
    }

    /// What a segment scores against a gap right after `other`, where the usual gap scores `gap`.
    #[inline(always)]
    pub fn gap(&self, gap: i32, own: &PackedSite, other: &PackedSite) -> Option<i32> {
        let added = own.loss + self.left_flank(own, other)? + self.right_flank(own, other);
        Some((gap - added).clamp(-limits::SCORE, 0))
    }

    /// What that gap costs for the segment on its left. `None` if a boundary forbids the gap.
    #[inline(always)]
    pub fn left_flank(&self, own: &PackedSite, other: &PackedSite) -> Option<i32> {
        let cost = |costs: &Costs| cell(&costs.flanks[usize::from(other.symbol)], 0, own.class);
        let cost = self.costs.as_ref().map_or(0, cost);
        may_face_gap(own.is_marker, other.ends_at_boundary).then_some(cost)
    }

    /// What it costs for the segment on its right, and for the junction of the two.
    #[inline(always)]
    pub fn right_flank(&self, own: &PackedSite, other: &PackedSite) -> i32 {
        let Some(costs) = &self.costs else { return 0 };
        let flank = cell(&costs.flanks[usize::from(other.next)], 1, own.class);
        flank + cell(&costs.junctions, own.position, other.junction)
    }

    /// The least and the most that each part of a gap's cost can be.
    pub fn gap_ranges(&self) -> GapRanges {
        let Some(costs) = &self.costs else { return GapRanges::default() };
        let range = |tables: &[Table]| {
            let cells = |table: &Table| costs.weights.0[table.cells()].iter();
            let least = tables.iter().filter_map(|table| cells(table).min()).sum();
            let most = tables.iter().filter_map(|table| cells(table).max()).sum();
            [least, most]
        };
        GapRanges {
            loss: range(&terms::LOSS_TABLES),
            left: range(&terms::LEFT_TABLES),
            right: range(&terms::RIGHT_TABLES),
        }
    }

    /// Bounds on what any segment scores against a gap, where the usual gap scores `gap`.
    pub fn gap_scores(&self, gap: i32) -> [i32; 2] {
        let GapRanges { loss, left, right } = self.gap_ranges();
        let score =
            |end: usize| (gap - loss[end] - left[end] - right[end]).clamp(-limits::SCORE, 0);
        [score(1), score(0)]
    }
}

/// The least and the most of each part of a gap's cost.
#[derive(Clone, Copy, Debug, Default)]
pub struct GapRanges {
    /// Of [`PackedSite::loss`].
    pub loss: [i32; 2],
    /// Of [`Context::left_flank`].
    pub left: [i32; 2],
    /// Of [`Context::right_flank`].
    pub right: [i32; 2],
}

/// A marker never pairs with a non-marker.
#[inline(always)]
pub fn may_pair(is_marker: bool, other_is_marker: bool) -> bool {
    is_marker == other_is_marker
}

/// A marker may face a gap only where the other sequence is at a boundary or at either end.
#[inline(always)]
pub fn may_face_gap(is_marker: bool, other_is_at_boundary: bool) -> bool {
    !is_marker || other_is_at_boundary
}

/// A table of the weights as an array, filled out with zeros.
fn padded<const ROWS: usize, const COLUMNS: usize>(
    weights: &Weights,
    table: Table,
) -> [[i32; COLUMNS]; ROWS] {
    let rows = table.rows.size();
    let columns = table.columns.unwrap_or(table.rows).size();
    let cost = |row, column| {
        if row < rows && column < columns { weights.0[table.at(row, column)] } else { 0 }
    };
    array::from_fn(|row| array::from_fn(|column| cost(row, column)))
}

/// Reads an array with no bounds check: the remainders compile to masks, and change no index.
#[inline(always)]
fn cell<const ROWS: usize, const COLUMNS: usize>(
    table: &[[i32; COLUMNS]; ROWS],
    row: u8,
    column: u8,
) -> i32 {
    table[usize::from(row) % ROWS][usize::from(column) % COLUMNS]
}
