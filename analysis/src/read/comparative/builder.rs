//! Gathers the words of a list, and gives them their ids.

use super::{
    ids,
    list::{ComparativeList, Word},
    options::RowKind,
    segmenter::Form,
};
use crate::{
    Error, Result,
    memory::{Claim, Memory, STRING},
    read::{lexicon::marks_missing, spelling::normalise_spelling},
};
use indexmap::IndexSet;
use paronym_core::{case, wire::SkippedRow};
use std::collections::HashMap;
use unicode_normalization::UnicodeNormalization;

/// The most skipped rows that are listed. The rest are only counted.
const LISTED_SKIPS: usize = 1000;

/// One cell of words, with all that its row and its column say of it.
pub struct Entry<'a> {
    pub line: usize,
    pub id: &'a str,
    pub language: &'a str,
    pub concept: &'a str,
    /// The whole cell.
    pub written: &'a str,
    pub forms: Vec<Form>,
    pub set: &'a str,
    /// One for each of [`Builder::columns`].
    pub cells: Vec<&'a str>,
}

#[derive(Default)]
pub struct Builder {
    pub notes: Vec<String>,
    /// The headings of the other columns. One with no heading and no cells is left out in the end.
    pub columns: Vec<String>,
    pub set_column: Option<String>,
    pub skipped: Vec<SkippedRow>,
    pub skipped_count: usize,
    languages: IndexSet<String>,
    concepts: IndexSet<String>,
    words: Vec<Word>,
    /// For each word, its row's id.
    ids: Vec<String>,
    /// For each word, its whole cell if that has more than the form.
    whole_cells: Vec<String>,
    claim: Claim,
    bytes: usize,
}

impl Builder {
    pub fn new(memory: &Memory) -> Result<Self> {
        Ok(Self { claim: memory.claim(0, "the word list")?, ..Self::default() })
    }

    pub fn skip(&mut self, line: usize, reason: String) {
        self.skipped_count += 1;
        if self.skipped.len() < LISTED_SKIPS {
            self.skipped.push(SkippedRow { line, reason });
        }
    }

    /// Adds a word for each of the entry's forms.
    pub fn add(&mut self, entry: Entry) -> Result<()> {
        // A cell of several forms may have a set for each, as in `1, 4`.
        let sets: Vec<&str> = entry.set.split([',', ';', '/']).map(str::trim).collect();
        let has_set_each = sets.len() == entry.forms.len();
        let texts = [entry.id, entry.language, entry.concept, entry.written, entry.set];
        let shared: usize = entry.cells.iter().chain(&texts).map(|text| STRING + text.len()).sum();

        for (at, form) in entry.forms.into_iter().enumerate() {
            let own = STRING * form.segments.len() + 3 * form.tokens.len();
            self.bytes += 2 * size_of::<Word>() + shared + own;
            self.claim.grow_to(self.bytes)?;

            let set = if has_set_each { sets[at] } else { entry.set };
            let bare = entry.written.trim_matches(['/', '[', ']']);
            let is_whole = [bare, entry.written].contains(&&*form.written);
            self.whole_cells.push(if is_whole { "" } else { entry.written }.to_owned());
            self.ids.push(entry.id.to_owned());
            self.words.push(Word {
                id: 0,
                line: entry.line,
                language: number(&mut self.languages, entry.language),
                concept: number(&mut self.concepts, entry.concept),
                form: normalise_spelling(&form.written).into_owned(),
                segments: form.segments,
                tokens: form.tokens,
                set: (!set.is_empty() && !marks_missing(set)).then(|| set.to_owned()),
                cells: entry.cells.iter().map(|&cell| cell.to_owned()).collect(),
            });
        }
        Ok(())
    }

