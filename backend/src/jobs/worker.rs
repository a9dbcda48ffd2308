//! Runs the queue's jobs, one at a time and in order.

use super::{
    inputs::Inputs,
    queue::Queue,
    request::JobRequest,
    state::{Running, State},
};
use crate::{Error, Kind, Result, lock::lock};
use paronym_analysis::{
    Context,
    write::{Checkpoint, Outputs, sync_folder},
};
use paronym_core::wire::{Job, JobFile, JobState, Noted};
use paronym_kernels::{Engine, Monitor};
use std::{
    fs,
    panic::{AssertUnwindSafe, catch_unwind},
    path::PathBuf,
    sync::{Arc, PoisonError},
    time::Instant,
};

/// What a job that ran to its end leaves.
struct Finished {
    backend: String,
    files: Vec<JobFile>,
    notes: Vec<String>,
}

impl Queue {
    /// Runs jobs on the calling thread until the queue is stopped.
    ///
    /// Each job gets `inputs` of its own, whose memory is given back when it ends.
    pub fn work<I: Inputs>(&self, engine: &Engine, inputs: impl Fn() -> I) {
        while let Some((id, monitor)) = self.wait_for_job() {
            let run = || self.run(&id, engine, &inputs(), &monitor);
            let outcome = catch_unwind(AssertUnwindSafe(run)).unwrap_or_else(|_| {
                Err(Error::internal("the job met a fault in Paronym; see the log"))
            });
            self.end_job(&id, outcome);
        }
    }

    /// Marks the next job as running, and returns its id and monitor. `None` once it is stopped.
    fn wait_for_job(&self) -> Option<(String, Arc<Monitor>)> {
        let is_idle = |state: &mut State| !state.is_stopping && state.unfinished().next().is_none();
        let woken = self.changed.wait_while(lock(&self.state), is_idle);
        let mut state = woken.unwrap_or_else(PoisonError::into_inner);
        if state.is_stopping {
            return None;
        }

        let id = state.unfinished().next()?.id.clone();
        let monitor = Arc::new(Monitor::default());
        let started = Instant::now();
        state.running = Some(Running { id: id.clone(), monitor: Arc::clone(&monitor), started });
        Some((id, monitor))
    }

    fn run(
        &self,
        id: &str,
        engine: &Engine,
        inputs: &dyn Inputs,
        monitor: &Monitor,
    ) -> Result<Finished> {
        let record = self.store.job_record::<JobRequest>(id)?;
        let task = record.request.plan(inputs)?;
        let folder = self.store.job_folder(id);
        fs::create_dir_all(&folder)?;
        if let Some(parent) = folder.parent() {
            sync_folder(parent)?;
        }

        let save = |checkpoint: &Checkpoint| {
            self.store.save_checkpoint(id, checkpoint)?;
            tracing::debug!(job = id, "checkpoint saved");
            Ok(())
        };
        let result = folder.join(task.file_name());
        let mut outputs = Outputs::durable(&result, self.quota, record.checkpoint, Box::new(save));
        tracing::info!(job = id, resumed_row = outputs.resumed_row(), "job started");
        outputs.reserve(task.bytes())?;
        outputs.open()?;
        let backend = task.run(Context::new(engine, monitor, inputs.memory()), &mut outputs)?;

        let file = |(path, bytes): (PathBuf, u64)| JobFile {
            name: path.file_name().unwrap_or_default().to_string_lossy().into(),
            bytes,
        };
        let files = outputs.finish()?.into_iter().map(file).collect();
        Ok(Finished { backend, files, notes: task.closing_notes() })
    }

    fn end_job(&self, id: &str, outcome: Result<Finished>) {
        let _writing = lock(&self.writing);
        let state = lock(&self.state);
        let seconds = state.running(id).map(|running| running.started.elapsed().as_secs_f64());
        let unfinished = state.jobs.get(id).filter(|job| !job.reply.state.is_finished()).cloned();
        let was_cancelled = outcome.as_ref().is_err_and(|error| error.kind == Kind::Cancelled);
        let is_paused = state.is_stopping && was_cancelled;
        drop(state);

        let ended = match unfinished {
            Some(_) if is_paused => None,
            Some(job) => Some(self.record(job, outcome, seconds)),
            // The user cancelled it while it ran.
            None => {
                self.store.remove_job_files(id);
                None
            }
        };
        let mut state = lock(&self.state);
        state.running = None;
        if let Some(job) = ended {
            state.jobs.insert(id.to_owned(), job);
        }
    }

    /// Writes how a job ended to the database, and returns the job as it now is.
    fn record(
        &self,
        job: Noted<Job>,
        outcome: Result<Finished>,
        seconds: Option<f64>,
    ) -> Noted<Job> {
        let done = outcome.and_then(|finished| self.record_success(job.clone(), finished, seconds));
        let job = done.unwrap_or_else(|error| self.record_failure(job, error));
        let Job { id, state, error, .. } = &job.reply;
        tracing::info!(job = id, %state, error, seconds, "job ended");
        job
    }

    fn record_success(
        &self,
        mut job: Noted<Job>,
        finished: Finished,
        seconds: Option<f64>,
    ) -> Result<Noted<Job>> {
        job.reply.state = JobState::Done;
        job.reply.progress = 1.0;
        job.reply.seconds = seconds;
        job.reply.backend = Some(finished.backend);
        job.reply.files = finished.files;
        job.warnings.extend(finished.notes);
        self.store.finish_job(&job)?;
        Ok(job)
    }

    fn record_failure(&self, mut job: Noted<Job>, error: Error) -> Noted<Job> {
        // The files go first, so that a full disk has room for the record.
        self.store.remove_job_files(&job.reply.id);
        job.reply.state = JobState::Failed;
        job.reply.error = Some(error.message);
        if let Err(error) = self.store.finish_job(&job) {
            tracing::error!(job = job.reply.id, %error, "not recorded");
        }
        job
    }
}
