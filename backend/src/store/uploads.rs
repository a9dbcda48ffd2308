use super::{Store, UNCOMMITTED, json};
use crate::{
    Result,
    error::AtPath,
    input::{Room, Source},
    memory::Memory,
    outputs::sync_folder,
};
use serde::{Serialize, de::DeserializeOwned};
use std::{
    fs::{self, File},
    io::Write,
};

/// A kept file, with how to read it and a summary of what it holds.
#[derive(Clone, Debug)]
pub struct Upload<Options, Summary> {
    pub id: String,
    pub file_name: String,
    pub options: Options,
    pub summary: Summary,
}

impl Store {
    /// `files` are named by their role, never by the user.
    pub fn add_upload(
        &self,
        kind: &str,
        upload: &Upload<impl Serialize, impl Serialize>,
        files: &[(&str, &[u8])],
    ) -> Result<()> {
        let folder = self.folder.join("uploads").join(&upload.id);
        let add = || -> Result<()> {
            fs::create_dir(&folder)?;
            File::create(folder.join(UNCOMMITTED))?;
            for (role, bytes) in files {
                let mut file = File::create(folder.join(role))?;
                file.write_all(bytes)?;
                file.sync_all()?;
            }
            sync_folder(&folder)?;
            sync_folder(&self.folder.join("uploads"))?;
            let (options, summary) =
                (serde_json::to_string(&upload.options)?, serde_json::to_string(&upload.summary)?);
            let values = [&upload.id, kind, &upload.file_name, &options, &summary];
            self.database().execute("INSERT INTO uploads VALUES (?, ?, ?, ?, ?)", values)?;
            _ = fs::remove_file(folder.join(UNCOMMITTED));
            Ok(())
        };
        add().inspect_err(|_| _ = fs::remove_dir_all(&folder))
    }

    /// The oldest first.
    pub fn uploads<O: DeserializeOwned, S: DeserializeOwned>(
        &self,
        kind: &str,
    ) -> Result<Vec<Upload<O, S>>> {
        let database = self.database();
        let mut query = database.prepare("SELECT * FROM uploads WHERE kind = ? ORDER BY rowid")?;
        let uploads = query.query_map([kind], |row| {
            let (options, summary) = (json(row, "options")?, json(row, "summary")?);
            Ok(Upload { id: row.get("id")?, file_name: row.get("file_name")?, options, summary })
        })?;
        Ok(uploads.collect::<Result<_, _>>()?)
    }

    /// The upload's file in that role, if it has one, under the name that messages should give it.
    pub fn upload_file(
        &self,
        id: &str,
        role: &str,
        name: &str,
        memory: &Memory,
    ) -> Result<Option<Source>> {
        let path = self.folder.join("uploads").join(id).join(role);
        let Ok(file) = fs::metadata(&path) else { return Ok(None) };
        memory.take(file.len() as usize, "the upload")?;
        Source::within(name, fs::read(&path).at_path(&path)?, &mut Room::new(u64::MAX), memory)
            .map(Some)
    }

    pub fn remove_upload(&self, id: &str) -> Result<()> {
        self.remove("uploads", id)
    }
}
