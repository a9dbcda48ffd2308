//! Chooses how to read a collection, by what kind of file it is.

use super::{anthology::Anthology, files, folder, rows};
use crate::{
    Error, Result,
    memory::Memory,
    read::{decode::Text, markup, source::Source, verse::Division},
};
use paronym_core::wire::TextReadOptions;
use std::path::Path;

impl Anthology {
    /// Reads a folder with a file for each text, or any file that [`Self::read`] takes.
    pub fn open(path: &Path, options: &TextReadOptions) -> Result<Self> {
        if !path.is_dir() {
            return Self::read(&Source::open(path)?, options);
        }

        let name = path.display().to_string();
        let read = files::read(folder::files(path)?, options, &Memory::default());
        let anthology = read.map_err(|error| error.at(&name))?;
        Ok(anthology.finish(file_name(&name)))
    }

    /// Reads a table with a row for each line, a zip with a file for each text, or one file of TEI.
    pub fn read(source: &Source, options: &TextReadOptions) -> Result<Self> {
        let memory = source.memory();
        let name = file_name(&source.name);
        let in_file = |error: Error| error.at(&source.name);

        let anthology = if source.is_archive_of_files()? {
            files::read(source.unzip()?, options, memory).map_err(in_file)?
        } else if let Some(text) = tei_text(source, options)? {
            let mut anthology = Self::within(memory)?;
            anthology.warnings.extend(text.warning.clone());
            files::add_file(&mut anthology, &name, &text, Division::Any, memory)
                .map_err(in_file)?;
            anthology
        } else {
            rows::read(source, options)?
        };
        Ok(anthology.finish(name))
    }
}

/// The file's text, if it is TEI.
fn tei_text(source: &Source, options: &TextReadOptions) -> Result<Option<Text>> {
    // A byte-order mark, and in UTF-16 a zero, may come before the first tag.
    let may_be_markup = source.bytes().trim_ascii_start().iter().take(4).any(|&byte| byte == b'<');
    if !may_be_markup {
        return Ok(None);
    }

    let text = source.text(options.encoding.as_deref())?;
    Ok(markup::is_tei(&text.content).then_some(text))
}

fn file_name(path: &str) -> String {
    Path::new(path).file_name().map_or(path.into(), |name| name.to_string_lossy().into())
}
