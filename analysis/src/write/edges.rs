//! Pairs of nodes as TSV, CSV, GEXF or GraphML: a head, one record for each pair, and a tail.

use super::{
    edge_table::{EdgeTable, ScoredPair},
    graph::{GraphFile, GraphNode},
    nodes::Nodes,
    table::TableFile,
};
use crate::Result;
use paronym_core::{markup::Markup, wire::Format};
use std::iter;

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
            Layout::Table(table) => Box::new(iter::once(table.head())),
            Layout::Graph(graph) => {
                let prefix = self.target_prefix();
                let others = self.others.into_iter().flat_map(|nodes| graph_nodes(nodes, prefix));
                let nodes = graph_nodes(self.sources, "").chain(others);
                Box::new(graph.head(self.is_directed, settings, nodes).map(Markup::into_string))
            }
        }
    }

    /// Adds a record for each pair. It is quickest for some dozens at a time.
    pub fn records(&self, pairs: &[ScoredPair], out: &mut Vec<u8>) {
        match &self.layout {
            Layout::Table(table) => table.records(pairs, out),
            Layout::Graph(graph) => {
                for pair in pairs {
                    let target = format_args!("{}{}", self.target_prefix(), pair.target);
                    let edge = graph.edge(pair.source, target, pair.score, pair.similarity);
                    out.extend_from_slice(edge.as_str().as_bytes());
                }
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
