//! The data folder: one database, and a folder for each upload and each job.
//!
//! Files are synced before the row that names them is committed, and a row is deleted before its
//! files. So a crash can leave only files with no row, which the next start sweeps away.

mod jobs;
mod uploads;

pub use {jobs::JobRecord, uploads::Upload};

use crate::{Error, Kind, Result, error::AtPath, lock};
use rusqlite::Connection;
use std::{
    fs::{self, File, TryLockError},
    path::{Path, PathBuf},
    sync::{Mutex, MutexGuard},
};

/// Each entry raises the schema by one version. Released entries never change.
const MIGRATIONS: &[&str] = &[include_str!("schema_1.sql")];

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
        let lock = File::create(folder.join("lock")).at_path(folder)?;
        match lock.try_lock() {
            Ok(()) => {}
            Err(TryLockError::Error(error)) => return Err(error).at_path(folder),
            Err(TryLockError::WouldBlock) => {
                let message = "another server is using this data folder; stop it, or give this one its own --data-dir";
                return Err(Error::new(Kind::Conflict, message).at(folder.display()));
            }
        }
        let path = folder.join("paronym.sqlite");
        let store = Self {
            folder: folder.to_owned(),
            database: Mutex::new(connect(&path).at_path(&path)?),
            _lock: lock,
        };
        store.sweep().at_path(folder)?;
        Ok(store)
    }

    fn database(&self) -> MutexGuard<'_, Connection> {
        lock(&self.database)
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    pub fn cache_path(&self, name: &str) -> PathBuf {
        self.folder.join("cache").join(name)
    }

    /// Removes what a crash left behind, and nothing that this program did not name.
    fn sweep(&self) -> Result<()> {
        for table in ["uploads", "jobs"] {
            for entry in fs::read_dir(self.folder.join(table))? {
                let (entry, query) = (entry?, format!("SELECT count(*) FROM {table} WHERE id = ?"));
                let name = entry.file_name().to_string_lossy().into_owned();
                let has_row: bool = self.database().query_row(&query, [&name], |row| row.get(0))?;
                // A finished file is never thrown away, in case it is the database that was lost.
                let is_unfinished = fs::read_dir(entry.path())
                    .is_ok_and(|mut files| files.next().is_none())
                    || entry.path().join(UNCOMMITTED).exists();
                if !has_row && is_unfinished {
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

    /// Deletes a row and its folder.
    fn remove(&self, table: &str, id: &str) -> Result<()> {
        let folder = self.folder.join(table).join(id);
        _ = File::create(folder.join(UNCOMMITTED));
        self.database().execute(&format!("DELETE FROM {table} WHERE id = ?"), [id])?;
        _ = fs::remove_dir_all(folder);
        Ok(())
    }
}

/// Marks a folder whose row is about to be added or deleted.
const UNCOMMITTED: &str = ".uncommitted";

fn connect(path: &Path) -> Result<Connection> {
    let mut database = Connection::open(path)?;
    // Set before the first read, this mode does without shared memory, which network file systems lack.
    database.execute_batch("PRAGMA locking_mode = EXCLUSIVE;")?;
    let version: u32 = database.pragma_query_value(None, "user_version", |row| row.get(0))?;
    let Some(pending) = MIGRATIONS.get(version as usize..) else {
        return Err(Error::input(format!(
            "its schema, version {version}, is from a later Paronym; upgrade this one"
        )));
    };
    database.execute_batch("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;")?;
    for (migration, version) in pending.iter().zip(version + 1..) {
        let transaction = database.transaction()?;
        transaction.execute_batch(migration)?;
        transaction.pragma_update(None, "user_version", version)?;
        transaction.commit()?;
    }
    Ok(database)
}

pub fn new_id() -> String {
    uuid::Uuid::new_v4().simple().to_string()[16..].to_owned()
}

/// Reads a column that holds JSON.
fn json<T: serde::de::DeserializeOwned>(row: &rusqlite::Row, column: &str) -> rusqlite::Result<T> {
    let text: Option<String> = row.get(column)?;
    serde_json::from_str(text.as_deref().unwrap_or("null")).map_err(|error| {
        rusqlite::Error::FromSqlConversionFailure(0, rusqlite::types::Type::Text, error.into())
    })
}
