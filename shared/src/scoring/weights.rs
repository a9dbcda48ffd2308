//! The costs of a scheme that depends on position, and the fitted ones of `cognate`.

use super::{
    preset::Preset,
    sound::Sound,
    terms::{self, TERMS},
};
use crate::Error;
use std::{
    fmt,
    sync::{Arc, LazyLock},
};

/// The scores of `cognate`. Ten points make an alignment e times as likely.
pub const COGNATE_PRESET: Preset = Preset { matched: 30, mismatch: -120, gap: -30, gap_open: -10 };

/// The weights that the example `fit_cognate` wrote.
pub static COGNATE: LazyLock<Weights> = LazyLock::new(|| {
    Weights::parse(include_str!("cognate.txt")).expect("the fitted weights fill the tables")
});

/// A cost for every term: what it takes from a match, or adds to the usual cost of a gap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weights(pub(super) Arc<[i32; TERMS]>);

impl Weights {
    /// Asks for the cost of each term. Two segments in the same position or zone always pay 0.
    pub fn from_fn(mut cost: impl FnMut(usize) -> i32) -> Self {
        let mut costs = [0; TERMS];
        for (term, slot) in costs.iter_mut().enumerate() {
            *slot = cost(term);
        }

        for table in [terms::POSITION_PAIR, terms::ZONE_PAIR] {
            for same in 0..table.rows.size() {
                costs[table.at(same, same)] = 0;
            }
        }
        Self(Arc::new(costs))
    }

    /// From the text that `Display` writes. Lines that start with `#` are comments.
    fn parse(text: &str) -> Result<Self, Error> {
        let cells =
            text.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace);
        match cells.map(str::parse).collect::<Result<Vec<i32>, _>>() {
            Ok(costs) if costs.len() == TERMS => Ok(Self::from_fn(|term| costs[term])),
            _ => Err(Error(format!("the weights are not {TERMS} whole numbers"))),
        }
    }

    #[inline(always)]
    pub(super) fn sum<const N: usize>(&self, terms: [usize; N]) -> i32 {
        terms.iter().map(|&term| self.0[term]).sum()
    }

    /// How far two different segments with these sounds score below a match: at least 1.
    pub(super) fn distance(&self, a: Sound, b: Sound) -> i32 {
        let mut cost = 0;
        terms::contrast(a, b, |term| cost += self.0[term]);
        cost.max(1)
    }
}

impl fmt::Display for Weights {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for table in terms::tables() {
            writeln!(formatter, "# {}", table.name)?;
            for row in 0..table.rows.size() {
                let cells: Vec<String> =
                    self.0[table.row(row)].iter().map(i32::to_string).collect();
                writeln!(formatter, "{}", cells.join(" "))?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fitted_file_has_the_layout_of_the_tables() {
        assert!(include_str!("cognate.txt").ends_with(&COGNATE.to_string()));
        assert_eq!(terms::tables().map(|table| table.cells().len()).sum::<usize>(), TERMS);
    }
}
