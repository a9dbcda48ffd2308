//! Words to align with each other, each with the name of its language: an `.msa` file, or a table.

mod columns;
mod form;

pub use form::{Form, NamedWord};

use super::{
    decode::Text, lexicon::looks_phonetic, row::Row, table::Table, word_list::ListOptions,
};
use crate::{
    Error, Result,
    memory::{Memory, STRING},
};
use columns::Columns;
use paronym_core::{ipa, multialign::MsaFile};

const SAMPLE_ROWS: usize = 300;

#[derive(Default)]
pub struct NamedWords {
    /// The first two lines of an `.msa` file.
    pub title: String,
    pub label: String,
    pub words: Vec<NamedWord>,
    /// What was assumed.
    pub notes: Vec<String>,
}

impl NamedWords {
    /// Words given one by one, each of which is its own name.
    pub fn typed(texts: &[String], are_sounds: bool) -> Self {
        let word = |text: &String| {
            let is_segmented =
                are_sounds && !ipa::is_transcription(text) && text.trim().contains(' ');
            let form = if is_segmented { Form::spaced(text) } else { Form::Text(text.clone()) };
            NamedWord { line: None, name: text.clone(), form }
        };
        Self { words: texts.iter().map(word).collect(), ..Self::default() }
    }
}

/// Whether a text that has no slashes is IPA all the same: by its letters, or by its spacing.
pub fn is_ipa(text: &str) -> bool {
    let tokens: Vec<&str> = text.split_whitespace().collect();
    looks_phonetic(text)
        || tokens.len() > 1 && tokens.iter().all(|token| token.chars().count() == 1)
}

/// Reads a file's text. `are_sounds` says that its words are IPA, whatever their column is called.
pub fn read(
    text: &str,
    options: &ListOptions,
    are_sounds: bool,
    memory: &Memory,
) -> Result<NamedWords> {
    // Each byte may be a segment or a cell.
    memory.take(2 * STRING * text.len(), "the table")?;
    if *options == ListOptions::default() && MsaFile::is_likely(text) {
        return Ok(of_msa(MsaFile::parse(text).map_err(Error::input)?));
    }

    let mut table = Table::from_text(Text::plain(text), options.words_delimiter.as_deref())?;
    if options.words_delimiter.is_none() {
        table.keep_lines_whole();
        if are_sounds && table.sample().all(|row| name_and_word(&row).is_some()) {
            table.recut(part_name_from_word);
        }
    }
    let mut notes = table.warnings.clone();
    notes.extend(table.unread_columns());

    let mut rows: Vec<Row> = table.entries().collect();
    if let [only] = &rows[..]
        && *options == ListOptions::default()
        && !only.cell(0).starts_with(char::is_uppercase)
    {
        rows = one_a_row(only);
    }
    let columns = Columns::detect(&rows[..rows.len().min(SAMPLE_ROWS)], options, are_sounds)?;
    rows.retain(|row| Some(row.line) > columns.header_line);
    notes.extend(columns.notes(&rows));

    let words = rows.iter().map(|row| columns.word(row)).collect();
    Ok(NamedWords { words, notes, ..NamedWords::default() })
}

/// The two parts of a line such as `Old Norse: hɔnd` or `Danish hɔn`. IPA has no capitals.
fn name_and_word<'a>(row: &'a Row) -> Option<[&'a str; 2]> {
    let [line] = &row.cells[..] else { return None };
    let (name, word) = line.split_once(": ").or_else(|| line.split_once(' '))?;
    let is_name = name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase);
    is_name.then(|| [name, word.trim()])
}

fn part_name_from_word(row: &mut Row) {
    if let Some(cells) = name_and_word(row) {
        row.cells = cells.map(|cell| cell.to_owned().into()).into();
    }
}

/// The words of a file that has them all on one line.
fn one_a_row(row: &Row) -> Vec<Row<'static>> {
    let alone =
        |(_, cell): (usize, &str)| Row { line: row.line, cells: vec![cell.to_owned().into()] };
    row.filled().map(alone).collect()
}

fn of_msa(file: MsaFile) -> NamedWords {
    let word = |(name, segments)| NamedWord { line: None, name, form: Form::Segments(segments) };
    let words = file.names.into_iter().zip(file.alignment.words()).map(word).collect();
    NamedWords { title: file.title, label: file.label, words, notes: Vec::new() }
}
