//! The one way in for every file: gzip, encodings, line ends, delimiters and workbooks.

mod columns;
mod decode;
mod delimited;
mod numbers;
mod table;
mod workbook;

pub use columns::{column_name, find_column, resolve_column};
pub use decode::Text;
pub use numbers::{DecimalMark, is_number};
pub use table::{Row, Table};

use crate::{Error, Kind, Result, error::AtPath};
use paronym_core::{
    export::tsv_line,
    wire::{DecodedFile, ReadOptions},
};
use std::{
    fs,
    io::{self, Read},
    path::Path,
};

/// Columns further right are not read, so that a stray far cell costs no memory or time.
pub const MOST_COLUMNS: usize = 256;

/// The bytes of a file, unpacked if they were gzipped.
pub struct Source {
    /// For messages.
    pub name: String,
    bytes: Vec<u8>,
    /// The most that it may unpack to.
    limit: u64,
}

impl Source {
    pub fn new(name: impl Into<String>, mut bytes: Vec<u8>, limit: u64) -> Result<Self> {
        let name = name.into();
        if bytes.starts_with(&[0x1f, 0x8b]) {
            let unpacked = read_at_most(flate2::read::MultiGzDecoder::new(&bytes[..]), limit);
            bytes = unpacked.map_err(|error| error.at(&name))?;
        }
        Ok(Self { name, bytes, limit })
    }

    /// Reads a file, or standard input for `-`.
    pub fn open(path: &Path) -> Result<Self> {
        let mut bytes = Vec::new();
        let read = match path == Path::new("-") {
            true => io::stdin().read_to_end(&mut bytes),
            false => fs::File::open(path).and_then(|mut file| file.read_to_end(&mut bytes)),
        };
        read.at_path(path)?;
        Self::new(path.display().to_string(), bytes, u64::MAX)
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn limit(&self) -> u64 {
        self.limit
    }

    pub fn is_zip(&self) -> bool {
        self.bytes.starts_with(b"PK\x03\x04")
    }

    /// The text, with every line ending in `\n`.
    pub fn text(&self, encoding: Option<&str>) -> Result<Text> {
        decode::decode(&self.bytes, encoding).map_err(|error| error.at(&self.name))
    }

    /// The rows of a delimited text or a workbook.
    pub fn table(&self, options: &ReadOptions) -> Result<Table> {
        let table = match self.is_zip() {
            true => workbook::read(&self.bytes, options.sheet.as_deref(), self.limit),
            false => Table::from_text(self.text(options.encoding.as_deref())?, options.delimiter.as_deref()),
        };
        table.map_err(|error| error.at(&self.name))
    }

    /// The whole text, or a workbook's as TSV with each row on its own line number.
    pub fn plain_text(&self) -> Result<DecodedFile> {
        if self.is_zip() {
            let table = self.table(&ReadOptions::default())?;
            return Ok(DecodedFile {
                text: table.to_text(|cells| tsv_line(cells)),
                warnings: table.warnings,
            });
        }
        let Text { content, encoding, warning } =
            self.text(None)?.undamaged().map_err(|error| error.at(&self.name))?;
        let guess = warning.map(|_| {
            format!(
                "the file is not Unicode and was read as {encoding}; if letters look wrong, save it as UTF-8"
            )
        });
        Ok(DecodedFile { text: content, warnings: guess.into_iter().collect() })
    }
}

/// Unpacks a stream, and stops as soon as it passes the limit.
pub(crate) fn read_at_most(packed: impl Read, limit: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = packed.take(limit.saturating_add(1)).read_to_end(&mut bytes);
    read.map_err(|error| Error::new(Kind::Input, format!("the archive is damaged or cut short ({error})")))?;
    match bytes.len() as u64 > limit {
        true => Err(Error::too_large("its unpacked size", limit)),
        false => Ok(bytes),
    }
}
