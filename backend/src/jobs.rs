//! The one queue. It runs a job at a time, in order, and survives a restart.

use crate::{
    Error, Kind, Result, lock,
    outputs::{Outputs, check_room, sync_folder},
    store::{JobRecord, Store, new_id},
    task::{self, Holdings, JobRequest},
};
use indexmap::IndexMap;
use paronym_core::wire::{Job, JobFile, JobState, Noted};
use paronym_kernels::{Engine, Monitor};
use serde_json::Value;
use std::{
    fs,
    panic::{AssertUnwindSafe, catch_unwind},
    path::PathBuf,
    sync::{Arc, Condvar, Mutex, PoisonError},
    time::{Instant, SystemTime},
};

pub struct Queue {
    store: Arc<Store>,
    most_queued: usize,
    /// Bytes for the files of one job.
    quota: u64,
    /// Held only for a moment, since requests read it on the server's own threads.
    board: Mutex<Board>,
    /// Held through each change to the database and then to the board, so that they come in one order.
    writing: Mutex<()>,
    changed: Condvar,
}

/// Mirrors the database, so that reading needs no disk and a full disk cannot hide a failure.
struct Board {
    jobs: IndexMap<String, Noted<Job>>,
    running: Option<Running>,
    stopping: bool,
}

struct Running {
    id: String,
    monitor: Arc<Monitor>,
    started: Instant,
}

impl Board {
    fn job(&self, id: &str) -> Result<Noted<Job>> {
        let missing = || Error::new(Kind::NotFound, format!("there is no job {id}"));
        let mut noted = self.jobs.get(id).cloned().ok_or_else(missing)?;
        let job = &mut noted.reply;
        if let Some(running) =
            self.running.as_ref().filter(|running| running.id == id && !job.state.is_finished())
        {
            (job.state, job.progress) = (JobState::Running, running.monitor.fraction());
            job.seconds_left = running.monitor.seconds_left(running.started.elapsed());
        }
        Ok(noted)
    }

    fn unfinished(&self) -> impl Iterator<Item = &Job> {
        self.jobs.values().map(|noted| &noted.reply).filter(|job| !job.state.is_finished())
    }
}

impl Queue {
    pub fn open(store: Arc<Store>, most_queued: usize, quota: u64) -> Result<Self> {
        let jobs: IndexMap<_, _> =
            store.jobs()?.into_iter().map(|noted| (noted.reply.id.clone(), noted)).collect();
        let has_no_result =
            |job: &&Job| matches!(job.state, JobState::Failed | JobState::Cancelled);
        for job in jobs.values().map(|noted| &noted.reply).filter(has_no_result) {
            _ = fs::remove_dir_all(store.job_folder(&job.id));
        }
        let board = Mutex::new(Board { jobs, running: None, stopping: false });
        Ok(Self {
            store,
            most_queued,
            quota,
            board,
            writing: Mutex::default(),
            changed: Condvar::new(),
        })
    }

    pub fn submit(&self, request: &JobRequest, library: &dyn Holdings) -> Result<Noted<Job>> {
        let task = task::plan(request, library)?;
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
        if lock(&self.board).unfinished().count() > self.most_queued {
            let message = format!(
                "{} jobs are waiting, which is the limit; cancel one or try later",
                self.most_queued
            );
            return Err(Error::new(Kind::Busy, message));
        }
        self.store.add_job(&job, request)?;
        lock(&self.board).jobs.insert(job.reply.id.clone(), job.clone());
        self.changed.notify_all();
        Ok(job)
    }

    pub fn job(&self, id: &str) -> Result<Noted<Job>> {
        lock(&self.board).job(id)
    }

    /// The newest first.
    pub fn jobs(&self) -> Vec<Noted<Job>> {
        let board = lock(&self.board);
        board.jobs.keys().rev().filter_map(|id| board.job(id).ok()).collect()
    }

    /// Refuses if a job that is yet to finish names this upload.
    pub fn check_unused(&self, upload: &str) -> Result<()> {
        let names_it = |job: &&Job| {
            job.request
                .as_object()
                .is_some_and(|fields| fields.values().any(|value| value == upload))
        };
        match lock(&self.board).unfinished().find(names_it) {
            Some(job) => Err(Error::new(
                Kind::Conflict,
                format!("the job “{}” needs it; cancel that first", job.title),
            )),
            None => Ok(()),
        }
    }

    /// One of a finished job's files: the result, unless another is named.
    pub fn file(&self, id: &str, name: Option<&str>) -> Result<PathBuf> {
        let job = self.job(id)?.reply;
        if job.state != JobState::Done {
            let why = job.error.map_or(String::new(), |error| format!(": {error}"));
            return Err(Error::new(
                Kind::Conflict,
                format!("the job has no result, since it is {}{why}", job.state),
            ));
        }
        let file = job.files.iter().find(|file| name.is_none_or(|name| name == file.name));
        let file =
            file.ok_or(Error::new(Kind::NotFound, "the job has no such file; see its `files`"))?;
        let path = self.store.job_folder(id).join(&file.name);
        match fs::metadata(&path).is_ok_and(|found| found.len() == file.bytes) {
            true => Ok(path),
            false => Err(Error::new(
                Kind::NotFound,
                "the file was removed or changed on the server; run the job again",
            )),
        }
    }

