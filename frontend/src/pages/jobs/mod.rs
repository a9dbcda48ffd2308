//! Starting jobs, watching them and downloading their results.

mod alignments;
mod pairs;

use crate::{
    route::Route,
    server::{Remote, Request},
    widgets::{Heading, JobCard, Launcher, Loaded, OwnerOnly, Status, Tabs, watch_job},
};
use alignments::AlignmentsForm;
use leptos::prelude::*;
use pairs::PairsForm;
use paronym_core::wire::{Job, Noted};
use std::sync::Arc;

const KINDS: &[(&str, &str)] = &[("", "All pairs of a corpus"), ("align", "A file of pairs")];

/// The reply of `GET /jobs`, with the newest job first.
#[derive(serde::Deserialize)]
struct JobList {
    jobs: Vec<Noted<Job>>,
}

/// The Jobs page.
#[component]
pub fn JobsPage() -> impl IntoView {
    view! {
        <Heading
            title="Jobs"
            lead="Long computations run on the server. \
                You can close this page and come back for the result."
        />
        <OwnerOnly>
            <FormAndQueue />
        </OwnerOnly>
    }
}

/// The form for a new job, above the list that it adds to.
#[component]
fn FormAndQueue() -> impl IntoView {
    let remote = Remote::new(|| Some(Request::get("/jobs")));
    let on_change = Callback::new(move |()| remote.refresh());
    let launcher = Launcher::new();
    Effect::watch(move || launcher.job.track(), move |_, _, _| remote.refresh(), false);

    let kind = Route::current().param("kind", "");
    let form = move || match kind.is_empty() {
        true => view! { <PairsForm launcher /> }.into_any(),
        false => view! { <AlignmentsForm launcher /> }.into_any(),
    };

    view! {
        <Tabs param=kind views=KINDS />
        <section class="card">{form}</section>
        <h2>"Queue and results"</h2>
        <Loaded remote let:list>
            <Queue list on_change />
        </Loaded>
    }
}

/// A card for each job.
#[component]
fn Queue(
    /// The jobs.
    list: Arc<JobList>,
    /// Runs when one finishes or is deleted.
    on_change: Callback<()>,
) -> impl IntoView {
    if list.jobs.is_empty() {
        return view! { <Status message="No jobs yet." /> }.into_any();
    }

    // A browser allows only a few streams. Jobs run in order, so the next to finish is enough.
    let next_to_finish = list.jobs.iter().rposition(|job| !job.reply.state.is_finished());
    let card = |(at, job): (usize, &Noted<Job>)| {
        let job = RwSignal::new(job.clone());
        if Some(at) == next_to_finish {
            watch_job(job, on_change);
        }
        view! { <JobCard job on_deleted=on_change /> }
    };
    list.jobs.iter().enumerate().map(card).collect_view().into_any()
}
