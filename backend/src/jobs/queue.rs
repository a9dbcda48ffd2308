//! The one queue, as requests see it. It survives a restart.

use super::{inputs::Inputs, request::JobRequest, state::State};
use crate::{
    Error, Kind, Result,
    lock::lock,
    store::{Store, new_id},
};
use indexmap::IndexMap;
use paronym_analysis::write::check_room;
use paronym_core::wire::{Job, JobState, Noted};
use serde_json::Value;
use std::{
    fs,
    path::PathBuf,
    sync::{Arc, Condvar, Mutex},
    time::SystemTime,
};

pub struct Queue {
    pub(super) store: Arc<Store>,
    most_queued: usize,
    /// Bytes for the files of one job.
    pub(super) quota: u64,
    /// Held only for a moment, since requests read it on the server's own threads.
    pub(super) state: Mutex<State>,
    /// Held while the database and then the state are changed, so that both change in one order.
    pub(super) writing: Mutex<()>,
    /// Wakes the worker.
    pub(super) changed: Condvar,
}

impl Queue {
    pub fn open(store: Arc<Store>, most_queued: usize, quota: u64) -> Result<Self> {
        let mut jobs = IndexMap::new();
        for job in store.jobs()? {
            if matches!(job.reply.state, JobState::Failed | JobState::Cancelled) {
                store.remove_job_files(&job.reply.id);
            }
            jobs.insert(job.reply.id.clone(), job);
        }
        Ok(Self {
            store,
            most_queued,
            quota,
            state: Mutex::new(State { jobs, running: None, is_stopping: false }),
            writing: Mutex::default(),
            changed: Condvar::new(),
        })
    }

    /// Checks a request, and puts it at the end of the queue.
    pub fn submit(&self, request: &JobRequest, inputs: &dyn Inputs) -> Result<Noted<Job>> {
        let task = request.plan(inputs)?;
        check_room(self.store.folder(), task.bytes(), 0, self.quota)?;
        let job = Job {
            id: new_id(),
            state: JobState::Queued,
            progress: 0.0,
            seconds_left: None,
            title: task.title(),
            request: abridged(serde_json::to_value(request)?),
            created: SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs(),
            seconds: None,
            backend: None,
            error: None,
            files: Vec::new(),
        };
        let job = Noted::new(job, task.notes());

        let _writing = lock(&self.writing);
        // The first unfinished job is running, or about to.
        if lock(&self.state).unfinished().count() > self.most_queued {
            let most = self.most_queued;
            let message =
                format!("{most} jobs are waiting, which is the limit; cancel one or try later");
            return Err(Error::new(Kind::Busy, message));
        }
        self.store.add_job(&job, request)?;
        lock(&self.state).jobs.insert(job.reply.id.clone(), job.clone());
        self.changed.notify_all();
        Ok(job)
    }

    pub fn job(&self, id: &str) -> Result<Noted<Job>> {
        lock(&self.state).job(id)
    }

    /// The newest first.
    pub fn jobs(&self) -> Vec<Noted<Job>> {
        let state = lock(&self.state);
        state.jobs.keys().rev().filter_map(|id| state.job(id).ok()).collect()
    }

    /// Refuses if a job that is yet to finish names this upload.
    pub fn check_unused(&self, upload: &str) -> Result<()> {
        let names_it = |job: &&Job| {
            let fields = job.request.as_object();
            fields.is_some_and(|fields| fields.values().any(|value| value == upload))
        };
        let state = lock(&self.state);
        let Some(job) = state.unfinished().find(names_it) else { return Ok(()) };
        let message = format!("the job “{}” needs it; cancel that first", job.title);
        Err(Error::new(Kind::Conflict, message))
    }

    /// One of a finished job's files: the result, unless another is named.
    pub fn file(&self, id: &str, name: Option<&str>) -> Result<PathBuf> {
        let job = self.job(id)?.reply;
        if job.state != JobState::Done {
            let why = job.error.map_or(String::new(), |error| format!(": {error}"));
            let message = format!("the job has no result, since it is {}{why}", job.state);
            return Err(Error::new(Kind::Conflict, message));
        }
        let Some(file) = job.files.iter().find(|file| name.is_none_or(|name| name == file.name))
        else {
            return Err(Error::new(Kind::NotFound, "the job has no such file; see its `files`"));
        };

        let path = self.store.job_folder(id).join(&file.name);
        if !fs::metadata(&path).is_ok_and(|found| found.len() == file.bytes) {
            let message = "the file was removed or changed on the server; run the job again";
            return Err(Error::new(Kind::NotFound, message));
        }
        Ok(path)
    }

    /// Cancels a job that is yet to finish, and removes one that has.
    pub fn cancel_or_remove(&self, id: &str) -> Result<()> {
        let _writing = lock(&self.writing);
        let mut job = self.job(id)?;
        if job.reply.state.is_finished() {
            self.store.remove_job(id)?;
            lock(&self.state).jobs.shift_remove(id);
            return Ok(());
        }
        job.reply.state = JobState::Cancelled;
        job.reply.seconds_left = None;
        self.store.finish_job(&job)?;

        let mut state = lock(&self.state);
        state.jobs.insert(id.to_owned(), job);
        let monitor = state.running(id).map(|running| Arc::clone(&running.monitor));
        drop(state);
        match monitor {
            Some(monitor) => monitor.cancel(),
            None => self.store.remove_job_files(id),
        }
        Ok(())
    }

    /// Makes the worker return. A running job keeps its checkpoint and its place.
    pub fn stop(&self) {
        let mut state = lock(&self.state);
        state.is_stopping = true;
        if let Some(running) = &state.running {
            running.monitor.cancel();
        }
        self.changed.notify_all();
    }

    pub fn is_stopping(&self) -> bool {
        lock(&self.state).is_stopping
    }
}

/// The request without empty fields, and without the text of files.
fn abridged(mut request: Value) -> Value {
    const LONGEST_TEXT: usize = 200;
    let is_short = |value: &Value| value.as_str().is_none_or(|text| text.len() <= LONGEST_TEXT);
    if let Some(fields) = request.as_object_mut() {
        fields.retain(|_, value| !value.is_null() && is_short(value));
    }
    request
}
