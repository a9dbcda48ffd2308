//! Every pair of a corpus, counted by its score and by its similarity.

use crate::{
    Result,
    corpus::Corpus,
    footprint,
    graph::check_symmetric,
    memory::Memory,
    outputs::{Outputs, RESULT},
    shards::Description,
    table_file::TableFile,
    task::{Library, Task},
};
use foldhash::HashMap;
use paronym_core::{
    Model, Scoring, Similarity,
    wire::{HistogramReply, HistogramRequest, Tally},
};
use paronym_kernels::{Engine, Monitor, Output, Pairs, Sequences, Width};
use rayon::prelude::*;
use serde_json::json;
use std::{collections::BTreeMap, io, sync::Arc};

const PAIRS_AT_ONCE: usize = 1 << 19;
/// In the map as it grows, and then in the reply.
const BYTES_A_COUNT: usize = 200;

/// A self-score and a length: with the score, all that a similarity depends on.
type Scale = (i64, usize);

pub struct HistogramTask {
    title: String,
    corpus: Arc<Corpus>,
    /// Sorted by scale, so that a row of scores falls into a few long runs.
    sequences: Sequences,
    scales: Vec<Scale>,
    scoring: Scoring,
    model: Model,
    file: TableFile,
    memory: Memory,
}

#[derive(Default)]
struct Counts(HashMap<(Scale, i32), u64>);

impl Counts {
    fn add_run(&mut self, scale: Scale, width: Width, scores: &[u8]) {
        let mut add =
            |score: i32, count: u32| *self.0.entry((scale, score)).or_default() += u64::from(count);
        if width != Width::Bits8 || scores.len() < 64 {
            return scores.chunks_exact(width.bytes()).for_each(|score| add(width.read(score), 1));
        }
        // Neighbouring scores are often equal, and one counter would wait on its own last store.
        let mut counters = [[0_u32; 256]; 4];
        let (fours, rest) = scores.as_chunks::<4>();
        fours
            .iter()
            .for_each(|four| (0..4).for_each(|at| counters[at][usize::from(four[at])] += 1));
        rest.iter().for_each(|&score| counters[0][usize::from(score)] += 1);
        let totals = (0..=u8::MAX).map(|score| {
            (score as i8, counters.iter().map(|counter| counter[usize::from(score)]).sum())
        });
        totals.filter(|&(_, count)| count > 0).for_each(|(score, count)| add(score.into(), count));
    }

    fn merged(mut self, other: Self) -> Self {
        other.0.into_iter().for_each(|(key, count)| *self.0.entry(key).or_default() += count);
        self
    }
}

impl HistogramTask {
    pub fn new(request: &HistogramRequest, library: &dyn Library) -> Result<Self> {
        let memory = library.memory();
        let scoring = footprint::read_scoring(&request.scoring, &memory)?;
        let file = TableFile::in_format(request.format)?;
        let corpus = library.corpus(&request.corpus)?;
        footprint::take_for_whole_corpus(&corpus, &scoring, &memory)?;
        let (kept, model) =
            (corpus.first(request.limit)?, scoring.model(corpus.alphabet().segments())?);
        check_symmetric(&model)?;
        let mut sorted: Vec<_> = model
            .self_scores(kept.iter())
            .into_iter()
            .zip(kept.iter())
            .map(|(own, word)| ((own, word.len()), word))
            .collect();
        sorted.sort_unstable();
        let (scales, sequences) = (
            sorted.iter().map(|entry| entry.0).collect(),
            Sequences::new(sorted.iter().map(|entry| entry.1))?,
        );
        Ok(Self {
            title: format!("Histograms of {}", library.title(&request.corpus)),
            corpus,
            sequences,
            scales,
            scoring,
            model,
            file,
            memory,
        })
    }

    pub fn pairs(&self) -> u64 {
        let nodes = self.sequences.len() as u64;
        nodes * (nodes - 1) / 2
    }