    /// Says which of the columns with these names had no words.
    pub fn note_empty_columns<'a>(&mut self, names: impl Iterator<Item = &'a str>) {
        let has_words = |name: &&str| {
            let name = normalise_spelling(name);
            self.languages.contains(&*name) || self.concepts.contains(&*name)
        };
        let empty = names.filter(|name| !has_words(name)).map(|name| format!("“{name:.40}”"));
        let empty: Vec<String> = empty.collect();
        if !empty.is_empty() {
            self.notes.push(format!("left out for having no words: {}", empty.join(", ")));
        }
    }

    /// The list, if it has words of at least two languages.
    pub fn finish(mut self, rows: RowKind) -> Result<ComparativeList> {
        if self.languages.len() < 2 {
            return Err(self.too_few_languages());
        }
        self.name_columns();
        self.give_ids();
        let whole_cells = std::mem::take(&mut self.whole_cells);
        self.add_column("AS_WRITTEN", whole_cells);
        self.notes.extend(twins_note(&self.languages, "languages"));
        self.notes.extend(twins_note(&self.concepts, "concepts"));

        self.claim.keep();
        Ok(ComparativeList {
            name: String::new(),
            rows,
            languages: self.languages.into_iter().collect(),
            concepts: self.concepts.into_iter().collect(),
            words: self.words,
            columns: self.columns,
            set_column: self.set_column,
            warnings: self.notes,
            skipped: self.skipped,
            skipped_count: self.skipped_count,
            paths: Vec::new(),
        })
    }

    fn too_few_languages(&self) -> Error {
        let found = match self.languages.first() {
            Some(name) => format!("only “{name:.40}” has words"),
            None => "no words were found".to_owned(),
        };
        let skipped = self.skipped.first();
        let cause = skipped.map(|row| format!(" (line {}: {})", row.line, row.reason));
        Error::input(format!(
            "{found}{}, and a word list needs two languages or more. If the table was \
             misunderstood, say what its rows stand for (--rows) or which columns have the words \
             (--word-columns, --ipa-column)",
            cause.unwrap_or_default()
        ))
    }

    /// Names the columns that have no heading, or leaves them out if they have no cells either.
    fn name_columns(&mut self) {
        for at in (0..self.columns.len()).rev() {
            if !self.columns[at].is_empty() {
                self.columns[at] = normalise_spelling(&self.columns[at]).into_owned();
            } else if self.words.iter().any(|word| !word.cells[at].is_empty()) {
                "UNNAMED".clone_into(&mut self.columns[at]);
            } else {
                self.columns.remove(at);
                self.words.iter_mut().for_each(|word| _ = word.cells.remove(at));
            }
        }
    }

    /// Adds a column, unless all its cells are empty.
    fn add_column(&mut self, heading: &str, cells: Vec<String>) {
        if cells.iter().any(|cell| !cell.is_empty()) {
            self.columns.push(heading.to_owned());
            self.words.iter_mut().zip(cells).for_each(|(word, cell)| word.cells.push(cell));
        }
    }

    fn give_ids(&mut self) {
        let ids = std::mem::take(&mut self.ids);
        if let Err(note) = ids::assign(&mut self.words, &ids) {
            self.notes.push(note);
            self.add_column("ORIGINAL_ID", ids);
        }
    }
}

/// A name's place among the names, to which it is added if it is new.
fn number(names: &mut IndexSet<String>, name: &str) -> usize {
    let name = normalise_spelling(name);
    names.get_index_of(&*name).unwrap_or_else(|| names.insert_full(name.into_owned()).0)
}

/// A note if two names differ only in their capitals or punctuation, which is usually a slip.
fn twins_note(names: &IndexSet<String>, what: &str) -> Option<String> {
    let mut seen = HashMap::new();
    let (first, second) = names.iter().find_map(|name| {
        let letters: String = name.nfkc().filter(|c| c.is_alphanumeric()).collect();
        Some((seen.insert(case::fold(&letters), name)?, name))
    })?;
    Some(format!("“{first:.40}” and “{second:.40}” are taken for two {what}"))
}
