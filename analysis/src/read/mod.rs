//! The one way in for every file: gzip, encodings, line ends, delimiters, workbooks and markup.

mod archive;
mod columns;
mod decode;
mod delimited;
mod grid;
pub(crate) mod markup;
mod numbers;
mod preamble;
pub(crate) mod spreadsheet;
mod table;
mod workbook;

pub use columns::{column_name, find_column, resolve_column};
pub use decode::Text;
pub use numbers::{DecimalMark, is_number};
pub use table::{Row, Table};
pub(crate) use {
    archive::{Room, is_archive_of_files},
    grid::Grid,
    numbers::belongs_among_numbers,
};

use crate::{Error, Result, error::AtPath, memory::Memory};
use paronym_core::{
    export::tsv_line,
    wire::{DecodedFile, ReadOptions},
};
use std::{
    borrow::Cow,
    fs,
    io::{self, Read},
    path::Path,
};

/// Columns further right are not read, so that a stray far cell costs no memory or time.
pub const MOST_COLUMNS: usize = 256;

/// How well a sheet of a workbook suits its reader. The best is read, and of equals the longest.
pub(crate) type Fit<'a> = &'a dyn Fn(&Table) -> u8;

/// The bytes of a file, unpacked if they were gzipped.
pub struct Source {
    /// For messages.
    pub name: String,
    bytes: Vec<u8>,
    /// The most that it may unpack to.
    limit: u64,
    memory: Memory,
}

impl Source {
    pub fn new(name: impl Into<String>, bytes: Vec<u8>, limit: u64) -> Result<Self> {
        Self::within(name, bytes, &mut Room::new(limit), &Memory::default())
    }

    /// A source whose readers ask `memory` for whatever they make of it.
    pub(crate) fn within(
        name: impl Into<String>,
        mut bytes: Vec<u8>,
        room: &mut Room,
        memory: &Memory,
    ) -> Result<Self> {
        let name = name.into();
        if bytes.starts_with(&[0x1f, 0x8b]) {
            let unpacked =
                archive::unpack(flate2::read::MultiGzDecoder::new(&bytes[..]), room, memory);
            bytes = unpacked.map_err(|error| error.at(&name))?;
        }
        Ok(Self { name, bytes, limit: room.limit, memory: memory.clone() })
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

    pub(crate) fn memory(&self) -> &Memory {
        &self.memory
    }

    pub fn is_zip(&self) -> bool {
        self.bytes.starts_with(b"PK\x03\x04")
    }

    /// Every file of a zip but its litter.
    pub(crate) fn unzip(&self) -> Result<Vec<Self>> {
        archive::files(self).map_err(|error| error.at(&self.name))
    }

    /// The file inside, if this is a zip of one file and no workbook.
    pub(crate) fn only_file(&self) -> Result<Option<Self>> {
        if !is_archive_of_files(self)? {
            return Ok(None);
        }
        let mut files = self.unzip()?;
        match files.pop() {
            Some(file) if files.is_empty() => {
                Ok(Some(Self { name: format!("{}: {}", self.name, file.name), ..file }))
            }
            _ => {
                let message = "this zip archive is neither a workbook nor one file; unpack it, and give the file";
                Err(Error::input(message).at(&self.name))
            }
        }
    }

    /// The text, with every line ending in `\n`.
    pub fn text(&self, encoding: Option<&str>) -> Result<Text> {
        decode::decode(&self.bytes, encoding, &self.memory).map_err(|error| error.at(&self.name))
    }

    /// The text of one of several files. A named encoding is for those that would need a guess,
    /// since the others may be Unicode.
    pub(crate) fn text_among_others(&self, encoding: Option<&str>) -> Result<Text> {
        match self.text(None) {
            Ok(text) if text.warning.is_some() && encoding.is_some() => self.text(encoding),
            text => text,
        }
    }

    /// The rows of a delimited text or a workbook.
    pub fn table(&self, options: &ReadOptions) -> Result<Table> {
        self.best_table(options, &|_| 0)
    }

    /// As [`Self::table`], from the sheet that fits best unless one is named.
    pub(crate) fn best_table(&self, options: &ReadOptions, fit: Fit) -> Result<Table> {
        let inner = self.only_file()?;
        let file = inner.as_ref().unwrap_or(self);
        let table = match file.is_zip() {
            true => workbook::read(file, options.sheet.as_deref(), fit),
            false => Table::from_text(
                file.text(options.encoding.as_deref())?,
                options.delimiter.as_deref(),
            ),
        };
        let mut table = table.map_err(|error| error.at(&file.name))?;
        table.warnings.extend(file.unused_sheet(options));
        Ok(table)
    }

    /// A warning if a sheet is named for a file that has none.
    pub(crate) fn unused_sheet(&self, options: &ReadOptions) -> Option<String> {
        let sheet = options.sheet.as_ref().filter(|_| !self.is_zip())?;
        Some(format!("it is no workbook, so it has no sheet “{sheet}”; the whole file was read"))
    }

    /// The whole text, or a workbook's as TSV with each row on its own line number.
    pub fn plain_text(&self) -> Result<DecodedFile> {
        self.best_text(&ReadOptions::default(), &|_| 0, |cells| tsv_line(cells))
    }

    /// As [`Self::plain_text`], with the `sheet` and the `encoding` of `options`. `write` makes a line of a sheet's row.
    pub(crate) fn best_text(
        &self,
        options: &ReadOptions,
        fit: Fit,
        write: fn(&[Cow<str>]) -> String,
    ) -> Result<DecodedFile> {
        let inner = self.only_file()?;
        let file = inner.as_ref().unwrap_or(self);
        if file.is_zip() {
            let table = file.best_table(options, fit)?;
            // Quotes may double a cell's length.
            self.memory.take(2 * table.bytes_as_text(), "the sheet's text")?;
            let text = table.to_text(write);
            return Ok(DecodedFile { text, warnings: table.warnings });
        }
        let text = file.text_among_others(options.encoding.as_deref())?;
        let text = text.undamaged().map_err(|error| error.at(&file.name))?;
        let warnings = text.warning.into_iter().chain(file.unused_sheet(options)).collect();
        Ok(DecodedFile { text: text.content, warnings })
    }
}
