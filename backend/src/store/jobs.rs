//! The table of jobs.

use super::{data_folder::Store, database::json};
use crate::Result;
use paronym_analysis::write::Checkpoint;
use paronym_core::wire::{Job, Noted};
use serde::{Serialize, de::DeserializeOwned};
use std::{fs, path::PathBuf};

/// What it takes to run a job, or to go on with it.
pub struct JobRecord<Request> {
    pub request: Request,
    pub checkpoint: Option<Checkpoint>,
}

impl Store {
    pub fn job_folder(&self, id: &str) -> PathBuf {
        self.folder().join("jobs").join(id)
    }

    pub fn add_job(&self, job: &Noted<Job>, request: &impl Serialize) -> Result<()> {
        let values = [
            &job.reply.id,
            job.reply.state.name(),
            &serde_json::to_string(job)?,
            &serde_json::to_string(request)?,
        ];
        self.database().execute("INSERT INTO jobs VALUES (?, ?, ?, NULL, ?)", values)?;
        Ok(())
    }

    /// The oldest first.
    pub fn jobs(&self) -> Result<Vec<Noted<Job>>> {
        let database = self.database();
        let mut query = database.prepare("SELECT job FROM jobs ORDER BY rowid")?;
        Ok(query.query_map([], |row| json(row, "job"))?.collect::<Result<_, _>>()?)
    }

    pub fn job_record<Request: DeserializeOwned>(&self, id: &str) -> Result<JobRecord<Request>> {
        let read = |row: &rusqlite::Row| {
            // A job whose checkpoint cannot be read starts again.
            let checkpoint = json(row, "checkpoint").unwrap_or(None);
            Ok(JobRecord { request: json(row, "request")?, checkpoint })
        };
        let query = "SELECT request, checkpoint FROM jobs WHERE id = ?";
        Ok(self.database().query_row(query, [id], read)?)
    }

    pub fn save_checkpoint(&self, id: &str, checkpoint: &Checkpoint) -> Result<()> {
        let values = [&serde_json::to_string(checkpoint)?, id];
        self.database().execute("UPDATE jobs SET checkpoint = ? WHERE id = ?", values)?;
        Ok(())
    }

    pub fn finish_job(&self, job: &Noted<Job>) -> Result<()> {
        let values = [job.reply.state.name(), &serde_json::to_string(job)?, &job.reply.id];
        self.database().execute(
            "UPDATE jobs SET state = ?, job = ?, checkpoint = NULL WHERE id = ?",
            values,
        )?;
        Ok(())
    }

    /// For a job that will have no result. Its row stays.
    pub fn remove_job_files(&self, id: &str) {
        _ = fs::remove_dir_all(self.job_folder(id));
    }

    pub fn remove_job(&self, id: &str) -> Result<()> {
        self.remove("jobs", id)
    }
}
