//! A reply from the server that follows the signals its request is made from.
//!
//! This stands in for Leptos's `LocalResource` because of size. Building it on that adds 12 kB to
//! the compressed first page.

use super::request::Request;
use leptos::{prelude::*, task::spawn_local};
use serde::de::DeserializeOwned;
use std::{sync::Arc, time::Duration};
use web_sys::AbortController;

const UNREADABLE: &str = "The answer could not be read. Reload the page.";
/// How long a value must stay the same before [`debounced`] passes it on.
const PAUSE: Duration = Duration::from_millis(250);

/// The latest reply to a request that changes. It is kept while the next one is on its way.
pub struct Remote<T: 'static> {
    answer: RwSignal<Option<Result<Arc<T>, String>>>,
    traffic: Traffic,
    is_outdated: Signal<bool>,
}

/// What has been asked and answered. It is not generic, so its code is in the WebAssembly once.
#[derive(Clone, Copy)]
struct Traffic {
    /// The request that the signals give now.
    wanted: Memo<Option<Request>>,
    /// The request that the kept reply answers.
    answered: RwSignal<Option<Request>>,
    is_waiting: RwSignal<bool>,
    refreshes: RwSignal<u32>,
}

impl<T> Clone for Remote<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Remote<T> {}

impl<T: DeserializeOwned + Send + Sync> Remote<T> {
    /// Asks whenever `request` gives a new request. `None` asks nothing, and drops the last reply.
    pub fn new(request: impl Fn() -> Option<Request> + Send + Sync + 'static) -> Self {
        let answer = RwSignal::new(None);
        let parse = |text: String| serde_json::from_str(&text).map_err(|_| UNREADABLE.to_owned());
        let receive = Callback::new(move |reply: Option<Result<String, String>>| {
            answer.set(reply.map(|reply| reply.and_then(parse).map(Arc::new)));
        });
        let traffic = Traffic::follow(Box::new(request), receive);
        Self { answer, traffic, is_outdated: traffic.is_behind() }
    }

    /// Counts the reply as outdated also while the next question is still being worked out.
    pub fn outdated_while(self, is_pending: Signal<bool>) -> Self {
        let is_behind = self.is_outdated;
        Self { is_outdated: Signal::derive(move || is_behind.get() || is_pending.get()), ..self }
    }

    /// Whether the reply that is kept answers an earlier question.
    pub fn is_outdated(self) -> Signal<bool> {
        self.is_outdated
    }

    /// The reply to the present question, or why it failed. `None` until either has come.
    pub fn current(self) -> Option<Result<Arc<T>, String>> {
        let answer = self.answer();
        answer.filter(|_| !self.is_outdated.get())
    }

    /// The reply, or why the request failed. `None` until the first of either.
    pub fn answer(self) -> Option<Result<Arc<T>, String>> {
        self.answer.get()
    }

    /// The reply, if there is one.
    pub fn get(self) -> Option<Arc<T>> {
        self.answer()?.ok()
    }

    /// Whether a request is on its way.
    pub fn is_waiting(self) -> Signal<bool> {
        self.traffic.is_waiting.into()
    }

    /// Sends the same request again.
    pub fn refresh(self) {
        self.traffic.refreshes.update(|count| *count += 1);
    }
}

impl Traffic {
    /// Sends each new request, and passes on the reply to the latest.
    fn follow(
        request: Box<dyn Fn() -> Option<Request> + Send + Sync>,
        receive: Callback<Option<Result<String, String>>>,
    ) -> Self {
        let traffic = Self {
            wanted: Memo::new(move |_| request()),
            answered: RwSignal::new(None),
            is_waiting: RwSignal::new(false),
            refreshes: RwSignal::new(0),
        };

        // Other readers of the memo must not hide its changes, so the effect has a copy of its own.
        let wanted = Memo::new(move |_| (traffic.wanted.get(), traffic.refreshes.get()));
        Effect::new(move || traffic.send(wanted.get().0, receive));
        traffic
    }

    /// Sends a request, which is given up when the effect that sent it runs again or is removed.
    fn send(self, request: Option<Request>, receive: Callback<Option<Result<String, String>>>) {
        self.is_waiting.set(request.is_some());
        let Some(request) = request else {
            receive.run(None);
            return self.answered.set(None);
        };

        let controller = AbortController::new().ok();
        let abort = controller.as_ref().map(AbortController::signal);
        let turn = StoredValue::new_local(AbortOnDrop(controller));
        spawn_local(async move {
            let reply = request.clone().send_until(abort).await;
            if !turn.is_disposed() {
                receive.run(Some(reply));
                self.answered.set(Some(request));
                self.is_waiting.set(false);
            }
        });
    }

    fn is_behind(self) -> Signal<bool> {
        Memo::new(move |_| *self.wanted.read() != *self.answered.read()).into()
    }
}

struct AbortOnDrop(Option<AbortController>);

impl Drop for AbortOnDrop {
    fn drop(&mut self) {
        self.0.iter().for_each(AbortController::abort);
    }
}

/// `value` once it has stopped changing, for requests that cost too much for every keystroke.
pub fn debounced<T: Clone + PartialEq + Send + Sync + 'static>(
    value: impl Fn() -> T + Send + Sync + 'static,
) -> Signal<T> {
    let latest = Memo::new(move |_| value());
    let delayed = RwSignal::new(latest.get_untracked());
    Effect::new(move || {
        // Reading the memo, unlike tracking it, brings it up to date.
        latest.with(|_| ());
        let timer = set_timeout_with_handle(move || delayed.set(latest.get_untracked()), PAUSE);
        on_cleanup(move || timer.iter().for_each(TimeoutHandle::clear));
    });
    delayed.into()
}
