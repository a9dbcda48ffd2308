//! Collections of texts: reading them, and finding the variants among them.

mod browse;
mod clusters;
mod files;
mod rows;
mod task;

pub use files::pack;
pub(crate) use {
    browse::Reader,
    task::{ALIGNMENTS, TextsOptions, TextsTask},
};

use crate::{
    Error, Kind, Result,
    corpus::hex,
    input::{
        Source, is_archive_of_files,
        markup::{self, Division},
    },
    memory::{Claim, Memory},
    npy,
};
use indexmap::IndexMap;
use paronym_core::{
    export::counted,
    texts::{Collection, Embeddings, Method, has_vowel_points},
    wire::{SkippedRow, TextHeading, TextReadOptions},
};
use paronym_kernels::Engine;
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
    /// Its share of a server's memory, and the bytes of that which it uses.
    claim: Claim,
    bytes: usize,
}

impl Anthology {
    /// From a table, a zip or a folder.
    pub fn open(path: &Path, options: &TextReadOptions) -> Result<Self> {
        if !path.is_dir() {
            return Self::read(&Source::open(path)?, options);
        }
        let name = path.display().to_string();
        let read = files::read(files::in_folder(path)?, options, &Memory::default());
        Ok(read.map_err(|error| error.at(&name))?.finish(&name))
    }

    /// From a table, a zip, or one file of TEI.
    pub fn read(source: &Source, options: &TextReadOptions) -> Result<Self> {
        let memory = source.memory();
        let in_file = |error: Error| error.at(&source.name);
        let anthology = if is_archive_of_files(source)? {
            files::read(source.unzip()?, options, memory).map_err(in_file)?
        } else if let Some(text) = Self::tei_text(source, options)? {
            let mut anthology = Self::within(memory)?;
            anthology.warnings.extend(text.warning.clone());
            files::add_file(&mut anthology, &file_name(&source.name), &text, Division::Any, memory)
                .map_err(in_file)?;
            anthology
        } else {
            rows::read(source, options)?
        };
        Ok(anthology.finish(&source.name))
    }

    fn tei_text(source: &Source, options: &TextReadOptions) -> Result<Option<crate::input::Text>> {
        // A byte-order mark, and in UTF-16 a zero, may come first.
        let may_be_markup =
            source.bytes().trim_ascii_start().iter().take(4).any(|&byte| byte == b'<');
        let text = may_be_markup.then(|| source.text(options.encoding.as_deref())).transpose()?;
        Ok(text.filter(|text| markup::is_tei(&text.content)))
    }

    fn within(memory: &Memory) -> Result<Self> {
        Ok(Self { claim: memory.claim(0, "the collection")?, ..Self::default() })
    }

    fn finish(mut self, name: &str) -> Self {
        self.name = file_name(name);
        self.claim = self.claim.detached();
        self
    }

    /// A warning if some texts have vowel points and others do not, which keeps their lines from matching.
    pub(crate) fn mixed_pointing(&self) -> Option<String> {
        let is_pointed = |lines: &&Vec<Line>| {
            2 * lines.iter().take(20).filter(|line| has_vowel_points(&line.text)).count()
                > lines.len().min(20)
        };
        let pointed = self.texts.values().filter(is_pointed).count();
        (0 < pointed && pointed < self.texts.len()).then(|| {
            let all = counted(self.texts.len(), "text");
            format!("{pointed} of the {all} write vowel marks; to compare them without, drop the marks (--drop-marks)")
        })
    }

    fn make_room(&mut self, bytes: usize) -> Result<()> {
        self.bytes += bytes;
        self.claim.grow_to(self.bytes)
    }

    fn add_text(&mut self, id: &str) -> Result<()> {
        /// Its entry in the map, and room for its first few lines.
        const FOR_A_TEXT: usize = 280;
        if !self.texts.contains_key(id) {
            self.make_room(FOR_A_TEXT + id.len())?;
            self.texts.insert(id.into(), Vec::new());
        }
        Ok(())
    }

