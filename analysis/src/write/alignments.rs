//! Aligned pairs of words, as a table or as LingPy's `.psa`.

use super::table::{TableFile, TableRow};
use crate::Result;
use paronym_core::{
    Similarity,
    align::Path,
    gold::{self, WordPair},
    wire::Format,
};

/// One pair of a file, with its best alignment.
#[non_exhaustive]
pub struct AlignedPair<'a> {
    /// The two words, as the file has them and as segments.
    pub pair: &'a WordPair,
    /// The steps of the alignment.
    pub path: Path,
    /// The score of those steps.
    pub score: i64,
    /// That score on a scale where equal words have 100.
    pub similarity: Similarity,
}

impl TableRow for AlignedPair<'_> {
    const COLUMNS: &'static [&'static str] =
        &["line", "label", "a", "b", "aligned_a", "aligned_b", "score", "similarity"];

    fn cells(&self) -> Vec<String> {
        let shown = |segment: Option<&str>| segment.unwrap_or("-").replace(' ', "␣");
        let spaced = |row: Vec<_>| row.into_iter().map(shown).collect::<Vec<_>>().join(" ");

        let mut cells = vec![self.pair.line.to_string(), self.pair.label.clone()];
        cells.extend(self.pair.written.clone());
        cells.extend(self.pair.rows(&self.path).map(spaced));
        cells.push(self.score.to_string());
        cells.push(format!("{:.2}", self.similarity.percent()));
        cells
    }
}

#[derive(Clone, Copy)]
pub enum AlignmentFile {
    Table(TableFile),
    Psa,
}

impl AlignmentFile {
    pub fn in_format(format: Option<Format>) -> Result<Self> {
        match format {
            Some(Format::Psa) => Ok(Self::Psa),
            other => TableFile::in_format(other).map(Self::Table),
        }
    }

    pub fn format(self) -> Format {
        match self {
            Self::Table(table) => table.format(),
            Self::Psa => Format::Psa,
        }
    }

    pub fn head(self, title: &str) -> String {
        match self {
            Self::Table(table) => table.head(AlignedPair::COLUMNS),
            Self::Psa => gold::psa_title(title),
        }
    }

    pub fn record(self, aligned: &AlignedPair) -> String {
        match self {
            Self::Table(table) => table.line(&aligned.cells()),
            Self::Psa => gold::psa_block(aligned.pair, &aligned.path, aligned.score),
        }
    }
}
