//! Trains a network with AdamW, for an amount of work that is fixed beforehand.

use ndarray::Array2;

use super::super::LearnError;
use super::super::graphones::{Graphone, Graphones};
use super::super::knob;
use super::matrix::{Matrix, values, values_mut};
use super::weights::Weights;
use super::{Batch, Direction, Network};

impl Network {
    /// Learns from aligned words. `report` is told the share done, and may cancel.
    pub fn train(
        words: &[Vec<Graphone>],
        graphones: &Graphones,
        direction: Direction,
        report: impl Fn(f64) -> Result<(), LearnError>,
    ) -> Result<Self, LearnError> {
        let mut random = fastrand::Rng::with_seed(direction as u64 + knob("SEED", 0.0) as u64);
        let all = words; let (mut held, mut kept) = (vec![], vec![]); let mut words = words; //X
        if knob("LOSS", 0.0) > 0.0 { let k = (all.len() / 2500).max(5); for (i, w) in all.iter().enumerate() { if i % k == 0 { held.push(w.clone()) } else { kept.push(w.clone()) } } words = &kept; } //X
        let mut weights = Weights::random(graphones, &mut random);
        let mut gradient = Weights::zeros(graphones);
        let mut adam = Adam::new(graphones);

        let letters: usize = words.iter().map(Vec::len).sum();
        let budget = (letters * knob("EP", 8.0) as usize).min(knob("MAXL", 1000.0) as usize * 1000);
        let mut done = 0;
        let pr = knob("PR", 0.0);
        let mut parts: Vec<Vec<usize>> = vec![vec![]; weights.readings.nrows()];
        let mut ids = std::collections::HashMap::new();
        for g in 0..graphones.len() as u32 { let r = graphones.reading(g); let mut p: Vec<usize> = r.sounds.iter().map(|&s| s as usize + 2).collect(); if r.stress.is_some() { p.push(0) }
            parts[weights.reading_row(g, graphones)] = p.iter().map(|&k| { let n = ids.len(); *ids.entry(k).or_insert(n) }).collect(); }
        let mut st: Vec<[Matrix; 3]> = [weights.readings.ncols(), weights.choices.ncols()].iter().map(|&w| std::array::from_fn(|_| Array2::zeros((ids.len(), w)))).collect();
        let mut queue = Vec::new();
        let (lr, dr) = (knob("LR", 0.02), knob("DR", 0.1));
        while done < budget {
            let Some(words) = queue.pop() else {
                queue = batches(words, &mut random);
                continue;
            };
            let share = done as f32 / budget as f32;
            report(f64::from(share))?;

            let batch = Batch::new(&words, direction);
            let rows = batch.graphones.len();
            let drop = dropout((rows, weights.reader.input.nrows()), dr, &mut random);
            weights.backward(&batch, graphones, &drop, &mut gradient);
            adam.step(&mut weights, &gradient, lr * (1.0 - share).min(0.05 + share * 30.0));
            done += rows;
            if pr > 0.0 { use super::matrix::*;
                let pace = pr * lr * (1.0 - share).min(0.05 + share * 30.0) * (1.0 - 0.99f32.powi(adam.steps)).sqrt() / (1.0 - 0.9f32.powi(adam.steps));
                for ((w, g), [d, m, v]) in [(&mut weights.readings, &gradient.readings), (&mut weights.choices, &gradient.choices)].into_iter().zip(&mut st) {
                    d.fill(0.0);
                    for (r, p) in parts.iter().enumerate() { for &k in p { add_scaled(row_mut(d, k), 1.0, row(g, r)) } }
                    for ((d, m), v) in values_mut(d).iter_mut().zip(values_mut(m)).zip(values_mut(v)) { *m = 0.9 * *m + 0.1 * *d + 1e-20; *v = 0.99 * *v + 0.01 * *d * *d + 1e-12; *d = *m / v.sqrt(); }
                    for (r, p) in parts.iter().enumerate() { for &k in p { add_scaled(row_mut(w, r), -pace, row(d, k)) } }
                }
            }
        }
        weights.round();
        if knob("LOSS", 0.0) > 0.0 { let n = Self { direction, weights: weights.clone() }; let l: f32 = held.iter().map(|w| n.score(&[w], graphones)[0]).sum(); eprintln!("LOSS {:.4}", -l / held.len() as f32); std::process::exit(0); } //X
        Ok(Self { direction, weights })
    }
}

/// All the words, shuffled into batches of one length.
fn batches<'a>(words: &'a [Vec<Graphone>], random: &mut fastrand::Rng) -> Vec<Vec<&'a [Graphone]>> {
    let mut words: Vec<_> = words.iter().map(Vec::as_slice).collect();
    random.shuffle(&mut words);
    words.sort_by_key(|word| word.len());

    let size = knob("B", 96.0) as usize;
    let mut batches = Vec::new();
    for same_length in words.chunk_by(|a, b| a.len() == b.len()) {
        let words_in_batch = size.div_ceil(same_length[0].len()).next_multiple_of(16);
        batches.extend(same_length.chunks(words_in_batch).map(<[_]>::to_vec));
    }
    random.shuffle(&mut batches);
    batches
}

/// Factors that hide a random share of some values, and leave their mean unchanged.
fn dropout(shape: (usize, usize), share: f32, random: &mut fastrand::Rng) -> Matrix {
    let mut bytes = vec![0; shape.0 * shape.1];
    random.fill(&mut bytes);
    let mut factors = Array2::zeros(shape);
    let threshold = (share * 256.0) as u8;
    for (factor, byte) in values_mut(&mut factors).iter_mut().zip(bytes) {
        *factor = f32::from(byte >= threshold) * (1.0 / (1.0 - share));
    }
    factors
}

/// Running means of the gradient and of its square (Kingma and Ba 2015).
struct Adam {
    means: Weights,
    squares: Weights,
    steps: i32,
    k: [f32; 3],
}

impl Adam {
    fn new(graphones: &Graphones) -> Self {
        Self { means: Weights::zeros(graphones), squares: Weights::zeros(graphones), steps: 0, k: [knob("B1", 0.9), knob("B2", 0.99), knob("WD", 0.1)] }
    }

    fn step(&mut self, weights: &mut Weights, gradient: &Weights, rate: f32) {
        let [b1, b2, wd] = self.k;
        self.steps += 1;
        let pace = rate * (1.0 - b2.powi(self.steps)).sqrt() / (1.0 - b1.powi(self.steps));
        let kept = 1.0 - rate * wd;

        let running = self.means.matrices_mut().zip(self.squares.matrices_mut());
        let matrices = weights.matrices_mut().zip(gradient.matrices());
        for ((weights, gradient), (means, squares)) in matrices.zip(running) {
            let running = values_mut(means).iter_mut().zip(values_mut(squares));
            let weights = values_mut(weights).iter_mut().zip(values(gradient));
            for ((weight, slope), (mean, square)) in weights.zip(running) {
                // The tiny terms keep unused rows from decaying to subnormal numbers, which are slow.
                *mean = b1 * *mean + (1.0 - b1) * slope + 1e-20;
                *square = b2 * *square + (1.0 - b2) * slope * slope + 1e-12;
                *weight = kept * *weight - pace * *mean / square.sqrt();
            }
        }
    }
}
