//! Gzip and zip. The sizes that an archive declares can lie, so what comes out is counted.

use super::Source;
use crate::{Error, Result, memory::Memory};
use paronym_core::wire::is_litter;
use std::{
    fmt::Display,
    io::{Cursor, Read},
};
use zip::ZipArchive;

pub type Zip<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub fn damaged(error: impl Display) -> Error {
    Error::input(format!("the archive or workbook is damaged or cut short ({error})"))
}

/// The bytes that files may unpack to, and how many of them earlier files have left.
#[derive(Clone, Copy)]
pub struct Room {
    pub limit: u64,
    left: u64,
}

impl Room {
    pub fn new(limit: u64) -> Self {
        Self { limit, left: limit }
    }

    pub fn spend(&mut self, bytes: usize) -> Result<()> {
        let too_large = || Error::too_large("its unpacked size", self.limit);
        self.left = self.left.checked_sub(bytes as u64).ok_or_else(too_large)?;
        Ok(())
    }
}

/// Unpacks a stream, and stops as soon as the room runs out.
pub fn unpack(mut packed: impl Read, room: &mut Room, memory: &Memory) -> Result<Vec<u8>> {
    let mut claim = memory.claim(0, "the unpacked file")?;
    let mut bytes = Vec::new();
    let mut piece = [0; 1 << 14];
    loop {
        let length = packed.read(&mut piece).map_err(damaged)?;
        if length == 0 {
            // A claim goes up in steps, which many small files would add up.
            drop(claim);
            memory.take(bytes.len(), "the unpacked file")?;
            bytes.shrink_to_fit();
            return Ok(bytes);
        }
        room.spend(length)?;
        claim.grow_to(bytes.len() + length)?;
        bytes.extend_from_slice(&piece[..length]);
    }
}

/// Reads the list of a zip's files, if there is room for it.
pub fn open(source: &Source) -> Result<Zip<'_>> {
    /// The zip crate's record of a file.
    const FOR_A_FILE: usize = 500;
    let files = memchr::memmem::find_iter(source.bytes(), b"PK\x01\x02");
    // The lengths of a file's name, extra fields and comment stand side by side in its record.
    let texts = |at: usize| -> usize {
        let (lengths, _) =
            source.bytes().get(at + 28..at + 34).unwrap_or_default().as_chunks::<2>();
        lengths.iter().map(|&length| usize::from(u16::from_le_bytes(length))).sum()
    };
    let listed: usize = files.map(|at| FOR_A_FILE + 4 * texts(at)).sum();
    source.memory.take(listed, "the archive's list of files")?;
    ZipArchive::new(Cursor::new(source.bytes())).map_err(damaged)
}

/// Whether it is a zip of the user's own files, and no office document.
pub fn is_archive_of_files(source: &Source) -> Result<bool> {
    if !source.is_zip() {
        return Ok(false);
    }
    let archive = open(source).map_err(|error| error.at(&source.name))?;
    let marks = ["[Content_Types].xml", "mimetype", "xl/workbook.xml"];
    Ok(marks.iter().all(|name| archive.index_for_name(name).is_none()))
}

/// Every file of a zip but its litter. Together they count against the source's limit.
pub fn files(source: &Source) -> Result<Vec<Source>> {
    let mut archive = open(source)?;
    let mut files = Vec::new();
    let mut room = Room::new(source.limit);
    for index in 0..archive.len() {
        let file = archive.by_index(index).map_err(damaged)?;
        let name =
            String::from_utf8(file.name_raw().to_vec()).or_else(|_| file.name().map(Into::into));
        let name = name.map_err(damaged)?.replace('\\', "/").trim_start_matches("./").to_owned();
        if !file.is_file() || is_litter(&name) {
            continue;
        }
        let bytes = unpack(file, &mut room, &source.memory)?;
        files.push(Source::within(name, bytes, &mut room, &source.memory)?);
    }
    Ok(files)
}
