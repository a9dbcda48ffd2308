//! Every job and its progress, in memory.

use crate::{Error, Kind, Result};
use indexmap::IndexMap;
use paronym_core::wire::{Job, JobState, Noted};
use paronym_kernels::Monitor;
use std::{sync::Arc, time::Instant};

/// Mirrors the database, so that reading needs no disk and a full disk cannot hide a failure.
pub struct State {
    /// By id, the oldest first.
    pub jobs: IndexMap<String, Noted<Job>>,
    pub running: Option<Running>,
    pub is_stopping: bool,
}

pub struct Running {
    pub id: String,
    pub monitor: Arc<Monitor>,
    pub started: Instant,
}

impl State {
    /// A job, with its progress if it is running.
    pub fn job(&self, id: &str) -> Result<Noted<Job>> {
        let missing = || Error::new(Kind::NotFound, format!("there is no job {id}"));
        let mut noted = self.jobs.get(id).cloned().ok_or_else(missing)?;

        let job = &mut noted.reply;
        if let Some(running) = self.running(id).filter(|_| !job.state.is_finished()) {
            job.state = JobState::Running;
            job.progress = running.monitor.fraction();
            job.seconds_left = running.monitor.seconds_left(running.started.elapsed());
        }
        Ok(noted)
    }

    /// The running job, if it is this one.
    pub fn running(&self, id: &str) -> Option<&Running> {
        self.running.as_ref().filter(|running| running.id == id)
    }

    pub fn unfinished(&self) -> impl Iterator<Item = &Job> {
        self.jobs.values().map(|noted| &noted.reply).filter(|job| !job.state.is_finished())
    }
}
