//! Tables, as TSV or CSV.

use crate::{Error, Result};
use paronym_core::{
    export::{BYTE_ORDER_MARK, csv_field, csv_line, tsv_field, tsv_line},
    wire::Format,
};
use std::borrow::Cow;

/// A row of a result that can be written as a table.
pub trait TableRow {
    /// The header.
    const COLUMNS: &[&str];

    /// One for each column.
    fn cells(&self) -> Vec<String>;
}

/// Writes rows as TSV, or as CSV that Excel opens right.
#[derive(Clone, Copy)]
pub struct TableFile {
    is_csv: bool,
}

impl TableFile {
    /// Tabs between the cells.
    pub const TSV: Self = Self { is_csv: false };
    /// Commas between the cells, none of which can start a formula.
    pub const CSV: Self = Self { is_csv: true };

    /// TSV unless CSV is asked for. Any other format is refused.
    pub fn in_format(format: Option<Format>) -> Result<Self> {
        match format {
            None | Some(Format::Tsv) => Ok(Self::TSV),
            Some(Format::Csv) => Ok(Self::CSV),
            Some(other) => {
                Err(Error::usage(format!("this result is a table: tsv or csv, not {other}")))
            }
        }
    }

    /// Its format, which is also the ending of its name.
    pub fn format(self) -> Format {
        if self.is_csv { Format::Csv } else { Format::Tsv }
    }

    /// The start of the file, with the header.
    pub fn head(self, columns: &[&str]) -> String {
        let mark = if self.is_csv { BYTE_ORDER_MARK } else { "" };
        format!("{mark}{}", self.line(columns))
    }

    /// One row, with its line end.
    pub fn line(self, cells: &[impl AsRef<str>]) -> String {
        if self.is_csv { csv_line(cells) } else { tsv_line(cells) }
    }

    /// One cell, in quotes where it needs them.
    pub(super) fn cell(self, text: &str) -> Cow<'_, str> {
        if self.is_csv { csv_field(text) } else { tsv_field(text) }
    }

    pub(super) fn delimiter(self) -> u8 {
        if self.is_csv { b',' } else { b'\t' }
    }

    pub(super) fn line_end(self) -> &'static str {
        if self.is_csv { "\r\n" } else { "\n" }
    }
}
