//! Moves weights against their gradient by Adam (Kingma and Ba 2015), with weight decay.

use super::matrix::{values, values_mut};
use super::weights::Weights;
use crate::guesser::graphones::Graphones;

/// The share of each running mean that is kept at a step: the paper's β₁ and β₂.
const MEAN_KEPT: f32 = 0.9;
const SQUARE_KEPT: f32 = 0.99;

/// Added at each step, so that the means of unused rows never become subnormal numbers, which are
/// slow. The second also stands for the paper's ε.
const MEAN_FLOOR: f32 = 1e-20;
const SQUARE_FLOOR: f32 = 1e-12;

/// How strongly weights are pulled towards zero, against learning words by heart.
const WEIGHT_DECAY: f32 = 0.1;

/// Running means of the gradient and of its square.
pub struct Adam {
    means: Weights,
    squares: Weights,
    steps: i32,
}

impl Adam {
    /// The state before the first step.
    pub fn new(graphones: &Graphones) -> Self {
        Self { means: Weights::zeros(graphones), squares: Weights::zeros(graphones), steps: 0 }
    }

    /// Takes one step, in which a weight moves by up to about `rate`.
    pub fn step(&mut self, weights: &mut Weights, gradient: &Weights, rate: f32) {
        self.steps += 1;
        // The means start from zero, so at first they are too small by these factors.
        let mean_bias = 1.0 - MEAN_KEPT.powi(self.steps);
        let square_bias = 1.0 - SQUARE_KEPT.powi(self.steps);
        let pace = rate * square_bias.sqrt() / mean_bias;
        let kept = 1.0 - rate * WEIGHT_DECAY;

        let running = self.means.matrices_mut().zip(self.squares.matrices_mut());
        let matrices = weights.matrices_mut().zip(gradient.matrices());
        for ((weights, gradient), (means, squares)) in matrices.zip(running) {
            let running = values_mut(means).iter_mut().zip(values_mut(squares));
            let weights = values_mut(weights).iter_mut().zip(values(gradient));
            for ((weight, slope), (mean, square)) in weights.zip(running) {
                *mean = MEAN_KEPT * *mean + (1.0 - MEAN_KEPT) * slope + MEAN_FLOOR;
                *square =
                    SQUARE_KEPT * *square + (1.0 - SQUARE_KEPT) * slope * slope + SQUARE_FLOOR;
                *weight = kept * *weight - pace * *mean / square.sqrt();
            }
        }
    }
}
