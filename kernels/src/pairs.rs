//! What is to be computed: which pairs, under which model, and what is kept of them.

use crate::{Error, Sequences};
use paronym_core::{Model, Similarity, limits, scoring::Substitution};
use std::{ops::Range, sync::Arc};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Edge {
    pub source: u32,
    pub target: u32,
    pub score: i32,
}

/// Which pairs become edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    /// Those at least this similar, by source and then target.
    AtLeast(Similarity),
    /// Each source's best targets, by similarity and then target.
    Top(usize),
}

/// The size of a dense score, which is signed and little-endian.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Width {
    Bits8,
    Bits16,
    Bits32,
}

impl Width {
    pub const ALL: [Self; 3] = [Self::Bits8, Self::Bits16, Self::Bits32];

    pub fn bytes(self) -> usize {
        1 << self as usize
    }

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Output {
    Dense(Width),
    Edges(Selection),
}

/// Sources paired with targets. Within one set a sequence is never paired with itself, and each
/// pair counts once, with `source < target`, except under [`Selection::Top`].
#[derive(Clone, Debug)]
pub struct Pairs<'a> {
    pub(crate) sources: &'a Sequences,
    pub(crate) targets: &'a Sequences,
    pub(crate) model: &'a Model,
    pub(crate) within: bool,
    pub(crate) source_self: Arc<[i64]>,
    pub(crate) target_self: Arc<[i64]>,
    /// The targets that may be in an edge, if not all.
    pub(crate) admitted: Option<&'a [bool]>,
    /// Whether a top-K list may hold any of the targets that tie for its last places.
    pub(crate) ignores_ties: bool,
}

impl<'a> Pairs<'a> {
    pub fn within(sequences: &'a Sequences, model: &'a Model) -> Result<Self, Error> {
        Self::new(sequences, None, model)
    }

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
        let symbols = sources.symbol_count().max(targets.symbol_count());
        if let Substitution::Table { size, scores } = &model.substitution
            && (*size < symbols || scores.len() != size * size)
        {
            return Err(Error::Input(format!(
                "the score table does not cover all {symbols} symbols"
            )));
        }
        let bounded = model
            .substitution
            .range()
            .iter()
            .all(|score| score.unsigned_abs() <= limits::SCORE as u32);
        if !bounded
            || ![model.gap, model.gap_open].iter().all(|gap| (-limits::SCORE..=0).contains(gap))
        {
            return Err(Error::Input(format!(
                "scores must be within ±{} and gaps not above 0",
                limits::SCORE
            )));
        }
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
            ignores_ties: false,
        })
    }

    /// Ranks and filters by raw score: a pair's similarity becomes 100 times its score.
    pub fn by_score(self) -> Self {
        let ones = |sequences: &Sequences| vec![1; sequences.len()].into();
        Self { source_self: ones(self.sources), target_self: ones(self.targets), ..self }
    }

    /// As [`Self::by_score`], for callers that need only the K best scores: which of the targets
    /// that tie for the last places are listed then depends on the back end. It prunes far more.
    pub fn by_score_ignoring_ties(self) -> Self {
        Self { ignores_ties: true, ..self.by_score() }
    }

    /// Leaves the targets that are not marked out of every edge.
    pub fn admitting(self, admitted: &'a [bool]) -> Self {
        Self { admitted: Some(admitted), ..self }
    }

    pub fn sources(&self) -> &'a Sequences {
        self.sources
    }

    pub fn targets(&self) -> &'a Sequences {
        self.targets
    }

    /// The self-scores of the sources and of the targets.
    pub fn self_scores(&self) -> [&[i64]; 2] {
        [&self.source_self, &self.target_self]
    }

    #[inline]
    pub fn similarity(&self, Edge { source, target, score }: Edge) -> Similarity {
        let (source, target) = (source as usize, target as usize);
        let longer = self.sources.get(source).len().max(self.targets.get(target).len());
        Similarity::new(
            score.into(),
            self.source_self[source].max(self.target_self[target]),
            longer,
        )
    }

    #[inline]
    pub(crate) fn admits(&self, target: usize) -> bool {
        self.admitted.is_none_or(|admitted| admitted.get(target) == Some(&true))
    }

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
            let (row, targets) = (row as u64, self.targets.len() as u64);
            row * targets - if self.is_triangle(output) { row * (row + 1) / 2 } else { 0 }
        };
        before(rows.end) - before(rows.start)
    }

    /// The rows of part `index` (from 0) of `parts` that cover equally many pairs.
    pub fn shard(&self, output: Output, index: usize, parts: usize) -> Range<usize> {
        let rows = self.sources.len();
        let total = u128::from(self.count(output, 0..rows));
        let edge = |part: usize| match part {
            _ if part >= parts => rows,
            _ => self.rows_covering(output, 0, (total * part as u128 / parts as u128) as u64),
        };
        edge(index)..edge(index + 1)
    }

    /// The end of the fewest rows from `start` that cover `pairs` pairs, or the last row's.
    pub(crate) fn rows_covering(&self, output: Output, start: usize, pairs: u64) -> usize {
        let (mut low, mut high) = (start, self.sources.len());
        while low < high {
            let middle = low.midpoint(high);
            if self.count(output, start..middle) < pairs { low = middle + 1 } else { high = middle }
        }
        low
    }

    /// Bounds on every score.
    pub fn score_range(&self) -> [i64; 2] {
        self.model.score_range([self.sources.longest(), self.targets.longest()])
    }

    /// The narrowest dense score that is sure to hold every pair's.
    pub fn least_width(&self) -> Width {
        let [lowest, highest] = self.score_range();
        let holds = |width: &Width| {
            lowest >= -(1 << (width.bits() - 1)) && highest < 1 << (width.bits() - 1)
        };
        Width::ALL.into_iter().find(holds).unwrap_or(Width::Bits32)
    }

    /// Refuses an output that would be wrong or lose pairs.
    pub fn check(&self, output: Output) -> Result<(), Error> {
        if self.is_triangle(output) && !self.model.is_symmetric() {
            return Err(Error::Input(
                "this scoring is not symmetric, so its pairs have no triangle; use --top, or --against \
                 with the same corpus"
                    .into(),
            ));
        }
        match output {
            Output::Dense(width) if width < self.least_width() => {
                let ([lowest, highest], needed) = (self.score_range(), self.least_width().bits());
                Err(Error::Input(format!(
                    "scores may run from {lowest} to {highest}, which {} bits cannot hold; use --width {needed}",
                    width.bits()
                )))
            }
            _ => Ok(()),
        }
    }
}
