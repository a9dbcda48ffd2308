//! A small recurrent network that gives the probability of a word's graphones, given its letters.
//!
//! An n-gram sees only the last few graphones. The network sees the whole word:
//!
//! 1. The *look-ahead* layer reads the letters from the far end, and so sums up those to come.
//! 2. The *reader* layer goes the other way. At each letter it takes the letter, that summary, and
//!    the reading of the letter before.
//! 3. A softmax over the letter's own graphones turns the reader's output into probabilities.
//!
//! A name that starts with `d_` is the gradient of the loss with respect to the rest of the name.

mod lstm;
mod matrix;
mod training;
mod weights;

use ndarray::{Array2, s};

use super::graphones::{Graphone, Graphones};
use lstm::Trace;
use matrix::{Matrix, add_scaled, dot, row, row_mut};
use weights::Weights;

/// How many of a letter's graphones are told apart. The rarer ones count as the last of these.
const MOST_CHOICES: usize = 48;

/// The order in which a network pronounces a word's letters.
#[derive(Clone, Copy, Debug)]
pub enum Direction {
    /// From the first letter.
    Forwards,
    /// From the last letter.
    Backwards,
}

/// A trained network.
pub struct Network {
    direction: Direction,
    weights: Weights,
}

/// Words of one length, with a row for each letter in the order that [`lstm`] takes.
struct Batch {
    words: usize,
    graphones: Vec<Graphone>,
}

/// What the layers worked out for a batch.
struct Pass {
    /// For each row: the letter, the reading before, and the look-ahead's output.
    inputs: Matrix,
    look_ahead: Trace,
    reader: Trace,
}

impl Network {
    /// The log probability of each of some readings of one spelling.
    pub fn score(&self, words: &[&[Graphone]], graphones: &Graphones) -> Vec<f32> {
        let batch = Batch::new(words, self.direction);
        let pass = self.weights.forward(&batch, graphones, None);

        let mut scores = vec![0.0; words.len()];
        let mut choices = Choices::default();
        for (at, &graphone) in batch.graphones.iter().enumerate() {
            choices.weigh(&self.weights, row(&pass.reader.outputs, at), graphone, graphones);
            scores[at % words.len()] += choices.probabilities[choices.taken].max(1e-12).ln();
        }
        scores
    }

    /// About the memory taken.
    pub fn bytes(&self) -> usize {
        4 * self.weights.count()
    }

    /// Appends the stored form.
    pub fn write(&self, bytes: &mut Vec<u8>) {
        self.weights.write(bytes);
    }

    /// Takes a stored network from the front of `bytes`.
    pub fn read(bytes: &mut &[u8], direction: Direction, graphones: &Graphones) -> Option<Self> {
        Some(Self { direction, weights: Weights::read(bytes, graphones)? })
    }
}

impl Batch {
    fn new(words: &[&[Graphone]], direction: Direction) -> Self {
        let length = words.first().map_or(0, |word| word.len());
        let mut graphones: Vec<_> =
            (0..length).flat_map(|place| words.iter().map(move |word| word[place])).collect();
        if let Direction::Backwards = direction {
            graphones = graphones.rchunks(words.len()).flatten().copied().collect();
        }
        Self { words: words.len(), graphones }
    }

    /// The graphone before a row's, in the same word.
    fn before(&self, at: usize) -> Option<Graphone> {
        Some(self.graphones[at.checked_sub(self.words)?])
    }
}

impl Weights {
    /// Runs both layers. In training, the reader's inputs are multiplied by `dropout`.
    fn forward(&self, batch: &Batch, graphones: &Graphones, dropout: Option<&Matrix>) -> Pass {
        let width = self.letters.ncols();
        let mut inputs = Array2::zeros((batch.graphones.len(), self.reader.input.nrows()));
        for (at, &graphone) in batch.graphones.iter().enumerate() {
            let input = row_mut(&mut inputs, at);
            input[..width].copy_from_slice(row(&self.letters, self.letter_row(graphone, graphones)));
            if let Some(before) = batch.before(at) {
                let reading = row(&self.readings, self.reading_row(before, graphones));
                input[width..2 * width].copy_from_slice(reading);
            }
        }
        if let Some(dropout) = dropout {
            inputs *= dropout;
        }

        let look_ahead = self.look_ahead.forward(inputs.slice(s![..;-1, ..width]), batch.words);
        inputs.slice_mut(s![..;-1, 2 * width..]).assign(&look_ahead.outputs);
        if let Some(dropout) = dropout {
            let mut summaries = inputs.slice_mut(s![.., 2 * width..]);
            summaries *= &dropout.slice(s![.., 2 * width..]);
        }
        let reader = self.reader.forward(inputs.view(), batch.words);
        Pass { inputs, look_ahead, reader }
    }

