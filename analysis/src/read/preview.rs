//! What every reader tells of a file before it is used: its layout, even if it is then refused.

use super::{
    row::{Row, widest},
    table::Table,
};
use crate::{Kind, Result};
use paronym_core::wire::{ColumnReport, FilePreview};

/// The entries that a preview shows.
pub const PREVIEWED: usize = 8;
/// The rows in which a column's example is looked for.
const EXAMPLE_ROWS: usize = 50;

/// The preview that `read` fills in. A fault of the file becomes its refusal, beside all that was
/// learnt before the fault.
pub fn previewed(read: impl FnOnce(&mut FilePreview) -> Result<()>) -> Result<FilePreview> {
    let mut preview = FilePreview::default();
    match read(&mut preview) {
        Err(error) if matches!(error.kind, Kind::Input | Kind::Usage) => {
            preview.refusal = Some(error.message);
        }
        outcome => outcome?,
    }
    Ok(preview)
}

/// Describes a table and its columns, which have no roles yet.
pub fn outline(preview: &mut FilePreview, table: &Table, header_line: Option<usize>) {
    let mut rows = table.entries().skip_while(|row| Some(row.line) < header_line);
    let header = header_line.and_then(|_| rows.next());
    let body: Vec<Row> = rows.take(EXAMPLE_ROWS).collect();

    let describe = |at: usize| {
        let example = body.iter().map(|row| row.cell(at)).find(|cell| !cell.is_empty());
        ColumnReport {
            number: at + 1,
            name: header.as_ref().map(|header| format!("{:.200}", header.cell(at))),
            role: None,
            example: format!("{:.60}", example.unwrap_or_default()),
        }
    };
    let width = widest(&body).max(header.as_ref().map_or(0, Row::used_width));
    preview.columns = (0..width).map(describe).collect();

    preview.format = if width > 1 { "table" } else { "list" }.to_owned();
    preview.delimiter = table.delimiter().filter(|_| width > 1);
    preview.header_line = header_line;
    preview.sheets = table.sheets.clone();
    preview.sheet = table.sheet.clone();
}

/// Says what a column is read as. Of two roles for one column, the later counts.
pub fn give_role(preview: &mut FilePreview, column: Option<usize>, role: &str) {
    if let Some(column) = column.and_then(|at| preview.columns.get_mut(at)) {
        column.role = Some(role.to_owned());
    }
}

/// The start of a cell, which may be of any length.
pub fn excerpt(cell: &str) -> String {
    format!("{cell:.200}")
}
