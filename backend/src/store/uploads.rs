//! The table of uploads, and their files.

use super::{
    data_folder::{Store, UNCOMMITTED},
    database::json,
};
use crate::{Error, Result};
use paronym_analysis::{
    memory::Memory,
    read::{Source, UnpackLimit},
    write::sync_folder,
};
use paronym_error::AtPath;
use rusqlite::{OptionalExtension, Row};
use serde::{Serialize, de::DeserializeOwned};
use std::{
    fs::{self, File},
    io::Write,
    path::{Path, PathBuf},
};

/// A kept file, with how to read it and a summary of what it holds.
#[derive(Clone, Debug)]
pub struct Upload<Options, Summary> {
    pub id: String,
    pub file_name: String,
    pub options: Options,
    pub summary: Summary,
}

impl<Options: DeserializeOwned, Summary: DeserializeOwned> Upload<Options, Summary> {
    fn from_row(row: &Row) -> rusqlite::Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            file_name: row.get("file_name")?,
            options: json(row, "options")?,
            summary: json(row, "summary")?,
        })
    }
}

impl Store {
    /// `files` are named by their role, never by the user.
    pub fn add_upload(
        &self,
        kind: &str,
        upload: &Upload<impl Serialize, impl Serialize>,
        files: &[(&str, &[u8])],
    ) -> Result<()> {
        let folder = self.upload_folder(&upload.id);
        let added = write_files(&folder, files).and_then(|()| self.add_row(kind, upload));
        match added {
            Ok(()) => _ = fs::remove_file(folder.join(UNCOMMITTED)),
            Err(_) => _ = fs::remove_dir_all(&folder),
        }
        added
    }

    /// The oldest first.
    pub fn uploads<O: DeserializeOwned, S: DeserializeOwned>(
        &self,
        kind: &str,
    ) -> Result<Vec<Upload<O, S>>> {
        let database = self.database();
        let mut query = database.prepare("SELECT * FROM uploads WHERE kind = ? ORDER BY rowid")?;
        Ok(query.query_map([kind], Upload::from_row)?.collect::<Result<_, _>>()?)
    }

    pub fn upload<O: DeserializeOwned, S: DeserializeOwned>(
        &self,
        kind: &str,
        id: &str,
    ) -> Result<Option<Upload<O, S>>> {
        let query = "SELECT * FROM uploads WHERE kind = ? AND id = ?";
        Ok(self.database().query_row(query, [kind, id], Upload::from_row).optional()?)
    }

    /// The file that was uploaded, under the name that messages should give it.
    pub fn main_file(&self, id: &str, name: &str, memory: &Memory) -> Result<Source> {
        let file = self.other_file(id, "file", name, memory)?;
        file.ok_or(Error::internal("its file is gone from the data folder"))
    }

    /// The upload's file in this role, if it has one.
    pub fn other_file(
        &self,
        id: &str,
        role: &str,
        name: &str,
        memory: &Memory,
    ) -> Result<Option<Source>> {
        let path = self.upload_folder(id).join(role);
        let Ok(file) = fs::metadata(&path) else { return Ok(None) };
        memory.take(file.len() as usize, "the upload")?;
        let bytes = fs::read(&path).at_path(&path)?;
        Source::within(name, bytes, &mut UnpackLimit::new(u64::MAX), memory).map(Some)
    }

    pub fn remove_upload(&self, id: &str) -> Result<()> {
        self.remove("uploads", id)
    }

    fn upload_folder(&self, id: &str) -> PathBuf {
        self.folder().join("uploads").join(id)
    }

    fn add_row(&self, kind: &str, upload: &Upload<impl Serialize, impl Serialize>) -> Result<()> {
        let options = serde_json::to_string(&upload.options)?;
        let summary = serde_json::to_string(&upload.summary)?;
        let values = [&upload.id, kind, &upload.file_name, &options, &summary];
        self.database().execute("INSERT INTO uploads VALUES (?, ?, ?, ?, ?)", values)?;
        Ok(())
    }
}

/// Makes the folder, and waits until it and its files are on the disk.
fn write_files(folder: &Path, files: &[(&str, &[u8])]) -> Result<()> {
    fs::create_dir(folder)?;
    File::create(folder.join(UNCOMMITTED))?;
    for (role, bytes) in files {
        let mut file = File::create(folder.join(role))?;
        file.write_all(bytes)?;
        file.sync_all()?;
    }
    for changed in folder.ancestors().take(2) {
        sync_folder(changed)?;
    }
    Ok(())
}
