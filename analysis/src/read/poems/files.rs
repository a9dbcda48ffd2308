//! Texts from a folder or a zip, with a file for each.

use super::{Anthology, rows};
use crate::{
    Error, Kind, Result,
    error::AtPath,
    input::{
        Source, Text,
        markup::{self, Division},
    },
    memory::Memory,
};
use paronym_core::{
    export::counted,
    wire::{TextReadOptions, is_litter},
};
use std::{
    fs,
    io::{self, Cursor, Write},
    path::Path,
};
use unicode_normalization::UnicodeNormalization;
use zip::{ZipWriter, write::SimpleFileOptions};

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

/// Loose files as one zip, which is how a folder is kept.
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

fn has_ending(name: &str, endings: &[&str]) -> bool {
    let ending = name.trim_end_matches(".gz").rsplit_once('.').map_or("", |(_, ending)| ending);
    endings.iter().any(|known| known.eq_ignore_ascii_case(ending))
}

/// The texts in the order of their names. Blank lines are not lines of a text.
pub fn read(
    mut files: Vec<Source>,
    options: &TextReadOptions,
    memory: &Memory,
) -> Result<Anthology> {
    if let [only] = &files[..]
        && has_ending(&only.name, &["csv", "tsv", "xlsx"])
    {
        return rows::read(only, options);
    }
    files.iter_mut().for_each(|file| file.name = file.name.nfc().collect());
    files.sort_by(|a, b| a.name.cmp(&b.name));
    let only_txt = files.iter().any(|file| has_ending(&file.name, &["txt"]));
    let is_poem = |file: &&Source| !only_txt || has_ending(&file.name, &["txt"]) || is_tei(file);
    let (files, others): (Vec<_>, Vec<_>) = files.iter().partition(is_poem);
    let mut anthology = Anthology::within(memory)?;
    if let Some(other) = others.first() {
        let count = counted(others.len(), "file");
        anthology.warnings.push(format!(
            "left out {count} whose name does not end in .txt, such as {}",
            other.name
        ));
    }

    let folder = shared_folder(&files);
    let mut guessed = Vec::new();
    for file in &files {
        let name = &file.name[folder..];
        let unpacked = name.trim_end_matches(".gz");
        let stem = if has_ending(name, &["txt"]) {
            &unpacked[..unpacked.len() - ".txt".len()]
        } else {
            name
        };
        let id = if anthology.texts.contains_key(stem) { name } else { stem };
        let division = if files.len() == 1 { Division::Any } else { Division::Marked };
        let added = file.text_among_others(options.encoding.as_deref()).and_then(|text| {
            let text = text.undamaged().map_err(|error| error.at(&file.name))?;
            guessed.extend(
                text.warning.as_ref().map(|_| format!("{} as {}", file.name, text.encoding)),
            );
            add_file(&mut anthology, id, &text, division, memory)
                .map_err(|error| error.at(&file.name))
        });
        match added {
            Err(error) if error.kind == Kind::Input => {
                anthology.warnings.push(format!("left out {error}"))
            }
            other => other?,
        }
    }
    if !guessed.is_empty() {
        let (count, listed) =
            (counted(guessed.len(), "file"), guessed[..guessed.len().min(10)].join(", "));
        anthology.warnings.push(format!(
            "the encoding of {count} was guessed ({listed}); if letters look wrong, set it (--encoding)"
        ));
    }
    match (anthology.texts.is_empty(), anthology.warnings.first()) {
        (false, _) => Ok(anthology),
        (true, None) => Err(Error::input("it holds no text files")),
        (true, Some(warning)) => {
            Err(Error::input(format!("it holds no plain text files; {warning}")))
        }
    }
}

fn is_tei(file: &Source) -> bool {
    has_ending(&file.name, &["xml", "tei"])
        && file.text(None).is_ok_and(|text| markup::is_tei(&text.content))
}

/// Adds a file as one text, or as several if its markup parts them.
pub fn add_file(
    anthology: &mut Anthology,
    id: &str,
    text: &Text,
    division: Division,
    memory: &Memory,
) -> Result<()> {
    if markup::kind(&text.content).is_none() {
        anthology.add_text(id)?;
        let mut lines =
            (1..).zip(text.content.lines().map(str::trim)).filter(|(_, line)| !line.is_empty());
        return lines.try_for_each(|(number, line)| anthology.add_line(id, number, line));
    }
    let verse = markup::read_verse(&text.content, division, memory)?;
    anthology.warnings.extend(verse.warnings.iter().map(|warning| format!("{id}: {warning}")));
    if verse.poems.len() > 1 {
        anthology.warnings.push(format!(
            "{id}: its {} are each read as a text",
            counted(verse.poems.len(), "division")
        ));
    } else {
        anthology.add_text(id)?;
    }
    for (number, poem) in (1..).zip(&verse.poems) {
        let own = poem
            .id
            .as_ref()
            .map(|own| format!("{id}#{own:.100}"))
            .filter(|own| !anthology.texts.contains_key(own));
        let id = if verse.poems.len() == 1 {
            id.to_owned()
        } else {
            own.unwrap_or_else(|| format!("{id}#({number})"))
        };
        (1..)
            .zip(&poem.lines)
            .try_for_each(|(number, line)| anthology.add_line(&id, number, line))?;
    }
    Ok(())
}

/// The length of the folder that all the sorted names start with, so that a zip gives its folder's ids.
fn shared_folder(files: &[&Source]) -> usize {
    let (Some(first), Some(last)) = (files.first(), files.last()) else { return 0 };
    let ends = first.name.match_indices('/').map(|(at, _)| at + 1);
    ends.take_while(|&end| last.name.starts_with(&first.name[..end])).last().unwrap_or(0)
}
