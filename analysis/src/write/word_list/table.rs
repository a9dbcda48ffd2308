//! The table that EDICTOR and LingPy read, and the same as CSV.

use super::{
    columns::carried,
    rows::{AlignedList, AlignedWord},
};
use crate::write::table::TableFile;
use paronym_core::wire::Format;

const COLUMNS: [&str; 7] = ["ID", "DOCULECT", "CONCEPT", "IPA", "TOKENS", "COGID", "ALIGNMENT"];

/// Ours, and the other names that those two programs have for them. EDICTOR would read a later
/// `GLOSS` in place of `CONCEPT`.
const RESERVED: &str = "ID DOCULECT DOCULECTS LANGUAGE LANGUAGES TAXON TAXA CONCEPTLIST CONCEPT \
    CONCEPTS GLOSS IPA TRANSCRIPTION TOKENS SEGMENTS IPATOKENS TOKENIZEDCOUNTERPART COGID \
    ALIGNMENT";

/// A row for each word, with the user's other columns after ours.
pub fn list_table(list: &AlignedList, file: TableFile) -> String {
    let others = carried(list, &Vec::from_iter(RESERVED.split(' ')));
    let mut header = COLUMNS.to_vec();
    header.extend(others.iter().map(|(_, heading)| heading.as_str()));

    let is_csv = file.format() == Format::Csv;
    let line = |word: &AlignedWord| {
        let id = word.id.to_string();
        let set = word.set.to_string();
        let language = &list.languages[word.language];
        let concept = &list.concepts[word.concept];
        let mut cells = vec![&*id, language, concept, word.form, word.tokens, &set, word.alignment];
        cells.extend(others.iter().map(|&(at, _)| word.cells[at].as_str()));
        if is_csv { file.line(&cells) } else { unquoted_line(&cells) }
    };

    let mut text = if is_csv { file.head(&header) } else { unquoted_line(&header) };
    text.extend(list.words.iter().map(line));
    text
}

/// Neither program knows quotes, so whatever would end a cell or a line becomes a space.
fn unquoted_line(cells: &[&str]) -> String {
    let ends_cell = |c: char| c.is_control() || ['\u{2028}', '\u{2029}'].contains(&c);
    let cells: Vec<String> = cells.iter().map(|cell| cell.replace(ends_cell, " ")).collect();
    cells.join("\t") + "\n"
}
