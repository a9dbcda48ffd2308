//! A folder's files: finding them on disk, and packing them into one zip.

use crate::{Error, Result, read::source::Source};
use paronym_core::wire::is_litter;
use paronym_error::AtPath;
use std::{
    fs,
    io::{self, Cursor, Write},
    path::Path,
};
use zip::{ZipWriter, write::SimpleFileOptions};

/// Every file below a folder, named by its path from there.
pub fn files(root: &Path) -> Result<Vec<Source>> {
    let mut files = Vec::new();
    let mut folders = vec![(root.to_owned(), String::new())];
    while let Some((folder, prefix)) = folders.pop() {
        for entry in fs::read_dir(&folder).at_path(&folder)? {
            let entry = entry.at_path(&folder)?;
            let name = entry.file_name().to_string_lossy().into_owned();
            if is_litter(&name) {
                continue;
            }

            let path = entry.path();
            if entry.file_type().at_path(&path)?.is_dir() {
                folders.push((path, format!("{prefix}{name}/")));
            } else if path.is_file() {
                let bytes = fs::read(&path).at_path(&path)?;
                files.push(Source::new(format!("{prefix}{name}"), bytes, u64::MAX)?);
            }
        }
    }
    Ok(files)
}

/// Packs loose files into one zip, which is how an uploaded folder is stored.
pub fn pack(files: &[Source]) -> Result<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for file in files.iter().filter(|file| !is_litter(&file.name)) {
        let repeated = |_| {
            Error::input(format!("two files are named {}; rename one, or send a zip", file.name))
        };
        archive.start_file(&file.name, options).map_err(repeated)?;
        archive.write_all(file.bytes())?;
    }
    Ok(archive.finish().map_err(io::Error::from)?.into_inner())
}
