//! Collections of texts: reading them, and finding the variants among them.

mod browse;
mod clusters;
mod files;
mod rows;
mod task;

pub use files::pack;
pub(crate) use {
    browse::Reader,
    task::{ALIGNMENTS, TextsTask},
};

use crate::{Error, Result, corpus::hex, input::Source, npy};
use indexmap::IndexMap;
use paronym_core::{
    texts::{Collection, Embeddings, Method},
    wire::{SkippedRow, TextHeading, TextReadOptions},
};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};
use std::path::Path;

#[derive(Debug)]
struct Line {
    /// The table's `pos`, or the line's number in its file.
    pos: i64,
    /// Its place among all the lines as they were read, which is its row of the vectors.
    row: usize,
    text: Box<str>,
}

/// Texts with their ids, in order of first appearance.
#[derive(Debug, Default)]
pub struct Anthology {
    pub name: String,
    texts: IndexMap<String, Vec<Line>>,
    line_count: usize,
    vectors: Option<npy::Rows>,
    pub skipped: Vec<SkippedRow>,
    pub warnings: Vec<String>,
}

impl Anthology {
    /// From a table, a zip or a folder.
    pub fn open(path: &Path, options: &TextReadOptions) -> Result<Self> {
        match path.is_dir() {
            true => Self::finish(files::read(files::in_folder(path)?, options), &path.display().to_string()),
            false => Self::read(&Source::open(path)?, options),
        }
    }

    /// From a table or a zip.
    pub fn read(source: &Source, options: &TextReadOptions) -> Result<Self> {
        match files::in_zip(source).map_err(|error| error.at(&source.name))? {
            Some(files) => Self::finish(files::read(files, options), &source.name),
            None => Self::finish(rows::read(&rows::table(source, options)?, options), &source.name),
        }
    }

    fn finish(read: Result<Self>, name: &str) -> Result<Self> {
        let mut anthology = read.map_err(|error| error.at(name))?;
        anthology.name =
            Path::new(name).file_name().map_or(name.into(), |name| name.to_string_lossy().into());
        Ok(anthology)
    }

    fn add_line(&mut self, id: &str, pos: i64, text: &str) {
        let at =
            self.texts.get_index_of(id).unwrap_or_else(|| self.texts.insert_full(id.into(), Vec::new()).0);
        self.texts[at].push(Line { pos, row: self.line_count, text: text.into() });
        self.line_count += 1;
    }

    /// Compares lines by the rows of a `.npy` file, which are in the order that the lines were read in.
    pub fn with_vectors(self, source: &Source) -> Result<Self> {
        let check = || {
            let vectors = npy::read(source.bytes())?;
            let embeddings =
                Embeddings::new(vectors.values.clone(), vectors.columns).map_err(Error::input)?;
            Collection::from_embeddings(&[self.line_count], embeddings).map_err(Error::input)?;
            Ok(vectors)
        };
        let vectors = check().map_err(|error: Error| error.at(&source.name))?;
        Ok(Self { vectors: Some(vectors), ..self })
    }

    pub fn text_count(&self) -> usize {
        self.texts.len()
    }

    pub fn line_count(&self) -> usize {
        self.line_count
    }

    pub fn has_vectors(&self) -> bool {
        self.vectors.is_some()
    }

    fn id(&self, text: usize) -> &str {
        self.texts.get_index(text).map_or("", |(id, _)| id)
    }

    fn heading(&self, text: usize) -> TextHeading {
        let lines = &self.texts[text];
        let first_line = lines.first().map_or(String::new(), |line| line.text.chars().take(120).collect());
        TextHeading { id: self.id(text).to_owned(), lines: lines.len(), first_line }
    }

    /// What a result's settings say of it. The hash is of what was read, however it was saved.
    fn description(&self) -> Value {
        let mut hash = Sha256::new();
        for (id, lines) in &self.texts {
            hash.update(format!("{id}\n{}\n", lines.len()));
            lines.iter().for_each(|line| hash.update(format!("{}\t{}\n", line.pos, line.text)));
        }
        self.vectors
            .iter()
            .flat_map(|vectors| &vectors.values)
            .for_each(|value| hash.update(value.to_le_bytes()));
        json!({
            "name": self.name, "sha256": hex(&hash.finalize()), "texts": self.text_count(), "lines": self.line_count,
            "vectors": self.vectors.as_ref().map(|vectors| vectors.columns),
        })
    }
}

/// The texts of each anthology in turn, as vectors in one space.
fn vectorise(anthologies: &[&Anthology], method: &Method) -> Result<Collection> {
    let texts = || anthologies.iter().flat_map(|anthology| anthology.texts.values());
    let widths: Vec<_> =
        anthologies.iter().map(|anthology| Some(anthology.vectors.as_ref()?.columns)).collect();
    let collection = match widths[..] {
        [None] | [None, None] => {
            Collection::from_lines(texts().map(|lines| lines.iter().map(|line| &line.text)), method)
        }
        [Some(width), ..] if widths.iter().all(|other| *other == Some(width)) => {
            let default = Method::default();
            let counting = |method: &Method| (method.ngram, method.weighting, method.dim, method.min_ngrams);
            if counting(method) != counting(&default) {
                return Err(Error::usage(
                    "ngram, weighting, dim and min-ngrams do not apply to your own vectors",
                ));
            }
            let mut values = Vec::new();
            for Anthology { texts, vectors, .. } in anthologies {
                let rows = texts
                    .values()
                    .flatten()
                    .filter_map(|line| vectors.as_ref()?.values.chunks(width).nth(line.row));
                rows.for_each(|row| values.extend_from_slice(row));
            }
            let line_counts: Vec<usize> = texts().map(Vec::len).collect();
            Embeddings::new(values, width)
                .and_then(|embeddings| Collection::from_embeddings(&line_counts, embeddings))
        }
        _ => return Err(Error::usage("give vectors of the same width for both collections, or for neither")),
    };
    collection.map_err(Error::input)
}
