//! A network's weights: their shapes, their first values and their stored form.

use ndarray::Array2;

use super::super::graphones::{Graphone, Graphones};
use super::super::knob;
use super::lstm::Lstm;
use super::matrix::{Matrix, values, values_mut};

/// The most rows in a table. Beyond that, letters or readings share rows.
const MOST_ROWS: usize = 2048;

/// A stored weight is a whole number of steps, up to this many either side of zero.
const MOST_STEPS: f32 = 127.0;

/// All that a network learns. Gradients have the same shape.
#[derive(Clone)]
pub struct Weights {
    /// A row that stands for each letter.
    pub letters: Matrix,
    /// A row that stands for each reading, as an input.
    pub readings: Matrix,
    /// The layer that sums up the letters to come.
    pub look_ahead: Lstm,
    /// The layer from which readings are chosen.
    pub reader: Lstm,
    /// A row for each reading, whose dot product with the reader's output is its score.
    pub choices: Matrix,
}

impl Weights {
    /// Weights that are all zero.
    pub fn zeros(graphones: &Graphones) -> Self {
        let width = knob("E", 24.0) as usize;
        let ahead = knob("H1", 48.0) as usize;
        let size = knob("H2", 64.0) as usize;
        let readings = graphones.reading_count().min(MOST_ROWS);
        Self {
            letters: Array2::zeros((graphones.letter_count().min(MOST_ROWS), width)),
            readings: Array2::zeros((readings, width)),
            look_ahead: Lstm::zeros(width, ahead),
            reader: Lstm::zeros(2 * width + ahead, size),
            choices: Array2::zeros((readings, size)),
        }
    }

    /// Weights to start training from.
    pub fn random(graphones: &Graphones, random: &mut fastrand::Rng) -> Self {
        let mut weights = Self::zeros(graphones);
        let mut fill = |matrix: &mut Matrix, limit: f32| {
            matrix.map_inplace(|weight| *weight = limit * (2.0 * random.f32() - 1.0));
        };
        fill(&mut weights.letters, knob("EI", 1.0));
        fill(&mut weights.readings, knob("EI", 1.0));
        fill(&mut weights.choices, 0.1);
        for layer in [&mut weights.look_ahead, &mut weights.reader] {
            for matrix in [&mut layer.input, &mut layer.recurrent] {
                fill(matrix, (knob("WI", 1.0) / matrix.nrows() as f32).sqrt());
            }
            let size = layer.size();
            values_mut(&mut layer.bias)[size..2 * size].fill(knob("FB", 1.0));
        }
        weights
    }

    /// The row of a graphone's letter.
    pub fn letter_row(&self, graphone: Graphone, graphones: &Graphones) -> usize {
        graphones.letter(graphone) as usize % MOST_ROWS
    }

    /// The row of a graphone's reading.
    pub fn reading_row(&self, graphone: Graphone, graphones: &Graphones) -> usize {
        graphones.reading_number(graphone) % MOST_ROWS
    }

    /// Every matrix.
    pub fn matrices(&self) -> impl Iterator<Item = &Matrix> {
        let layers = [&self.look_ahead, &self.reader].into_iter();
        let layers = layers.flat_map(|layer| [&layer.input, &layer.recurrent, &layer.bias]);
        layers.chain([&self.letters, &self.readings, &self.choices])
    }

    /// Every matrix in the same order, to be changed.
    pub fn matrices_mut(&mut self) -> impl Iterator<Item = &mut Matrix> {
        let layers = [&mut self.look_ahead, &mut self.reader].into_iter();
        let layers = layers.flat_map(|Lstm { input, recurrent, bias }| [input, recurrent, bias]);
        layers.chain([&mut self.letters, &mut self.readings, &mut self.choices])
    }

    /// How many weights there are.
    pub fn count(&self) -> usize {
        self.matrices().map(Matrix::len).sum()
    }

    /// Rounds each weight to what can be stored, so that a stored model answers as a new one does.
    pub fn round(&mut self) {
        for matrix in self.matrices_mut() {
            let step = step(matrix);
            matrix.mapv_inplace(|weight| (weight / step).round() * step);
        }
    }

    /// Appends each matrix: its step, then a byte for each weight.
    pub fn write(&self, bytes: &mut Vec<u8>) {
        for matrix in self.matrices() {
            let step = step(matrix);
            bytes.extend(step.to_le_bytes());
            bytes.extend(values(matrix).iter().map(|weight| (weight / step).round() as i8 as u8));
        }
    }

    /// Takes stored weights from the front of `bytes`.
    pub fn read(bytes: &mut &[u8], graphones: &Graphones) -> Option<Self> {
        let mut weights = Self::zeros(graphones);
        for matrix in weights.matrices_mut() {
            let step = f32::from_le_bytes(bytes.split_off(..4)?.try_into().ok()?);
            if !(0.0..=16.0).contains(&step) {
                return None;
            }
            let steps = bytes.split_off(..matrix.len())?;
            for (weight, &steps) in values_mut(matrix).iter_mut().zip(steps) {
                *weight = f32::from(steps as i8) * step;
            }
        }
        Some(weights)
    }
}

/// The least power of two in whose multiples a matrix fits. Such multiples are exact.
fn step(matrix: &Matrix) -> f32 {
    let largest = matrix.fold(0.0, |largest, weight| weight.abs().max(largest));
    let mut step = 1.0 / 65_536.0;
    while step * MOST_STEPS < largest {
        step *= 2.0;
    }
    step
}
