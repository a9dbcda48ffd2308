//! How far apart languages are, by the cognates that they share.

use super::Form;
use serde::{Deserialize, Serialize};

/// Two square, symmetric tables, with a row and a column for each language.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LanguageDistances {
    /// The share of two languages' common concepts for which they have no set in common.
    pub rows: Vec<Vec<f64>>,
    /// How many concepts both have a form for. Where it is 0, the distance is an estimate.
    pub common_concepts: Vec<Vec<usize>>,
}

/// The distances among `languages` languages, given the set of each form.
///
/// Where there are synonyms, one shared set is enough. Two languages with no common concept are
/// put as far apart as the farther is from the third language that is nearest to both, or else
/// at 1. Forms whose language is not below `languages` are ignored.
pub fn language_distances(forms: &[Form], sets: &[usize], languages: usize) -> LanguageDistances {
    let known = forms.iter().zip(sets).filter(|(form, _)| form.language < languages);
    let mut entries: Vec<[usize; 3]> =
        known.map(|(form, &set)| [form.concept, form.language, set]).collect();
    entries.sort_unstable();
    entries.dedup();

    let mut common_concepts = vec![vec![0; languages]; languages];
    let mut unshared = common_concepts.clone();
    for concept in entries.chunk_by(|a, b| a[0] == b[0]) {
        let by_language: Vec<_> = concept.chunk_by(|a, b| a[1] == b[1]).collect();
        for first in &by_language {
            for second in &by_language {
                let [a, b] = [first[0][1], second[0][1]];
                common_concepts[a][b] += 1;
                unshared[a][b] += usize::from(!share_a_set(first, second));
            }
        }
    }

    let measured = |a: usize, b: usize| match common_concepts[a][b] {
        0 => None,
        common => Some(unshared[a][b] as f64 / common as f64),
    };
    let estimated = |a: usize, b: usize| {
        let through = |third| Some(measured(a, third)?.max(measured(b, third)?));
        if a == b { 0.0 } else { (0..languages).filter_map(through).fold(1.0, f64::min) }
    };
    let row =
        |a| (0..languages).map(|b| measured(a, b).unwrap_or_else(|| estimated(a, b))).collect();
    LanguageDistances { rows: (0..languages).map(row).collect(), common_concepts }
}

/// Whether two languages' entries for a concept, each sorted by set, have a set in common.
fn share_a_set(first: &[[usize; 3]], second: &[[usize; 3]]) -> bool {
    first.iter().any(|entry| second.binary_search_by_key(&entry[2], |other| other[2]).is_ok())
}
