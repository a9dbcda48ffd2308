//! Opens the SQLite database, and brings its schema up to date.

use crate::{Error, Result};
use rusqlite::{Connection, Row, types::Type};
use serde::de::DeserializeOwned;
use std::path::Path;

/// Each entry raises the schema by one version. Released entries never change.
const MIGRATIONS: &[&str] = &[include_str!("schema_1.sql")];

pub fn connect(path: &Path) -> Result<Connection> {
    let mut database = Connection::open(path)?;
    // Network file systems lack shared memory. SQLite does without it only if this mode is set
    // before the first read.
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

/// Reads a column that holds JSON.
pub fn json<T: DeserializeOwned>(row: &Row, column: &str) -> rusqlite::Result<T> {
    let text: Option<String> = row.get(column)?;
    serde_json::from_str(text.as_deref().unwrap_or("null"))
        .map_err(|error| rusqlite::Error::FromSqlConversionFailure(0, Type::Text, error.into()))
}
