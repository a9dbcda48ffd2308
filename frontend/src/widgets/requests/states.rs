//! The loading and error states of requests.

use crate::{
    server::{Remote, Submission},
    widgets::text::{Fault, FaultIfAny, Notices},
};
use leptos::prelude::*;
use serde::de::DeserializeOwned;
use std::sync::Arc;

/// Shows a reply, or that it is loading, or why it failed.
///
/// `<Loaded remote let:reply>…</Loaded>` draws its children afresh for each reply.
#[component]
pub fn Loaded<T, F, V>(
    /// The reply to wait for.
    remote: Remote<T>,
    /// Shows the reply.
    children: F,
) -> impl IntoView
where
    T: DeserializeOwned + Send + Sync + 'static,
    F: Fn(Arc<T>) -> V + Send + Sync + 'static,
    V: IntoView + 'static,
{
    let answer = move || Some(remote.answer()?.map(|reply| untrack(|| children(reply).into_any())));
    let is_outdated = remote.is_outdated();
    view! { <Answer answer=Box::new(answer) is_waiting=remote.is_waiting() is_outdated /> }
}

/// The part of [`Loaded`] that is not generic, so that its code is in the WebAssembly only once.
#[component]
fn Answer(
    /// Gives the view of the reply, or the error, or `None` before either has come.
    answer: Box<dyn Fn() -> Option<Result<AnyView, String>> + Send>,
    /// Whether a request is on its way.
    is_waiting: Signal<bool>,
    /// Whether the answer is to an earlier question. The style sheet soon hides such a one.
    is_outdated: Signal<bool>,
) -> impl IntoView {
    let content = move || match answer() {
        Some(Ok(view)) => view,
        Some(Err(message)) => view! { <Fault message /> }.into_any(),
        None => ().into_any(),
    };
    let is_busy = move || (is_waiting.get() || is_outdated.get()).to_string();
    view! { <div class="answer" class:outdated=is_outdated aria-busy=is_busy>{content}</div> }
}

/// Shows why a submission failed, or what its reply warned of.
#[component]
pub fn Feedback(
    /// The submission to report on.
    submission: Submission,
) -> impl IntoView {
    view! {
        <FaultIfAny message=Signal::derive(move || submission.error()) />
        {move || view! { <Notices messages=submission.warnings.get() /> }}
    }
}
