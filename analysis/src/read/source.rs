//! A file's bytes, from a path, standard input or an upload.

use super::{
    decode::{Text, decode},
    unpack::{UnpackLimit, unpack},
};
use crate::{Result, memory::Memory};
use flate2::read::MultiGzDecoder;
use paronym_error::AtPath;
use std::{
    fs,
    io::{self, Read},
    path::Path,
};

const GZIP_SIGNATURE: &[u8] = &[0x1f, 0x8b];

/// The bytes of a file, unpacked if they were gzipped.
pub struct Source {
    /// What messages call the file.
    pub name: String,
    bytes: Vec<u8>,
    /// The most that it may unpack to.
    limit: u64,
    memory: Memory,
}

impl Source {
    /// Takes a file's bytes, which may unpack to at most `limit` bytes.
    pub fn new(name: impl Into<String>, bytes: Vec<u8>, limit: u64) -> Result<Self> {
        Self::within(name, bytes, &mut UnpackLimit::new(limit), &Memory::default())
    }

    /// As [`Self::new`], for a file that shares `limit` with others. Its readers ask `memory`
    /// before they allocate.
    pub fn within(
        name: impl Into<String>,
        mut bytes: Vec<u8>,
        limit: &mut UnpackLimit,
        memory: &Memory,
    ) -> Result<Self> {
        let name = name.into();
        if bytes.starts_with(GZIP_SIGNATURE) {
            let unpacked = unpack(MultiGzDecoder::new(&bytes[..]), limit, memory);
            bytes = unpacked.map_err(|error| error.at(&name))?;
        }
        Ok(Self { name, bytes, limit: limit.limit, memory: memory.clone() })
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

    /// The content, after any gzip is undone.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The most bytes that the file may unpack to.
    pub fn limit(&self) -> u64 {
        self.limit
    }

    /// The memory that its readers draw on.
    pub(crate) fn memory(&self) -> &Memory {
        &self.memory
    }

    /// Whether it is a zip archive, as an .xlsx workbook is too.
    pub fn is_zip(&self) -> bool {
        self.bytes.starts_with(b"PK\x03\x04")
    }

    /// The text, with every line ending in `\n`. With no `encoding`, it is detected.
    pub fn text(&self, encoding: Option<&str>) -> Result<Text> {
        decode(&self.bytes, encoding, &self.memory).map_err(|error| error.at(&self.name))
    }

    /// The text of one of several files. `encoding` applies only if the file's own would be a
    /// guess, since some of the files may be Unicode.
    pub(crate) fn text_among_others(&self, encoding: Option<&str>) -> Result<Text> {
        match self.text(None) {
            Ok(text) if text.warning.is_some() && encoding.is_some() => self.text(encoding),
            text => text,
        }
    }
}
