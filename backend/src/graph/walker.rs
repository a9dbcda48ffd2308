//! Walks the graph without building it: each step asks the kernel for one frontier's edges.

use super::{DEFAULT_THRESHOLD, check_symmetric};
use crate::{
    Error, Result,
    corpus::{Corpus, Word},
    neighbours::Probes,
    pairs::threshold,
};
use paronym_core::{Scoring, Similarity, Symbol};
use paronym_kernels::{Edge, Engine, Monitor, Pairs, Selection, Sequences};

/// A node of the corpus, or past its last node, one of the made-up words.
pub type Vertex = u32;

pub struct Walker<'a> {
    pub(super) corpus: &'a Corpus,
    pub(super) words: Vec<Word>,
    pub(super) probes: Probes,
    pub(super) least: Similarity,
    most: Option<Similarity>,
    /// The nodes that a walk may pass through.
    pub(super) admitted: Vec<bool>,
    engine: &'a Engine,
    monitor: &'a Monitor,
}

impl<'a> Walker<'a> {
    /// `words` are where walks start or end.
    pub fn new(
        corpus: &'a Corpus,
        words: Vec<Word>,
        scoring: &Scoring,
        engine: &'a Engine,
        monitor: &'a Monitor,
    ) -> Result<Self> {
        if words.iter().any(|word| word.segments.is_empty()) {
            return Err(Error::usage("the word has no segments"));
        }
        let probes = Probes::new(&words, corpus, scoring)?;
        check_symmetric(&probes.model)?;
        let (least, admitted) = (threshold(DEFAULT_THRESHOLD)?, vec![true; corpus.len()]);
        Ok(Self { corpus, words, probes, least, most: None, admitted, engine, monitor })
    }

    pub fn in_range(self, least: Option<f64>, most: Option<f64>) -> Result<Self> {
        let least = threshold(least.unwrap_or(DEFAULT_THRESHOLD))?;
        match most.map(Similarity::from_percent).transpose()? {
            Some(most) if most < least => {
                Err(Error::usage(format!("no similarity is from {least} up to {most}; swap them")))
            }
            most => Ok(Self { least, most, ..self }),
        }
    }

    /// Keeps to these nodes, and to the words themselves.
    pub fn keeping_to(mut self, admitted: Option<Vec<bool>>) -> Self {
        self.admitted = admitted.unwrap_or(self.admitted);
        self.words.iter().filter_map(|word| word.node).for_each(|node| self.admitted[node] = true);
        self
    }

    pub(super) fn vertex(&self, word: usize) -> Vertex {
        self.words[word].node.unwrap_or(self.corpus.len() + word) as Vertex
    }

    pub(super) fn node(&self, vertex: Vertex) -> Option<usize> {
        Some(vertex as usize).filter(|&node| node < self.corpus.len())
    }

    pub(super) fn symbols(&self, vertex: Vertex) -> &[Symbol] {
        match self.node(vertex) {
            Some(node) => self.corpus.sequences().get(node),
            None => self.probes.sequences.get(vertex as usize - self.corpus.len()),
        }
    }

    /// The label and the segments. One of the words keeps the spelling that it was given by.
    pub(super) fn describe(&self, vertex: Vertex) -> (String, Vec<String>) {
        let word =
            (0..self.words.len()).find(|&at| self.vertex(at) == vertex).map(|at| &self.words[at]);
        match word.filter(|word| word.spelling.is_some() || word.node.is_none()) {
            Some(word) => (word.label(), word.segments.clone()),
            None => (
                self.corpus.label(vertex as usize).to_owned(),
                self.corpus.alphabet().spell(self.symbols(vertex)),
            ),
        }
    }

    fn sequences(&self, vertices: &[Vertex]) -> Result<Sequences> {
        Ok(Sequences::new(vertices.iter().map(|&vertex| self.symbols(vertex)))?)
    }

    /// Each edge from `sources` to any admitted node. Its source is a position in `sources`.
    pub(super) fn outward(
        &self,
        sources: &[Vertex],
        mut visit: impl FnMut(Edge, Similarity),
    ) -> Result<()> {
        let sources = self.sequences(sources)?;
        // Sifting the few hits is cheaper than building tries of the admitted nodes for every step.
        self.each_edge(
            &Pairs::against(&sources, self.corpus.sequences(), &self.probes.model)?,
            |edge, similarity| {
                if self.admitted[edge.target as usize] {
                    visit(edge, similarity);
                }
            },
        )
    }

    /// Each edge between two lists, or within the first, by position.
    pub(super) fn between(
        &self,
        sources: &[Vertex],
        targets: Option<&[Vertex]>,
        visit: impl FnMut(Edge, Similarity),
    ) -> Result<()> {
        let (sources, model) = (self.sequences(sources)?, &self.probes.model);
        match targets {
            Some(targets) => {
                self.each_edge(&Pairs::against(&sources, &self.sequences(targets)?, model)?, visit)
            }
            None => self.each_edge(&Pairs::within(&sources, model)?, visit),
        }
    }

    fn each_edge(&self, pairs: &Pairs, mut visit: impl FnMut(Edge, Similarity)) -> Result<()> {
        let (selection, rows) = (Selection::AtLeast(self.least), 0..pairs.sources().len());
        Ok(self.engine.edges(pairs, selection, rows, self.monitor, |_, edges| {
            let weighed = edges.iter().map(|&edge| (edge, pairs.similarity(edge)));
            weighed
                .filter(|&(_, similarity)| self.most.is_none_or(|most| similarity <= most))
                .for_each(|(edge, similarity)| visit(edge, similarity));
            Ok(())
        })?)
    }
}
