//! GEXF and GraphML, which Gephi and networkx read.

use paronym_core::{export::xml_text, wire::Format};
use std::fmt::Display;

/// Raised when the attributes change, so that `merge` refuses parts that declare different ones.
pub const GRAPH_VERSION: u32 = 2;

/// The weight of an edge whose similarity is 0 or less. Gephi drops an edge that weighs nothing,
/// and old versions a negative one too. It is below every similarity that is written as above 0.
const LEAST_WEIGHT: &str = "0.001";

#[derive(Clone, Copy)]
pub enum GraphFile {
    Gexf,
    Graphml,
}

pub struct GraphNode<'a> {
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

    /// What stands before the edges, in pieces. A graph carries its `settings` inside, since it often travels without the files beside it.
    pub fn head<'a, Nodes: Iterator<Item = GraphNode<'a>>>(
        self,
        directed: bool,
        settings: &str,
        nodes: Nodes,
    ) -> impl Iterator<Item = String> + use<'a, Nodes> {
        let after_nodes = matches!(self, Self::Gexf).then(|| "</nodes>\n<edges>\n".to_owned());
        let nodes = nodes.map(move |node| self.node(&node));
        std::iter::once(self.before_nodes(directed, settings)).chain(nodes).chain(after_nodes)
    }

    fn before_nodes(self, directed: bool, settings: &str) -> String {
        let direction = if directed { "directed" } else { "undirected" };
        let settings = xml_text(settings);
        match self {
            Self::Gexf => format!(
                r#"<?xml version="1.0" encoding="UTF-8"?>
<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">
<meta><creator>Paronym</creator><description>{settings}</description></meta>
<graph mode="static" defaultedgetype="{direction}">
<attributes class="node"><attribute id="ipa" title="ipa" type="string"/><attribute id="frequency" title="frequency" type="double"/></attributes>
<attributes class="edge"><attribute id="score" title="score" type="integer"/><attribute id="similarity" title="similarity" type="double"/></attributes>
<nodes>
"#
            ),
            Self::Graphml => format!(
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
"#
            ),
        }
    }

    fn node(self, GraphNode { id, label, ipa, frequency }: &GraphNode) -> String {
        let (label, ipa) = (xml_text(label), xml_text(ipa));
        match self {
            Self::Gexf => format!(
                "<node id=\"{id}\" label=\"{label}\"><attvalues><attvalue for=\"ipa\" value=\"{ipa}\"/>\
                 <attvalue for=\"frequency\" value=\"{frequency}\"/></attvalues></node>\n"
            ),
            Self::Graphml => format!(
                "<node id=\"{id}\"><data key=\"label\">{label}</data><data key=\"ipa\">{ipa}</data>\
                 <data key=\"frequency\">{frequency}</data></node>\n"
            ),
        }
    }

    pub fn edge(
        self,
        source: impl Display,
        target: impl Display,
        score: i32,
        similarity: impl Display,
    ) -> String {
        let similarity = similarity.to_string();
        let is_positive = similarity.parse::<f64>().is_ok_and(|written| written > 0.0);
        let weight = if is_positive { &similarity } else { LEAST_WEIGHT };
        match self {
            Self::Gexf => format!(
                "<edge id=\"{source}-{target}\" source=\"{source}\" target=\"{target}\" weight=\"{weight}\">\
                 <attvalues><attvalue for=\"score\" value=\"{score}\"/>\
                 <attvalue for=\"similarity\" value=\"{similarity}\"/></attvalues></edge>\n"
            ),
            Self::Graphml => format!(
                "<edge source=\"{source}\" target=\"{target}\"><data key=\"score\">{score}</data>\
                 <data key=\"similarity\">{similarity}</data><data key=\"weight\">{weight}</data></edge>\n"
            ),
        }
    }

    pub fn tail(self) -> &'static str {
        match self {
            Self::Gexf => "</edges>\n</graph>\n</gexf>\n",
            Self::Graphml => "</graph>\n</graphml>\n",
        }
    }
}
