//! Pairs of texts and their aligned lines, in the columns that matrix-align writes.
//!
//! Pipelines read these files, so they have no byte-order mark and their lines end in LF.

use super::{
    outputs::{Outputs, RESULT, WRITTEN_AT_ONCE},
    table::TableFile,
};
use crate::Result;
use paronym_core::texts::TextScores;
use std::fmt::Write;

/// The suffix of the file of aligned lines.
pub const ALIGNMENTS: &str = ".alignments.csv";

const PAIR_COLUMNS: [&str; 6] = ["p1_id", "p2_id", "sim_raw", "sim_l", "sim_r", "sim"];
const LINES_HEAD: &str = "p1_id,pos1,p2_id,pos2,sim\n";

/// Two texts that are variants of each other.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct VariantPair<'a> {
    /// The ids of the two texts.
    pub ids: [&'a str; 2],
    /// How alike they are.
    pub scores: TextScores,
    /// Empty unless the alignments were asked for.
    pub lines: Vec<AlignedLines>,
}

/// A line of each of two texts.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct AlignedLines {
    /// Each line's `pos` in its table, or its number in its file.
    pub positions: [i64; 2],
    /// What the pair adds to `sim_raw`.
    pub weight: f64,
}

/// Gathers the records of both files, and writes them in large pieces.
pub struct VariantFiles {
    file: TableFile,
    has_alignments: bool,
    pairs: String,
    lines: String,
}

impl VariantFiles {
    pub fn new(file: TableFile, has_alignments: bool) -> Self {
        Self { file, has_alignments, pairs: String::new(), lines: String::new() }
    }

    /// The suffix and the header of each file.
    pub fn heads(&self) -> Vec<(&'static str, String)> {
        let delimiter = char::from(self.file.delimiter()).to_string();
        let mut heads = vec![(RESULT, PAIR_COLUMNS.join(&delimiter) + "\n")];
        if self.has_alignments {
            heads.push((ALIGNMENTS, LINES_HEAD.to_owned()));
        }
        heads
    }

    pub fn add(&mut self, pair: &VariantPair, outputs: &mut Outputs) -> Result<()> {
        let delimiter = char::from(self.file.delimiter());
        let TextScores { sim_raw, sim_l, sim_r, sim } = pair.scores;
        let [a, b] = pair.ids.map(|id| self.file.cell(id));
        _ = write!(self.pairs, "{a}{delimiter}{b}");
        for score in [sim_raw, sim_l, sim_r, sim] {
            _ = write!(self.pairs, "{delimiter}{score:.6}");
        }
        self.pairs.push('\n');

        let [a, b] = pair.ids.map(|id| TableFile::CSV.cell(id));
        for &AlignedLines { positions: [in_a, in_b], weight } in &pair.lines {
            _ = writeln!(self.lines, "{a},{in_a},{b},{in_b},{weight:.6}");
        }

        if self.pairs.len() + self.lines.len() >= WRITTEN_AT_ONCE {
            self.flush(outputs)?;
        }
        Ok(())
    }

    pub fn flush(&mut self, outputs: &mut Outputs) -> Result<()> {
        outputs.write(RESULT, self.pairs.as_bytes())?;
        self.pairs.clear();
        if self.has_alignments {
            outputs.write(ALIGNMENTS, self.lines.as_bytes())?;
            self.lines.clear();
        }
        Ok(())
    }
}
