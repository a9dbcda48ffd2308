//! One job: its progress while it runs, and its files when it is done.

use crate::{
    api::{ROOT, Request},
    remote::Errand,
    widgets::{duration, fault, notice, small_button},
};
use leptos::prelude::*;
use paronym_core::{
    export::byte_size,
    wire::{Job, JobFile, JobState, Noted},
};
use wasm_bindgen::{JsCast, closure::Closure};
use web_sys::{EventSource, MessageEvent};

/// Closes the stream when its view goes.
struct Subscription(
    EventSource,
    #[expect(dead_code, reason = "the browser calls it")] Closure<dyn Fn(MessageEvent)>,
);

impl Drop for Subscription {
    fn drop(&mut self) {
        self.0.close();
    }
}

/// Keeps `job` up to date from the server's events until it has finished.
pub fn watch(job: RwSignal<Noted<Job>>, on_finish: Callback<()>) {
    let Ok(source) =
        EventSource::new(&format!("{ROOT}/jobs/{}/events", job.get_untracked().reply.id))
    else {
        return;
    };
    let stream = source.clone();
    let listener = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        let Some(update) = event
            .data()
            .as_string()
            .and_then(|data| serde_json::from_str::<Noted<Job>>(&data).ok())
        else {
            return;
        };
        let is_finished = update.reply.state.is_finished();
        job.set(update);
        if is_finished {
            stream.close();
            on_finish.run(());
        }
    });
    source.set_onmessage(Some(listener.as_ref().unchecked_ref()));
    StoredValue::new_local(Subscription(source, listener));
}

pub fn card(job: RwSignal<Noted<Job>>, on_change: Callback<()>) -> AnyView {
    let (errand, Job { id, title, created, .. }) = (Errand::new(), job.get_untracked().reply);
    let state = Memo::new(move |_| job.with(|job| job.reply.state));
    let path = format!("/jobs/{id}");
    let download = move |(at, JobFile { name, bytes }): (usize, JobFile)| {
        let label =
            format!("{}{name} ({})", if at == 0 { "Download " } else { "" }, byte_size(bytes));
        view! { <a class="button small" class:primary=at == 0 download href=format!("{ROOT}/jobs/{id}/result?file={name}")>{label}</a> }
    };
    let buttons = move || {
        let (state, path) = (state.get(), path.clone());
        let delete = move || {
            if state != JobState::Done
                || window().confirm_with_message("Remove this job and its files?").unwrap_or(false)
            {
                errand.run(Request::delete(path.clone()), move |_| on_change.run(()));
            }
        };
        let files = job
            .get_untracked()
            .reply
            .files
            .into_iter()
            .enumerate()
            .map(download.clone())
            .collect_view();
        (files, small_button(if state.is_finished() { "Remove" } else { "Cancel" }, delete))
    };
    let when = js_sys::Date::new(&(created as f64 * 1000.0).into())
        .to_locale_string("default", &wasm_bindgen::JsValue::UNDEFINED);
    let status = move || {
        let Job { state, progress, seconds_left, seconds, backend, .. } = job.get().reply;
        match state {
            JobState::Running => format!(
                "{:.0}%{}",
                progress * 100.0,
                seconds_left
                    .map_or(String::new(), |left| format!(", about {} left", duration(left)))
            ),
            JobState::Done => {
                format!(
                    "in {} on {}",
                    duration(seconds.unwrap_or(0.0)),
                    backend.unwrap_or_default()
                )
            }
            _ => String::new(),
        }
    };
    view! {
        <article class="card job">
            <h3>{title}</h3>
            <p class="soft"><span class="tag">{move || state.get().name()}</span> " " {status} " · " {String::from(when)}</p>
            <progress aria-label="Progress" hidden=move || state.get() != JobState::Running value=move || job.with(|job| job.reply.progress) />
            {job.get_untracked().warnings.into_iter().map(notice).collect_view()}
            {move || job.with(|job| job.reply.error.clone()).map(fault)}
            <div class="actions">{buttons}</div>
            {errand.view()}
        </article>
    }
    .into_any()
}
