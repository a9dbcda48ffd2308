//! The words of a pasted list, or of a spreadsheet of stimuli.

use crate::{
    Error, Result,
    input::{Row, Table, Text, find_column, is_number, resolve_column},
    lexicon::{IPA_NAMES, WORD_NAMES, looks_phonetic, marks_missing},
};
use paronym_core::ipa::is_transcription;

pub struct Item {
    /// As the list has it.
    pub label: String,
    /// What to look up: the spelling, or IPA between slashes.
    pub query: String,
}

impl Item {
    /// A table's own IPA, where it has some, goes before the corpus's.
    fn new(label: &str, ipa: &str) -> Self {
        let ipa = Some(ipa)
            .filter(|ipa| !ipa.is_empty() && !marks_missing(ipa))
            .or(looks_phonetic(label).then_some(label));
        let slashed = |ipa: &str| if is_transcription(ipa) { ipa.to_owned() } else { format!("/{ipa}/") };
        Self {
            label: if label.is_empty() { ipa.unwrap_or("") } else { label }.to_owned(),
            query: ipa.map_or(label.to_owned(), slashed),
        }
    }
}

/// Whether most of a column's filled cells pass a test.
fn mostly(rows: &[Row], column: usize, holds: impl Fn(&str) -> bool) -> bool {
    let filled = || rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
    2 * filled().filter(|cell| holds(cell)).count() > filled().count()
}

/// The row that names the columns: by a known name or the one asked for, or by text above numbers.
fn find_header(rows: &[Row], column: Option<&str>) -> Option<usize> {
    let name = column.filter(|name| name.parse::<usize>().is_err());
    (0..rows.len().saturating_sub(1).min(10)).find(|&at| {
        let (row, below) = (&rows[at], &rows[at + 1..]);
        if let Some(name) = name {
            return resolve_column(name, Some(row), 0).is_ok();
        }
        let is_label = |(_, cell): (usize, &str)| !is_number(cell) && !looks_phonetic(cell);
        let heads_numbers = row.filled().any(|(column, _)| mostly(below, column, is_number));
        // Alone in its row, "word" is a word like any other.
        row.filled().count() > 1
            && row.filled().all(is_label)
            && (heads_numbers || find_column(row, WORD_NAMES).is_some())
    })
}

/// `column` has the words. Without it, a table must leave no doubt.
pub fn read(list: &str, column: Option<&str>) -> Result<Vec<Item>> {
    let in_list = |error: Error| error.at("the list of words");
    let mut table = Table::from_text(Text::plain(list), None).map_err(in_list)?;
    table.keep_lines_whole();
    let rows: Vec<Row> = table.rows().filter(|row| !row.cell(0).starts_with("sep=")).collect();
    if let ([line], None) = (&rows[..], column) {
        // One line of words with commas between them is a list too.
        return Ok(line.filled().map(|(_, word)| Item::new(word, "")).collect());
    }
    let header_at = find_header(&rows, column);
    let (header, body) = (header_at.map(|at| &rows[at]), &rows[header_at.map_or(0, |at| at + 1)..]);
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let texts: Vec<usize> = (0..width).filter(|&at| mostly(body, at, |cell| !is_number(cell))).collect();
    let unnamed_ipa = || texts.iter().copied().skip(1).find(|&at| mostly(body, at, looks_phonetic));
    let ipa = header.map_or_else(unnamed_ipa, |header| find_column(header, IPA_NAMES));

    let named =
        WORD_NAMES.iter().filter_map(|name| find_column(header?, &[name])).find(|at| texts.contains(at));
    let others: Vec<usize> = texts.iter().copied().filter(|&at| Some(at) != ipa).collect();
    let words = match (column, named, &others[..]) {
        (Some(column), ..) => resolve_column(column, header.or(rows.first()), width).map_err(in_list)?,
        (_, Some(at), _) | (_, _, &[at]) => at,
        (.., []) => ipa.unwrap_or(0),
        _ => {
            let first = header
                .or(body.first())
                .map(|row| others.iter().map(|&at| row.cell(at)).collect::<Vec<_>>().join(", "));
            let message = format!(
                "several columns could have the words ({}); choose one (--words-column), or head it “word”",
                first.unwrap_or_default()
            );
            return Err(in_list(Error::input(message)));
        }
    };
    Ok(body.iter().map(|row| Item::new(row.cell(words), ipa.map_or("", |at| row.cell(at)))).collect())
}
