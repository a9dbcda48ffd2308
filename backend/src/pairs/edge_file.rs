//! Edges as TSV, CSV, GEXF or GraphML: a head, one record for each edge, and a tail.

use crate::corpus::Corpus;
use paronym_core::{
    Similarity,
    export::{BYTE_ORDER_MARK, csv_field, csv_line, tsv_field, tsv_line, xml_text},
    wire::Format,
};
use paronym_kernels::Edge;

const COLUMNS: [&str; 6] = ["source", "target", "source_word", "target_word", "score", "similarity"];

/// The nodes that edges refer to: the first `count` of a corpus.
#[derive(Clone, Copy)]
pub struct Nodes<'a> {
    pub corpus: &'a Corpus,
    pub count: usize,
}

impl Nodes<'_> {
    pub fn table(self) -> String {
        let mut table = tsv_line(&["node", "word", "ipa", "frequency", "homophones"]);
        for node in 0..self.count {
            let words = self.corpus.spellings(node);
            table += itoa::Buffer::new().format(node);
            let ipa = self.corpus.segments(node).collect::<Vec<_>>().join(" ");
            for field in [words[0], &ipa, &self.corpus.frequency(node).to_string(), &words[1..].join(", ")] {
                table.push('\t');
                table += &tsv_field(field);
            }
            table.push('\n');
        }
        table
    }
}

pub struct EdgeFile<'a> {
    format: Format,
    sources: Nodes<'a>,
    /// Absent when the targets are the sources.
    others: Option<Nodes<'a>>,
    directed: bool,
    /// Each source's and each target's label as a field of a table.
    labels: [Labels; 2],
}

/// In one allocation, since they are read at random for every edge.
#[derive(Clone, Default)]
struct Labels {
    text: Vec<u8>,
    ends: Vec<usize>,
}

impl Labels {
    fn new(nodes: Nodes, format: Format) -> Self {
        let mut labels = Self { text: Vec::new(), ends: vec![0] };
        for label in (0..nodes.count).map(|node| nodes.corpus.label(node)) {
            labels
                .text
                .extend(if format == Format::Csv { csv_field(label) } else { tsv_field(label) }.bytes());
            labels.ends.push(labels.text.len());
        }
        labels
    }

    fn get(&self, node: u32) -> &[u8] {
        &self.text[self.ends[node as usize]..self.ends[node as usize + 1]]
    }
}

impl<'a> EdgeFile<'a> {
    pub fn new(format: Format, sources: Nodes<'a>, others: Option<Nodes<'a>>, directed: bool) -> Self {
        let source_labels = Labels::new(sources, format);
        let target_labels =
            others.map_or_else(|| source_labels.clone(), |others| Labels::new(others, format));
        Self { format, sources, others, directed, labels: [source_labels, target_labels] }
    }

    /// In a graph, a second corpus's nodes need identifiers of their own.
    fn target_prefix(&self) -> &'static str {
        if self.others.is_some() { "t" } else { "" }
    }

    /// A graph carries `settings` inside it, since it often travels without the files beside it.
    pub fn head(&self, settings: &str) -> String {
        let (direction, settings) =
            (if self.directed { "directed" } else { "undirected" }, xml_text(settings));
        match self.format {
            Format::Csv => BYTE_ORDER_MARK.to_owned() + &csv_line(&COLUMNS),
            Format::Gexf => format!(
                r#"<?xml version="1.0" encoding="UTF-8"?>
<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">
<meta><creator>Paronym</creator><description>{settings}</description></meta>
<graph mode="static" defaultedgetype="{direction}">
<attributes class="node"><attribute id="ipa" title="ipa" type="string"/><attribute id="frequency" title="frequency" type="double"/></attributes>
<attributes class="edge"><attribute id="score" title="score" type="integer"/></attributes>
<nodes>
{}</nodes>
<edges>
"#,
                self.graph_nodes()
            ),
            Format::Graphml => format!(
                r#"<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<desc>{settings}</desc>
<key id="label" for="node" attr.name="label" attr.type="string"/>
<key id="ipa" for="node" attr.name="ipa" attr.type="string"/>
<key id="frequency" for="node" attr.name="frequency" attr.type="double"/>
<key id="score" for="edge" attr.name="score" attr.type="int"/>
<key id="weight" for="edge" attr.name="weight" attr.type="double"/>
<graph edgedefault="{direction}">
{}"#,
                self.graph_nodes()
            ),
            _ => tsv_line(&COLUMNS),
        }
    }

    fn graph_nodes(&self) -> String {
        let sides = [Some((self.sources, "")), self.others.map(|others| (others, self.target_prefix()))];
        let nodes = sides
            .into_iter()
            .flatten()
            .flat_map(|(nodes, prefix)| (0..nodes.count).map(move |node| (nodes.corpus, prefix, node)));
        let element = |(corpus, prefix, node): (&Corpus, &str, usize)| {
            let (label, ipa, frequency) =
                (xml_text(corpus.label(node)), xml_text(&corpus.ipa(node)), corpus.frequency(node));
            match self.format {
                Format::Gexf => format!(
                    "<node id=\"{prefix}{node}\" label=\"{label}\"><attvalues><attvalue for=\"ipa\" value=\"{ipa}\"/>\
                     <attvalue for=\"frequency\" value=\"{frequency}\"/></attvalues></node>\n"
                ),
                _ => format!(
                    "<node id=\"{prefix}{node}\"><data key=\"label\">{label}</data><data key=\"ipa\">{ipa}</data>\
                     <data key=\"frequency\">{frequency}</data></node>\n"
                ),
            }
        };
        nodes.map(element).collect()
    }

    pub fn record(&self, Edge { source, target, score }: Edge, similarity: Similarity, out: &mut Vec<u8>) {
        let prefix = self.target_prefix();
        let (delimiter, line_end) = match self.format {
            Format::Gexf => {
                return out.extend(
                    format!(
                        "<edge id=\"{source}-{target}\" source=\"{source}\" target=\"{prefix}{target}\" weight=\"{similarity}\">\
                         <attvalues><attvalue for=\"score\" value=\"{score}\"/></attvalues></edge>\n"
                    )
                    .bytes(),
                );
            }
            Format::Graphml => {
                return out.extend(
                    format!(
                        "<edge source=\"{source}\" target=\"{prefix}{target}\"><data key=\"score\">{score}</data>\
                         <data key=\"weight\">{similarity}</data></edge>\n"
                    )
                    .bytes(),
                );
            }
            Format::Csv => (b',', "\r\n"),
            _ => (b'\t', "\n"),
        };
        // Tables run to many millions of rows, where `format!` would take longer than the scoring.
        let mut digits = itoa::Buffer::new();
        let mut field = |text: &[u8]| {
            out.extend_from_slice(text);
            out.push(delimiter);
        };
        field(digits.format(source).as_bytes());
        field(digits.format(target).as_bytes());
        field(self.labels[0].get(source));
        field(self.labels[1].get(target));
        field(digits.format(score).as_bytes());
        let hundredths = similarity.hundredths();
        out.extend((hundredths < 0).then_some(b'-'));
        out.extend_from_slice(digits.format(hundredths.abs() / 100).as_bytes());
        let decimals = (hundredths.abs() % 100) as u8;
        out.extend([b'.', b'0' + decimals / 10, b'0' + decimals % 10]);
        out.extend_from_slice(line_end.as_bytes());
    }

    pub fn tail(&self) -> &'static str {
        match self.format {
            Format::Gexf => "</edges>\n</graph>\n</gexf>\n",
            Format::Graphml => "</graph>\n</graphml>\n",
            _ => "",
        }
    }
}
