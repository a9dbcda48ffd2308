//! Scores the pairs.

use super::options::PairsOptions;
use crate::{
    Result,
    analysis::{Analysis, Context, Sink},
    corpus::Corpus,
    memory::{Claim, Memory},
    search::{Closeness, footprint, scoring_for},
    write::ScoredPair,
};
use paronym_core::{Model, Scoring, Symbol, export::grouped, wire::LEAST_SIMILARITY};
use paronym_kernels::{Edge, Output, Pairs, Sequences};
use serde_json::{Value, json};
use std::{io, sync::Arc};

/// The pairs of one corpus, or of each node of one with each node of another.
pub struct AllPairs {
    pub(super) corpus: Arc<Corpus>,
    pub(super) against: Option<Arc<Corpus>>,
    pub(super) output: Output,
    options: PairsOptions,
    /// The corpus's first nodes, where they are limited or renumbered into the other's alphabet.
    sources: Option<Sequences>,
    scoring: Scoring,
    model: Model,
}

impl AllPairs {
    /// As [`Analysis::new`], with a second corpus if there is one.
    pub fn between(
        corpus: Arc<Corpus>,
        against: Option<Arc<Corpus>>,
        options: &PairsOptions,
        memory: &Memory,
    ) -> Result<Self> {
        let output = options.output()?;
        let scoring = scoring_for(options.max_distance, &options.scoring)?;
        let scoring = footprint::read_scoring(&scoring, memory)?;

        // Two corpora of 4,096 symbols each cannot run out of numbers.
        let mut alphabet = against.as_ref().unwrap_or(&corpus).alphabet().clone();
        let symbols = alphabet.intern_all(corpus.alphabet().segments()).unwrap_or_default();
        memory.take(footprint::model(&scoring, alphabet.segments().len()), "the job")?;

        let limit = options.limit.unwrap_or(usize::MAX);
        let mut sources = None;
        if against.is_some() || limit < corpus.len() {
            memory.take_with(|| footprint::sounds(&corpus), "the job")?;
            let renumber = |word: &[Symbol]| -> Vec<Symbol> {
                word.iter().map(|&symbol| symbols[usize::from(symbol)]).collect()
            };
            let kept = corpus.sequences().iter().take(limit);
            sources = Some(Sequences::new(kept.map(renumber))?);
        }

        let model = scoring.model(alphabet.segments())?;
        let options = options.clone();
        let all = Self { corpus, against, output, options, sources, scoring, model };
        all.pairs()?.check(output)?;
        Ok(all)
    }

    pub(super) fn pairs(&self) -> Result<Pairs<'_>> {
        let sources = self.sources.as_ref().unwrap_or(self.corpus.sequences());
        Ok(match &self.against {
            Some(against) => Pairs::against(sources, against.sequences(), &self.model)?,
            None => Pairs::within(sources, &self.model)?,
        })
    }

    /// The same pairs, as the kernels are to judge them.
    pub(super) fn searched<'a>(&self, pairs: &Pairs<'a>) -> Pairs<'a> {
        match self.options.max_distance {
            Some(edits) => Closeness::Edits(edits).searched(pairs),
            None => pairs.clone(),
        }
    }

    /// Sets aside the memory for the search, its stripes, and the nodes as files list them.
    pub(super) fn claim_working_memory(&self, context: Context) -> Result<Claim> {
        if !context.memory.is_limited() {
            return Ok(Claim::default());
        }
        let targets = self.against.as_ref().unwrap_or(&self.corpus);
        let longest = self.corpus.sequences().longest();
        let search = footprint::search(targets, &self.scoring, longest, context.engine.threads());
        // Each stripe of a triangle has tries of its own.
        let tries = footprint::tries(targets);
        let corpora = [&self.corpus].into_iter().chain(&self.against);
        let labels: usize = corpora.map(|side| 16 * side.len() + 2 * side.size().labels).sum();
        let stripes = footprint::stripes(context.engine);
        context.memory.claim(stripes + search + tries + labels, "the job")
    }
}

#[inline]
pub(super) fn scored(pairs: &Pairs, edge: Edge) -> ScoredPair {
    let Edge { source, target, score } = edge;
    ScoredPair { source, target, score, similarity: pairs.similarity(edge) }
}

impl Analysis for AllPairs {
    const NAME: &str = "pairs";
    type Options = PairsOptions;
    type Row = ScoredPair;
    type Summary = ();

    fn new(corpus: Arc<Corpus>, options: &PairsOptions, memory: &Memory) -> Result<Self> {
        Self::between(corpus, None, options, memory)
    }

    fn run(&self, context: Context, sink: &mut Sink<ScoredPair>) -> Result<()> {
        let Context { engine, monitor, .. } = context;
        let _working = self.claim_working_memory(context)?;
        let pairs = self.pairs()?;
        let rows = 0..pairs.sources().len();
        monitor.begin(0, pairs.count(self.output, rows.clone()));

        let mut hand_on = |edges: &[Edge]| {
            sink(edges.iter().map(|&edge| scored(&pairs, edge)).collect()).map_err(io::Error::other)
        };
        match self.output {
            Output::Edges(selection) => {
                let searched = self.searched(&pairs);
                engine.edges(&searched, selection, rows, monitor, |_, edges| hand_on(edges))?;
            }
            Output::Dense(width) => engine.dense(&pairs, width, rows, monitor, |rows, bytes| {
                let mut scores = bytes.chunks_exact(width.bytes()).map(|score| width.read(score));
                for source in rows {
                    let row = pairs.columns(self.output, source).zip(&mut scores);
                    let source = source as u32;
                    let edge = |(target, score)| Edge { source, target: target as u32, score };
                    hand_on(&row.map(edge).collect::<Vec<_>>())?;
                }
                Ok(())
            })?,
        }
        Ok(())
    }

    fn title(&self, corpus: &str) -> String {
        let PairsOptions { top, min_similarity, max_distance, .. } = self.options;
        let what = match (top, min_similarity, max_distance) {
            (Some(k), ..) => format!("Top {k} neighbours"),
            (_, Some(LEAST_SIMILARITY), _) => "Every pair".to_owned(),
            (_, Some(percent), _) => format!("Pairs at similarity {percent} and up"),
            (.., Some(edits)) => format!("Pairs {}", Closeness::Edits(edits)),
            _ => "Every score".to_owned(),
        };
        match self.options.limit {
            Some(limit) => format!("{what} in {corpus} (first {})", grouped(limit)),
            None => format!("{what} in {corpus}"),
        }
    }

    fn settings(&self, (): &()) -> Value {
        let PairsOptions { limit, dense, top, min_similarity, max_distance, .. } = self.options;
        let mut settings = json!({
            "input": self.corpus.description(),
            "against": self.against.as_deref().map(Corpus::description),
            "settings": {
                "limit": limit,
                "dense": dense,
                "top": top,
                "min_similarity": min_similarity,
            },
            "scoring": self.scoring.options(),
        });
        // Shards are merged only if their settings are equal, and older ones lack this field.
        if let Some(edits) = max_distance {
            settings["settings"]["max_distance"] = edits.into();
        }
        settings
    }
}
