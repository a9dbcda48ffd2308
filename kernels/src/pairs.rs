//! What is to be computed: which pairs, under which model, and what is kept of them.

use crate::{Error, Sequences, rows};
use paronym_core::{Model, Similarity, limits, scoring::Substitution};
use std::{ops::Range, sync::Arc};

/// A pair that a [`Selection`] kept.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Edge {
    /// The first sequence's index among the sources.
    pub source: u32,
    /// The second sequence's index among the targets.
    pub target: u32,
    /// The score of their best alignment.
    pub score: i32,
}

/// Which pairs become edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    /// The pairs that are at least this similar, ordered by source and then target.
    AtLeast(Similarity),
    /// This many of each source's most similar targets, best first. The lower target wins a tie.
    Top(usize),
}

/// The size of a dense score, which is signed and little-endian.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Width {
    /// An `i8`.
    Bits8,
    /// An `i16`.
    Bits16,
    /// An `i32`.
    Bits32,
}

impl Width {
    /// Every width, the narrowest first.
    pub const ALL: [Self; 3] = [Self::Bits8, Self::Bits16, Self::Bits32];

    /// The size of one score in bytes.
    pub fn bytes(self) -> usize {
        1 << self as usize
    }

    /// The size of one score in bits.
    pub fn bits(self) -> usize {
        8 * self.bytes()
    }

    /// Reads one score from exactly [`Self::bytes`] bytes.
    #[inline]
    pub fn read(self, bytes: &[u8]) -> i32 {
        match self {
            Self::Bits8 => (bytes[0] as i8).into(),
            Self::Bits16 => i16::from_le_bytes([bytes[0], bytes[1]]).into(),
            Self::Bits32 => i32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]),
        }
    }

    #[inline]
    pub(crate) fn write(self, score: i32, bytes: &mut [u8]) {
        match self {
            Self::Bits8 => bytes[0] = score as u8,
            Self::Bits16 => bytes.copy_from_slice(&(score as i16).to_le_bytes()),
            Self::Bits32 => bytes.copy_from_slice(&score.to_le_bytes()),
        }
    }
}

/// The form that the results take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Output {
    /// Every pair's score, in row-major order.
    Dense(Width),
    /// Only the selected pairs.
    Edges(Selection),
}

/// What the caller needs from a top-K list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wanted {
    /// Exactly the reference's edges.
    Edges,
    /// Only their scores, so any of the targets that tie for the last places will do.
    Scores,
}

/// The self-score that [`Pairs::by_score`] gives every sequence.
const UNIT_SELF_SCORE: i64 = 1;

/// Sources paired with targets. Within one set a sequence is never paired with itself, and each
/// pair counts once, with `source < target`, except under [`Selection::Top`].
#[derive(Clone, Debug)]
pub struct Pairs<'a> {
    pub(crate) sources: &'a Sequences,
    pub(crate) targets: &'a Sequences,
    pub(crate) model: &'a Model,
    /// Whether the sources and the targets are one set.
    pub(crate) within: bool,
    /// Each source's score against itself, by which similarity is scaled.
    pub(crate) source_self: Arc<[i64]>,
    pub(crate) target_self: Arc<[i64]>,
    /// Marks the targets that may be in an edge. `None` admits all.
    pub(crate) admitted: Option<&'a [bool]>,
    pub(crate) wanted: Wanted,
}

impl<'a> Pairs<'a> {
    /// Pairs the sequences of one set with each other. Fails if the model's scores are out of range
    /// or do not cover the symbols.
    pub fn within(sequences: &'a Sequences, model: &'a Model) -> Result<Self, Error> {
        Self::new(sequences, None, model)
    }

    /// Pairs every source with every target. Fails as [`Self::within`] does.
    pub fn against(
        sources: &'a Sequences,
        targets: &'a Sequences,
        model: &'a Model,
    ) -> Result<Self, Error> {
        Self::new(sources, Some(targets), model)
    }

    fn new(
        sources: &'a Sequences,
        others: Option<&'a Sequences>,
        model: &'a Model,
    ) -> Result<Self, Error> {
        let targets = others.unwrap_or(sources);
        check_model(model, sources.symbol_count().max(targets.symbol_count()))?;

        let self_scores = |sequences: &Sequences| Arc::from(model.self_scores(sequences.iter()));
        let source_self = self_scores(sources);
        let target_self = others.map_or_else(|| Arc::clone(&source_self), self_scores);
        Ok(Self {
            sources,
            targets,
            model,
            within: others.is_none(),
            source_self,
            target_self,
            admitted: None,
            wanted: Wanted::Edges,
        })
    }

    /// Ranks and filters by raw score: a pair's similarity becomes 100 times its score.
    pub fn by_score(self) -> Self {
        let ones = |sequences: &Sequences| vec![UNIT_SELF_SCORE; sequences.len()].into();
        Self { source_self: ones(self.sources), target_self: ones(self.targets), ..self }
    }

    /// As [`Self::by_score`], but faster, for callers that need only the K best scores. Where
    /// targets tie for the last places, which are listed depends on the back end.
    pub fn by_score_ignoring_ties(self) -> Self {
        Self { wanted: Wanted::Scores, ..self.by_score() }
    }

