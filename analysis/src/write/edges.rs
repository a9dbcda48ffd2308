//! Pairs of nodes as TSV, CSV, GEXF or GraphML: a head, one record for each pair, and a tail.

use super::{
    graph::{GraphFile, GraphNode},
    nodes::Nodes,
    table::TableFile,
};
use crate::Result;
use paronym_core::{
    Similarity,
    markup::Markup,
    wire::{EDGE_COLUMNS, Format},
};
use std::iter;

/// Two nodes, and how alike they sound.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ScoredPair {
    /// A node of the corpus.
    pub source: u32,
    /// A node of the second corpus, if there is one, or else of the same.
    pub target: u32,
    /// The score of their best alignment.
    pub score: i32,
    /// That score on a scale where equal words have 100.
    pub similarity: Similarity,
}

pub struct EdgeFile<'a> {
    sources: Nodes<'a>,
    /// Absent when the targets are the sources.
    others: Option<Nodes<'a>>,
    is_directed: bool,
    layout: Layout,
}

enum Layout {
    Graph(GraphFile),
    Table(EdgeTable),
}

impl<'a> EdgeFile<'a> {
    pub fn new(
        format: Format,
        sources: Nodes<'a>,
        others: Option<Nodes<'a>>,
        is_directed: bool,
    ) -> Result<Self> {
        let layout = match GraphFile::new(format) {
            Some(graph) => Layout::Graph(graph),
            None => {
                let file = TableFile::in_format(Some(format))?;
                Layout::Table(EdgeTable::new(file, sources, others))
            }
        };
        Ok(Self { sources, others, is_directed, layout })
    }

    /// What stands before the edges. It comes in pieces, since a graph's has every node.
    pub fn head(&self, settings: &str) -> Box<dyn Iterator<Item = String> + 'a> {
        match &self.layout {
            Layout::Table(table) => Box::new(iter::once(table.file.head(&EDGE_COLUMNS))),
            Layout::Graph(graph) => {
                let prefix = self.target_prefix();
                let others = self.others.into_iter().flat_map(|nodes| graph_nodes(nodes, prefix));
                let nodes = graph_nodes(self.sources, "").chain(others);
                Box::new(graph.head(self.is_directed, settings, nodes).map(Markup::into_string))
            }
        }
    }

    #[inline]
    pub fn record(&self, pair: ScoredPair, out: &mut Vec<u8>) {
        match &self.layout {
            Layout::Table(table) => table.record(pair, out),
            Layout::Graph(graph) => {
                let target = format_args!("{}{}", self.target_prefix(), pair.target);
                let edge = graph.edge(pair.source, target, pair.score, pair.similarity);
                out.extend_from_slice(edge.as_str().as_bytes());
            }
        }
    }

    pub fn tail(&self) -> String {
        match &self.layout {
            Layout::Table(_) => String::new(),
            Layout::Graph(graph) => graph.tail().into_string(),
        }
    }

    /// In a graph, a second corpus's nodes need identifiers of their own.
    fn target_prefix(&self) -> &'static str {
        if self.others.is_some() { "t" } else { "" }
    }
}

fn graph_nodes<'a>(nodes: Nodes<'a>, prefix: &'static str) -> impl Iterator<Item = GraphNode<'a>> {
    let corpus = nodes.corpus;
    (0..nodes.count).map(move |node| GraphNode {
        id: format!("{prefix}{node}"),
        label: corpus.label(node),
        ipa: corpus.ipa(node),
        frequency: corpus.frequency(node),
    })
}

/// Tables run to many millions of rows, where `format!` would take longer than the scoring.
struct EdgeTable {
    file: TableFile,
    source_words: WordCells,
    target_words: WordCells,
}

impl EdgeTable {
    fn new(file: TableFile, sources: Nodes, others: Option<Nodes>) -> Self {
        let source_words = WordCells::new(sources, file);
        let target_words = match others {
            Some(others) => WordCells::new(others, file),
            None => source_words.clone(),
        };
        Self { file, source_words, target_words }
    }

    #[inline]
    fn record(&self, pair: ScoredPair, out: &mut Vec<u8>) {
        let mut digits = itoa::Buffer::new();
        let mut cell = |text: &[u8]| {
            out.extend_from_slice(text);
            out.push(self.file.delimiter());
        };
        cell(digits.format(pair.source).as_bytes());
        cell(digits.format(pair.target).as_bytes());
        cell(self.source_words.get(pair.source));
        cell(self.target_words.get(pair.target));
        cell(digits.format(pair.score).as_bytes());

        let hundredths = pair.similarity.hundredths();
        if hundredths < 0 {
            out.push(b'-');
        }
        out.extend_from_slice(digits.format(hundredths.abs() / 100).as_bytes());
        let decimals = (hundredths.abs() % 100) as u8;
        out.extend([b'.', b'0' + decimals / 10, b'0' + decimals % 10]);
        out.extend_from_slice(self.file.line_end().as_bytes());
    }
}

/// Each node's word as a cell. They share one allocation, since every edge reads two at random.
#[derive(Clone)]
struct WordCells {
    text: Vec<u8>,
    ends: Vec<usize>,
}

impl WordCells {
    fn new(nodes: Nodes, file: TableFile) -> Self {
        let mut text = Vec::new();
        let mut ends = vec![0];
        for node in 0..nodes.count {
            text.extend(file.cell(nodes.corpus.label(node)).bytes());
            ends.push(text.len());
        }
        Self { text, ends }
    }

    fn get(&self, node: u32) -> &[u8] {
        &self.text[self.ends[node as usize]..self.ends[node as usize + 1]]
    }
}
