//! Fits the three judgements in turn, each by logistic regression on every two words of a concept.

use crate::{lists::ExpertList, samples};
use paronym_analysis::{
    Context, Result,
    cognates::detection::fitting::{Judgement, TERMS, Weights, evidence_for},
};

/// Newton's method has settled long before this.
const ROUNDS: usize = 10;
/// The penalty on the square of each weight. It keeps those of unknown terms at 0.
const RIDGE: f64 = 1e-4;

/// Two words of a concept.
struct Example {
    terms: [f64; TERMS],
    is_cognate: bool,
    importance: f64,
}

/// Each list counts alike. Half of its weight is on the whole, and half on its samples.
pub fn fit(lists: &[&ExpertList], context: Context) -> Result<Weights> {
    let share = 0.5 / lists.len() as f64;
    let mut parts = Vec::new();
    for &list in lists {
        let drawn = samples::SIZES.map(|size| samples::draw(list, size)).concat();
        let sample_share = share / drawn.len() as f64;
        parts.push((list.clone(), share));
        parts.extend(drawn.into_iter().map(|sample| (sample, sample_share)));
    }

    let fitted = |judgement, earlier: &Weights| -> Result<[f32; TERMS]> {
        let mut examples = Vec::new();
        for (list, share) in &parts {
            let pairs = evidence_for(judgement, earlier, &list.forms, context)?;
            examples.extend(pairs.iter().map(|&([a, b], evidence)| Example {
                terms: evidence.terms().map(f64::from),
                is_cognate: list.sets[a] == list.sets[b],
                importance: share / pairs.len() as f64,
            }));
        }
        Ok(regression(&examples).map(|weight| weight as f32))
    };

    let mut weights = Weights::default();
    weights.by_sounds = fitted(Judgement::BySounds, &weights)?;
    weights.by_correspondences = fitted(Judgement::ByCorrespondences, &weights)?;
    weights.by_consensus = fitted(Judgement::ByConsensus, &weights)?;
    Ok(weights)
}

/// The weights under which the examples are likeliest, by Newton's method.
fn regression(examples: &[Example]) -> [f64; TERMS] {
    let mut weights = [0.0; TERMS];
    for _ in 0..ROUNDS {
        let mut slope = weights.map(|weight| RIDGE * weight);
        let mut curvature = [[0.0; TERMS]; TERMS];
        (0..TERMS).for_each(|term| curvature[term][term] = RIDGE);

        for Example { terms, is_cognate, importance } in examples {
            let log_odds: f64 = terms.iter().zip(weights).map(|(term, weight)| term * weight).sum();
            let probability = 1.0 / (1.0 + (-log_odds).exp());
            add(&mut slope, importance * (probability - f64::from(*is_cognate)), terms);
            for (row, term) in curvature.iter_mut().zip(terms) {
                add(row, importance * probability * (1.0 - probability) * term, terms);
            }
        }
        add(&mut weights, -1.0, &solve(curvature, slope));
    }
    weights
}

fn add(sum: &mut [f64; TERMS], factor: f64, other: &[f64; TERMS]) {
    sum.iter_mut().zip(other).for_each(|(sum, other)| *sum += factor * other);
}

/// Solves `matrix × x = values` by elimination. The matrix is positive definite, so no pivot is 0.
fn solve(mut matrix: [[f64; TERMS]; TERMS], mut values: [f64; TERMS]) -> [f64; TERMS] {
    for pivot in 0..TERMS {
        let pivot_row = matrix[pivot];
        for row in (0..TERMS).filter(|&row| row != pivot) {
            let factor = -matrix[row][pivot] / pivot_row[pivot];
            add(&mut matrix[row], factor, &pivot_row);
            values[row] += factor * values[pivot];
        }
    }
    std::array::from_fn(|term| values[term] / matrix[term][term])
}
