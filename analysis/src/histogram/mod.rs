//! Every pair of a corpus, counted by its score and by its similarity.

mod counts;

use crate::{
    Result,
    analysis::{Analysis, Context, Sink},
    corpus::Corpus,
    memory::Memory,
    search::{check_symmetric, footprint},
    write::TableRow,
};
use counts::{Counts, Scale};
use paronym_core::{
    Model, Scoring, ScoringOptions,
    wire::{HistogramReply, Tally},
};
use paronym_kernels::{Output, Pairs, Sequences, Width};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::{io, mem, ops::Range, sync::Arc};
use utoipa::ToSchema;

/// Under a table of large scores nearly every pair has a count of its own. So the memory is checked
/// after this many.
const PAIRS_AT_ONCE: usize = 1 << 19;

/// Which pairs to count.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct HistogramOptions {
    /// Keep only this many nodes of the corpus, the most frequent.
    pub limit: Option<usize>,
    /// How a pair is scored.
    #[serde(flatten)]
    pub scoring: ScoringOptions,
}

/// One bar of either histogram.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct HistogramRow {
    /// `score` or `similarity`.
    pub measure: &'static str,
    /// A value of that measure.
    pub value: f64,
    /// How many pairs have it.
    pub pairs: u64,
    /// How many have it or more, and so would be edges at this threshold.
    pub pairs_at_least: u64,
}

impl TableRow for HistogramRow {
    const COLUMNS: &[&str] = &["measure", "value", "pairs", "pairs_at_least"];

    fn cells(&self) -> Vec<String> {
        vec![
            self.measure.to_owned(),
            self.value.to_string(),
            self.pairs.to_string(),
            self.pairs_at_least.to_string(),
        ]
    }
}

/// The exact histograms of a corpus, which help to choose a threshold.
pub struct Histogram {
    corpus: Arc<Corpus>,
    /// Sorted by scale, so that a row of scores falls into a few long runs.
    sequences: Sequences,
    scales: Vec<Scale>,
    scoring: Scoring,
    model: Model,
}

impl Analysis for Histogram {
    const NAME: &str = "histogram";
    type Options = HistogramOptions;
    type Row = HistogramRow;
    type Summary = HistogramReply;

    fn new(corpus: Arc<Corpus>, options: &HistogramOptions, memory: &Memory) -> Result<Self> {
        let scoring = footprint::read_scoring(&options.scoring, memory)?;
        footprint::take_for_whole_corpus(&corpus, &scoring, memory)?;
        let kept = corpus.first(options.limit)?;
        let model = scoring.model(corpus.alphabet().segments())?;
        check_symmetric(&model)?;

        let words = kept.iter().zip(model.self_scores(kept.iter()));
        let mut sorted: Vec<_> = words
            .map(|(word, self_score)| (Scale { self_score, length: word.len() }, word))
            .collect();
        sorted.sort_unstable();
        let scales = sorted.iter().map(|&(scale, _)| scale).collect();
        let sequences = Sequences::new(sorted.iter().map(|&(_, word)| word))?;
        Ok(Self { corpus, sequences, scales, scoring, model })
    }

    fn run(&self, context: Context, sink: &mut Sink<HistogramRow>) -> Result<HistogramReply> {
        let reply = self.compute(context)?;
        for (measure, tallies) in [("score", &reply.scores), ("similarity", &reply.similarities)] {
            let mut pairs_at_least = reply.pairs;
            for some in tallies.chunks(4096) {
                let mut rows = Vec::new();
                for &Tally { value, pairs } in some {
                    rows.push(HistogramRow { measure, value, pairs, pairs_at_least });
                    pairs_at_least -= pairs;
                }
                sink(rows)?;
            }
        }
        Ok(reply)
    }

    fn title(&self, corpus: &str) -> String {
        format!("Histograms of {corpus}")
    }

    fn settings(&self, reply: &HistogramReply) -> Value {
        json!({
            "input": self.corpus.description(),
            "settings": {"limit": self.sequences.len()},
            "scoring": self.scoring.options(),
            "pairs": reply.pairs,
            "scores": reply.scores,
            "similarities": reply.similarities,
        })
    }

    fn computed_on(reply: &HistogramReply) -> Option<String> {
        Some(reply.backend.clone())
    }
}

impl Histogram {
    /// How many pairs there are to count.
    pub fn pair_count(&self) -> u64 {
        let nodes = self.sequences.len() as u64;
        nodes * (nodes - 1) / 2
    }

    /// Both histograms whole.
    pub fn compute(&self, context: Context) -> Result<HistogramReply> {
        let Context { engine, monitor, memory } = context;
        let pairs = Pairs::within(&self.sequences, &self.model)?;
        let width = pairs.least_width();
        let _search = footprint::claim_for_search(&self.corpus, &self.scoring, context)?;
        let mut claim = memory.claim(0, "the counts of each score")?;
        monitor.begin(0, self.pair_count());

        let mut counts = Counts::default();
        let count_stripe = |rows: Range<usize>, scores: &[u8]| {
            let count_row = |mut counts: Counts, row: usize| {
                let before = pairs.count(Output::Dense(width), rows.start..row) as usize;
                self.count_row(row, width, &scores[before * width.bytes()..], &mut counts);
                counts
            };
            let at_once = match width {
                Width::Bits8 => rows.len().max(1),
                _ => PAIRS_AT_ONCE.div_ceil(self.sequences.len()),
            };
            for first in rows.clone().step_by(at_once) {
                let some = (first..rows.end.min(first + at_once)).into_par_iter();
                let by_thread = some.fold(Counts::default, count_row);
                let found = engine.install(|| by_thread.reduce(Counts::default, Counts::merged));
                claim.grow_to(counts.bytes() + found.bytes()).map_err(io::Error::other)?;
                counts = mem::take(&mut counts).merged(found);
            }
            Ok(())
        };
        engine.dense(&pairs, width, 0..self.sequences.len(), monitor, count_stripe)?;

        Ok(HistogramReply {
            pairs: self.pair_count(),
            scores: counts.by_score(),
            similarities: counts.by_similarity(),
            backend: engine.describe(&pairs),
        })
    }

    /// Counts one word's pairs with the words after it, whose scores start `scores`.
    fn count_row(&self, row: usize, width: Width, mut scores: &[u8], counts: &mut Counts) {
        let mut later = &self.scales[row + 1..];
        while let Some(&scale) = later.first() {
            let run = later.partition_point(|&other| other == scale);
            let (these, rest) = scores.split_at(run * width.bytes());
            counts.add_run(self.scales[row].of_pair(scale), width, these);
            later = &later[run..];
            scores = rest;
        }
    }
}
