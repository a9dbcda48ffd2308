//! Turns each row of a table into a label and two words.

use super::{
    columns::{Columns, header_line},
    options::{Content, PairOptions},
};
use crate::{
    Error, Result,
    read::{
        decode::Text,
        lexicon::{Declared, Sounds},
        preview::{give_role, outline},
        row::Row,
        spreadsheet,
        table::Table,
    },
};
use paronym_core::wire::FilePreview;

const SAMPLE_ROWS: usize = 300;

/// A line, and its label and two words.
pub type PairRow = (usize, [String; 3]);

/// Cuts a text into rows. Tabs go before any other delimiter, since words may hold commas.
pub fn cut(text: &str, options: &PairOptions) -> Result<Table> {
    let names_delimiter = text.trim_start_matches(['\u{feff}', '"']).starts_with("sep=");
    let tabs = (text.contains('\t') && !names_delimiter).then_some("tab");
    Table::from_text(Text::plain(text), options.batch_delimiter.as_deref().or(tabs))
}

/// The rows, and notes of what was assumed. `preview` gets the layout as soon as that is known.
pub fn read(
    table: &Table,
    options: &PairOptions,
    content: Content,
    preview: &mut FilePreview,
) -> Result<(Vec<PairRow>, Vec<String>)> {
    let are_sounds = content == Content::Sounds;
    let mut notes = table.warnings.clone();
    let sample: Vec<Row> = table.entries().take(SAMPLE_ROWS).collect();

    outline(preview, table, header_line(&sample, options, are_sounds));
    let columns = Columns::detect(&sample, options, are_sounds, &mut notes)?;
    give_role(preview, columns.label, "label");
    give_role(preview, Some(columns.words[0]), "a");
    give_role(preview, Some(columns.words[1]), "b");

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
        let cells = columns.words(&row, content).map_err(in_row)?;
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
        segmented: options.batch_segmented,
        name: None,
        flag: "--batch-notation",
        segmented_flag: "--batch-segmented no",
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
