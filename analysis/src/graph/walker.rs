//! Walks the graph without building it: each step asks the kernel for one frontier's edges.

use super::options::WalkOptions;
use crate::{
    Error, Result,
    analysis::Context,
    corpus::{Corpus, Word},
    search::{Closeness, QueryWords, admitted_for, check_symmetric, footprint, scoring_for},
};
use paronym_core::{Scoring, Similarity, Symbol};
use paronym_kernels::{Edge, Pairs, Selection, Sequences};

/// A node of the corpus, or past its last node, one of the made-up words.
pub type Vertex = u32;

/// The nodes of the largest network.
pub const MOST_NODES: usize = 500;

pub struct Walker<'a> {
    pub corpus: &'a Corpus,
    /// Where walks start or end.
    pub words: &'a [Word],
    /// How close a step's two ends must be.
    pub closeness: Closeness,
    most: Option<Similarity>,
    query: QueryWords,
    /// The nodes that a walk may pass through.
    admitted: Vec<bool>,
    context: Context<'a>,
}

impl<'a> Walker<'a> {
    pub fn new(
        corpus: &'a Corpus,
        words: &'a [Word],
        options: &WalkOptions,
        context: Context<'a>,
    ) -> Result<Self> {
        let scoring = scoring_for(options.max_distance, &options.scoring)?;
        let scoring = footprint::read_scoring(&scoring, context.memory)?;
        if words.iter().any(|word| word.segments.is_empty()) {
            return Err(Error::usage("the word has no segments"));
        }
        context.memory.take_with(|| bytes(corpus, words, &scoring, context), "the walk")?;
        let query = QueryWords::new(words, corpus, &scoring)?;
        check_symmetric(&query.model)?;

        let closeness = options.closeness()?;
        let most = options.max_similarity.map(Similarity::from_percent).transpose()?;
        if let (Closeness::Similar(least), Some(most)) = (closeness, most)
            && most < least
        {
            let message = format!("no similarity is from {least} up to {most}; swap them");
            return Err(Error::usage(message));
        }

        let admitted = admitted_for(corpus, &options.filter, words[0].node)?;
        let mut admitted = admitted.unwrap_or_else(|| vec![true; corpus.len()]);
        for node in words.iter().flat_map(|word| corpus.own_variants(word)) {
            admitted[node] = false;
        }
        for node in words.iter().filter_map(|word| word.node) {
            admitted[node] = true;
        }
        Ok(Self { corpus, words, closeness, most, query, admitted, context })
    }

    /// The vertex of one of the words, by its position among them.
    pub fn vertex(&self, word: usize) -> Vertex {
        self.words[word].node.unwrap_or(self.corpus.len() + word) as Vertex
    }

    /// `None` for a made-up word.
    pub fn node(&self, vertex: Vertex) -> Option<u32> {
        ((vertex as usize) < self.corpus.len()).then_some(vertex)
    }

    /// The label and the segments. One of the words keeps the spelling that it was given by.
    pub fn describe(&self, vertex: Vertex) -> (String, Vec<String>) {
        let given = (0..self.words.len()).find(|&at| self.vertex(at) == vertex);
        let given = given.map(|at| &self.words[at]);
        if let Some(word) = given.filter(|word| word.spelling.is_some() || word.node.is_none()) {
            return (word.label(), word.segments.clone());
        }
        let label = self.corpus.label(vertex as usize).to_owned();
        (label, self.corpus.alphabet().spell(self.symbols(vertex)))
    }

    /// The score and the similarity of two vertices, whether or not an edge joins them.
    pub fn compare(&self, from: Vertex, to: Vertex) -> (i64, Similarity) {
        let a = self.symbols(from);
        let b = self.symbols(to);
        let score = self.query.model.score(a, b);
        (score, self.query.model.similarity(score, a, b))
    }

    /// Each edge from `sources` to any admitted node. Its source is a position in `sources`.
    pub fn outward(
        &self,
        sources: &[Vertex],
        mut visit: impl FnMut(Edge, Similarity),
    ) -> Result<()> {
        let sources = self.sequences(sources)?;
        let pairs = Pairs::against(&sources, self.corpus.sequences(), &self.query.model)?;
        // Sifting the few hits is cheaper than building tries of the admitted nodes for every step.
        self.each_edge(&pairs, |edge, similarity| {
            if self.admitted[edge.target as usize] {
                visit(edge, similarity);
            }
        })
    }

