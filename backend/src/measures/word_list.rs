//! The words of a pasted list, or of a spreadsheet of stimuli.

use crate::{
    Result,
    input::{Row, Table, Text, find_column, is_number},
    lexicon::{IPA_NAMES, WORD_NAMES, looks_phonetic},
};
use paronym_core::ipa::is_transcription;

pub struct Item {
    /// As the list has it.
    pub label: String,
    /// What to look up: the spelling, or IPA between slashes.
    pub query: String,
}

/// A table's own IPA, where it has some, goes before the corpus's.
pub fn read(list: &str) -> Result<Vec<Item>> {
    let mut table =
        Table::from_text(Text::plain(list), None).map_err(|error| error.at("the list of words"))?;
    table.keep_lines_whole();
    let rows: Vec<Row> = table.rows().filter(|row| !row.cell(0).starts_with("sep=")).collect();
    // Alone in its row, "word" is a word like any other.
    let is_header = |(_, row): &(usize, &Row)| {
        let is_label = |(_, cell): (usize, &str)| !is_number(cell) && !looks_phonetic(cell);
        rows.len() > 1
            && row.filled().count() > 1
            && find_column(row, WORD_NAMES).is_some()
            && row.filled().all(is_label)
    };
    let header = rows.iter().enumerate().take(10).find(is_header);
    let body = &rows[header.map_or(0, |(at, _)| at + 1)..];
    let first_text =
        || body.first().and_then(|row| row.filled().find(|(_, cell)| !is_number(cell))).map(|(at, _)| at);
    let words =
        header.and_then(|(_, header)| find_column(header, WORD_NAMES)).or_else(first_text).unwrap_or(0);
    let transcriptions = header.and_then(|(_, header)| find_column(header, IPA_NAMES));

    let item = |label: &str, ipa: &str| {
        let ipa = Some(ipa).filter(|ipa| !ipa.is_empty()).or(looks_phonetic(label).then_some(label));
        let slashed = |ipa: &str| if is_transcription(ipa) { ipa.to_owned() } else { format!("/{ipa}/") };
        Item {
            label: if label.is_empty() { ipa.unwrap_or("") } else { label }.to_owned(),
            query: ipa.map_or(label.to_owned(), slashed),
        }
    };
    Ok(match body {
        // One line of words with commas between them is a list too.
        [line] if header.is_none() => line.filled().map(|(_, word)| item(word, "")).collect(),
        _ => body
            .iter()
            .map(|row| item(row.cell(words), transcriptions.map_or("", |at| row.cell(at))))
            .collect(),
    })
}