    /// Sets `gradient` to that of the loss: minus the log probability of the batch.
    fn backward(&self, batch: &Batch, graphones: &Graphones, dropout: &Matrix, gradient: &mut Self) {
        let pass = self.forward(batch, graphones, Some(dropout));
        for table in [&mut gradient.letters, &mut gradient.readings, &mut gradient.choices] {
            table.fill(0.0);
        }

        let mut d_outputs = Array2::zeros(pass.reader.outputs.dim());
        let mut choices = Choices::default();
        for (at, &graphone) in batch.graphones.iter().enumerate() {
            let output = row(&pass.reader.outputs, at);
            choices.weigh(self, output, graphone, graphones);
            choices.probabilities[choices.taken] -= 1.0;
            for (&choice, &d_score) in choices.rows.iter().zip(&choices.probabilities) {
                // Most choices are soon ruled out, and skipping them saves time.
                if d_score.abs() > 1e-4 {
                    add_scaled(row_mut(&mut d_outputs, at), d_score, row(&self.choices, choice));
                    add_scaled(row_mut(&mut gradient.choices, choice), d_score, output);
                }
            }
        }

        let width = self.letters.ncols();
        let mut d_inputs =
            self.reader.backward(pass.inputs.view(), &pass.reader, d_outputs, &mut gradient.reader);
        d_inputs *= dropout;
        let d_summaries = d_inputs.slice(s![..;-1, 2 * width..]).as_standard_layout().into_owned();
        let letters = pass.inputs.slice(s![..;-1, ..width]);
        let d_letters =
            self.look_ahead.backward(letters, &pass.look_ahead, d_summaries, &mut gradient.look_ahead);
        let d_letters = d_letters * dropout.slice(s![..;-1, ..width]);
        d_inputs.slice_mut(s![..;-1, ..width]).scaled_add(1.0, &d_letters);

        for (at, &graphone) in batch.graphones.iter().enumerate() {
            let d_input = row(&d_inputs, at);
            let letter = row_mut(&mut gradient.letters, self.letter_row(graphone, graphones));
            add_scaled(letter, 1.0, &d_input[..width]);
            if let Some(before) = batch.before(at) {
                let reading = row_mut(&mut gradient.readings, self.reading_row(before, graphones));
                add_scaled(reading, 1.0, &d_input[width..2 * width]);
            }
        }
    }
}

/// The softmax over the graphones of one letter.
#[derive(Default)]
struct Choices {
    /// The row of each in the weights.
    rows: Vec<usize>,
    probabilities: Vec<f32>,
    /// Which of them the word has.
    taken: usize,
}

impl Choices {
    fn weigh(&mut self, weights: &Weights, output: &[f32], taken: Graphone, graphones: &Graphones) {
        let all = graphones.of(graphones.letter(taken));
        self.taken = ((taken - all.start) as usize).min(MOST_CHOICES - 1);
        self.rows.clear();
        self.rows.extend(all.take(MOST_CHOICES).map(|other| weights.reading_row(other, graphones)));

        let scores = &mut self.probabilities;
        scores.clear();
        scores.extend(self.rows.iter().map(|&at| dot(output, row(&weights.choices, at))));
        let best = scores.iter().copied().fold(f32::MIN, f32::max);
        scores.iter_mut().for_each(|score| *score = (*score - best).exp());
        let total: f32 = scores.iter().sum();
        scores.iter_mut().for_each(|score| *score /= total);
    }
}
