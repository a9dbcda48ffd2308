//! A collection of texts in memory.

use crate::{
    Error, Kind, Result,
    digest::hex,
    memory::{Claim, Memory},
    read::{source::Source, vectors},
};
use indexmap::IndexMap;
use paronym_core::{
    case,
    export::counted,
    texts::{Embeddings, has_vowel_points},
    wire::{SkippedRow, TextHeading, TextList},
};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

/// One line of a text.
#[derive(Debug)]
pub(crate) struct Line {
    /// The table's `pos`, or the line's number in its file.
    pub pos: i64,
    /// Its place among all the lines as they were read, which is its row of the vectors.
    pub row: usize,
    pub text: Box<str>,
}

/// Texts with their ids, in order of first appearance.
#[derive(Debug, Default)]
pub struct Anthology {
    /// The name of its file or folder.
    pub name: String,
    /// Each text's lines in order, by the text's id.
    pub(crate) texts: IndexMap<String, Vec<Line>>,
    line_count: usize,
    /// The user's own vectors, with a row for each line.
    pub(crate) vectors: Option<vectors::Rows>,
    /// The rows of a table that could not be read.
    pub skipped: Vec<SkippedRow>,
    /// What was guessed or left out while it was read.
    pub warnings: Vec<String>,
    /// Its share of a server's memory.
    claim: Claim,
    /// How much of that share it uses.
    bytes: usize,
}

impl Anthology {
    /// An empty collection that asks `memory` as it grows.
    pub(super) fn within(memory: &Memory) -> Result<Self> {
        Ok(Self { claim: memory.claim(0, "the collection")?, ..Self::default() })
    }

    /// Names the collection, and lets it outlive the request that read it.
    pub(super) fn finish(mut self, name: String) -> Self {
        self.name = name;
        self.claim = self.claim.detached();
        self
    }

    /// A warning if some texts have vowel points and others do not, which keeps their lines from
    /// matching.
    pub fn mixed_pointing(&self) -> Option<String> {
        let is_pointed = |lines: &&Vec<Line>| {
            let sample = &lines[..lines.len().min(20)];
            2 * sample.iter().filter(|line| has_vowel_points(&line.text)).count() > sample.len()
        };
        let pointed = self.texts.values().filter(is_pointed).count();
        if pointed == 0 || pointed == self.texts.len() {
            return None;
        }

        let all = counted(self.texts.len(), "text");
        Some(format!(
            "{pointed} of the {all} write vowel marks; to compare them without, drop the marks \
             (--drop-marks)"
        ))
    }

    fn claim_more(&mut self, bytes: usize) -> Result<()> {
        self.bytes += bytes;
        self.claim.grow_to(self.bytes)
    }

    /// Adds an empty text, unless there is one with this id.
    pub(super) fn add_text(&mut self, id: &str) -> Result<()> {
        /// Its entry in the map, and room for its first few lines.
        const FOR_A_TEXT: usize = 280;
        if !self.texts.contains_key(id) {
            self.claim_more(FOR_A_TEXT + id.len())?;
            self.texts.insert(id.into(), Vec::new());
        }
        Ok(())
    }

    /// Adds a line to a text, which may be new.
    pub(super) fn add_line(&mut self, id: &str, pos: i64, text: &str) -> Result<()> {
        /// A line in a list that may be half empty, with the allocator's overhead.
        const FOR_A_LINE: usize = 2 * size_of::<Line>() + 24;
        self.add_text(id)?;
        self.claim_more(FOR_A_LINE + text.len())?;
        self.texts[id].push(Line { pos, row: self.line_count, text: text.into() });
        self.line_count += 1;
        Ok(())
    }

    pub(super) fn skip(&mut self, row: SkippedRow) -> Result<()> {
        self.claim_more(2 * size_of_val(&row) + row.reason.capacity())?;
        self.skipped.push(row);
        Ok(())
    }

    /// Compares lines by the rows of a `.npy` file, which are in the order that the lines were read
    /// in.
    pub fn with_vectors(mut self, source: &Source) -> Result<Self> {
        let bytes = vectors::size_when_read(source.bytes());
        let read = || {
            let _reading = source.memory().claim(bytes, "the vectors")?;
            let vectors = vectors::read(source.bytes())?;
            Embeddings::check(&vectors.values, vectors.columns, self.line_count)
                .map_err(Error::input)?;
            Ok(vectors)
        };
        let vectors = read().map_err(|error: Error| error.at(&source.name))?;
        self.claim_more(size_of_val(&vectors.values[..]))?;
        Ok(Self { vectors: Some(vectors), ..self })
    }

    /// The number of texts, empty ones included.
    pub fn text_count(&self) -> usize {
        self.texts.len()
    }

    /// The number of lines in all the texts.
    pub fn line_count(&self) -> usize {
        self.line_count
    }

    /// Whether [`Self::with_vectors`] has given it vectors.
    pub fn has_vectors(&self) -> bool {
        self.vectors.is_some()
    }

    /// The first `most` texts whose id or lines hold `query`, whatever its case.
    pub fn search(&self, query: &str, most: usize) -> TextList {
        let query = case::lower(query.trim());
        let holds = |text: &str| query.is_empty() || case::lower(text).contains(&query);
        let matches = |&text: &usize| {
            holds(self.id(text)) || self.texts[text].iter().any(|line| holds(&line.text))
        };

        let found: Vec<usize> = (0..self.text_count()).filter(matches).collect();
        let texts = found.iter().take(most).map(|&text| self.heading(text)).collect();
        TextList { count: found.len(), texts }
    }

    /// The number of the text with this id.
    pub(crate) fn find(&self, id: &str) -> Result<usize> {
        self.texts.get_index_of(id).ok_or_else(|| {
            Error::new(Kind::NotFound, format!("there is no text “{id:.80}” in {}", self.name))
        })
    }

    /// The id of the text with this number.
    pub(crate) fn id(&self, text: usize) -> &str {
        self.texts.get_index(text).map_or("", |(id, _)| id)
    }

    /// A text as lists show it.
    pub(crate) fn heading(&self, text: usize) -> TextHeading {
        let lines = &self.texts[text];
        let first_line =
            lines.first().map_or(String::new(), |line| line.text.chars().take(120).collect());
        TextHeading { id: self.id(text).to_owned(), lines: lines.len(), first_line }
    }

    /// What a result's settings say of it.
    pub(crate) fn description(&self) -> Value {
        json!({
            "name": self.name,
            "sha256": self.fingerprint(),
            "texts": self.text_count(),
            "lines": self.line_count,
            "vectors": self.vectors.as_ref().map(|vectors| vectors.columns),
        })
    }

    /// A hash of what was read, which is the same however the file was saved.
    fn fingerprint(&self) -> String {
        let mut hash = Sha256::new();
        for (id, lines) in &self.texts {
            hash.update(format!("{id}\n{}\n", lines.len()));
            for line in lines {
                hash.update(format!("{}\t{}\n", line.pos, line.text));
            }
        }
        for value in self.vectors.iter().flat_map(|vectors| &vectors.values) {
            hash.update(value.to_le_bytes());
        }
        hex(&hash.finalize())
    }
}