    /// The least similarity worth offering to a full top-K list, given its worst entry.
    #[inline]
    pub(crate) fn top_cutoff(&self, worst: Similarity, worst_score: i32) -> Similarity {
        match self.wanted {
            // An equal similarity may still win the place by a lower target.
            Wanted::Edges => worst,
            Wanted::Scores => Similarity::new(i64::from(worst_score) + 1, UNIT_SELF_SCORE, 1),
        }
    }

    /// Keeps only the edges whose target is marked in `admitted`.
    pub fn admitting(self, admitted: &'a [bool]) -> Self {
        Self { admitted: Some(admitted), ..self }
    }

    /// The sequences of the rows.
    pub fn sources(&self) -> &'a Sequences {
        self.sources
    }

    /// The sequences of the columns.
    pub fn targets(&self) -> &'a Sequences {
        self.targets
    }

    /// The self-scores of the sources and of the targets.
    pub fn self_scores(&self) -> [&[i64]; 2] {
        [&self.source_self, &self.target_self]
    }

    /// An edge's score as a percentage that can be compared between pairs.
    #[inline]
    pub fn similarity(&self, Edge { source, target, score }: Edge) -> Similarity {
        let (best_self, longer) = self.scale(source as usize, target as usize);
        Similarity::new(score.into(), best_self, longer)
    }

    /// What a pair's similarity is measured against: its greater self-score and its greater length.
    #[inline]
    pub(crate) fn scale(&self, source: usize, target: usize) -> (i64, usize) {
        let longer = self.sources.get(source).len().max(self.targets.get(target).len());
        let best_self = self.source_self[source].max(self.target_self[target]);
        (best_self, longer)
    }

    #[inline]
    pub(crate) fn admits(&self, target: usize) -> bool {
        self.admitted.is_none_or(|admitted| admitted.get(target) == Some(&true))
    }

    /// Whether each row covers only the targets after its own source.
    pub(crate) fn is_triangle(&self, output: Output) -> bool {
        self.within && !matches!(output, Output::Edges(Selection::Top(_)))
    }

    /// The targets that the row `source` covers.
    #[inline]
    pub fn columns(&self, output: Output, source: usize) -> Range<usize> {
        let first = if self.is_triangle(output) { source + 1 } else { 0 };
        first.min(self.targets.len())..self.targets.len()
    }

    /// How many pairs these rows cover.
    pub fn count(&self, output: Output, rows: Range<usize>) -> u64 {
        let before = |row: usize| {
            let row = row as u64;
            let targets = self.targets.len() as u64;
            let skipped = if self.is_triangle(output) { row * (row + 1) / 2 } else { 0 };
            row * targets - skipped
        };
        before(rows.end) - before(rows.start)
    }

    /// Cuts the rows into `parts` that cover equally many pairs, and returns part `index` (from 0).
    pub fn shard(&self, output: Output, index: usize, parts: usize) -> Range<usize> {
        rows::shard(self.sources.len(), index, parts, |rows| self.count(output, rows))
    }

    /// The end of the shortest run of rows from `start` that covers `pairs` pairs, or of all rows.
    pub(crate) fn rows_covering(&self, output: Output, start: usize, pairs: u64) -> usize {
        rows::covering(start..self.sources.len(), pairs, |rows| self.count(output, rows))
    }

    /// A lower and an upper bound on every pair's score.
    pub fn score_range(&self) -> [i64; 2] {
        self.model.score_range([self.sources.longest(), self.targets.longest()])
    }

    /// The narrowest dense score that is sure to hold every pair's.
    pub fn least_width(&self) -> Width {
        let [lowest, highest] = self.score_range();
        let holds = |width: &Width| {
            let limit = 1 << (width.bits() - 1);
            lowest >= -limit && highest < limit
        };
        Width::ALL.into_iter().find(holds).unwrap_or(Width::Bits32)
    }

    /// Refuses an output that would be wrong or lose pairs.
    pub fn check(&self, output: Output) -> Result<(), Error> {
        if self.is_triangle(output) && !self.model.is_symmetric() {
            return Err(Error::Input(
                "this scoring is not symmetric, so its pairs have no triangle; use --top, or \
                 --against with the same corpus"
                    .into(),
            ));
        }

        match output {
            Output::Dense(width) if width < self.least_width() => {
                let [lowest, highest] = self.score_range();
                let needed = self.least_width().bits();
                Err(Error::Input(format!(
                    "scores may run from {lowest} to {highest}, which {} bits cannot hold; \
                     use --width {needed}",
                    width.bits()
                )))
            }
            _ => Ok(()),
        }
    }
}

/// Refuses a model whose table lacks some of the `symbols`, or whose scores could overflow.
fn check_model(model: &Model, symbols: usize) -> Result<(), Error> {
    if let Substitution::Table { size, scores } = &model.substitution
        && (*size < symbols || scores.len() != size * size)
    {
        return Err(Error::Input(format!("the score table does not cover all {symbols} symbols")));
    }

    let most = limits::SCORE;
    let extremes = model.substitution.range();
    let scores_fit = extremes.iter().all(|score| score.unsigned_abs() <= most as u32);
    let gaps_fit = [model.gap, model.gap_open].iter().all(|gap| (-most..=0).contains(gap));
    if !scores_fit || !gaps_fit {
        return Err(Error::Input(format!("scores must be within ±{most} and gaps not above 0")));
    }
    Ok(())
}
