//! The tables of costs behind `sca` and `cognate`, and which of their cells each step pays.
//!
//! A term is one cell of one table. All tables lie end to end in one vector, so a term is an index
//! into it. Scoring and fitting both go through the functions here, and so cannot disagree.

use super::{
    class::{CLASSES, Class, Family},
    features,
    site::{JUNCTIONS, POSITIONS, Profile, Site, ZONES},
    sound::{QUALITIES, Sound},
};
use crate::ipa::chart::Letter;
use std::ops::Range;

/// What the rows or the columns of a table stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    /// Sound classes.
    Class,
    /// Positions in the syllable.
    Position,
    /// So many values, with no broader groups.
    Plain(usize),
}

impl Axis {
    /// How many rows or columns it has.
    pub const fn size(self) -> usize {
        match self {
            Self::Class => CLASSES,
            Self::Position => POSITIONS,
            Self::Plain(size) => size,
        }
    }

    /// The broader group of a row or column. Fitting shares what it learns within a group.
    pub fn group(self, value: usize) -> usize {
        match self {
            Self::Class => Family::of(value) as usize,
            Self::Position => value / JUNCTIONS,
            Self::Plain(_) => value,
        }
    }
}

/// The shape of one table of costs, and where it lies among the terms.
#[derive(Clone, Copy, Debug)]
pub struct Table {
    /// Its heading in the file of weights.
    pub name: &'static str,
    /// What its rows stand for.
    pub rows: Axis,
    /// `None` for a symmetric table, of which only the lower triangle is kept.
    pub columns: Option<Axis>,
    start: usize,
}

impl Table {
    /// The table that lies right after this one.
    const fn then(self, name: &'static str, rows: Axis, columns: Option<Axis>) -> Self {
        Self { name, rows, columns, start: self.cells().end }
    }

    /// The term in a cell.
    #[inline(always)]
    pub const fn at(self, row: usize, column: usize) -> usize {
        let offset = match self.columns {
            Some(columns) => row * columns.size() + column,
            None if row < column => column * (column + 1) / 2 + row,
            None => row * (row + 1) / 2 + column,
        };
        self.start + offset
    }

    /// The terms of one row.
    pub const fn row(self, row: usize) -> Range<usize> {
        self.at(row, 0)..self.at(row + 1, 0)
    }

    /// All of its terms.
    pub const fn cells(self) -> Range<usize> {
        self.start..self.at(self.rows.size(), 0)
    }
}

use Axis::{Class as ByClass, Plain, Position as ByPosition};
const ONE: Axis = Plain(1);
const BY_QUALITY: Axis = Plain(QUALITIES + 1);

pub const DISTANCE: Table = Table {
    name: "distance",
    rows: ONE,
    columns: Some(Plain(features::UNRELATED as usize + 1)),
    start: 0,
};
pub const CLASS_PAIR: Table = DISTANCE.then("class with class", ByClass, None);
const END_PAIR: Table = CLASS_PAIR.then("last letter with last letter", ByClass, None);
const PLACE_PAIR: Table = END_PAIR.then("place with place", Plain(12), None);
const MANNER_PAIR: Table = PLACE_PAIR.then("manner with manner", Plain(11), None);
const VOWEL_STEPS: Table =
    MANNER_PAIR.then("steps of height by backness", Plain(7), Some(Plain(5)));
const QUALITY: Table =
    VOWEL_STEPS.then("contrast of quality", Plain(2), Some(Plain(QUALITIES + 1)));

/// In this table and the next, the diagonal is always 0.
pub const POSITION_PAIR: Table = QUALITY.then("position with position", ByPosition, None);
pub const ZONE_PAIR: Table = POSITION_PAIR.then("zone with zone", Plain(ZONES), None);

pub const GAP_POSITION: Table = ZONE_PAIR.then("gap by position", ByClass, Some(ByPosition));
const GAP_ZONE: Table = GAP_POSITION.then("gap by zone", ByClass, Some(Plain(ZONES)));
const GAP_QUALITY: Table = GAP_ZONE.then("gap by quality", ByClass, Some(BY_QUALITY));
const GAP_BEFORE: Table = GAP_QUALITY.then("gap by the class before", ByClass, Some(ByClass));
const GAP_AFTER: Table = GAP_BEFORE.then("gap by the class after", ByClass, Some(ByClass));
const LEFT_CLASS: Table = GAP_AFTER.then("gap by the other's class before", ByClass, Some(ByClass));
const LEFT_QUALITY: Table =
    LEFT_CLASS.then("gap by the other's quality before", ByClass, Some(BY_QUALITY));
const RIGHT_CLASS: Table =
    LEFT_QUALITY.then("gap by the other's class after", ByClass, Some(ByClass));
const RIGHT_QUALITY: Table =
    RIGHT_CLASS.then("gap by the other's quality after", ByClass, Some(BY_QUALITY));
