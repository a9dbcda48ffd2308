//! What speaks for two words being cognate, and the fitted weights that make a probability of it.

use super::list::Word;
use crate::{Error, Result};
use std::fmt;

/// How many terms the evidence has.
pub const TERMS: usize = 9;
/// The name of each term in the file of weights, in the order of [`Evidence::terms`].
const NAMES: [&str; TERMS] = [
    "constant",
    "similarity",
    "length",
    "same-language",
    "synonyms",
    "kinship",
    "bridge",
    "overlap",
    "stability",
];
/// Longer words, and more synonyms, are too rare in the fitted lists for the weights to hold.
const MOST_SOUNDS: usize = 10;
const MOST_SYNONYMS: usize = 8;

/// The evidence on two words of one concept. What is not known yet is 0.
#[derive(Clone, Copy, Debug, Default)]
pub struct Evidence {
    /// How well they align: about 1 for regular cognates, and below 0 for unrelated words.
    similarity: f32,
    /// The logarithm of the shorter one's length. Long words often share just one of their parts.
    length: f32,
    /// 1 if they are of one language.
    same_language: f32,
    /// The logarithm of the mean number of words that their two languages have for the concept.
    synonyms: f32,
    /// The log-odds that two words of these languages are cognate, from the other concepts.
    pub(super) kinship: f32,
    /// The probability of the best link between them, whether direct or through a third word.
    pub(super) bridge: f32,
    /// The share of the likely cognates of either that are likely cognates of both.
    pub(super) overlap: f32,
    /// How much likelier the concept's other pairs are than their kinship suggests, in log-odds.
    pub(super) stability: f32,
}

impl Evidence {
    /// What two words show by themselves.
    pub(super) fn new([a, b]: [&Word; 2], similarity: f32) -> Self {
        let shorter = a.sounds.len().min(b.sounds.len()).clamp(1, MOST_SOUNDS);
        let mut evidence = Self { similarity, length: (shorter as f32).ln(), ..Self::default() };
        if a.language == b.language {
            evidence.same_language = 1.0;
        } else {
            evidence.synonyms = ((a.synonyms + b.synonyms).min(MOST_SYNONYMS) as f32 / 2.0).ln();
        }
        evidence
    }

    /// The numbers that the weights multiply.
    pub fn terms(&self) -> [f32; TERMS] {
        [
            1.0,
            self.similarity,
            self.length,
            self.same_language,
            self.synonyms,
            self.kinship,
            self.bridge,
            self.overlap,
            self.stability,
        ]
    }

    /// The probability that the words are cognate, by logistic regression.
    pub(super) fn probability(&self, weights: &[f32; TERMS]) -> f32 {
        logistic(self.terms().iter().zip(weights).map(|(term, weight)| term * weight).sum())
    }
}

/// The probability that has these log-odds.
pub fn logistic(log_odds: f32) -> f32 {
    1.0 / (1.0 + (-log_odds).exp())
}

/// The log-odds of being cognate, where `cognates` of `pairs` pairs are. With no pairs it is 0.
pub fn log_odds(cognates: f64, pairs: usize) -> f32 {
    ((cognates + 1.0) / (pairs as f64 - cognates + 1.0)).ln() as f32
}

/// The weight of each term, in each of the three judgements.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Weights {
    /// The first, by the general likeness of sounds.
    pub by_sounds: [f32; TERMS],
    /// The second, by the correspondences of the two languages.
    pub by_correspondences: [f32; TERMS],
    /// The third, which also hears the concept's other words.
    pub by_consensus: [f32; TERMS],
}

impl Weights {
    /// Those that the example `fit_detection` wrote.
    pub(super) fn committed() -> Result<Self> {
        let weights = Self::parse(include_str!("weights.txt"));
        weights.ok_or_else(|| Error::internal("the weights for cognates do not match their terms"))
    }

    fn parse(text: &str) -> Option<Self> {
        let mut lines = text.lines().filter(|line| !line.starts_with('#'));
        let mut weights = Self::default();
        for (term, name) in NAMES.into_iter().enumerate() {
            let mut fields = lines.next()?.strip_prefix(name)?.split_whitespace();
            weights.by_sounds[term] = fields.next()?.parse().ok()?;
            weights.by_correspondences[term] = fields.next()?.parse().ok()?;
            weights.by_consensus[term] = fields.next()?.parse().ok()?;
        }
        Some(weights)
    }
}

impl fmt::Display for Weights {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            formatter,
            "{:14}{:>17}{:>17}{:>17}",
            "#", "sounds", "correspondences", "consensus"
        )?;
        for (term, name) in NAMES.into_iter().enumerate() {
            let [first, second, third] =
                [self.by_sounds, self.by_correspondences, self.by_consensus].map(|all| all[term]);
            writeln!(formatter, "{name:14}{first:17.3}{second:17.3}{third:17.3}")?;
        }
        Ok(())
    }
}
