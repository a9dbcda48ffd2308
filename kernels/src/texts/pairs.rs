//! What is to be computed: which pairs of texts, and what is kept of them.

use crate::{Error, rows};
use paronym_core::texts::{Collection, LinePair, Method, TextScores};
use std::{ops::Range, sync::Arc};

/// A reported pair. Both texts are numbered as in the [`Collection`].
#[derive(Clone, Debug, PartialEq)]
pub struct Variant {
    /// The first text.
    pub source: usize,
    /// The second text.
    pub target: usize,
    /// How similar the two are.
    pub scores: TextScores,
    /// The aligned lines. It is empty unless [`TextPairs::with_lines`] asked for them.
    pub lines: Vec<LinePair>,
}

impl Variant {
    pub(super) fn bytes(&self) -> usize {
        size_of::<Self>() + size_of_val(self.lines.as_slice())
    }
}

/// Source texts paired with target texts. Within one collection a text is never paired with
/// itself, and each pair counts once, with `source < target`, except under [`Self::top`].
#[derive(Clone, Debug)]
pub struct TextPairs<'a> {
    pub(super) texts: &'a Collection,
    pub(super) method: &'a Method,
    /// Where the second collection starts, if there is one.
    split: Option<usize>,
    pub(super) top: Option<usize>,
    pub(super) with_lines: bool,
    /// For each text, the sum of the squared line counts of those before it, for [`Self::count`].
    squares: Arc<[u64]>,
}

impl<'a> TextPairs<'a> {
    /// Pairs the texts of one collection with each other.
    pub fn within(texts: &'a Collection, method: &'a Method) -> Self {
        let square = |text| (texts.lines(text).len() as u64).pow(2);
        let squares = rows::running_sums((0..texts.text_count()).map(square)).into();
        Self { texts, method, split: None, top: None, with_lines: false, squares }
    }

    /// Pairs each of the first `sources` texts with each of the rest.
    pub fn against(
        texts: &'a Collection,
        sources: usize,
        method: &'a Method,
    ) -> Result<Self, Error> {
        let count = texts.text_count();
        if sources > count {
            return Err(Error::Input(format!(
                "{sources} source texts were asked for, but there are only {count}"
            )));
        }
        Ok(Self { split: Some(sources), ..Self::within(texts, method) })
    }

    /// Keeps only each source's `k` best targets that pass the cut-offs. They are ranked by `sim`,
    /// and the lower target wins a tie.
    pub fn top(self, k: usize) -> Self {
        Self { top: Some(k), ..self }
    }

    /// Also finds the aligned lines of each reported pair.
    pub fn with_lines(self) -> Self {
        Self { with_lines: true, ..self }
    }

    /// The source texts, which are the rows of the work.
    pub fn sources(&self) -> Range<usize> {
        0..self.split.unwrap_or(self.texts.text_count())
    }

    /// The targets of `source`. Under [`Self::top`] the range may hold `source` itself.
    pub(super) fn targets(&self, source: usize) -> Range<usize> {
        let first = self.split.unwrap_or(if self.top.is_some() { 0 } else { source + 1 });
        first..self.texts.text_count()
    }

    #[inline]
    pub(super) fn includes(&self, source: usize, target: usize) -> bool {
        source != target && self.targets(source).contains(&target)
    }

    /// How many lines of `sources` each line of `target` is paired with.
    pub(super) fn partners(&self, sources: Range<usize>, target: usize) -> usize {
        let lines = |texts| self.texts.lines_of(texts).len();
        let before = lines(sources.start..target.clamp(sources.start, sources.end));
        let after = lines((target + 1).clamp(sources.start, sources.end)..sources.end);
        before + if self.top.is_some() { after } else { 0 }
    }

    /// How many pairs of lines these source texts cover.
    pub fn count(&self, rows: Range<usize>) -> u64 {
        let lines = |texts| self.texts.lines_of(texts).len() as u64;
        let before = |row: usize| {
            let row = row.min(self.sources().end);
            let own = lines(0..row);
            let all = lines(self.split.unwrap_or(0)..self.texts.text_count());
            match (self.split, self.top) {
                (Some(_), _) => own * all,
                (None, Some(_)) => own * all - self.squares[row],
                (None, None) => own * all - (own * own).midpoint(self.squares[row]),
            }
        };
        before(rows.end).saturating_sub(before(rows.start))
    }

    /// Cuts the source texts into `parts` that cover equally many pairs of lines, and returns part
    /// `index` (from 0).
    pub fn shard(&self, index: usize, parts: usize) -> Range<usize> {
        rows::shard(self.sources().end, index, parts, |rows| self.count(rows))
    }

    /// The end of the shortest run of rows from `start` that covers `line_pairs`, or of all rows.
    pub(super) fn rows_covering(&self, start: usize, line_pairs: u64) -> usize {
        rows::covering(start..self.sources().end, line_pairs, |rows| self.count(rows))
    }

    /// The variant for a pair, if it passes the cut-offs. `steps` is the weight of its heaviest
    /// alignment.
    #[inline]
    pub(super) fn report(&self, source: usize, target: usize, steps: u64) -> Option<Variant> {
        let lengths = [self.texts.lines(source).len(), self.texts.lines(target).len()];
        let scores = TextScores::new(steps, lengths);
        let reported = self.method.reports(&scores) && self.includes(source, target);
        reported.then(|| Variant { source, target, scores, lines: Vec::new() })
    }

    /// Puts variants in the order of the output, and drops those outside the top.
    pub(super) fn select(&self, variants: &mut Vec<Variant>) {
        let Some(k) = self.top else {
            return variants.sort_unstable_by_key(|variant| (variant.source, variant.target));
        };

        variants.sort_unstable_by(|a, b| {
            a.source
                .cmp(&b.source)
                .then(b.scores.sim.total_cmp(&a.scores.sim))
                .then(a.target.cmp(&b.target))
        });

        let mut source = 0;
        let mut rank = 0;
        variants.retain(|variant| {
            rank = if variant.source == source { rank + 1 } else { 1 };
            source = variant.source;
            rank <= k
        });
    }
}
