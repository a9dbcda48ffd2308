//! Texts from a folder or a zip, with a file for each.

use super::{Anthology, rows};
use crate::{
    Error, Result,
    error::AtPath,
    input::{Source, read_at_most},
};
use paronym_core::{export::counted, wire::TextReadOptions};
use std::{
    fs,
    io::{self, Cursor, Write},
    path::Path,
};
use unicode_normalization::UnicodeNormalization;
use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

/// What file managers and editors leave beside the real files.
fn is_litter(name: &str) -> bool {
    name.starts_with('.') || name.ends_with('~') || ["__MACOSX", "Thumbs.db", "desktop.ini"].contains(&name)
}

/// Every file below a folder, named by its path from there.
pub fn in_folder(root: &Path) -> Result<Vec<Source>> {
    let (mut files, mut folders) = (Vec::new(), vec![(root.to_owned(), String::new())]);
    while let Some((folder, prefix)) = folders.pop() {
        for entry in fs::read_dir(&folder).at_path(&folder)? {
            let entry = entry.at_path(&folder)?;
            let (path, name) = (entry.path(), entry.file_name().to_string_lossy().into_owned());
            if is_litter(&name) {
                continue;
            } else if entry.file_type().at_path(&path)?.is_dir() {
                folders.push((path, format!("{prefix}{name}/")));
            } else if path.is_file() {
                files.push(Source::new(
                    format!("{prefix}{name}"),
                    fs::read(&path).at_path(&path)?,
                    u64::MAX,
                )?);
            }
        }
    }
    Ok(files)
}

/// Every file of a zip, or `None` if the source is a workbook or no zip at all.
pub fn in_zip(source: &Source) -> Result<Option<Vec<Source>>> {
    if !source.is_zip() {
        return Ok(None);
    }
    let damaged = |error| Error::input(format!("the archive is damaged or cannot be opened ({error})"));
    let mut archive = ZipArchive::new(Cursor::new(source.bytes())).map_err(damaged)?;
    if ["[Content_Types].xml", "mimetype"].iter().any(|name| archive.index_for_name(name).is_some()) {
        return Ok(None);
    }
    let (mut files, mut room) = (Vec::new(), source.limit());
    for index in 0..archive.len() {
        let file = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8(file.name_raw().to_vec()).or_else(|_| file.name().map(Into::into));
        let name = name.map_err(damaged)?.replace('\\', "/").trim_start_matches("./").to_owned();
        if file.is_file() && !name.split('/').any(is_litter) {
            let unpacked = read_at_most(file, room).and_then(|bytes| Source::new(name, bytes, room));
            let unpacked = unpacked.map_err(|error| match error.kind {
                crate::Kind::TooLarge => Error::too_large("its unpacked size", source.limit()),
                _ => error,
            })?;
            room -= unpacked.bytes().len() as u64;
            files.push(unpacked);
        }
    }
    Ok(Some(files))
}

/// Loose files as one zip, which is how a folder is kept.
pub fn pack(files: &[Source]) -> Result<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for file in files {
        let repeated =
            |_| Error::input(format!("two files are named {}; rename one, or send a zip", file.name));
        archive.start_file(&file.name, options).map_err(repeated)?;
        archive.write_all(file.bytes())?;
    }
    Ok(archive.finish().map_err(io::Error::from)?.into_inner())
}

fn has_ending(name: &str, endings: &[&str]) -> bool {
    let ending = name.trim_end_matches(".gz").rsplit_once('.').map_or("", |(_, ending)| ending);
    endings.iter().any(|known| known.eq_ignore_ascii_case(ending))
}

/// The texts in the order of their names. Blank lines are not lines of a text.
pub fn read(mut files: Vec<Source>, options: &TextReadOptions) -> Result<Anthology> {
    if let [only] = &files[..]
        && has_ending(&only.name, &["csv", "tsv", "xlsx"])
    {
        return rows::read(&rows::table(only, options)?, options);
    }
    files.iter_mut().for_each(|file| file.name = file.name.nfc().collect());
    files.sort_by(|a, b| a.name.cmp(&b.name));
    let only_txt = files.iter().any(|file| has_ending(&file.name, &["txt"]));
    let (files, others): (Vec<_>, Vec<_>) =
        files.iter().partition(|file| !only_txt || has_ending(&file.name, &["txt"]));
    let mut anthology = Anthology::default();
    if let Some(other) = others.first() {
        let warning = format!(
            "left out {} whose name does not end in .txt, such as {}",
            counted(others.len(), "file"),
            other.name
        );
        anthology.warnings.push(warning);
    }

    let (folder, mut guessed) = (shared_folder(&files), Vec::new());
    for file in files {
        // A named encoding is for the files that would need a guess, since a folder may mix them with Unicode.
        let text = match (file.text(None), options.encoding.as_deref()) {
            (Ok(text), Some(encoding)) if text.warning.is_some() => file.text(Some(encoding)),
            (text, _) => text,
        };
        let text = text.and_then(|text| text.undamaged().map_err(|error| error.at(&file.name)));
        let text = match text {
            Ok(text) => text,
            Err(error) if error.kind == crate::Kind::Usage => return Err(error),
            Err(error) => {
                anthology.warnings.push(format!("left out {error}"));
                continue;
            }
        };
        guessed.extend(text.warning.map(|_| format!("{} as {}", file.name, text.encoding)));
        let name = &file.name[folder..];
        let unpacked = name.trim_end_matches(".gz");
        let stem = if only_txt { &unpacked[..unpacked.len() - ".txt".len()] } else { name };
        let id = if anthology.texts.contains_key(stem) { name } else { stem };
        anthology.texts.entry(id.to_owned()).or_default();
        for (number, line) in (1..).zip(text.content.lines()).filter(|(_, line)| !line.trim().is_empty()) {
            anthology.add_line(id, number, line.trim());
        }
    }
    if !guessed.is_empty() {
        let (count, listed) = (counted(guessed.len(), "file"), guessed[..guessed.len().min(10)].join(", "));
        anthology
            .warnings
            .push(format!("the encoding of {count} was guessed ({listed}); if letters look wrong, set it"));
    }
    match (anthology.texts.is_empty(), anthology.warnings.first()) {
        (false, _) => Ok(anthology),
        (true, None) => Err(Error::input("it holds no text files")),
        (true, Some(warning)) => Err(Error::input(format!("it holds no plain text files; {warning}"))),
    }
}

/// The length of the folder that all the sorted names start with, so that a zip gives its folder's ids.
fn shared_folder(files: &[&Source]) -> usize {
    let (Some(first), Some(last)) = (files.first(), files.last()) else { return 0 };
    let ends = first.name.match_indices('/').map(|(at, _)| at + 1);
    ends.take_while(|&end| last.name.starts_with(&first.name[..end])).last().unwrap_or(0)
}