    /// The edges from each of `sources` to its `count` nearest admitted nodes, in any range.
    pub fn nearest(
        &self,
        sources: &[Vertex],
        count: usize,
        mut visit: impl FnMut(Edge, Similarity),
    ) -> Result<()> {
        let Context { engine, monitor, .. } = self.context;
        let sequences = self.sequences(sources)?;
        let pairs = Pairs::against(&sequences, self.corpus.sequences(), &self.query.model)?;
        let pairs = pairs.admitting(&self.admitted);

        // A source finds itself too, unless it is made up.
        let edges = engine.collect(&pairs, Selection::Top(count + 1), monitor)?;
        for of_source in edges.chunk_by(|a, b| a.source == b.source) {
            let others =
                of_source.iter().filter(|edge| edge.target != sources[edge.source as usize]);
            others.take(count).for_each(|&edge| visit(edge, pairs.similarity(edge)));
        }
        Ok(())
    }

    /// Each edge between two lists, with its ends as positions in them.
    pub fn between(
        &self,
        sources: &[Vertex],
        targets: &[Vertex],
        visit: impl FnMut(Edge, Similarity),
    ) -> Result<()> {
        let sources = self.sequences(sources)?;
        let targets = self.sequences(targets)?;
        self.each_edge(&Pairs::against(&sources, &targets, &self.query.model)?, visit)
    }

    /// Each edge within one list, with its ends as positions in it.
    pub fn among(&self, vertices: &[Vertex], visit: impl FnMut(Edge, Similarity)) -> Result<()> {
        let sequences = self.sequences(vertices)?;
        self.each_edge(&Pairs::within(&sequences, &self.query.model)?, visit)
    }

    /// For each of a list, the edges to its `count` nearest in that list, in any range.
    pub fn nearest_among(
        &self,
        vertices: &[Vertex],
        count: usize,
    ) -> Result<impl Iterator<Item = (u32, u32)>> {
        let Context { engine, monitor, .. } = self.context;
        let sequences = self.sequences(vertices)?;
        let pairs = Pairs::within(&sequences, &self.query.model)?;
        let edges = engine.collect(&pairs, Selection::Top(count), monitor)?;
        Ok(edges.into_iter().map(|edge| (edge.source, edge.target)))
    }

    fn symbols(&self, vertex: Vertex) -> &[Symbol] {
        match self.node(vertex) {
            Some(node) => self.corpus.sequences().get(node as usize),
            None => self.query.sequences.get(vertex as usize - self.corpus.len()),
        }
    }

    fn sequences(&self, vertices: &[Vertex]) -> Result<Sequences> {
        Ok(Sequences::new(vertices.iter().map(|&vertex| self.symbols(vertex)))?)
    }

    fn each_edge(&self, pairs: &Pairs, mut visit: impl FnMut(Edge, Similarity)) -> Result<()> {
        let Context { engine, monitor, .. } = self.context;
        let rows = 0..pairs.sources().len();
        let searched = self.closeness.searched(pairs);
        engine.edges(&searched, self.closeness.selection(), rows, monitor, |_, edges| {
            for &edge in edges {
                let similarity = pairs.similarity(edge);
                if self.most.is_none_or(|most| similarity <= most) {
                    visit(edge, similarity);
                }
            }
            Ok(())
        })?;
        Ok(())
    }
}

/// The most memory that a walk's searches and its answer take.
fn bytes(corpus: &Corpus, words: &[Word], scoring: &Scoring, context: Context) -> usize {
    /// What a walk remembers of a node that it has reached.
    const FOR_A_NODE: usize = 80;

    let lengths = words.iter().map(|word| word.segments.len());
    let longest = lengths.fold(corpus.sequences().longest(), usize::max);
    let searching = footprint::search(corpus, scoring, longest, context.engine.threads());
    let walking = FOR_A_NODE * corpus.len() + footprint::sounds(corpus);
    // Each node is in the answer, and again escaped in its file.
    let answer = 12 * corpus.size().views(MOST_NODES);
    searching + footprint::stripes(context.engine) + walking + answer
}
