//! Scores our alignments against those of experts.

use super::{SignedRank, WordPair, at_line, signed_rank};
use crate::{
    Error, Scoring,
    align::{Path, TieOrder},
};

/// How one pair was aligned, against its gold alignment.
#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    /// Our alignment of both whole words.
    pub path: Path,
    /// Whether it is the gold alignment, column for column.
    pub is_perfect: bool,
    /// The column score: the agreement over all columns, in percent.
    pub cs: f64,
    /// The sum-of-pairs score: the agreement over the columns that have no gap, in percent.
    pub sps: f64,
}

impl Outcome {
    /// Scores our path against the gold one. Both must align the same two words.
    pub fn new(path: Path, gold: &Path) -> Self {
        let cs = agreement(&path, gold, |_| true);
        let sps = agreement(&path, gold, |[a, b]| a.is_some() && b.is_some());
        Self { is_perfect: path == *gold, path, cs, sps }
    }
}

/// `100 × 2 × |in both| / (|gold| + |ours|)`, over the columns that `counts` accepts. Columns are
/// told apart by position, not by spelling.
fn agreement(ours: &Path, gold: &Path, counts: fn(&[Option<usize>; 2]) -> bool) -> f64 {
    let [ours, gold] = [ours, gold].map(|path| path.columns().filter(counts).collect::<Vec<_>>());
    let shared = ours.iter().filter(|column| gold.contains(column)).count();
    match ours.len() + gold.len() {
        0 => 100.0,
        both => 200.0 * shared as f64 / both as f64,
    }
}

/// How well a scoring reproduces a file of gold alignments.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Evaluation {
    /// One for each pair, in the order of the file.
    pub outcomes: Vec<Outcome>,
}

/// Aligns each pair and scores it against its gold alignment. Free ends count as facing gaps.
pub fn evaluate(
    pairs: &[WordPair],
    scoring: &Scoring,
    ties: TieOrder,
) -> Result<Evaluation, Error> {
    let mut outcomes = Vec::with_capacity(pairs.len());
    for pair in pairs {
        let Some(gold) = &pair.gold else {
            return Err(at_line(pair.line, "this pair has no gold alignment; give a .psa file"));
        };
        let path = pair.compare(scoring)?.preferred(ties);
        outcomes.push(Outcome::new(path.padded(pair.lengths()), gold));
    }
    Ok(Evaluation { outcomes })
}

impl Evaluation {
    /// The percentage of pairs aligned exactly as in the gold file.
    pub fn pas(&self) -> f64 {
        self.mean(|outcome| if outcome.is_perfect { 100.0 } else { 0.0 })
    }

    /// The mean column score.
    pub fn cs(&self) -> f64 {
        self.mean(|outcome| outcome.cs)
    }

    /// The mean sum-of-pairs score.
    pub fn sps(&self) -> f64 {
        self.mean(|outcome| outcome.sps)
    }

    /// The pairs that differ from the gold file, each with its index.
    pub fn misses(&self) -> impl Iterator<Item = (usize, &Outcome)> {
        self.outcomes.iter().enumerate().filter(|(_, outcome)| !outcome.is_perfect)
    }

    /// Tests the column scores against those of another evaluation of the same pairs.
    /// A positive `z` favours this one.
    pub fn compare(&self, other: &Self) -> SignedRank {
        let pairs = self.outcomes.iter().zip(&other.outcomes);
        signed_rank(pairs.map(|(ours, theirs)| ours.cs - theirs.cs))
    }

    fn mean(&self, value: fn(&Outcome) -> f64) -> f64 {
        let sum = self.outcomes.iter().map(value).fold(0.0, |sum, value| sum + value);
        sum / self.outcomes.len().max(1) as f64
    }
}