pub const GAP_JUNCTION: Table =
    RIGHT_QUALITY.then("gap by the other's junction", ByPosition, Some(Plain(JUNCTIONS)));

/// The tables from which two segments pay for facing each other.
pub const SUBSTITUTION_TABLES: [Table; 9] = [
    DISTANCE,
    CLASS_PAIR,
    END_PAIR,
    PLACE_PAIR,
    MANNER_PAIR,
    VOWEL_STEPS,
    QUALITY,
    POSITION_PAIR,
    ZONE_PAIR,
];

/// A gap pays one cell of each.
pub const GAP_TABLES: [Table; 10] = [
    GAP_POSITION,
    GAP_ZONE,
    GAP_QUALITY,
    GAP_BEFORE,
    GAP_AFTER,
    LEFT_CLASS,
    LEFT_QUALITY,
    RIGHT_CLASS,
    RIGHT_QUALITY,
    GAP_JUNCTION,
];

/// Those of [`GAP_TABLES`] that [`loss`] reads.
pub const LOSS_TABLES: [Table; 5] = [GAP_POSITION, GAP_ZONE, GAP_QUALITY, GAP_BEFORE, GAP_AFTER];
/// Those that [`left_flank`] reads.
pub const LEFT_TABLES: [Table; 2] = [LEFT_CLASS, LEFT_QUALITY];
/// Those that [`right_flank`] reads, and that of the junction.
pub const RIGHT_TABLES: [Table; 3] = [RIGHT_CLASS, RIGHT_QUALITY, GAP_JUNCTION];

/// How many terms there are in all the tables.
pub const TERMS: usize = GAP_JUNCTION.cells().end;

/// Every table, in the order of its terms.
pub fn tables() -> impl Iterator<Item = Table> {
    SUBSTITUTION_TABLES.into_iter().chain(GAP_TABLES)
}

/// Calls `pay` with each term that two different sounds pay for facing each other, wherever they
/// stand.
pub fn contrast(a: Sound, b: Sound, mut pay: impl FnMut(usize)) {
    pay(DISTANCE.at(0, features::distance(a, b) as usize));
    pay(CLASS_PAIR.at(Class::of(a) as usize, Class::of(b) as usize));

    let Sound::Speech { first, last, .. } = a else { return };
    let Sound::Speech { first: other_first, last: other_last, .. } = b else { return };
    if first != last || other_first != other_last {
        pay(END_PAIR.at(Class::of_letter(last) as usize, Class::of_letter(other_last) as usize));
    }

    // Two vowels have a row of their own.
    let row = usize::from(first.is_vowel() && other_first.is_vowel());
    for quality in a.qualities().contrast(b.qualities()).indices() {
        pay(QUALITY.at(row, quality));
    }

    let differs_in_voice_or_lips = match (first, other_first) {
        (
            Letter::Consonant { place, manner, voiced, .. },
            Letter::Consonant {
                place: other_place,
                manner: other_manner,
                voiced: other_voiced,
                ..
            },
        ) => {
            pay(PLACE_PAIR.at(place as usize, other_place as usize));
            pay(MANNER_PAIR.at(manner as usize, other_manner as usize));
            voiced != other_voiced
        }
        (
            Letter::Vowel { height, backness, rounded },
            Letter::Vowel {
                height: other_height,
                backness: other_backness,
                rounded: other_rounded,
            },
        ) => {
            let height_steps = height.abs_diff(other_height);
            let backness_steps = backness.abs_diff(other_backness);
            pay(VOWEL_STEPS.at(height_steps.into(), backness_steps.into()));
            rounded != other_rounded
        }
        _ => false,
    };
    if differs_in_voice_or_lips {
        pay(QUALITY.at(row, QUALITIES));
    }
}

/// The terms that a segment pays for facing a gap which depend only on its own word.
#[inline(always)]
pub fn loss(site: &Site) -> [usize; 5] {
    let class = site.profile.class as usize;
    [
        GAP_POSITION.at(class, site.position.into()),
        GAP_ZONE.at(class, site.zone.into()),
        GAP_QUALITY.at(class, site.profile.quality.into()),
        GAP_BEFORE.at(class, site.before.class as usize),
        GAP_AFTER.at(class, site.after.class as usize),
    ]
}

/// What a class pays for facing a gap that has `other` on its left, in the other word.
pub fn left_flank(class: usize, other: Profile) -> [usize; 2] {
    [LEFT_CLASS.at(class, other.class as usize), LEFT_QUALITY.at(class, other.quality.into())]
}

/// The same for what is on the gap's right.
pub fn right_flank(class: usize, other: Profile) -> [usize; 2] {
    [RIGHT_CLASS.at(class, other.class as usize), RIGHT_QUALITY.at(class, other.quality.into())]
}
