//! Starting jobs, watching them and downloading their results.

mod alignments;
mod card;
mod pairs;

use crate::{
    api::Request,
    remote::{Errand, Remote},
    route::Route,
    session::Session,
    widgets::{empty, heading, tabs},
};
use card::{card, watch};
use leptos::prelude::*;
use paronym_core::wire::{Job, Noted};
use serde_json::Value;

#[derive(serde::Deserialize)]
struct JobList {
    jobs: Vec<Noted<Job>>,
}

/// The job that one form has started, for pages that show it in place.
#[derive(Clone, Copy)]
pub struct Launcher {
    errand: Errand,
    job: RwSignal<Option<Noted<Job>>>,
}

impl Launcher {
    pub fn new() -> Self {
        Self { errand: Errand::new(), job: RwSignal::new(None) }
    }

    /// `request` is the body of `POST /jobs`.
    fn start(self, request: impl Into<Value>) {
        self.errand.run(Request::post("/jobs", request), move |reply| {
            self.job.set(serde_json::from_str(&reply).ok())
        });
    }

    /// The button, and below it the job that it started.
    pub fn view(self, label: &'static str, request: impl Fn() -> Value + 'static) -> AnyView {
        let id =
            Memo::new(move |_| self.job.with(|job| job.as_ref().map(|job| job.reply.id.clone())));
        let started = move || {
            id.get()?;
            let job = RwSignal::new(self.job.get_untracked()?);
            watch(job, Callback::new(move |()| self.job.set(Some(job.get_untracked()))));
            Some(untrack(|| card(job, Callback::new(move |()| self.forget()))))
        };
        (self.button(label, request), started).into_any()
    }

    pub fn forget(self) {
        self.job.set(None);
    }

    /// The request for a file beside the result, once the job is done.
    pub fn side_file(self, suffix: &str) -> Option<Request> {
        let job = self.job.get()?.reply;
        Some(Request::get(format!(
            "/jobs/{}/result?file={}{suffix}",
            job.id,
            job.files.first()?.name
        )))
    }

    /// A button that starts the job, or says why it could not be started.
    fn button(self, label: &'static str, request: impl Fn() -> Value + 'static) -> AnyView {
        let Errand { busy, .. } = self.errand;
        view! { <div class="actions"><button class="primary" disabled=busy on:click=move |_| self.start(request())>{label}</button></div> {self.errand.view()} }.into_any()
    }
}

pub fn page() -> AnyView {
    (
        heading(
            "Jobs",
            "Long computations run on the server. You can close this page and come back for the result.",
        ),
        Session::here().for_owner(queue),
    )
        .into_any()
}

fn queue() -> AnyView {
    let (jobs, launcher) =
        (Remote::<JobList>::new(|| Some(Request::get("/jobs"))), Launcher::new());
    Effect::watch(move || launcher.job.track(), move |_, _, _| jobs.refresh(), false);
    let kind = Route::here().param("kind", "");
    let refresh = Callback::new(move |()| jobs.refresh());
    let list = jobs.view(move |list| {
        // Jobs run in order, so one stream is enough, and a browser allows only a few.
        let next = list.jobs.iter().rposition(|job| !job.reply.state.is_finished());
        let row = |(at, job): (usize, &Noted<Job>)| {
            let job = RwSignal::new(job.clone());
            if Some(at) == next {
                watch(job, refresh);
            }
            card(job, refresh)
        };
        if list.jobs.is_empty() {
            empty("No jobs yet.")
        } else {
            list.jobs.iter().enumerate().map(row).collect_view().into_any()
        }
    });
    view! { {tabs(kind, &[("", "All pairs of a corpus"), ("align", "A file of pairs")])}
        <section class="card">{move || if kind.get().is_empty() { untrack(|| pairs::form(launcher)) } else { untrack(|| alignments::form(launcher)) }}</section> <h2>"Queue and results"</h2> {list} }
        .into_any()
}
