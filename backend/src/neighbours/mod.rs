//! One word's nearest nodes: from the cached table where it serves, and live otherwise.

mod filter;
mod table;

pub use filter::admitted;
pub use table::Table;

use crate::{
    Error, Result,
    corpus::{Corpus, Word},
};
use paronym_core::{
    Model, Scoring, Similarity,
    wire::{Neighbour, NeighboursReply, NodeFilter},
};
use paronym_kernels::{Engine, Monitor, Pairs, Selection, Sequences};

/// Words, perhaps made up or from another corpus, in the symbols of the corpus that they face.
pub struct Probes {
    pub sequences: Sequences,
    pub model: Model,
}

impl Probes {
    pub fn new<'a>(
        words: impl IntoIterator<Item = &'a Word>,
        corpus: &Corpus,
        scoring: &Scoring,
    ) -> Result<Self> {
        let mut alphabet = corpus.alphabet().clone();
        let symbols: Option<Vec<_>> =
            words.into_iter().map(|word| alphabet.intern_all(&word.segments)).collect();
        let sequences = Sequences::new(
            symbols.ok_or(Error::input("the words have too many distinct symbols"))?,
        )?;
        Ok(Self { sequences, model: scoring.model(alphabet.segments())? })
    }

    pub fn against<'a>(&'a self, corpus: &'a Corpus) -> Result<Pairs<'a>> {
        Ok(Pairs::against(&self.sequences, corpus.sequences(), &self.model)?)
    }
}

pub struct Search<'a> {
    /// Where the word is from.
    pub corpus: &'a Corpus,
    pub word: &'a Word,
    /// Where its neighbours are, if elsewhere.
    pub against: Option<&'a Corpus>,
    pub scoring: &'a Scoring,
    pub filter: &'a NodeFilter,
    /// The table of `corpus`.
    pub table: Option<&'a Table>,
}

impl Search<'_> {
    pub fn nearest(&self, k: usize, engine: &Engine, monitor: &Monitor) -> Result<NeighboursReply> {
        let Self { corpus, word, against, scoring, filter, table } = *self;
        if k == 0 || word.segments.is_empty() {
            return Err(Error::usage(if k == 0 {
                "k is 0; ask for 1 or more neighbours"
            } else {
                "the word has no segments"
            }));
        }
        let (targets, own_node) =
            (against.unwrap_or(corpus), word.node.filter(|_| against.is_none()));
        let admitted = admitted(
            targets,
            filter,
            &own_node.map(|node| corpus.lemmas(node)).unwrap_or_default(),
        )?;
        let probe = Probes::new([word], targets, scoring)?;

        let table =
            table.filter(|_| admitted.is_none() && *scoring == Scoring::default()).zip(own_node);
        let cached = table.and_then(|(table, node)| {
            Some((table.nearest(node, k)?.collect(), table.backend.clone()))
        });
        let is_cached = cached.is_some();
        let (found, backend): (Vec<(u32, i32)>, String) = match cached {
            Some(cached) => cached,
            None => {
                let pairs = probe.against(targets)?;
                let pairs =
                    if let Some(admitted) = &admitted { pairs.admitting(admitted) } else { pairs };
                let edges = engine.collect(&pairs, Selection::Top(k.saturating_add(1)), monitor)?;
                let others = edges.iter().filter(|edge| Some(edge.target as usize) != own_node);
                (
                    others.take(k).map(|edge| (edge.target, edge.score)).collect(),
                    engine.describe(&pairs),
                )
            }
        };
        let own = probe.sequences.get(0);
        let sounds = |node: u32| targets.sequences().get(node as usize);
        // All at once, since each call goes through the whole table of scores.
        let self_scores = probe
            .model
            .self_scores([own].into_iter().chain(found.iter().map(|found| sounds(found.0))));
        let neighbour = |((node, score), self_score): ((u32, i32), &i64)| {
            let longer = own.len().max(sounds(node).len());
            let similarity = Similarity::new(score.into(), self_scores[0].max(*self_score), longer);
            Neighbour { node: targets.view(node as usize), score, similarity: similarity.percent() }
        };
        let mut query = word.view(corpus);
        query.warnings.extend(targets.foreign_sounds(word));
        Ok(NeighboursReply {
            query,
            neighbours: found.into_iter().zip(&self_scores[1..]).map(neighbour).collect(),
            backend,
            cached: is_cached,
        })
    }
}
