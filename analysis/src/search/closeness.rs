//! What makes two nodes neighbours, and the checks on it.

use crate::{Error, Result};
use paronym_core::{
    Model, Scoring, ScoringOptions, Similarity, export::counted, limits, scoring::SchemeName,
};
use paronym_kernels::{Pairs, Selection};
use std::fmt;

/// How close two nodes must be for an edge to join them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Closeness {
    /// At least this similar.
    Similar(Similarity),
    /// At most this many edits apart. The scoring must come from [`scoring_for`].
    Edits(usize),
}

impl Closeness {
    /// A distance if there is one, and otherwise the similarity.
    pub fn new(min_similarity: f64, max_distance: Option<usize>) -> Result<Self> {
        match max_distance {
            Some(edits) => Ok(Self::Edits(edits)),
            None => threshold(min_similarity).map(Self::Similar),
        }
    }

    /// What to ask of the kernels, for [`Self::searched`] pairs.
    pub fn selection(self) -> Selection {
        Selection::AtLeast(match self {
            Self::Similar(least) => least,
            Self::Edits(edits) => Similarity::new(-(edits.min(limits::SEGMENTS) as i64), 1, 1),
        })
    }

    /// The pairs as the kernels are to judge them. Only the given ones know their similarities.
    pub fn searched<'a>(self, pairs: &Pairs<'a>) -> Pairs<'a> {
        match self {
            Self::Similar(_) => pairs.clone(),
            Self::Edits(_) => pairs.clone().by_score(),
        }
    }

    pub fn joins(self, score: i64, similarity: Similarity) -> bool {
        match self {
            Self::Similar(least) => similarity >= least,
            Self::Edits(edits) => score.unsigned_abs() <= edits as u64,
        }
    }

    /// An edge's weight in clustering. At one edit all weigh the same, as in the literature.
    pub fn weight(self, score: i32, similarity: f64) -> f32 {
        match self {
            Self::Similar(_) => similarity as f32,
            Self::Edits(_) => 1.0 / score.unsigned_abs().max(1) as f32,
        }
    }
}

impl fmt::Display for Closeness {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Similar(least) => write!(formatter, "at similarity {}", least.percent()),
            Self::Edits(edits) => write!(formatter, "within {}", counted(edits, "edit")),
        }
    }
}

/// The scoring that was asked for or, with a greatest distance, the one that counts edits.
pub fn scoring_for(max_distance: Option<usize>, asked: &ScoringOptions) -> Result<ScoringOptions> {
    if max_distance.is_none() {
        return Ok(asked.clone());
    }
    let mut counting = ScoringOptions::default();
    counting.scheme = Some(SchemeName::Levenshtein);

    let mut with_default = asked.clone();
    with_default.scheme = asked.scheme.or(counting.scheme);
    if asked.matrix.is_some()
        || Scoring::from_options(&with_default)? != Scoring::from_options(&counting)?
    {
        return Err(Error::usage(
            "a greatest distance counts every edit as 1, so it takes no other scoring; leave the \
             scoring out, or give a least similarity instead",
        ));
    }
    Ok(counting)
}

/// A least similarity. Above 100 it is refused, since no pair could meet it.
fn threshold(percent: f64) -> Result<Similarity> {
    if percent > 100.0 {
        let message = format!("a similarity of {percent} is above 100, which equal words have");
        return Err(Error::usage(message));
    }
    Ok(Similarity::from_percent(percent)?)
}

/// Refuses a scoring under which a pair's score depends on which word comes first.
pub fn check_symmetric(model: &Model) -> Result<()> {
    if model.is_symmetric() {
        return Ok(());
    }
    Err(Error::input(
        "this scoring is not symmetric, so its pairs make no graph; use another mode or a \
         symmetric table",
    ))
}