    pub fn compute(&self, engine: &Engine, monitor: &Monitor) -> Result<HistogramReply> {
        let pairs = Pairs::within(&self.sequences, &self.model)?;
        let (width, mut counts) = (pairs.least_width(), Counts::default());
        let _search =
            footprint::take_for_search(&self.corpus, &self.scoring, engine, &self.memory)?;
        let mut claim = self.memory.claim(0, "the counts of each score")?;
        monitor.begin(0, self.pairs());
        engine.dense(&pairs, width, 0..self.sequences.len(), monitor, |rows, bytes| {
            let count_row = |mut counts: Counts, row: usize| {
                let mut scores = &bytes
                    [pairs.count(Output::Dense(width), rows.start..row) as usize * width.bytes()..];
                let (mut later, own) = (&self.scales[row + 1..], self.scales[row]);
                while let Some(&scale) = later.first() {
                    let run = later.partition_point(|&other| other == scale);
                    counts.add_run(
                        (own.0.max(scale.0), own.1.max(scale.1)),
                        width,
                        &scores[..run * width.bytes()],
                    );
                    (later, scores) = (&later[run..], &scores[run * width.bytes()..]);
                }
                counts
            };
            // Under a table of large scores nearly every pair has a count of its own, so they are taken in parts.
            let at_once = if width == Width::Bits8 {
                rows.len()
            } else {
                PAIRS_AT_ONCE.div_ceil(self.sequences.len())
            };
            for first in rows.clone().step_by(at_once.max(1)) {
                let some = (first..rows.end.min(first + at_once)).into_par_iter();
                let found = engine.install(|| {
                    some.fold(Counts::default, count_row).reduce(Counts::default, Counts::merged)
                });
                claim
                    .grow_to(BYTES_A_COUNT * (counts.0.len() + found.0.len()))
                    .map_err(io::Error::other)?;
                counts = std::mem::take(&mut counts).merged(found);
            }
            Ok(())
        })?;
        let (mut scores, mut similarities) =
            (BTreeMap::<i32, u64>::new(), BTreeMap::<Similarity, u64>::new());
        for (((best_self, longer), score), count) in counts.0 {
            *scores.entry(score).or_default() += count;
            *similarities.entry(Similarity::new(score.into(), best_self, longer)).or_default() +=
                count;
        }
        Ok(HistogramReply {
            pairs: self.pairs(),
            scores: scores
                .into_iter()
                .map(|(score, pairs)| Tally { value: score.into(), pairs })
                .collect(),
            similarities: similarities
                .into_iter()
                .map(|(similarity, pairs)| Tally { value: similarity.percent(), pairs })
                .collect(),
            backend: engine.describe(&pairs),
        })
    }
}

impl Task for HistogramTask {
    fn title(&self) -> String {
        self.title.clone()
    }

    fn file_name(&self) -> String {
        format!("histogram.{}", self.file.format())
    }

    fn run(&self, engine: &Engine, outputs: &mut Outputs, monitor: &Monitor) -> Result<String> {
        let reply = self.compute(engine, monitor)?;
        outputs.write(
            RESULT,
            self.file.head(&["measure", "value", "pairs", "pairs_at_least"]).as_bytes(),
        )?;
        for (measure, tallies) in [("score", &reply.scores), ("similarity", &reply.similarities)] {
            let mut at_least = reply.pairs;
            for Tally { value, pairs } in tallies {
                outputs.write(
                    RESULT,
                    self.file
                        .line(&[
                            measure,
                            &value.to_string(),
                            &pairs.to_string(),
                            &at_least.to_string(),
                        ])
                        .as_bytes(),
                )?;
                at_least -= pairs;
            }
        }
        let settings = json!({
            "input": self.corpus.description(), "settings": {"limit": self.sequences.len()}, "scoring": self.scoring.settings(),
            "pairs": reply.pairs, "scores": reply.scores, "similarities": reply.similarities,
        });
        Description::new("histogram", settings, None).write(outputs)?;
        Ok(reply.backend)
    }
}
