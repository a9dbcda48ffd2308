//! Gives a second opinion on the n-gram model's candidates, from two networks.
//!
//! One pronounces a word from its first letter and the other from its last, so they make
//! different mistakes.

use super::LearnError;
use super::graphones::{Graphone, Graphones};
use super::network::{Direction, Network};
use super::progress::Progress;
use super::search::Candidate;

/// A lexicon with fewer letters than this, about 120 words, is too small to train a network.
const FEWEST_LETTERS: usize = 1000;

/// A candidate whose log probability is further than this below the best is dropped, to save time.
const MARGIN: f32 = 12.0;

/// The weight of the n-gram model's log probability in a candidate's final score.
const NGRAM_WEIGHT: f32 = 0.5;

/// The weight of a network that has read the lexicon once. It grows as the square root of the
/// times read, so the networks count for most in a small lexicon, where n-grams are weakest.
const NETWORK_WEIGHT: f32 = 0.12;

/// The networks of a lexicon.
pub struct Rescorer {
    networks: [Network; 2],
    /// The weight of each in a final score.
    weight: f32,
}

impl Rescorer {
    /// Whether there are enough aligned words to train on.
    pub fn suits(words: &[Vec<Graphone>]) -> bool {
        letter_count(words) >= FEWEST_LETTERS
    }

    /// Trains each network on a thread of its own, so the number of threads changes nothing.
    pub fn train(
        words: &[Vec<Graphone>],
        graphones: &Graphones,
        progress: &Progress,
    ) -> Result<Self, LearnError> {
        let advance = |share| progress.advance(share / 2.0);
        let train = |direction| Network::train(words, graphones, direction, advance);
        let (forwards, backwards) =
            rayon::join(|| train(Direction::Forwards), || train(Direction::Backwards));
        Ok(Self::new([forwards?, backwards?], words))
    }

    fn new(networks: [Network; 2], words: &[Vec<Graphone>]) -> Self {
        let letters = letter_count(words);
        let epochs = Network::letters_to_read(letters) as f32 / letters as f32;
        Self { networks, weight: NETWORK_WEIGHT * epochs.sqrt() }
    }

    /// Mixes the networks' opinions into the scores of candidates, which are and stay best first.
    pub fn rescore(&self, candidates: &mut Vec<Candidate>, graphones: &Graphones) {
        let Some(best) = candidates.first().map(|best| best.score) else { return };
        candidates.retain(|candidate| candidate.score >= best - MARGIN);

        let words: Vec<_> = candidates.iter().map(|candidate| &*candidate.graphones).collect();
        let [forwards, backwards] =
            self.networks.each_ref().map(|network| network.score(&words, graphones));
        for (place, candidate) in candidates.iter_mut().enumerate() {
            let opinion = forwards[place] + backwards[place];
            candidate.score = NGRAM_WEIGHT * candidate.score + self.weight * opinion;
        }
        candidates.sort_by(|a, b| b.score.total_cmp(&a.score));
    }

    /// About the memory taken.
    pub fn bytes(&self) -> usize {
        self.networks.iter().map(Network::bytes).sum()
    }

    /// Appends the stored form.
    pub fn write(&self, bytes: &mut Vec<u8>) {
        for network in &self.networks {
            network.write(bytes);
        }
    }

    /// Takes the stored form from the front of `bytes`.
    pub fn read(bytes: &mut &[u8], words: &[Vec<Graphone>], graphones: &Graphones) -> Option<Self> {
        let forwards = Network::read(bytes, Direction::Forwards, graphones)?;
        let backwards = Network::read(bytes, Direction::Backwards, graphones)?;
        Some(Self::new([forwards, backwards], words))
    }
}

fn letter_count(words: &[Vec<Graphone>]) -> usize {
    words.iter().map(Vec::len).sum()
}
