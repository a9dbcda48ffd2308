//! Unit-cost edit distance, which every neighbourhood measure rests on.

use paronym_core::{Scoring, scoring::SchemeName};
use paronym_kernels::Edge;

/// The words that `pld20` and `old20` average over.
pub const NEAREST: usize = 20;

/// The scoring whose score is minus the distance.
pub fn edit_distance() -> Scoring {
    Scoring::named(SchemeName::Levenshtein)
}

pub fn mean_distance(edges: &[Edge]) -> f64 {
    -edges.iter().map(|edge| f64::from(edge.score)).sum::<f64>() / edges.len() as f64
}

/// Whether exactly one edit turns one sequence into the other.
pub fn differ_by_one<T: PartialEq>(a: &[T], b: &[T]) -> bool {
    if a.len().abs_diff(b.len()) > 1 {
        return false;
    }
    let start = a.iter().zip(b).take_while(|(x, y)| x == y).count();
    let from_the_end = a[start..].iter().rev().zip(b[start..].iter().rev());
    let end = from_the_end.take_while(|(x, y)| x == y).count();
    a.len().max(b.len()) - start - end == 1
}
