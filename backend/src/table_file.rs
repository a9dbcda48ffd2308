use crate::{Error, Result};
use paronym_core::{
    export::{BYTE_ORDER_MARK, csv_line, tsv_line},
    wire::Format,
};

/// Rows as TSV, or as CSV that Excel opens right.
#[derive(Clone, Copy)]
pub struct TableFile {
    is_csv: bool,
}

impl TableFile {
    pub fn new(is_csv: bool) -> Self {
        Self { is_csv }
    }

    /// TSV unless another format is asked for.
    pub fn in_format(format: Option<Format>) -> Result<Self> {
        match format.unwrap_or(Format::Tsv) {
            format @ (Format::Tsv | Format::Csv) => Ok(Self::new(format == Format::Csv)),
            other => Err(Error::usage(format!("this result is a table: tsv or csv, not {other}"))),
        }
    }

    pub fn format(self) -> Format {
        if self.is_csv { Format::Csv } else { Format::Tsv }
    }

    pub fn head(self, columns: &[&str]) -> String {
        if self.is_csv { BYTE_ORDER_MARK } else { "" }.to_owned() + &self.line(columns)
    }

    pub fn line(self, fields: &[impl AsRef<str>]) -> String {
        if self.is_csv { csv_line(fields) } else { tsv_line(fields) }
    }
}
