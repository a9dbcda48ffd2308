//! Turns each row of a table into a label and two words.

use super::{columns::Columns, options::PairOptions};
use crate::{
    Error, Result,
    read::{
        lexicon::{Declared, Sounds},
        row::Row,
        spreadsheet,
        table::Table,
    },
};

const SAMPLE_ROWS: usize = 300;

/// A line, and its label and two words.
pub type PairRow = (usize, [String; 3]);

/// The rows, and notes of what was assumed. With `are_sounds` the words come back as IPA.
pub fn read(
    table: &Table,
    options: &PairOptions,
    are_sounds: bool,
) -> Result<(Vec<PairRow>, Vec<String>)> {
    let mut notes = table.warnings.clone();
    let sample: Vec<Row> = table.entries().take(SAMPLE_ROWS).collect();
    let columns = Columns::detect(&sample, options, are_sounds, &mut notes)?;

    let has_sounds = are_sounds || options.batch_notation.is_some();
    let sounds = has_sounds.then(|| detect_sounds(&sample, &columns, options));
    notes.extend(sounds.iter().flat_map(|sounds| sounds.notes.clone()));

    let mut rows = Vec::new();
    let mut first_comment = None;
    for row in table.entries().filter(|row| Some(row.line) > columns.header_line) {
        if row.cell(0).starts_with('#') && spreadsheet::damage(row.cell(0)).is_none() {
            first_comment.get_or_insert(row.line);
            continue;
        }

        let in_row = |reason: String| Error::input(format!("line {}: {reason}", row.line));
        let cells = columns.words(&row).map_err(in_row)?;
        let [a, b] = cells.map(|cell| word(cell, sounds.as_ref(), are_sounds).map_err(in_row));
        let label = columns.label.map_or("", |at| row.cell(at)).replace('\n', " ");
        rows.push((row.line, [label, a?, b?]));
    }

    if let Some(line) = first_comment {
        notes.push(format!("lines that start with #, such as line {line}, are taken for comments"));
    }
    Ok((rows, notes))
}

/// How the two columns of words write their sounds.
fn detect_sounds(sample: &[Row], columns: &Columns, options: &PairOptions) -> Sounds {
    let body = sample.iter().filter(|row| Some(row.line) > columns.header_line);
    let cells: Vec<&str> = body.flat_map(|row| columns.words.map(|at| row.cell(at))).collect();
    let declared = Declared {
        notation: options.batch_notation,
        flag: "--batch-notation",
        ..Declared::default()
    };
    Sounds::detect(&cells, declared)
}

/// A cell as the word to align: as it stands, or as IPA if the table has `sounds`.
fn word(cell: &str, sounds: Option<&Sounds>, are_sounds: bool) -> Result<String, String> {
    let Some(sounds) = sounds else { return Ok(cell.to_owned()) };
    let ipa = sounds.to_ipa(cell)?;
    // Where spellings are expected, slashes keep a transcription from being looked up.
    Ok(if are_sounds { ipa.into_owned() } else { format!("/{}/", ipa.trim_matches('/')) })
}
