//! GEXF and GraphML, which Gephi and networkx read.

use paronym_core::{
    markup,
    markup::Markup,
    wire::{EgoReply, Format},
};
use std::{fmt::Display, iter};

/// Raised when the attributes change, so that `merge` refuses parts that declare different ones.
pub const GRAPH_VERSION: u32 = 2;

/// The weight of an edge whose similarity is 0 or less. Gephi drops an edge that weighs nothing,
/// and old versions a negative one too. It is below every similarity that is written as above 0.
const LEAST_WEIGHT: &str = "0.001";

/// A format for graphs.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum GraphFile {
    /// Gephi's own, version 1.2.
    Gexf,
    /// The one that most other programs read.
    Graphml,
}

pub(super) struct GraphNode<'a> {
    pub id: String,
    pub label: &'a str,
    pub ipa: String,
    pub frequency: f64,
}

impl GraphFile {
    /// `None` if the format is not a graph's.
    pub fn new(format: Format) -> Option<Self> {
        match format {
            Format::Gexf => Some(Self::Gexf),
            Format::Graphml => Some(Self::Graphml),
            _ => None,
        }
    }

    /// The whole file of a word's network. `settings` say how it was made.
    pub fn ego_network(self, ego: &EgoReply, settings: &str) -> Markup {
        let nodes = ego.nodes.iter().enumerate().map(|(at, node)| GraphNode {
            id: at.to_string(),
            label: &node.word,
            ipa: node.ipa.clone(),
            frequency: node.frequency,
        });
        let edges = ego.edges.iter().map(|edge| {
            self.edge(edge.source, edge.target, edge.score, format_args!("{:.2}", edge.similarity))
        });
        self.head(false, settings, nodes).chain(edges).chain([self.tail()]).collect()
    }

    /// What stands before the edges, in pieces.
    ///
    /// The settings go inside, since a graph often travels without the files beside it.
    pub(super) fn head<'a, Nodes: Iterator<Item = GraphNode<'a>>>(
        self,
        is_directed: bool,
        settings: &str,
        nodes: Nodes,
    ) -> impl Iterator<Item = Markup> + use<'a, Nodes> {
        let before_nodes = self.before_nodes(is_directed, settings);
        let nodes = nodes.map(move |node| self.node(&node));
        let after_nodes = matches!(self, Self::Gexf).then(|| markup!("</nodes>\n<edges>\n"));
        iter::once(before_nodes).chain(nodes).chain(after_nodes)
    }

    fn before_nodes(self, is_directed: bool, settings: &str) -> Markup {
        let direction = if is_directed { "directed" } else { "undirected" };
        match self {
            Self::Gexf => markup!(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
                 <gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">\n\
                 <meta><creator>Paronym</creator><description>{settings}</description></meta>\n\
                 <graph mode=\"static\" defaultedgetype=\"{direction}\">\n\
                 <attributes class=\"node\">\
                 <attribute id=\"ipa\" title=\"ipa\" type=\"string\"/>\
                 <attribute id=\"frequency\" title=\"frequency\" type=\"double\"/>\
                 </attributes>\n\
                 <attributes class=\"edge\">\
                 <attribute id=\"score\" title=\"score\" type=\"integer\"/>\
                 <attribute id=\"similarity\" title=\"similarity\" type=\"double\"/>\
                 </attributes>\n\
                 <nodes>\n",
                settings,
                direction,
            ),
            Self::Graphml => markup!(
                r#"<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<desc>{settings}</desc>
<key id="label" for="node" attr.name="label" attr.type="string"/>
<key id="ipa" for="node" attr.name="ipa" attr.type="string"/>
<key id="frequency" for="node" attr.name="frequency" attr.type="double"/>
<key id="score" for="edge" attr.name="score" attr.type="int"/>
<key id="similarity" for="edge" attr.name="similarity" attr.type="double"/>
<key id="weight" for="edge" attr.name="weight" attr.type="double"/>
<graph edgedefault="{direction}">
"#,
                settings,
                direction,
            ),
        }
    }

    fn node(self, node: &GraphNode) -> Markup {
        let GraphNode { id, label, ipa, frequency } = node;
        match self {
            Self::Gexf => markup!(
                "<node id=\"{id}\" label=\"{label}\"><attvalues>\
                 <attvalue for=\"ipa\" value=\"{ipa}\"/>\
                 <attvalue for=\"frequency\" value=\"{frequency}\"/></attvalues></node>\n",
                id,
                label,
                ipa,
                frequency,
            ),
            Self::Graphml => markup!(
                "<node id=\"{id}\"><data key=\"label\">{label}</data><data key=\"ipa\">{ipa}</data>\
                 <data key=\"frequency\">{frequency}</data></node>\n",
                id,
                label,
                ipa,
                frequency,
            ),
        }
    }

    pub(super) fn edge(
        self,
        source: impl Display,
        target: impl Display,
        score: i32,
        similarity: impl Display,
    ) -> Markup {
        let similarity = similarity.to_string();
        let is_positive = similarity.parse::<f64>().is_ok_and(|written| written > 0.0);
        let weight = if is_positive { &similarity } else { LEAST_WEIGHT };
        match self {
            Self::Gexf => markup!(
                "<edge id=\"{source}-{target}\" source=\"{source}\" target=\"{target}\" \
                 weight=\"{weight}\"><attvalues><attvalue for=\"score\" value=\"{score}\"/>\
                 <attvalue for=\"similarity\" value=\"{similarity}\"/></attvalues></edge>\n",
                source,
                target,
                weight,
                score,
                similarity,
            ),
            Self::Graphml => markup!(
                "<edge source=\"{source}\" target=\"{target}\"><data key=\"score\">{score}</data>\
                 <data key=\"similarity\">{similarity}</data><data key=\"weight\">{weight}</data>\
                 </edge>\n",
                source,
                target,
                score,
                similarity,
                weight,
            ),
        }
    }

    pub(super) fn tail(self) -> Markup {
        match self {
            Self::Gexf => markup!("</edges>\n</graph>\n</gexf>\n"),
            Self::Graphml => markup!("</graph>\n</graphml>\n"),
        }
    }
}
