use super::{MOST_COLUMNS, Table, read_at_most};
use crate::{Error, Result};
use calamine::{Data, Reader, Xlsx};
use std::{fmt::Display, io::Cursor};

/// The named sheet of an .xlsx file, or the one with the most rows.
pub fn read(bytes: &[u8], sheet: Option<&str>, limit: u64) -> Result<Table> {
    check_unpacked_size(bytes, limit)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let names = workbook.sheet_names();
    let mut sheets = Vec::new();
    for name in names.iter().filter(|name| sheet.is_none_or(|wanted| wanted == *name)) {
        // Chart sheets have no cells.
        let Ok(mut reader) = workbook.worksheet_cells_reader(name) else { continue };
        let mut rows: Vec<(usize, Vec<String>)> = Vec::new();
        while let Some(cell) = reader.next_cell().map_err(unreadable)? {
            let (line, column) = (cell.get_position().0 as usize + 1, cell.get_position().1 as usize);
            let text = Data::from(cell.get_value().clone()).to_string();
            if text.is_empty() || column >= MOST_COLUMNS {
                continue;
            }
            let mut cells = rows.pop_if(|row| row.0 == line).map_or_else(Vec::new, |row| row.1);
            cells.resize(cells.len().max(column + 1), String::new());
            cells[column] = text;
            rows.push((line, cells));
        }
        sheets.push((name, rows));
    }
    let filled = sheets.iter().filter(|(_, rows)| !rows.is_empty()).count();
    let chosen = sheets.into_iter().rev().max_by_key(|(_, rows)| rows.len());
    let (name, rows) =
        chosen.ok_or(Error::input(format!("no such sheet; there are {}", names.join(", "))))?;
    let mut table = Table::from_rows(rows, "xlsx")?;
    if filled > 1 {
        table
            .warnings
            .push(format!("of the sheets {}, “{name}” was read; set the sheet to change", names.join(", ")));
    }
    Ok(table)
}

fn check_unpacked_size(bytes: &[u8], limit: u64) -> Result<()> {
    if limit == u64::MAX {
        return Ok(());
    }
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut total = 0;
    for index in 0..archive.len() {
        // The sizes that an archive declares can lie.
        total += read_at_most(archive.by_index(index).map_err(unreadable)?, limit)?.len() as u64;
        if total > limit {
            return Err(Error::too_large("its unpacked size", limit));
        }
    }
    Ok(())
}

fn unreadable(error: impl Display) -> Error {
    Error::input(format!(
        "this zip archive is not a readable .xlsx workbook ({error}); save it as .xlsx or CSV"
    ))
}
