//! Edges as TSV, CSV, GEXF or GraphML: a head, one record for each edge, and a tail.

use crate::{
    Result,
    corpus::Corpus,
    graph_file::{GraphFile, GraphNode},
    outputs::WRITTEN_AT_ONCE,
    table_file::TableFile,
};
use paronym_core::{
    Similarity,
    export::{csv_field, tsv_field, tsv_line},
    wire::Format,
};
use paronym_kernels::Edge;

const COLUMNS: [&str; 6] =
    ["source", "target", "source_word", "target_word", "score", "similarity"];

/// The nodes that edges refer to: the first `count` of a corpus.
#[derive(Clone, Copy)]
pub struct Nodes<'a> {
    pub corpus: &'a Corpus,
    pub count: usize,
}

impl Nodes<'_> {
    pub fn write_table(self, mut write: impl FnMut(&str) -> Result<()>) -> Result<()> {
        let mut table = tsv_line(&["node", "word", "ipa", "frequency", "homophones"]);
        for node in 0..self.count {
            let words = self.corpus.spellings(node);
            table += itoa::Buffer::new().format(node);
            let ipa = self.corpus.segments(node).collect::<Vec<_>>().join(" ");
            for field in
                [words[0], &ipa, &self.corpus.frequency(node).to_string(), &words[1..].join(", ")]
            {
                table.push('\t');
                table += &tsv_field(field);
            }
            table.push('\n');
            if table.len() >= WRITTEN_AT_ONCE {
                write(&table)?;
                table.clear();
            }
        }
        write(&table)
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
            labels.text.extend(
                if format == Format::Csv { csv_field(label) } else { tsv_field(label) }.bytes(),
            );
            labels.ends.push(labels.text.len());
        }
        labels
    }

    fn get(&self, node: u32) -> &[u8] {
        &self.text[self.ends[node as usize]..self.ends[node as usize + 1]]
    }
}

impl<'a> EdgeFile<'a> {
    pub fn new(
        format: Format,
        sources: Nodes<'a>,
        others: Option<Nodes<'a>>,
        directed: bool,
    ) -> Self {
        let source_labels = Labels::new(sources, format);
        let target_labels =
            others.map_or_else(|| source_labels.clone(), |others| Labels::new(others, format));
        Self { format, sources, others, directed, labels: [source_labels, target_labels] }
    }

    /// In a graph, a second corpus's nodes need identifiers of their own.
    fn target_prefix(&self) -> &'static str {
        if self.others.is_some() { "t" } else { "" }
    }

    /// What stands before the edges, in pieces.
    pub fn head(&self, settings: &str) -> Box<dyn Iterator<Item = String> + 'a> {
        let sides =
            [Some((self.sources, "")), self.others.map(|others| (others, self.target_prefix()))];
        let nodes = sides.into_iter().flatten().flat_map(|(Nodes { corpus, count }, prefix)| {
            (0..count).map(move |node| GraphNode {
                id: format!("{prefix}{node}"),
                label: corpus.label(node),
                ipa: corpus.ipa(node),
                frequency: corpus.frequency(node),
            })
        });
        match GraphFile::new(self.format) {
            Some(graph) => Box::new(graph.head(self.directed, settings, nodes)),
            None => {
                Box::new(std::iter::once(TableFile::new(self.format == Format::Csv).head(&COLUMNS)))
            }
        }
    }

    pub fn record(
        &self,
        Edge { source, target, score }: Edge,
        similarity: Similarity,
        out: &mut Vec<u8>,
    ) {
        if let Some(graph) = GraphFile::new(self.format) {
            let target = format_args!("{}{target}", self.target_prefix());
            return out.extend(graph.edge(source, target, score, similarity).bytes());
        }
        let (delimiter, line_end) =
            if self.format == Format::Csv { (b',', "\r\n") } else { (b'\t', "\n") };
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
        GraphFile::new(self.format).map_or("", GraphFile::tail)
    }
}
