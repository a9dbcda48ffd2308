//! Fits the costs by AdaGrad, with related cells of a table sharing what they learn.

use crate::{
    data::{Example, Group},
    lattice::{POINTS, add_gradient},
};
use paronym_core::scoring::fitting::{self, TERMS, Weights};
use std::collections::HashMap;

const EPOCHS: usize = 20;
const BATCH: usize = 32;
/// The pairs drawn from a multiple alignment for each of its chosen pairs, in each epoch.
const SAMPLES: usize = 2;
const RATE: f64 = 1.5;
/// The weight of the L2 penalty, which keeps what the data does not show near its prior.
const DECAY: f64 = 3.0;

/// The values that are learnt. A term's cost is its prior plus four of them: its own, and those
/// that it shares with its broad group of rows, of columns, and of both.
struct Parameters {
    /// The four parameters of each term.
    of_term: Vec<[usize; 4]>,
    count: usize,
}

/// What a parameter covers along one axis of a table.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Scope {
    One(usize),
    Group(usize),
}

impl Parameters {
    fn new() -> Self {
        let mut numbers = HashMap::new();
        let mut of_term = Vec::new();
        for table in fitting::tables() {
            let rows = table.rows;
            let columns = table.columns.unwrap_or(rows);
            let mut number = |mut scopes: [Scope; 2]| {
                // In a symmetric table, a cell and its mirror image share everything.
                if table.columns.is_none() {
                    scopes.sort_unstable();
                }
                let next = numbers.len();
                *numbers.entry((table.name, scopes)).or_insert(next)
            };

            for row in 0..rows.size() {
                let own_row = Scope::One(row);
                let row_group = Scope::Group(rows.group(row));
                for column in 0..table.row(row).len() {
                    let own_column = Scope::One(column);
                    let column_group = Scope::Group(columns.group(column));
                    of_term.push([
                        number([own_row, own_column]),
                        number([own_row, column_group]),
                        number([row_group, own_column]),
                        number([row_group, column_group]),
                    ]);
                }
            }
        }
        Self { of_term, count: numbers.len() }
    }

    /// The cost of each term when the parameters have these values.
    fn costs(&self, values: &[f64]) -> Vec<f64> {
        let cost = |(term, shared): (usize, &[usize; 4])| {
            let learnt: f64 = shared.iter().map(|&index| values[index]).sum();
            f64::from(fitting::prior(term)) + learnt
        };
        self.of_term.iter().enumerate().map(cost).collect()
    }

    /// The slope of the loss by each parameter: that of its terms, and one batch's share of the
    /// penalty.
    fn slopes(&self, values: &[f64], gradient: &[f64], batches: f64) -> Vec<f64> {
        let penalty = |value: &f64| value / POINTS * DECAY * (SAMPLES + 1) as f64 / batches;
        let mut slopes: Vec<f64> = values.iter().map(penalty).collect();
        for (shared, slope) in self.of_term.iter().zip(gradient) {
            for &index in shared {
                slopes[index] += slope;
            }
        }
        slopes
    }
}

/// Fits the weights to these groups. The result is the mean over the second half of the run.
pub fn fit(groups: &[&Group]) -> Weights {
    let parameters = Parameters::new();
    let mut values = vec![0.0; parameters.count];
    let mut squared_slopes = vec![1.0_f64; parameters.count];
    let mut mean = vec![0.0; parameters.count];
    let mut averaged = 0.0;

    let mut random = fastrand::Rng::with_seed(1);
    let mut chosen = Vec::new();
    for &group in groups {
        chosen.extend(group.chosen.iter().map(|pair| (group, pair)));
    }
    let batches = chosen.len().div_ceil(BATCH) as f64;

    for epoch in 0..EPOCHS {
        random.shuffle(&mut chosen);
        for batch in chosen.chunks(BATCH) {
            let gradient = gradient(batch, &parameters.costs(&values), &mut random);
            let slopes = parameters.slopes(&values, &gradient, batches);
            for ((value, square), slope) in values.iter_mut().zip(&mut squared_slopes).zip(slopes) {
                *square += slope * slope;
                *value -= RATE * slope / square.sqrt();
            }

            if 2 * epoch >= EPOCHS {
                averaged += 1.0;
                for (mean, value) in mean.iter_mut().zip(&values) {
                    *mean += (value - *mean) / averaged;
                }
            }
        }
    }

    let costs = parameters.costs(&mean);
    Weights::from_fn(|term| costs[term].round() as i32)
}

/// The gradient by each term, over a batch of chosen pairs and others drawn from their groups.
fn gradient(batch: &[(&Group, &Example)], costs: &[f64], random: &mut fastrand::Rng) -> Vec<f64> {
    let mut gradient = vec![0.0; TERMS];
    for (group, pair) in batch {
        add_gradient(pair.words.each_ref(), &pair.gold, costs, &mut gradient);
        for _ in 0..SAMPLES {
            let (words, gold) = group.sample(random);
            add_gradient(words, &gold, costs, &mut gradient);
        }
    }
    gradient
}
