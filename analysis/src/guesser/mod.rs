//! Guesses how a spelling is pronounced, with a joint-sequence model learned from a lexicon.

mod alignment;
mod alphabet;
mod graphones;
mod lattice;
mod network;
mod ngrams;
mod progress;
mod sample;
mod search;
mod stored;

use alphabet::Alphabet;
use graphones::Graphones;
use network::{Direction, Network};
use ngrams::Ngrams;
use progress::Progress;
use sample::Word;
use search::Candidate;

/// An entry of the lexicon to learn from.
#[derive(Clone, Copy, Debug)]
pub struct Example<'a> {
    /// How it is written.
    pub spelling: &'a str,
    /// How it is pronounced, as symbols.
    pub sounds: &'a [u16],
    /// The index in `sounds` of the vowel of the last stressed syllable, where the lexicon marks it.
    pub stress: Option<usize>,
}

/// A pronunciation that a spelling may have.
#[derive(Clone, Debug, PartialEq)]
pub struct Guess {
    /// Its symbols. There is at least one.
    pub sounds: Vec<u16>,
    /// The index in `sounds` of the vowel of the last stressed syllable, if one is guessed.
    pub stress: Option<usize>,
    /// Its share among the candidates, from 0 to 1.
    pub probability: f64,
}

/// Why no model was learned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LearnError {
    /// The caller asked to stop.
    Cancelled,
    /// No example has both a spelling and sounds that it could spell.
    NothingToLearn,
}

/// A model of how one lexicon's spellings are pronounced.
pub struct Guesser {
    alphabet: Alphabet,
    graphones: Graphones,
    ngrams: Ngrams,
    networks: [Network; 2],
    /// The first part of the stored form.
    alignments: Vec<u8>,
}

impl Guesser {
    /// Learns from examples, in which `segments[symbol]` is the IPA of each symbol.
    ///
    /// It uses rayon's current pool, with the same result on any number of threads. `go_on` is
    /// asked often, with the share done from 0 to 1, and cancels by returning false.
    pub fn learn(
        examples: &[Example],
        segments: &[String],
        go_on: &(dyn Fn(f64) -> bool + Sync),
    ) -> Result<Self, LearnError> {
        let (alphabet, words) = sample::read(examples, &sample::choose_examples(examples));
        if words.is_empty() {
            return Err(LearnError::NothingToLearn);
        }

        let runs = alignment::align(&words, &alphabet, segments, &Progress::new(go_on, 0.0, 0.1))?;
        let runs: Vec<_> = runs.iter().map(Vec::as_slice).collect();
        let alignments = stored::write_alignments(&words, &runs, examples.len());
        let (graphones, spelled) = Graphones::collect(&words, &runs, alphabet.len());
        let ngrams = Ngrams::count(&spelled, graphones.len());

        let progress = Progress::new(go_on, 0.1, 1.0);
        let train = |direction| Network::train(&spelled, &graphones, direction, |share| progress.report(share));
        let (forwards, backwards) = rayon::join(|| train(Direction::Forwards), || train(Direction::Backwards));
        Ok(Self { networks: [forwards?, backwards?], alphabet, graphones, ngrams, alignments })
    }

    /// An upper bound on the memory that [`Self::learn`] takes at its peak.
    pub fn learning_bytes(examples: &[Example]) -> usize {
        let letters: usize = examples.iter().map(|example| example.spelling.len()).sum();
        (1 << 20) + 100 * examples.len() + (2000 * letters).min(300 << 20)
    }

    /// About the memory that the model takes.
    pub fn bytes(&self) -> usize {
        let networks: usize = self.networks.iter().map(Network::bytes).sum();
        networks + self.graphones.bytes() + self.ngrams.bytes() + self.alignments.len()
    }

