use super::{Store, json};
use crate::{Result, outputs::Checkpoint, task::JobRequest};
use paronym_core::wire::{Job, Noted};
use std::path::PathBuf;

/// What it takes to run a job, or to go on with it.
pub struct JobRecord {
    pub request: JobRequest,
    pub checkpoint: Option<Checkpoint>,
}

impl Store {
    pub fn job_folder(&self, id: &str) -> PathBuf {
        self.folder.join("jobs").join(id)
    }

    pub fn add_job(&self, job: &Noted<Job>, request: &JobRequest) -> Result<()> {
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

    pub fn job_record(&self, id: &str) -> Result<JobRecord> {
        Ok(self.database().query_row(
            "SELECT request, checkpoint FROM jobs WHERE id = ?",
            [id],
            |row| {
                Ok(JobRecord {
                    request: json(row, "request")?,
                    checkpoint: json(row, "checkpoint").unwrap_or(None),
                })
            },
        )?)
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

    pub fn remove_job(&self, id: &str) -> Result<()> {
        self.remove("jobs", id)
    }
}
