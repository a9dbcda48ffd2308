//! The table that says which word each node of a result is.

use super::{
    outputs::{Outputs, WRITTEN_AT_ONCE},
    table::TableFile,
};
use crate::{Result, corpus::Corpus};

/// The suffix of the table of a corpus's nodes.
pub const NODES: &str = ".nodes.tsv";
/// The same for a second corpus.
pub const AGAINST_NODES: &str = ".against.nodes.tsv";

const COLUMNS: [&str; 5] = ["node", "word", "ipa", "frequency", "homophones"];

/// The nodes that a result refers to: the first `count` of a corpus.
#[derive(Clone, Copy)]
pub struct Nodes<'a> {
    pub corpus: &'a Corpus,
    pub count: usize,
}

impl Nodes<'_> {
    pub fn write_table(self, suffix: &str, outputs: &mut Outputs) -> Result<()> {
        let file = TableFile::TSV;
        let mut table = file.head(&COLUMNS);
        let mut ipa = String::new();
        for node in 0..self.count {
            let words = self.corpus.spellings(node);
            ipa.clear();
            for segment in self.corpus.segments(node) {
                ipa.push_str(segment);
                ipa.push(' ');
            }
            ipa.pop();
            let frequency = self.corpus.frequency(node).to_string();
            let homophones = words[1..].join(", ");

            table += itoa::Buffer::new().format(node);
            for cell in [words[0], &ipa, &frequency, &homophones] {
                table.push('\t');
                table += &file.cell(cell);
            }
            table.push('\n');

            if table.len() >= WRITTEN_AT_ONCE {
                outputs.write(suffix, table.as_bytes())?;
                table.clear();
            }
        }
        outputs.write(suffix, table.as_bytes())
    }
}
