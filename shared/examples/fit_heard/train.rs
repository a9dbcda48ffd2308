//! Fits the weights, so that each heard word is more similar to the said word than its rivals are.
//!
//! A listener is taken to choose among words by a softmax of their similarities. The loss is minus
//! the log-likelihood of the heard words, plus a pull towards the prior, and Adam minimises it.

use crate::{
    mishearings::{Mishearing, Mishearings},
    table::Table,
};
use paronym_core::scoring::fitting::heard::{Amounts, TERMS, Weights};
use std::cmp::Reverse;

/// How many of the said word's neighbours compete with the heard word.
const RIVALS: usize = 120;
/// Added to each likelihood, so that a mishearing which no likeness explains moves nothing.
const WILD_GUESS: f64 = 0.01;
/// The strength of the pull towards the prior.
const PULL: f64 = 1.0;
/// No weight may fall below this share of its prior, so every feature of the chart still counts.
const LEAST_SHARE: f64 = 0.5;
const STEPS: i32 = 100;
const FIRST_STEP_SIZE: f64 = 0.25;

/// A mishearing, with the words that the listeners might have heard.
pub struct Choice {
    pub pair: Mishearing,
    /// The heard word, and then its rivals.
    candidates: Vec<usize>,
}

/// Finds the rivals of every mishearing, under the prior.
pub fn choices(data: &Mishearings) -> Vec<Choice> {
    let model = Table::new(&data.alphabet, &Weights::prior()).model();
    let choice = |&pair: &Mishearing| {
        let mut words = data.neighbours(&model, pair.said);
        words.sort_by_key(|&(word, similarity)| (word != pair.heard, Reverse(similarity)));
        Choice { pair, candidates: words.iter().take(1 + RIVALS).map(|&(word, _)| word).collect() }
    };
    data.pairs.iter().map(choice).collect()
}

/// The fitted weights, to two decimal places.
pub fn fit(data: &Mishearings, choices: &[&Choice]) -> Weights {
    let prior = Weights::prior();
    let mut weights = prior.clone();
    let mut optimisers = [Adam::default(); TERMS];
    // The softmax multiplies similarities, from 0 to 1, by this. It is fitted too.
    let mut sharpness = 8.0;
    let mut sharpness_optimiser = Adam::default();

    for step in 0..STEPS {
        let step_size = FIRST_STEP_SIZE * f64::from(STEPS - step) / f64::from(STEPS);
        let gradient = gradient(data, choices, &weights, sharpness);

        sharpness -= step_size * sharpness_optimiser.direction(gradient.sharpness);
        for (term, weight) in weights.0.iter_mut().enumerate() {
            let slope = gradient.weights[term] + PULL * (*weight - prior.0[term]);
            *weight -= step_size * optimisers[term].direction(slope);
            *weight = weight.max(LEAST_SHARE * prior.0[term]);
        }
    }
    Weights(weights.0.map(|weight| (100.0 * weight).round() / 100.0))
}

/// The slopes of minus the log-likelihood.
struct Gradient {
    weights: Amounts,
    sharpness: f64,
}

fn gradient(
    data: &Mishearings,
    choices: &[&Choice],
    weights: &Weights,
    sharpness: f64,
) -> Gradient {
    let mut table = Table::new(&data.alphabet, weights);
    let mut sharpness_slope = 0.0;

    for choice in choices {
        let said = &data.words[choice.pair.said];
        let words = || choice.candidates.iter().map(|&word| &data.words[word]);
        let similarities: Vec<f64> = words().map(|word| table.similarity(said, word)).collect();

        let odds: Vec<f64> = similarities.iter().map(|value| (sharpness * value).exp()).collect();
        let total: f64 = odds.iter().sum();
        let likelihood = odds[0] / total;
        let trust = likelihood / (likelihood + WILD_GUESS);

        for (index, word) in words().enumerate() {
            let excess = trust * (odds[index] / total - f64::from(index == 0));
            sharpness_slope += excess * similarities[index];
            table.add_slope(said, word, excess * sharpness);
        }
    }
    Gradient { weights: table.weight_slopes(), sharpness: sharpness_slope }
}

/// The running averages of Adam (Kingma and Ba 2015) for one parameter.
#[derive(Clone, Copy, Default)]
struct Adam {
    mean: f64,
    mean_square: f64,
}

impl Adam {
    /// Takes in a slope, and gives the smoothed one, which is seldom above 1 in size.
    fn direction(&mut self, slope: f64) -> f64 {
        self.mean += 0.2 * (slope - self.mean);
        self.mean_square += 0.05 * (slope * slope - self.mean_square);
        self.mean / (self.mean_square.sqrt() + 1e-9)
    }
}
