//! GEXF and GraphML, which Gephi and networkx read.

use paronym_core::{export::xml_text, wire::Format};
use std::fmt::Display;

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

    /// A graph carries its `settings` inside, since it often travels without the files beside it.
    pub fn head<'a>(
        self,
        directed: bool,
        settings: &str,
        nodes: impl Iterator<Item = GraphNode<'a>>,
    ) -> String {
        let (direction, settings) = (if directed { "directed" } else { "undirected" }, xml_text(settings));
        let nodes: String = nodes.map(|node| self.node(&node)).collect();
        match self {
            Self::Gexf => format!(
                r#"<?xml version="1.0" encoding="UTF-8"?>
<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">
<meta><creator>Paronym</creator><description>{settings}</description></meta>
<graph mode="static" defaultedgetype="{direction}">
<attributes class="node"><attribute id="ipa" title="ipa" type="string"/><attribute id="frequency" title="frequency" type="double"/></attributes>
<attributes class="edge"><attribute id="score" title="score" type="integer"/></attributes>
<nodes>
{nodes}</nodes>
<edges>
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
<key id="weight" for="edge" attr.name="weight" attr.type="double"/>
<graph edgedefault="{direction}">
{nodes}"#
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
        weight: impl Display,
    ) -> String {
        match self {
            Self::Gexf => format!(
                "<edge id=\"{source}-{target}\" source=\"{source}\" target=\"{target}\" weight=\"{weight}\">\
                 <attvalues><attvalue for=\"score\" value=\"{score}\"/></attvalues></edge>\n"
            ),
            Self::Graphml => format!(
                "<edge source=\"{source}\" target=\"{target}\"><data key=\"score\">{score}</data>\
                 <data key=\"weight\">{weight}</data></edge>\n"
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
