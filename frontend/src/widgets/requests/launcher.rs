//! Starting a job from any page.

use super::{
    job_card::{JobCard, watch_job},
    states::Feedback,
};
use crate::server::{Remote, Request, Submission};
use leptos::prelude::*;
use paronym_core::wire::{Job, Noted};
use serde::de::DeserializeOwned;
use serde_json::Value;

/// Starts a form's jobs, and remembers the last one.
#[derive(Clone, Copy)]
pub struct Launcher {
    submission: Submission,
    /// The last job, as it was when it started or finished.
    pub job: RwSignal<Option<Noted<Job>>>,
}

impl Launcher {
    /// One that has started nothing yet.
    pub fn new() -> Self {
        Self { submission: Submission::new(), job: RwSignal::new(None) }
    }

    /// The reply to `live`, or the summary of a finished job that was started in its place.
    ///
    /// The job is forgotten when `live` changes, since it answers the earlier question.
    pub fn summary_or<T>(self, live: Signal<Option<Request>>) -> Remote<T>
    where
        T: DeserializeOwned + Send + Sync,
    {
        let question = Memo::new(move |_| live.get());
        Effect::watch(move || question.get(), move |_, _, _| self.forget(), false);
        Remote::new(move || self.summary_request().or_else(|| question.get()))
    }

    /// Stops showing the last job. It stays on the server.
    fn forget(self) {
        self.job.set(None);
    }

    /// The request for the JSON summary that lies beside the result, once the job is done.
    fn summary_request(self) -> Option<Request> {
        let job = self.job.get()?.reply;
        let result = &job.files.first()?.name;
        Some(Request::get(format!("/jobs/{}/result?file={result}.json", job.id)))
    }

    fn start(self, body: Value) {
        let remember = move |reply: String| self.job.set(serde_json::from_str(&reply).ok());
        self.submission.send(Request::post("/jobs", body), remember);
    }
}

/// A button that starts a job, or says why it could not.
#[component]
pub fn StartJobButton(
    /// Starts the job.
    launcher: Launcher,
    /// The body of `POST /jobs`, which is read only on a click.
    body: Signal<Value>,
) -> impl IntoView {
    let submission = launcher.submission;
    let start = move |_| launcher.start(body.get());

    view! {
        <div class="actions">
            <button class="primary" disabled=submission.is_pending on:click=start>
                "Start the job"
            </button>
        </div>
        <Feedback submission />
    }
}

/// A button that starts a job, and below it the job that it started.
#[component]
pub fn InlineJob(
    /// Give one if the page also uses the job's result.
    #[prop(default = Launcher::new())]
    launcher: Launcher,
    /// The body of `POST /jobs`, which is read only on a click.
    body: Signal<Value>,
) -> impl IntoView {
    // The card is drawn once for each job, and then updates itself.
    let id = Memo::new(move |_| launcher.job.get().map(|job| job.reply.id));
    let card = move || {
        id.get()?;
        let job = RwSignal::new(launcher.job.get_untracked()?);
        watch_job(job, Callback::new(move |()| launcher.job.set(Some(job.get_untracked()))));
        Some(view! { <JobCard job on_deleted=Callback::new(move |()| launcher.forget()) /> })
    };

    view! {
        <StartJobButton launcher body />
        {card}
    }
}
