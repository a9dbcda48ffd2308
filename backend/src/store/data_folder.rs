//! Takes the data folder for one server, and clears what a crash left in it.

use super::database::connect;
use crate::{Error, Kind, Result, lock::lock};
use paronym_error::AtPath;
use rusqlite::Connection;
use std::{
    fs::{self, File, TryLockError},
    path::{Path, PathBuf},
    sync::{Mutex, MutexGuard},
};

/// A file that marks a folder whose row is about to be added or deleted.
pub const UNCOMMITTED: &str = ".uncommitted";

pub struct Store {
    folder: PathBuf,
    database: Mutex<Connection>,
    /// The system lets go of it however the process ends.
    _lock: File,
}

impl Store {
    pub fn open(folder: &Path) -> Result<Self> {
        for part in ["uploads", "jobs", "cache"] {
            fs::create_dir_all(folder.join(part)).at_path(folder)?;
        }
        let lock = lock_folder(folder).at_path(folder)?;
        let path = folder.join("paronym.sqlite");
        let database = Mutex::new(connect(&path).at_path(&path)?);

        let store = Self { folder: folder.to_owned(), database, _lock: lock };
        store.sweep().at_path(folder)?;
        Ok(store)
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    pub fn cache_path(&self, name: &str) -> PathBuf {
        self.folder.join("cache").join(name)
    }

    pub(super) fn database(&self) -> MutexGuard<'_, Connection> {
        lock(&self.database)
    }

    /// Deletes a row and its folder.
    pub(super) fn remove(&self, table: &str, id: &str) -> Result<()> {
        let folder = self.folder.join(table).join(id);
        _ = File::create(folder.join(UNCOMMITTED));
        self.database().execute(&format!("DELETE FROM {table} WHERE id = ?"), [id])?;
        _ = fs::remove_dir_all(folder);
        Ok(())
    }

    /// Removes what a crash left behind, and nothing that this program did not name.
    fn sweep(&self) -> Result<()> {
        for table in ["uploads", "jobs"] {
            let query = format!("SELECT count(*) FROM {table} WHERE id = ?");
            for entry in fs::read_dir(self.folder.join(table))? {
                let entry = entry?;
                let id = entry.file_name().to_string_lossy().into_owned();
                let has_row: bool = self.database().query_row(&query, [&id], |row| row.get(0))?;
                // A finished file is never thrown away, in case it is the database that was lost.
                if !has_row && is_unfinished(&entry.path()) {
                    fs::remove_dir_all(entry.path())?;
                }
            }
        }
        for entry in fs::read_dir(self.folder.join("cache"))? {
            let path = entry?.path();
            if path.extension().is_some_and(|extension| extension == "partial") {
                fs::remove_file(path)?;
            }
        }
        Ok(())
    }
}

/// The id of a new upload or job.
pub fn new_id() -> String {
    uuid::Uuid::new_v4().simple().to_string()[16..].to_owned()
}

fn lock_folder(folder: &Path) -> Result<File> {
    let file = File::create(folder.join("lock"))?;
    match file.try_lock() {
        Ok(()) => Ok(file),
        Err(TryLockError::Error(error)) => Err(error.into()),
        Err(TryLockError::WouldBlock) => Err(Error::new(
            Kind::Conflict,
            "another server is using this data folder; stop it, or give this one its own \
             --data-dir",
        )),
    }
}

fn is_unfinished(folder: &Path) -> bool {
    let is_empty = fs::read_dir(folder).is_ok_and(|mut files| files.next().is_none());
    is_empty || folder.join(UNCOMMITTED).exists()
}
