//! The record of a corpus's file, which lets a result be reproduced.

use crate::{digest::sha256, read::Source};
use paronym_core::wire::ReadOptions;
use std::path::Path;

/// Where a corpus came from.
#[derive(Clone, Debug)]
pub struct Provenance {
    /// The file's name, without its folder.
    pub name: String,
    /// The hash of the file's bytes, after any gzip is undone.
    pub sha256: String,
    /// The options that it was read with.
    pub options: ReadOptions,
}

impl Provenance {
    /// Records a file and how it is read.
    pub fn new(source: &Source, options: &ReadOptions) -> Self {
        let name = Path::new(&source.name).file_name().unwrap_or_default();
        Self {
            name: name.to_string_lossy().into_owned(),
            sha256: sha256(source.bytes()),
            options: options.clone(),
        }
    }
}