    /// Cancels a job that is yet to finish, and removes one that has.
    pub fn cancel_or_remove(&self, id: &str) -> Result<()> {
        let _writing = lock(&self.writing);
        let mut job = self.job(id)?;
        if job.reply.state.is_finished() {
            self.store.remove_job(id)?;
            lock(&self.board).jobs.shift_remove(id);
            return Ok(());
        }
        job.reply.state = JobState::Cancelled;
        job.reply.seconds_left = None;
        self.store.finish_job(&job)?;

        let mut board = lock(&self.board);
        board.jobs.insert(id.to_owned(), job);
        let running = board.running.as_ref().filter(|running| running.id == id);
        let monitor = running.map(|running| Arc::clone(&running.monitor));
        drop(board);
        match monitor {
            Some(monitor) => monitor.cancel(),
            None => _ = fs::remove_dir_all(self.store.job_folder(id)),
        }
        Ok(())
    }

    /// Makes [`Queue::work`] return. A running job keeps its checkpoint and its place.
    pub fn stop(&self) {
        let mut board = lock(&self.board);
        board.stopping = true;
        board.running.iter().for_each(|running| running.monitor.cancel());
        self.changed.notify_all();
    }

    pub fn is_stopping(&self) -> bool {
        lock(&self.board).stopping
    }

    /// Runs jobs on the calling thread until the queue is stopped. Each gets a `library` of its own,
    /// whose memory is given back when it ends.
    pub fn work<L: Holdings>(&self, engine: &Engine, library: impl Fn() -> L) {
        while let Some((id, monitor)) = self.next() {
            let outcome =
                catch_unwind(AssertUnwindSafe(|| self.run(&id, engine, &library(), &monitor)));
            self.settle(
                &id,
                outcome.unwrap_or_else(|_| {
                    Err(Error::internal("the job met a fault in Paronym; see the log"))
                }),
            );
        }
    }

    fn next(&self) -> Option<(String, Arc<Monitor>)> {
        let is_idle = |board: &mut Board| !board.stopping && board.unfinished().next().is_none();
        let mut board = self
            .changed
            .wait_while(lock(&self.board), is_idle)
            .unwrap_or_else(PoisonError::into_inner);
        let id = board.unfinished().next().filter(|_| !board.stopping)?.id.clone();
        let monitor = Arc::new(Monitor::default());
        board.running = Some(Running {
            id: id.clone(),
            monitor: Arc::clone(&monitor),
            started: Instant::now(),
        });
        Some((id, monitor))
    }

    fn run(
        &self,
        id: &str,
        engine: &Engine,
        library: &dyn Holdings,
        monitor: &Monitor,
    ) -> Result<(String, Vec<JobFile>)> {
        let JobRecord { request, checkpoint } = self.store.job_record(id)?;
        let (task, folder) = (task::plan(&request, library)?, self.store.job_folder(id));
        fs::create_dir_all(&folder)?;
        folder.parent().map(sync_folder).transpose()?;
        let save = Box::new(|checkpoint: &_| {
            self.store
                .save_checkpoint(id, checkpoint)
                .inspect(|()| tracing::debug!(job = id, "checkpoint saved"))
        });
        let mut outputs =
            Outputs::durable(&folder.join(task.file_name()), self.quota, checkpoint, save);
        tracing::info!(job = id, resumed_row = outputs.resumed_row(), "job started");
        outputs.reserve(task.bytes())?;
        outputs.open()?;
        let backend = task.run(engine, &mut outputs, monitor)?;
        let file = |(path, bytes): (PathBuf, u64)| JobFile {
            name: path.file_name().unwrap_or_default().to_string_lossy().into(),
            bytes,
        };
        Ok((backend, outputs.finish()?.into_iter().map(file).collect()))
    }

    fn settle(&self, id: &str, outcome: Result<(String, Vec<JobFile>)>) {
        let _writing = lock(&self.writing);
        let board = lock(&self.board);
        let seconds = board.running.as_ref().map(|running| running.started.elapsed().as_secs_f64());
        let unfinished = board.jobs.get(id).filter(|job| !job.reply.state.is_finished()).cloned();
        let is_paused =
            board.stopping && outcome.as_ref().is_err_and(|error| error.kind == Kind::Cancelled);
        drop(board);

        let ended = match unfinished {
            Some(_) if is_paused => None,
            Some(job) => Some(self.record(job, outcome, seconds)),
            // It was cancelled while it ran.
            None => {
                _ = fs::remove_dir_all(self.store.job_folder(id));
                None
            }
        };
        let mut board = lock(&self.board);
        board.running = None;
        board.jobs.extend(ended.map(|job| (id.to_owned(), job)));
    }

    /// Writes how a job ended to the database, and returns the job as it now is.
    fn record(
        &self,
        mut job: Noted<Job>,
        outcome: Result<(String, Vec<JobFile>)>,
        seconds: Option<f64>,
    ) -> Noted<Job> {
        let id = job.reply.id.clone();
        let recorded = outcome.and_then(|(backend, files)| {
            let done = Job {
                state: JobState::Done,
                progress: 1.0,
                seconds,
                backend: Some(backend),
                files,
                ..job.reply.clone()
            };
            let done = Noted::new(done, job.warnings.clone());
            self.store.finish_job(&done).map(|()| done)
        });
        match recorded {
            Ok(done) => job = done,
            Err(error) => {
                // Freeing the space comes first, so that a full disk can still take the failure's record.
                _ = fs::remove_dir_all(self.store.job_folder(&id));
                job.reply.state = JobState::Failed;
                job.reply.error = Some(error.message);
                if let Err(error) = self.store.finish_job(&job) {
                    tracing::error!(job = id, %error, "not recorded");
                }
            }
        }
        tracing::info!(job = id, state = %job.reply.state, error = job.reply.error, seconds, "job ended");
        job
    }
}

/// The request without empty fields, and without the text of files.
fn abridged(mut request: Value) -> Value {
    if let Some(fields) = request.as_object_mut() {
        fields.retain(|_, value| {
            !value.is_null() && value.as_str().is_none_or(|text| text.len() <= 200)
        });
    }
    request
}
