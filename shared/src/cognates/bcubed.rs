//! How well sets agree with an expert's: the B-cubed scores of Bagga and Baldwin (1998).

use super::Form;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Three scores from 0 to 1, where 1 is full agreement.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct BCubed {
    /// The share of a word's set that the expert also puts with it, averaged over words.
    pub precision: f64,
    /// The share of a word's expert set that is found with it, averaged over words.
    pub recall: f64,
    /// The harmonic mean of the two.
    pub f_score: f64,
}

/// Scores the sets in `found` against those in `expert`. Each has a label for every form.
///
/// It counts as LingPy's `bcubes` does, so that figures can be compared:
/// - Of a language's forms in one set, only the first counts.
/// - Labels hold across concepts, and are only ever equal or not. So the loan −7 is not in set 7,
///   but is in a set with any other −7.
pub fn bcubed<E: Ord, F: Ord>(forms: &[Form], expert: &[E], found: &[F]) -> BCubed {
    let precision = agreement(forms, found, expert);
    let recall = agreement(forms, expert, found);
    let f_score = 2.0 * precision * recall / (precision + recall);
    BCubed { precision, recall, f_score }
}

/// The mean share of a word's set in `sets` that has the word's label in `others` too.
fn agreement<A: Ord, B: Ord>(forms: &[Form], sets: &[A], others: &[B]) -> f64 {
    let mut members: BTreeMap<&A, BTreeMap<usize, &B>> = BTreeMap::new();
    for ((form, set), other) in forms.iter().zip(sets).zip(others) {
        members.entry(set).or_default().entry(form.language).or_insert(other);
    }

    let mut total = 0.0;
    let mut words = 0;
    for set in members.into_values() {
        let mut labels: Vec<&B> = set.into_values().collect();
        labels.sort_unstable();
        for alike in labels.chunk_by(|a, b| a == b) {
            total += (alike.len() as f64).powi(2) / labels.len() as f64;
        }
        words += labels.len();
    }
    if words == 0 { 1.0 } else { total / words as f64 }
}
