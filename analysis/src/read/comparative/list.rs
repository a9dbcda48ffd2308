//! A word list as it was understood.

use super::options::RowKind;
use paronym_core::{export::counted, wire::SkippedRow};
use std::path::PathBuf;

/// The words of several languages for the same concepts.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ComparativeList {
    /// What messages call the file.
    pub name: String,
    /// What each row of the file stood for.
    pub rows: RowKind,
    /// The distinct names of the languages. Each has a word.
    pub languages: Vec<String>,
    /// The distinct names of the concepts. Each has a word.
    pub concepts: Vec<String>,
    /// The words, in the file's order.
    pub words: Vec<Word>,
    /// The headings of the file's other columns, with those of its own sets and alignments.
    pub columns: Vec<String>,
    /// The heading of the column that each word's [`Word::set`] is from.
    pub set_column: Option<String>,
    /// What had to be assumed, and how to correct it.
    pub warnings: Vec<String>,
    /// The first rows or cells that could not be read.
    pub skipped: Vec<SkippedRow>,
    /// How many could not be read in all.
    pub skipped_count: usize,
    /// The files on disk that it was read from.
    pub paths: Vec<PathBuf>,
}

/// One language's word for one concept.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Word {
    /// A whole number from 1 that no other word has. It is the file's own, if the file has such.
    pub id: u64,
    /// Its line in the file, from 1.
    pub line: usize,
    /// Its place in [`ComparativeList::languages`].
    pub language: usize,
    /// Its place in [`ComparativeList::concepts`].
    pub concept: usize,
    /// The form as it is written, without any brackets or remarks round it.
    pub form: String,
    /// Its sounds, with `+` for a morpheme break and `_` for a word break. There is at least one.
    pub segments: Vec<String>,
    /// One token for each segment, with spaces between. A file's own stay as they are written, so
    /// that the token `h₂/x` stands for the segment `x`.
    pub tokens: String,
    /// The label of the file's own cognate set for it.
    pub set: Option<String>,
    /// A cell for each of [`ComparativeList::columns`].
    pub cells: Vec<String>,
}

impl ComparativeList {
    /// Its size in words, such as `412 words, 8 languages, 50 concepts`.
    pub fn size(&self) -> String {
        let words = counted(self.words.len(), "word");
        let languages = counted(self.languages.len(), "language");
        let concepts = counted(self.concepts.len(), "concept");
        format!("{words}, {languages}, {concepts}")
    }

    /// Whether the file puts any word in a cognate set.
    pub fn has_sets(&self) -> bool {
        self.words.iter().any(|word| word.set.is_some())
    }
}
