use super::{
    class::CLASSES,
    site::{self, POSITIONS, Profile, SEAMS, ZONES},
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

/// The weights, with those that each cell reads summed ahead. Sizes are powers of two, so that
/// a mask does the work of a bounds check.
#[derive(Debug)]
struct Costs {
    weights: Weights,
    positions: [[i32; 32]; 32],
    zones: [[i32; 8]; 8],
    seams: [[i32; 16]; 32],
    /// For each symbol and then the edge: what each class pays for a gap after it, and before it.
    flanks: Vec<[[i32; CLASSES]; 2]>,
}

const _: () = assert!(POSITIONS <= 32 && ZONES <= 8 && SEAMS <= 16);

/// What the cells of one row or column need to know of its site.
#[derive(Clone, Copy, Debug)]
pub struct Cursor {
    /// What the segment pays by its own word for facing a gap.
    loss: i32,
    pub symbol: Symbol,
    next: Symbol,
    class: u8,
    position: u8,
    zone: u8,
    seam: u8,
    is_marker: bool,
    ends_at_boundary: bool,
}

impl Context {
    /// `weights` are already scaled to the scoring's match, mismatch and gap.
    pub fn new(profiles: Vec<Profile>, weights: Option<Weights>, marker_pair: Option<i32>) -> Self {
        let costs = weights.map(|weights| {
            let flanks = |&other: &Profile| {
                [terms::left_flank, terms::right_flank]
                    .map(|flank| array::from_fn(|class| weights.sum(flank(class, other))))
            };
            Costs {
                positions: padded(&weights, terms::POSITION_PAIR),
                zones: padded(&weights, terms::ZONE_PAIR),
                seams: padded(&weights, terms::GAP_SEAM),
                flanks: profiles.iter().chain([&Profile::EDGE]).map(flanks).collect(),
                weights,
            }
        });
        Self { profiles, costs, marker_pair }
    }

    /// A cursor for each site of `a`, then for each of `b`.
    pub fn cursors(&self, a: &[Symbol], b: &[Symbol]) -> Vec<Cursor> {
        // Only flanks look the edge up, and an alphabet that has them is far from filling a symbol.
        let edge = self.profiles.len() as Symbol;
        let mut cursors = Vec::with_capacity(a.len() + b.len() + 2);
        for word in [a, b] {
            let symbol = |index: usize| word.get(index).copied().unwrap_or(edge);
            cursors.extend(site::sites(word, &self.profiles).enumerate().map(|(i, site)| Cursor {
                loss: self.costs.as_ref().map_or(0, |costs| costs.weights.sum(terms::loss(&site))),
                symbol: symbol(i.wrapping_sub(1)),
                next: symbol(i),
                class: site.profile.class as u8,
                position: site.position,
                zone: site.zone,
                seam: site.seam,
                is_marker: site.profile.is_marker,
                ends_at_boundary: site.ends_at_boundary,
            }));
        }
        cursors
    }

    /// What two segments score face to face, where their symbols score `listed`.
    #[inline(always)]
    pub fn substitution(&self, listed: i32, a: &Cursor, b: &Cursor) -> Option<i32> {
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
    pub fn gap(&self, gap: i32, own: &Cursor, other: &Cursor) -> Option<i32> {
        if !may_face_gap(own.is_marker, other.ends_at_boundary) {
            return None;
        }
        let Some(costs) = &self.costs else { return Some(gap) };
        let flanks = cell(&costs.flanks[usize::from(other.symbol)], 0, own.class)
            + cell(&costs.flanks[usize::from(other.next)], 1, own.class);
        Some(
            (gap - own.loss - flanks - cell(&costs.seams, own.position, other.seam))
                .clamp(-limits::SCORE, 0),
        )
    }

    /// No gap scores less.
    pub fn dearest_gap(&self, gap: i32) -> i32 {
        let most = |costs: &Costs| -> i32 {
            terms::GAP_TABLES
                .iter()
                .filter_map(|table| costs.weights.0[table.cells()].iter().max())
                .sum()
        };
        (gap - self.costs.as_ref().map_or(0, most)).clamp(-limits::SCORE, 0)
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

fn padded<const ROWS: usize, const COLUMNS: usize>(
    weights: &Weights,
    table: Table,
) -> [[i32; COLUMNS]; ROWS] {
    let (rows, columns) = (table.rows.size(), table.columns.unwrap_or(table.rows).size());
    let cost = |row, column| {
        if row < rows && column < columns { weights.0[table.at(row, column)] } else { 0 }
    };
    array::from_fn(|row| array::from_fn(|column| cost(row, column)))
}

#[inline(always)]
fn cell<const ROWS: usize, const COLUMNS: usize>(
    table: &[[i32; COLUMNS]; ROWS],
    row: u8,
    column: u8,
) -> i32 {
    table[usize::from(row) % ROWS][usize::from(column) % COLUMNS]
}
