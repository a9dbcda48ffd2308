//! Trains a network for an amount of work that is fixed beforehand, not for a time, so that a busy
//! machine learns what an idle one does.

use ndarray::Array2;

use super::adam::Adam;
use super::matrix::{Matrix, values_mut};
use super::pass::{Batch, Pass};
use super::weights::{READER_INPUTS, Weights};
use super::{Direction, MOST_BATCH_ROWS, Network};
use crate::guesser::LearnError;
use crate::guesser::graphones::{Graphone, Graphones};

/// How many times a small lexicon is read through.
const MOST_EPOCHS: usize = 8;

/// The most letters that are read in all, which bounds the time for a large lexicon.
const MOST_LETTERS_READ: usize = 1_000_000;

/// A batch has at least this many letters, if there are enough words of its length.
const FEWEST_BATCH_ROWS: usize = 96;

/// The words of a full batch are a multiple of this, for which matrix products are fastest.
const WORDS_IN_A_BLOCK: usize = 16;

/// A longer word is trained on in pieces, so that a block of them fits in a batch.
const LONGEST_PIECE: usize = MOST_BATCH_ROWS / WORDS_IN_A_BLOCK;

/// The learning rate climbs from the first towards the highest during this share of the training.
const WARM_UP: f32 = 0.03;
const FIRST_RATE: f32 = 0.001;
const HIGHEST_RATE: f32 = 0.02;

/// The share of the reader's inputs that is hidden, so that it relies on no single one.
const DROPOUT: f32 = 0.1;

impl Network {
    /// How many letters training reads in all, from a lexicon that has so many.
    pub fn letters_to_read(letters: usize) -> usize {
        MOST_LETTERS_READ.min(MOST_EPOCHS * letters)
    }

    /// Learns from aligned words. `advance` is told each further share done, and may cancel.
    pub fn train(
        words: &[Vec<Graphone>],
        graphones: &Graphones,
        direction: Direction,
        advance: impl Fn(f64) -> Result<(), LearnError>,
    ) -> Result<Self, LearnError> {
        let mut random = fastrand::Rng::with_seed(direction as u64);
        let mut weights = Weights::random(graphones, &mut random);
        let mut gradient = Weights::zeros(graphones);
        let mut adam = Adam::new(graphones);

        let budget = Self::letters_to_read(words.iter().map(Vec::len).sum());
        let mut done = 0;
        let mut epoch = Vec::new();
        while done < budget {
            let Some(batch) = epoch.pop() else {
                epoch = batches(words, direction, &mut random);
                continue;
            };
            let dropout = dropout(batch.rows(), &mut random);
            Pass::forward(&weights, &batch, graphones, Some(&dropout)).backward(&mut gradient);
            adam.step(&mut weights, &gradient, learning_rate(done as f32 / budget as f32));

            done += batch.rows();
            advance(batch.rows() as f64 / budget as f64)?;
        }

        weights.round();
        Ok(Self { direction, weights })
    }
}

/// The rate once a share of the training is done. It climbs quickly, then falls evenly to zero.
fn learning_rate(share: f32) -> f32 {
    let climbing = FIRST_RATE + HIGHEST_RATE * share / WARM_UP;
    let falling = HIGHEST_RATE * (1.0 - share);
    climbing.min(falling)
}

/// All the words, shuffled into batches.
fn batches(
    words: &[Vec<Graphone>],
    direction: Direction,
    random: &mut fastrand::Rng,
) -> Vec<Batch> {
    let mut pieces: Vec<_> = words.iter().flat_map(|word| word.chunks(LONGEST_PIECE)).collect();
    random.shuffle(&mut pieces);
    pieces.sort_by_key(|piece| piece.len());

    let mut batches = Vec::new();
    for same_length in pieces.chunk_by(|a, b| a.len() == b.len()) {
        let fewest_words = FEWEST_BATCH_ROWS.div_ceil(same_length[0].len());
        let groups = same_length.chunks(fewest_words.next_multiple_of(WORDS_IN_A_BLOCK));
        batches.extend(groups.map(|group| Batch::new(group, direction)));
    }
    random.shuffle(&mut batches);
    batches
}

/// Factors that hide a random share of the reader's inputs, and leave their mean unchanged.
fn dropout(rows: usize, random: &mut fastrand::Rng) -> Matrix {
    // One random byte for each factor is precise enough, and quick to draw.
    let mut bytes = vec![0; rows * READER_INPUTS];
    random.fill(&mut bytes);
    let threshold = (DROPOUT * 256.0) as u8;

    let mut factors = Array2::zeros((rows, READER_INPUTS));
    for (factor, byte) in values_mut(&mut factors).iter_mut().zip(bytes) {
        *factor = f32::from(byte >= threshold) * (1.0 / (1.0 - DROPOUT));
    }
    factors
}
