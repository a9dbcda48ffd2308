//! Fits the weights of `multialign`, which add to the scores of `cognate`.
//!
//! They must learn how far to trust those scores on new words. So each alignment is scored by
//! costs that were fitted without it.

use crate::{data::Group, train};
use paronym_core::{
    Error,
    multialign::{
        Agreement,
        fitting::{Example, TERMS, Weights},
    },
    scoring::fitting,
};

/// Times that rivals are looked for and the weights fitted anew.
const ROUNDS: usize = 4;
/// How far each weight is shaken, at most, in each search of a round.
const SHAKES: [f32; 6] = [0.0, 0.5, 1.0, 1.0, 1.5, 2.0];
const STEPS: usize = 200;
const RATE: f32 = 0.05;
/// The weight of the L2 penalty.
const DECAY: f32 = 1.5;
/// An alignment counts by its likelihood to this power, so that an expert's whims do little harm.
const TRUST: f32 = 0.2;

/// Alignments with the fold that each is in.
pub struct Folds<'a> {
    groups: &'a [Group],
    fold_of: Vec<usize>,
    examples: Vec<Example>,
}

impl<'a> Folds<'a> {
    /// Fits the costs of `cognate` without each fold, and finds rivals to the experts' alignments.
    pub fn new(groups: &'a [Group], fold_of: Vec<usize>) -> Result<Self, Error> {
        let count = fold_of.iter().max().map_or(0, |last| last + 1);
        let without = |fold: usize| {
            let others = groups.iter().zip(&fold_of).filter(|&(_, &own)| own != fold);
            fitting::scoring(train::fit(&others.map(|(group, _)| group).collect::<Vec<_>>()))
        };
        let scorings: Vec<_> = (0..count).map(without).collect();
        let example = |(group, &fold): (&Group, &usize)| Example::new(&group.gold, &scorings[fold]);
        let examples = groups.iter().zip(&fold_of).map(example).collect::<Result<_, _>>()?;

        let mut folds = Self { groups, fold_of, examples };
        let mut random = fastrand::Rng::with_seed(1);
        let mut weights = start();
        for _ in 0..ROUNDS {
            for example in &mut folds.examples {
                for shake in SHAKES {
                    example.find_rivals(&shaken(&weights, shake, &mut random));
                }
            }
            weights = folds.fit(None);
        }
        Ok(folds)
    }

    /// The weights under which the experts' alignments beat their rivals best, by Adam.
    pub fn fit(&self, left_out: Option<usize>) -> Weights {
        let mut weights = start();
        let mut momentum = [0.0; TERMS];
        let mut squares = [0.0; TERMS];
        for step in 1..=STEPS {
            let mut gradient = weights.0.map(|weight| DECAY * weight);
            for (example, &fold) in self.examples.iter().zip(&self.fold_of) {
                if Some(fold) != left_out {
                    add_gradient(&example.rivals, &weights, &mut gradient);
                }
            }

            let rate = RATE * (1.0 - step as f32 / (STEPS + 20) as f32);
            for (term, slope) in gradient.into_iter().enumerate() {
                momentum[term] += 0.1 * (slope - momentum[term]);
                squares[term] += 0.01 * (slope * slope - squares[term]);
                let mean = momentum[term] / (1.0 - 0.9_f32.powi(step as i32));
                let spread = (squares[term] / (1.0 - 0.99_f32.powi(step as i32))).sqrt();
                weights.0[term] -= rate * mean / (spread + 1e-3);
            }
        }
        weights
    }

    /// Prints how well each alignment is matched when nothing was fitted to its fold.
    pub fn report(&self, name: &str) -> Result<(), Error> {
        let count = self.fold_of.iter().max().map_or(0, |last| last + 1);
        let weights: Vec<Weights> = (0..count).map(|fold| self.fit(Some(fold))).collect();

        let mut sums = [0.0; 3];
        for ((example, group), &fold) in self.examples.iter().zip(self.groups).zip(&self.fold_of) {
            let agreement = Agreement::new(&example.align(&weights[fold])?, &group.gold);
            sums[0] += if agreement.is_perfect { 100.0 } else { 0.0 };
            sums[1] += agreement.cs;
            sums[2] += agreement.sps;
        }
        let [pas, cs, sps] = sums.map(|sum| sum / self.groups.len() as f64);
        println!("{name:34}PAS {pas:.2}, CS {cs:.2}, SPS {sps:.2}");
        Ok(())
    }
}

/// Weights that count only the scores of substitutions and gaps, which are the first two terms.
fn start() -> Weights {
    Weights(std::array::from_fn(|term| if term < 2 { 0.3 } else { 0.0 }))
}

/// Moves each weight at random, the larger ones further.
fn shaken(weights: &Weights, shake: f32, random: &mut fastrand::Rng) -> Weights {
    let moved = |weight: f32| weight + shake * (weight.abs() + 0.2) * (2.0 * random.f32() - 1.0);
    Weights(weights.0.map(moved))
}

/// Adds the slope of one alignment's loss, by a softmax over it and its rivals.
fn add_gradient(rivals: &[[f32; TERMS]], weights: &Weights, gradient: &mut [f32; TERMS]) {
    let lead = |rival: &[f32; TERMS]| rival.iter().zip(&weights.0).map(|(a, b)| a * b).sum();
    let leads: Vec<f32> = rivals.iter().map(lead).collect();
    let highest = leads.iter().fold(0.0_f32, |highest, &lead| highest.max(lead));
    let odds = |lead: f32| (lead - highest).exp();
    let total = odds(0.0) + leads.iter().map(|&lead| odds(lead)).sum::<f32>();

    let trust = (odds(0.0) / total).powf(TRUST);
    for (rival, &lead) in rivals.iter().zip(&leads).filter(|&(_, &lead)| lead > highest - 20.0) {
        let share = trust * odds(lead) / total;
        for (slope, amount) in gradient.iter_mut().zip(rival) {
            *slope += share * amount;
        }
    }
}