    /// The stored form, which compresses well. It leaves out what is quick to rebuild.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = self.alignments.clone();
        self.networks.iter().for_each(|network| network.write(&mut bytes));
        bytes
    }

    /// Rebuilds a model from its stored form and the examples that it was learned from. Gives
    /// `None` if the bytes are of another version, or do not fit the examples.
    pub fn from_bytes(bytes: &[u8], examples: &[Example], _segments: &[String]) -> Option<Self> {
        let stored = stored::read(bytes, examples)?;
        let (alphabet, words) = sample::read(examples, &stored.chosen);
        let fits = |(word, runs): (&Word, &&[u8])| word.letters.len() == runs.len();
        if !words.iter().zip(&stored.runs).all(fits) {
            return None;
        }
        let alignments = bytes[..bytes.len() - stored.rest.len()].to_vec();
        let (graphones, spelled) = Graphones::collect(&words, &stored.runs, alphabet.len());

        let mut rest = stored.rest;
        let forwards = Network::read(&mut rest, Direction::Forwards, &graphones)?;
        let backwards = Network::read(&mut rest, Direction::Backwards, &graphones)?;
        if !rest.is_empty() {
            return None;
        }
        let ngrams = Ngrams::count(&spelled, graphones.len());
        Some(Self { alphabet, graphones, ngrams, networks: [forwards, backwards], alignments })
    }

    /// Whether a character can be read: in either case, it or each part of its canonical
    /// decomposition was in an example that was learned from.
    pub fn knows(&self, letter: char) -> bool {
        self.alphabet.read(letter.encode_utf8(&mut [0; 4])).is_some()
    }

    /// Up to `count` different pronunciations, best first. There are none if a character is
    /// unknown, if all are known only as silent, or if there are over 400 once decomposed.
    pub fn guess(&self, spelling: &str, count: usize) -> Vec<Guess> {
        let letters = self.alphabet.read(spelling);
        let Some(letters) = letters.filter(|letters| letters.len() <= sample::LONGEST_WORD) else {
            return Vec::new();
        };

        let mut candidates = search::candidates(&letters, &self.graphones, &self.ngrams);
        self.rescore(&mut candidates);
        let mut guesses = self.merge(&candidates);
        guesses.truncate(count);
        guesses
    }

    /// Mixes the networks' opinions into the candidates' scores, and sorts them again.
    fn rescore(&self, candidates: &mut Vec<Candidate>) {
        let Some(best) = candidates.first().map(|best| best.score) else { return };
        let margin = knob("MARGIN", 12.0);
        candidates.retain(|candidate| candidate.score >= best - margin);
        if knob("EP", 1.0) == 0.0 { return; }
        let words: Vec<_> = candidates.iter().map(|candidate| &*candidate.graphones).collect();
        let [forwards, backwards] = self.networks.each_ref().map(|network| network.score(&words, &self.graphones));
        let (wg, wf, wb) = (knob("WG", 0.5), knob("WF", 0.22), knob("WB", 0.22));
        for (place, candidate) in candidates.iter_mut().enumerate() {
            candidate.score = wg * candidate.score + wf * forwards[place] + wb * backwards[place];
        }
        candidates.sort_by(|a, b| b.score.total_cmp(&a.score));
    }

    /// Adds up the candidates, given best first, that have the same sounds.
    fn merge(&self, candidates: &[Candidate]) -> Vec<Guess> {
        let weight = |candidate: &Candidate| f64::from(candidate.score - candidates[0].score).exp();
        let total: f64 = candidates.iter().map(weight).sum();

        let mut guesses: Vec<Guess> = Vec::new();
        for candidate in candidates {
            let (sounds, stress) = self.graphones.pronounce(&candidate.graphones);
            let probability = weight(candidate) / total;
            match guesses.iter_mut().find(|guess| guess.sounds == sounds) {
                Some(guess) => guess.probability = (guess.probability + probability).min(1.0),
                None => guesses.push(Guess { sounds, stress, probability }),
            }
        }
        guesses.sort_by(|a, b| b.probability.total_cmp(&a.probability));
        guesses
    }
}

impl std::fmt::Debug for Guesser {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        let mut fields = formatter.debug_struct("Guesser");
        fields.field("letters", &self.alphabet.len());
        fields.field("graphones", &self.graphones.len());
        fields.finish_non_exhaustive()
    }
}

fn knob(name: &str, default: f32) -> f32 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}