    fn add_line(&mut self, id: &str, pos: i64, text: &str) -> Result<()> {
        /// In a list that may be half empty, with the allocator's own share.
        const FOR_A_LINE: usize = 2 * size_of::<Line>() + 24;
        self.add_text(id)?;
        self.make_room(FOR_A_LINE + text.len())?;
        self.texts[id].push(Line { pos, row: self.line_count, text: text.into() });
        self.line_count += 1;
        Ok(())
    }

    fn skip(&mut self, row: SkippedRow) -> Result<()> {
        self.make_room(2 * size_of_val(&row) + row.reason.capacity())?;
        self.skipped.push(row);
        Ok(())
    }

    /// Compares lines by the rows of a `.npy` file, which are in the order that the lines were read in.
    pub fn with_vectors(mut self, source: &Source) -> Result<Self> {
        let check = || {
            let bytes = npy::size_when_read(source.bytes());
            let _both = source.memory().claim(2 * bytes, "the vectors")?;
            let vectors = npy::read(source.bytes())?;
            let rows = vectors.values.len() / vectors.columns.max(1);
            let _norms = source.memory().claim(size_of::<f64>() * rows, "the vectors")?;
            let embeddings =
                Embeddings::new(vectors.values.clone(), vectors.columns).map_err(Error::input)?;
            Collection::from_embeddings(&[self.line_count], embeddings).map_err(Error::input)?;
            Ok(vectors)
        };
        let vectors = check().map_err(|error: Error| error.at(&source.name))?;
        self.make_room(size_of_val(&vectors.values[..]))?;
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
        let first_line =
            lines.first().map_or(String::new(), |line| line.text.chars().take(120).collect());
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

fn file_name(path: &str) -> String {
    Path::new(path).file_name().map_or(path.into(), |name| name.to_string_lossy().into())
}

/// The texts of each anthology in turn, as vectors in one space, and the memory that those take.
fn vectorise(
    anthologies: &[&Anthology],
    method: &Method,
    memory: &Memory,
) -> Result<(Collection, Claim)> {
    let mut claim = memory.claim(0, "the vectors of the lines")?;
    let texts = || anthologies.iter().flat_map(|anthology| anthology.texts.values());
    let widths: Vec<_> =
        anthologies.iter().map(|anthology| Some(anthology.vectors.as_ref()?.columns)).collect();
    let collection = match widths[..] {
        [None] | [None, None] => {
            // A line is copied a few times while it is cleaned, and before its length is checked.
            let longest = texts().flatten().map(|line| line.text.len()).max().unwrap_or(0);
            let _cleaning = memory.claim(12 * longest, "the longest line")?;
            let lines = texts().map(|lines| lines.iter().map(|line| &line.text));
            let read = Collection::from_lines_within(lines, method, |bytes| claim.grow_to(bytes));
            // The method has been checked, so what the core refuses is a line.
            read.map_err(
                |error| if error.kind == Kind::Usage { Error::input(error) } else { error },
            )
        }
        [Some(width), ..] if widths.iter().all(|other| *other == Some(width)) => {
            let default = Method::default();
            let counting = |method: &Method| {
                (method.ngram, method.weighting, method.dim, method.min_ngrams, method.drop_marks)
            };
            if counting(method) != counting(&default) {
                return Err(Error::usage(
                    "ngram, weighting, dim, min-ngrams and drop-marks do not apply to your own vectors",
                ));
            }
            let count = anthologies.iter().map(|anthology| anthology.line_count).sum::<usize>();
            claim.grow_to(count * (size_of::<f32>() * width + 16))?;
            let mut values = Vec::with_capacity(count * width);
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
                .map_err(Error::input)
        }
        _ => {
            return Err(Error::usage(
                "give vectors of the same width for both collections, or for neither",
            ));
        }
    };
    Ok((collection?, claim))
}

/// What the kernels take to go through a collection: its vectors laid out for each thread, and a stripe.
fn scanning_bytes(vectors: &Claim, engine: &Engine) -> usize {
    vectors.bytes() / 2 + (8 << 20) * engine.threads()
}
