//! A reply from the server that follows the signals its request is made from.
//!
//! This stands in for Leptos's `LocalResource` because of size. Building it on that adds 12 kB to
//! the compressed first page, which takes it past its limit of 600 kB.

use super::request::Request;
use leptos::{prelude::*, task::spawn_local};
use serde::de::DeserializeOwned;
use std::{sync::Arc, time::Duration};

const UNREADABLE: &str = "The answer could not be read. Reload the page.";
/// How long a value must stay the same before [`debounced`] passes it on.
const PAUSE: Duration = Duration::from_millis(250);

/// The latest reply to a request that changes. It is kept while the next one is on its way.
pub struct Remote<T: 'static> {
    answer: RwSignal<Option<Result<Arc<T>, String>>>,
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
    /// Asks whenever `request` gives a new request. `None` asks nothing.
    pub fn new(request: impl Fn() -> Option<Request> + Send + Sync + 'static) -> Self {
        let answer = RwSignal::new(None);
        let is_waiting = RwSignal::new(false);
        let refreshes = RwSignal::new(0);

        let parse = |text: String| serde_json::from_str(&text).map_err(|_| UNREADABLE.to_owned());
        let receive = Callback::new(move |reply: Result<String, String>| {
            answer.set(Some(reply.and_then(parse).map(Arc::new)));
        });
        follow(Box::new(request), receive, is_waiting, refreshes);
        Self { answer, is_waiting, refreshes }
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
        self.is_waiting.into()
    }

    /// Sends the same request again.
    pub fn refresh(self) {
        self.refreshes.update(|count| *count += 1);
    }
}

/// Sends each new request, and passes on the reply to the latest.
///
/// It is not generic, so that its code is in the WebAssembly only once.
fn follow(
    request: Box<dyn Fn() -> Option<Request>>,
    receive: Callback<Result<String, String>>,
    is_waiting: RwSignal<bool>,
    refreshes: RwSignal<u32>,
) {
    let latest_turn = StoredValue::new(0_u32);
    let send = move |request: Option<Request>| {
        let turn = latest_turn.get_value() + 1;
        latest_turn.set_value(turn);
        is_waiting.set(request.is_some());

        let Some(request) = request else { return };
        spawn_local(async move {
            let reply = request.send().await;
            // A reply is dropped if a later request was made, or its page is gone.
            if latest_turn.try_get_value() == Some(turn) {
                receive.run(reply);
                is_waiting.set(false);
            }
        });
    };

    Effect::new(move |before: Option<(Option<Request>, u32)>| {
        let now = (request(), refreshes.get());
        if before.as_ref() != Some(&now) {
            send(now.0.clone());
        }
        now
    });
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
