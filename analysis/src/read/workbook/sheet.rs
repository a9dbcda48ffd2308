//! The cells of one sheet, as the text that a person sees in them.

use super::{error::unreadable, scan::Scan};
use crate::{
    Error, Result,
    memory::{Claim, Memory},
    read::{
        grid::{Grid, Span},
        row::{MOST_COLUMNS, too_wide},
        source::Source,
        table::Table,
    },
};
use calamine::{Data, DataRef, Dimensions, ExcelDateTime, Xlsx};
use foldhash::HashMap;
use paronym_core::export::counted;
use std::{borrow::Cow, io::Cursor};

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// The rows that a sheet can have.
const MOST_LINES: usize = 1 << 20;

/// The most text in a workbook's cells, unless a lower limit is set or the workbook itself unpacks
/// to more.
const MOST_TEXT: u64 = 256 << 20;

/// Limits the text of all the cells together. A workbook stores a text once however many cells
/// repeat it, so a small file can hold a great deal.
pub struct TextLimit {
    bytes: u64,
    limit: u64,
    memory: Memory,
}

impl TextLimit {
    pub fn new(source: &Source, scan: &Scan) -> Self {
        let memory = source.memory().clone();
        let limit = match memory.is_for_stored_upload() {
            true => u64::MAX,
            false => source.limit().min(MOST_TEXT.max(scan.unpacked_bytes)),
        };
        Self { bytes: 0, limit, memory }
    }

    fn add_cell(&mut self, text_bytes: usize) -> Result<()> {
        self.bytes += text_bytes as u64 + 1;
        match self.bytes > self.limit {
            true => Err(Error::too_large("the text of its cells", self.limit)),
            false => Ok(()),
        }
    }
}

/// The sheet with the memory that it takes, or `None` if it is empty.
pub fn read(
    workbook: &mut Workbook,
    name: &str,
    scan: &Scan,
    text_limit: &mut TextLimit,
) -> Result<Option<(Table, Claim)>> {
    /// An entry of the map of shared texts.
    const FOR_A_SHARED_TEXT: usize = 64;

    let mut claim = text_limit.memory.claim(0, "its cells")?;
    let mut grid = Grid::default();
    let mut shared: HashMap<*const u8, Span> = HashMap::default();
    let mut warnings = Vec::new();

    let mut reader = workbook.worksheet_cells_reader(name).map_err(unreadable)?;
    while let Some(cell) = reader.next_cell().map_err(unreadable)? {
        let (row, column) = cell.get_position();
        let line = row as usize + 1;
        let text = shown(cell.get_value());
        text_limit.add_cell(text.len())?;

        if text.is_empty() {
            continue;
        }
        if line > MOST_LINES {
            return Err(unreadable(format_args!("it has a row {line}")));
        }
        if column as usize >= MOST_COLUMNS {
            if warnings.is_empty() {
                warnings.push(too_wide(line));
            }
            continue;
        }

        claim.grow_to(grid.bytes() + text.len() + FOR_A_SHARED_TEXT * shared.len())?;
        let span = match cell.get_value() {
            DataRef::SharedString(text) => {
                shared.entry(text.as_ptr()).or_insert_with(|| grid.store(text)).clone()
            }
            _ => grid.store(&text),
        };
        grid.put(line, column as usize, span);
    }
    drop(reader);
    grid.sort();

    if scan.has_merged_cells {
        let merged = workbook.merge_cells_by_sheet_name(name).map_err(unreadable)?;
        warnings.extend(repeat_merged(&mut grid, &merged, text_limit, &mut claim)?);
    }

    if grid.cell_count() == 0 {
        return Ok(None);
    }
    let mut table = Table::from_grid(grid, "xlsx")?;
    table.warnings = warnings;
    Ok(Some((table, claim)))
}

/// Gives a merged cell's text to each row that it covers and that has something else in it. Across
/// columns it is not repeated, since that is how titles are written. Returns a note of it.
fn repeat_merged(
    grid: &mut Grid,
    merged: &[Dimensions],
    text_limit: &mut TextLimit,
    claim: &mut Claim,
) -> Result<Option<String>> {
    let lines: Vec<usize> = grid.lines().collect();
    let sorted = grid.cell_count();
    let mut repeated = Vec::new();
    for Dimensions { start, end } in merged {
        let top = start.0 as usize + 1;
        let bottom = end.0 as usize + 1;
        let column = start.1 as usize;
        let Some(span) = grid.find(sorted, top, column) else { continue };

        let below = &lines[lines.partition_point(|&line| line <= top)..];
        let covered = &below[..below.partition_point(|&line| line <= bottom)];
        for &line in covered {
            text_limit.add_cell(span.len() + Grid::CELL_BYTES)?;
            claim.grow_to(grid.bytes())?;
            grid.put(line, column, span.clone());
        }
        if !covered.is_empty() {
            repeated.push(top);
        }
    }
    grid.sort();

    let count = counted(repeated.len(), "merged cell");
    let first = repeated.iter().min();
    Ok(first.map(|line| format!("{count}, from line {line} on: each stands for all its rows")))
}

/// A cell's value as a spreadsheet shows it.
fn shown<'a>(value: &'a DataRef) -> Cow<'a, str> {
    match value {
        DataRef::SharedString(text) => Cow::Borrowed(text),
        DataRef::String(text) => Cow::Borrowed(text),
        // In capitals, as a spreadsheet shows them and writes them to CSV.
        DataRef::Bool(true) => "TRUE".into(),
        DataRef::Bool(false) => "FALSE".into(),
        DataRef::DateTime(moment) => date_or_time(moment).into(),
        other => Data::from(other.clone()).to_string().into(),
    }
}

/// Writes out a date or a time. The workbook stores a number of days, which would pass for a
/// frequency.
fn date_or_time(moment: &ExcelDateTime) -> String {
    /// The days up to the year 10000, where Excel's calendar ends.
    const DAYS: f64 = 2_958_466.0;

    let days = moment.as_f64();
    if !(0.0..DAYS).contains(&days) {
        return "#NUM!".into();
    }

    let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
    let date = format!("{year:04}-{month:02}-{day:02}");
    if moment.is_duration() || days < 1.0 {
        format!("{:02}:{minute:02}:{second:02}", days as u32 * 24 + u32::from(hour))
    } else if days.fract() == 0.0 {
        date
    } else {
        format!("{date} {hour:02}:{minute:02}:{second:02}")
    }
}
