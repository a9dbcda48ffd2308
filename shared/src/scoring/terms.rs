//! The tables of costs behind `sca` and `cognate`, and which of their cells each step pays.
//!
//! All tables lie end to end in one vector, so a term is an index into it. Scoring and fitting
//! both go through the functions here, and so cannot disagree.

use super::{
    class::{CLASSES, Class, Family},
    features,
    site::{POSITIONS, Profile, SEAMS, Site, ZONES},
    sound::{QUALITIES, Sound},
};
use crate::ipa::chart::Letter;
use std::ops::Range;

/// What the rows or the columns of a table stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Class,
    Position,
    Plain(usize),
}

impl Axis {
    pub const fn size(self) -> usize {
        match self {
            Self::Class => CLASSES,
            Self::Position => POSITIONS,
            Self::Plain(size) => size,
        }
    }

    /// The broader group of a row or column, whose members can learn from each other.
    pub fn group(self, value: usize) -> usize {
        match self {
            Self::Class => Family::of(value) as usize,
            Self::Position => value / SEAMS,
            Self::Plain(_) => value,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Table {
    pub name: &'static str,
    pub rows: Axis,
    /// `None` for a symmetric table, of which only the lower triangle is kept.
    pub columns: Option<Axis>,
    start: usize,
}

impl Table {
    const fn then(self, name: &'static str, rows: Axis, columns: Option<Axis>) -> Self {
        Self { name, rows, columns, start: self.cells().end }
    }

    #[inline(always)]
    pub const fn at(self, row: usize, column: usize) -> usize {
        self.start
            + match self.columns {
                Some(columns) => row * columns.size() + column,
                None if row < column => column * (column + 1) / 2 + row,
                None => row * (row + 1) / 2 + column,
            }
    }

    pub const fn row(self, row: usize) -> Range<usize> {
        self.at(row, 0)..self.at(row + 1, 0)
    }

    pub const fn cells(self) -> Range<usize> {
        self.start..self.at(self.rows.size(), 0)
    }
}

use Axis::{Class as ByClass, Plain, Position as ByPosition};
const ONE: Axis = Plain(1);
const BY_COLOUR: Axis = Plain(QUALITIES + 1);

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
const GAP_COLOUR: Table = GAP_ZONE.then("gap by quality", ByClass, Some(BY_COLOUR));
const GAP_BEFORE: Table = GAP_COLOUR.then("gap by the class before", ByClass, Some(ByClass));
const GAP_AFTER: Table = GAP_BEFORE.then("gap by the class after", ByClass, Some(ByClass));
const LEFT_CLASS: Table = GAP_AFTER.then("gap by the other's class before", ByClass, Some(ByClass));
const LEFT_COLOUR: Table =
    LEFT_CLASS.then("gap by the other's quality before", ByClass, Some(BY_COLOUR));
const RIGHT_CLASS: Table =
    LEFT_COLOUR.then("gap by the other's class after", ByClass, Some(ByClass));
const RIGHT_COLOUR: Table =
    RIGHT_CLASS.then("gap by the other's quality after", ByClass, Some(BY_COLOUR));
pub const GAP_SEAM: Table =
    RIGHT_COLOUR.then("gap by the other's seam", ByPosition, Some(Plain(SEAMS)));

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
    GAP_COLOUR,
    GAP_BEFORE,
    GAP_AFTER,
    LEFT_CLASS,
    LEFT_COLOUR,
    RIGHT_CLASS,
    RIGHT_COLOUR,
    GAP_SEAM,
];

pub const TERMS: usize = GAP_SEAM.cells().end;

pub fn tables() -> impl Iterator<Item = Table> {
    SUBSTITUTION_TABLES.into_iter().chain(GAP_TABLES)
}

/// What the sounds of two different segments pay for facing each other, wherever they stand.
pub fn contrast(a: Sound, b: Sound, mut pay: impl FnMut(usize)) {
    pay(DISTANCE.at(0, features::distance(a, b) as usize));
    pay(CLASS_PAIR.at(Class::of(a) as usize, Class::of(b) as usize));
    let (Sound::Speech { first, last, .. }, Sound::Speech { first: other, last: other_last, .. }) =
        (a, b)
    else {
        return;
    };
    if first != last || other != other_last {
        pay(END_PAIR.at(Class::of_letter(last) as usize, Class::of_letter(other_last) as usize));
    }
    let row = usize::from(first.is_vowel() && other.is_vowel());
    a.qualities()
        .contrast(b.qualities())
        .indices()
        .for_each(|quality| pay(QUALITY.at(row, quality)));
    let differs_in_voice_or_lips = match (first, other) {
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
            pay(VOWEL_STEPS.at(
                height.abs_diff(other_height).into(),
                backness.abs_diff(other_backness).into(),
            ));
            rounded != other_rounded
        }
        _ => false,
    };
    if differs_in_voice_or_lips {
        pay(QUALITY.at(row, QUALITIES));
    }
}

/// What a segment pays for facing a gap, by its own word.
#[inline(always)]
pub fn loss(site: &Site) -> [usize; 5] {
    let class = site.profile.class as usize;
    [
        GAP_POSITION.at(class, site.position.into()),
        GAP_ZONE.at(class, site.zone.into()),
        GAP_COLOUR.at(class, site.profile.colour.into()),
        GAP_BEFORE.at(class, site.before.class as usize),
        GAP_AFTER.at(class, site.after.class as usize),
    ]
}

/// What a class pays for facing a gap that has `other` on its left, in the other word.
pub fn left_flank(class: usize, other: Profile) -> [usize; 2] {
    [LEFT_CLASS.at(class, other.class as usize), LEFT_COLOUR.at(class, other.colour.into())]
}

/// The same for what is on the gap's right.
pub fn right_flank(class: usize, other: Profile) -> [usize; 2] {
    [RIGHT_CLASS.at(class, other.class as usize), RIGHT_COLOUR.at(class, other.colour.into())]
}
