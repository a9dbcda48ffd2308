//! Pairs of nodes as rows of TSV or CSV.
//!
//! These tables run to many millions of rows, where `format!` would take longer than the scoring,
//! and so would a call to copy each cell.

use super::{nodes::Nodes, table::TableFile};
use paronym_core::{Similarity, wire::EDGE_COLUMNS};
use std::ops::Range;

/// A cell of up to this many bytes is copied in one move, with whatever follows it.
const SHORT_CELL: usize = 32;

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

pub struct EdgeTable {
    file: TableFile,
    sources: NodeCells,
    /// Absent when the targets are the sources.
    others: Option<NodeCells>,
}

impl EdgeTable {
    pub fn new(file: TableFile, sources: Nodes, others: Option<Nodes>) -> Self {
        let others = others.map(|others| NodeCells::new(others, file));
        Self { file, sources: NodeCells::new(sources, file), others }
    }

    pub fn head(&self) -> String {
        self.file.head(&EDGE_COLUMNS)
    }

    pub fn records(&self, pairs: &[ScoredPair], out: &mut Vec<u8>) {
        let sources = &self.sources;
        let targets = self.others.as_ref().unwrap_or(sources);
        // The targets lie anywhere in memory. A loop of their own lets it fetch many at once.
        let places: Vec<_> = pairs.iter().map(|pair| targets.find(pair.target)).collect();

        let mut end = RowEnd::default();
        for (pair, [target_number, target_word]) in pairs.iter().zip(places) {
            let [source_number, source_word] = sources.find(pair.source);
            copy(&sources.text, source_number, out);
            copy(&targets.text, target_number, out);
            copy(&sources.text, source_word, out);
            copy(&targets.text, target_word, out);
            end.write(pair, self.file, out);
        }
    }
}

/// Adds a range of `text`, which must be followed by at least [`SHORT_CELL`] bytes.
#[inline(always)]
fn copy(text: &[u8], range: Range<usize>, out: &mut Vec<u8>) {
    if range.len() > SHORT_CELL {
        return out.extend_from_slice(&text[range]);
    }
    let end = out.len() + range.len();
    out.extend_from_slice(&text[range.start..range.start + SHORT_CELL]);
    out.truncate(end);
}

/// The latest row's score and similarity as text, since the next often has the same.
#[derive(Default)]
struct RowEnd {
    of: Option<(i32, Similarity)>,
    text: Vec<u8>,
    length: usize,
}

impl RowEnd {
    #[inline(always)]
    fn write(&mut self, pair: &ScoredPair, file: TableFile, out: &mut Vec<u8>) {
        if self.of != Some((pair.score, pair.similarity)) {
            self.of = Some((pair.score, pair.similarity));
            self.format(pair, file);
        }
        copy(&self.text, 0..self.length, out);
    }

    fn format(&mut self, pair: &ScoredPair, file: TableFile) {
        let text = &mut self.text;
        let mut digits = itoa::Buffer::new();
        text.clear();
        text.extend(digits.format(pair.score).bytes());
        text.push(file.delimiter());

        let hundredths = pair.similarity.hundredths();
        if hundredths < 0 {
            text.push(b'-');
        }
        text.extend(digits.format(hundredths.abs() / 100).bytes());
        let decimals = (hundredths.abs() % 100) as u8;
        text.extend([b'.', b'0' + decimals / 10, b'0' + decimals % 10]);
        text.extend(file.line_end().bytes());

        self.length = text.len();
        text.extend_from_slice(&[0; SHORT_CELL]);
    }
}

/// Each node's number and word as two cells, side by side in one allocation.
struct NodeCells {
    text: Vec<u8>,
    /// Where each node starts, and then where the last ends.
    starts: Vec<usize>,
    delimiter: u8,
}

impl NodeCells {
    fn new(nodes: Nodes, file: TableFile) -> Self {
        let delimiter = file.delimiter();
        let mut text = Vec::new();
        let mut starts = vec![0];
        for node in 0..nodes.count {
            text.extend_from_slice(itoa::Buffer::new().format(node).as_bytes());
            text.push(delimiter);
            text.extend_from_slice(file.cell(nodes.corpus.label(node)).as_bytes());
            text.push(delimiter);
            starts.push(text.len());
        }
        text.extend_from_slice(&[0; SHORT_CELL]);
        Self { text, starts, delimiter }
    }

    /// Where its two cells are in `text`, each with its delimiter.
    #[inline(always)]
    fn find(&self, node: u32) -> [Range<usize>; 2] {
        let start = self.starts[node as usize];
        let word = start + node.checked_ilog10().unwrap_or(0) as usize + 2;
        // Reading it here also brings the cells into the cache.
        assert_eq!(self.text[word - 1], self.delimiter);
        [start..word, word..self.starts[node as usize + 1]]
    }
}
