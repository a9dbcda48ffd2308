//! Scores that depend on where a segment stands, laid out for the aligner's inner loop.

use super::{
    class::CLASSES,
    site::{self, JUNCTIONS, POSITIONS, Profile, Site, ZONES},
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
#[derive(Clone, Copy, Debug)]
pub struct PackedSite {
    /// The part of a gap's cost that depends only on the segment's own word.
    loss: i32,
    pub symbol: Symbol,
    /// The symbol after it, or the edge.
    next: Symbol,
    class: u8,
    position: u8,
    zone: u8,
    junction: u8,
    is_marker: bool,
    ends_at_boundary: bool,
}

impl Context {
    /// `weights` are already scaled to the scoring's match, mismatch and gap.
    pub fn new(profiles: Vec<Profile>, weights: Option<Weights>, marker_pair: Option<i32>) -> Self {
        let costs = weights.map(|weights| Costs::new(weights, &profiles));
        Self { profiles, costs, marker_pair }
    }

    /// The sites of `a`, then those of `b`.
    pub fn pack(&self, a: &[Symbol], b: &[Symbol]) -> Vec<PackedSite> {
        // The edge is the symbol after the last. Only `flanks` is indexed by it, and an alphabet
        // with weights is small enough to leave that symbol free.
        let edge = self.profiles.len() as Symbol;
        let loss = |site: &Site| match &self.costs {
            Some(costs) => costs.weights.sum(terms::loss(site)),
            None => 0,
        };

        let mut packed = Vec::with_capacity(a.len() + b.len() + 2);
        for word in [a, b] {
            let symbol = |index: usize| word.get(index).copied().unwrap_or(edge);
            let sites = site::sites(word, &self.profiles).enumerate();
            packed.extend(sites.map(|(i, site)| PackedSite {
                loss: loss(&site),
                symbol: symbol(i.wrapping_sub(1)),
                next: symbol(i),
                class: site.profile.class as u8,
                position: site.position,
                zone: site.zone,
                junction: site.junction,
                is_marker: site.profile.is_marker,
                ends_at_boundary: site.ends_at_boundary,
            }));
        }
        packed
    }

    /// What two segments score face to face, where their symbols score `listed`.
    #[inline(always)]
    pub fn substitution(&self, listed: i32, a: &PackedSite, b: &PackedSite) -> Option<i32> {
        if !may_pair(a.is_marker, b.is_marker) {
            return None;
        }
        let Some(costs) = &self.costs else {
            return Some(self.marker_pair.filter(|_| a.is_marker).unwrap_or(listed));
        };

        let displacement =
            cell(&costs.positions, a.position, b.position) + cell(&costs.zones, a.zone, b.zone);
        Some((listed - displacement.max(0)).max(-limits::SCORE))
    }

    /// What a segment scores against a gap right after `other`, where the usual gap scores `gap`.
    #[inline(always)]
    pub fn gap(&self, gap: i32, own: &PackedSite, other: &PackedSite) -> Option<i32> {
        if !may_face_gap(own.is_marker, other.ends_at_boundary) {
            return None;
        }
        let Some(costs) = &self.costs else { return Some(gap) };

        let flanks = cell(&costs.flanks[usize::from(other.symbol)], 0, own.class)
            + cell(&costs.flanks[usize::from(other.next)], 1, own.class);
        let junction = cell(&costs.junctions, own.position, other.junction);
        Some((gap - own.loss - flanks - junction).clamp(-limits::SCORE, 0))
    }

    /// A lower bound on what any segment scores against a gap.
    pub fn lowest_gap_score(&self, gap: i32) -> i32 {
        let most_added = self.costs.as_ref().map_or(0, |costs| {
            let greatest = |table: &Table| costs.weights.0[table.cells()].iter().max();
            terms::GAP_TABLES.iter().filter_map(greatest).sum::<i32>()
        });
        (gap - most_added).clamp(-limits::SCORE, 0)
    }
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
