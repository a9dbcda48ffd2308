//! Fits the costs by AdaGrad, with kindred cells of a table sharing what they learn.

use crate::{
    data::Group,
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

/// For each term, the parameters that add up to its cost: its own, and those that it shares
/// with the same broad group of rows, of columns, and of both.
fn parameters() -> (Vec<[usize; 4]>, usize) {
    let (mut numbers, mut of_term) = (HashMap::new(), Vec::new());
    for table in fitting::tables() {
        let (rows, columns) = (table.rows, table.columns.unwrap_or(table.rows));
        for row in 0..rows.size() {
            for column in 0..table.row(row).len() {
                let [down, across] =
                    [[(0, row), (1, rows.group(row))], [(0, column), (1, columns.group(column))]];
                of_term.push([(0, 0), (0, 1), (1, 0), (1, 1)].map(|(r, c)| {
                    let mut key = [down[r], across[c]];
                    if table.columns.is_none() {
                        key.sort_unstable();
                    }
                    let next = numbers.len();
                    *numbers.entry((table.name, key)).or_insert(next)
                }));
            }
        }
    }
    (of_term, numbers.len())
}

/// The mean of the costs over the second half of the run.
pub fn fit(groups: &[&Group]) -> Weights {
    let (of_term, count) = parameters();
    let costs_of = |values: &[f64]| -> Vec<f64> {
        let learnt =
            of_term.iter().map(|shared| shared.iter().map(|&index| values[index]).sum::<f64>());
        learnt.enumerate().map(|(term, learnt)| f64::from(fitting::prior(term)) + learnt).collect()
    };
    let (mut values, mut squares, mut mean) =
        (vec![0.0; count], vec![1.0_f64; count], vec![0.0; count]);
    let mut random = fastrand::Rng::with_seed(1);
    let mut chosen: Vec<_> = groups
        .iter()
        .flat_map(|group| group.chosen.iter().map(move |pair| (group, pair)))
        .collect();
    let batches = chosen.len().div_ceil(BATCH) as f64;
    let mut averaged = 0.0;
    for epoch in 0..EPOCHS {
        random.shuffle(&mut chosen);
        for batch in chosen.chunks(BATCH) {
            let (costs, mut gradient) = (costs_of(&values), vec![0.0; TERMS]);
            for (group, pair) in batch {
                add_gradient(pair.words.each_ref(), &pair.gold, &costs, &mut gradient);
                for _ in 0..SAMPLES {
                    let (words, gold) = group.sample(&mut random);
                    add_gradient(words, &gold, &costs, &mut gradient);
                }
            }
            let mut slopes: Vec<f64> = values
                .iter()
                .map(|value| value / POINTS * DECAY * (SAMPLES + 1) as f64 / batches)
                .collect();
            for (shared, slope) in of_term.iter().zip(gradient) {
                shared.iter().for_each(|&index| slopes[index] += slope);
            }
            for ((value, square), slope) in values.iter_mut().zip(&mut squares).zip(slopes) {
                *square += slope * slope;
                *value -= RATE * slope / square.sqrt();
            }
            if 2 * epoch >= EPOCHS {
                averaged += 1.0;
                mean.iter_mut()
                    .zip(&values)
                    .for_each(|(mean, value)| *mean += (value - *mean) / averaged);
            }
        }
    }
    let costs = costs_of(&mean);
    Weights::from_fn(|term| costs[term].round() as i32)
}
