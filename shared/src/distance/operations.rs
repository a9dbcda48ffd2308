use super::Costs;
use crate::align::{Path, Step};
use std::{iter::Sum, ops::Add};

crate::named_enum! {
    /// What one column of an alignment does to `a`.
    #[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
    Operation {
        Match = "match",
        Substitution = "sub",
        Insertion = "ins",
        Deletion = "del",
    }
}

impl Operation {
    /// What `step` does when it arrives at `(i, j)`.
    #[inline]
    pub(super) fn arriving(step: Step, [i, j]: [usize; 2], a: &[u32], b: &[u32]) -> Self {
        match step {
            Step::Substitution if a[i - 1] == b[j - 1] => Self::Match,
            Step::Substitution => Self::Substitution,
            Step::Insertion => Self::Insertion,
            Step::Deletion => Self::Deletion,
        }
    }
}

/// The operation in each column of a path, which must be one through `a` and `b`.
pub fn operations(a: &[u32], b: &[u32], path: &Path) -> impl Iterator<Item = Operation> {
    path.arrivals().map(|(step, cell)| Operation::arriving(step, cell, a, b))
}

/// How often each operation occurs. Collect it from [`operations`], and sum it over a batch.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct Counts {
    pub matches: u64,
    pub substitutions: u64,
    pub insertions: u64,
    pub deletions: u64,
}

impl Counts {
    pub fn errors(self) -> u64 {
        self.substitutions + self.insertions + self.deletions
    }

    /// The units in `a`.
    pub fn reference_length(self) -> u64 {
        self.matches + self.substitutions + self.deletions
    }

    /// Errors for each unit of the reference, which can pass 1. `None` if the reference is empty.
    pub fn error_rate(self) -> Option<f64> {
        (self.reference_length() > 0).then(|| self.errors() as f64 / self.reference_length() as f64)
    }

    pub fn cost(self, costs: Costs) -> u64 {
        self.substitutions * u64::from(costs.of(Operation::Substitution))
            + self.insertions * u64::from(costs.of(Operation::Insertion))
            + self.deletions * u64::from(costs.of(Operation::Deletion))
    }
}

impl FromIterator<Operation> for Counts {
    fn from_iter<I: IntoIterator<Item = Operation>>(operations: I) -> Self {
        let mut counts = [0; 4];
        operations.into_iter().for_each(|operation| counts[operation as usize] += 1);
        let [matches, substitutions, insertions, deletions] = counts;
        Self { matches, substitutions, insertions, deletions }
    }
}

impl Add for Counts {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            matches: self.matches + other.matches,
            substitutions: self.substitutions + other.substitutions,
            insertions: self.insertions + other.insertions,
            deletions: self.deletions + other.deletions,
        }
    }
}

impl Sum for Counts {
    fn sum<I: Iterator<Item = Self>>(counts: I) -> Self {
        counts.fold(Self::default(), Add::add)
    }
}
