//! A value on the server that follows the signals its request is made from.

use crate::{
    api::Request,
    widgets::{fault, notice},
};
use leptos::{prelude::*, task::spawn_local};
use serde::de::DeserializeOwned;
use std::{sync::Arc, time::Duration};

pub struct Remote<T: 'static> {
    /// The last answer stays in view while the next is on its way.
    answer: RwSignal<Option<Result<Arc<T>, String>>>,
    waiting: RwSignal<bool>,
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
    pub fn new(request: impl Fn() -> Option<Request> + 'static) -> Self {
        let remote = Self {
            answer: RwSignal::new(None),
            waiting: RwSignal::new(false),
            refreshes: RwSignal::new(0),
        };
        let receive = move |text: Result<String, String>| {
            let parse = |text: String| {
                serde_json::from_str(&text)
                    .map_err(|_| "The answer could not be read. Reload the page.".to_owned())
            };
            remote.answer.set(Some(text.and_then(parse).map(Arc::new)));
        };
        follow(Box::new(request), Callback::new(receive), remote.waiting, remote.refreshes);
        remote
    }

    pub fn get(self) -> Option<Arc<T>> {
        self.answer.get()?.ok()
    }

    pub fn error(self) -> Option<String> {
        self.answer.get()?.err()
    }

    pub fn is_waiting(self) -> bool {
        self.waiting.get()
    }

    pub fn refresh(self) {
        self.refreshes.update(|count| *count += 1);
    }

    /// The answer as `ready` shows it, or that it is loading, or why it failed.
    pub fn view(self, ready: impl Fn(Arc<T>) -> AnyView + Send + Sync + 'static) -> AnyView {
        let content = move || match self.answer.get() {
            Some(Ok(value)) => ready(value),
            Some(Err(message)) => fault(message),
            None => {
                (move || self.waiting.get().then(|| view! { <p class="status">"Loading…"</p> }))
                    .into_any()
            }
        };
        view! { <div aria-busy=move || self.waiting.get().to_string()>{content}</div> }.into_any()
    }
}

/// `value` once it has stood still for a moment, for requests that are too dear for every keystroke.
pub fn settled<T: Clone + PartialEq + Send + Sync + 'static>(
    value: impl Fn() -> T + Send + Sync + 'static,
) -> Signal<T> {
    let value = Memo::new(move |_| value());
    let still = RwSignal::new(value.get_untracked());
    Effect::new(move || {
        value.with(|_| ());
        let timer = set_timeout_with_handle(
            move || still.set(value.get_untracked()),
            Duration::from_millis(250),
        );
        on_cleanup(move || timer.iter().for_each(TimeoutHandle::clear));
    });
    still.into()
}

/// Not generic, so that it is in the WebAssembly once.
fn follow(
    request: Box<dyn Fn() -> Option<Request>>,
    receive: Callback<Result<String, String>>,
    waiting: RwSignal<bool>,
    refreshes: RwSignal<u32>,
) {
    let latest = StoredValue::new(0_u32);
    Effect::new(move |before: Option<(Option<Request>, u32)>| {
        let asked = (request(), refreshes.get());
        if before.as_ref() == Some(&asked) {
            return asked;
        }
        latest.update_value(|turn| *turn += 1);
        waiting.set(asked.0.is_some());
        let (turn, Some(request)) = (latest.get_value(), asked.0.clone()) else { return asked };
        spawn_local(async move {
            let text = request.text().await;
            // An answer that was overtaken, or whose page is gone, is dropped.
            if latest.try_get_value() == Some(turn) {
                receive.run(text);
                waiting.set(false);
            }
        });
        asked
    });
}

/// Something that the user sets off, with whether it is under way and why it failed.
#[derive(Clone, Copy)]
pub struct Errand {
    pub busy: RwSignal<bool>,
    pub error: RwSignal<Option<String>>,
    pub warnings: RwSignal<Vec<String>>,
}

impl Errand {
    pub fn new() -> Self {
        Self {
            busy: RwSignal::new(false),
            error: RwSignal::new(None),
            warnings: RwSignal::default(),
        }
    }

    pub fn run(self, request: Request, done: impl FnOnce(String) + 'static) {
        self.run_boxed(request, Box::new(done));
    }

    fn run_boxed(self, request: Request, done: Box<dyn FnOnce(String)>) {
        self.busy.set(true);
        self.warnings.set(Vec::new());
        spawn_local(async move {
            let outcome = request.text().await;
            if self.busy.try_set(false).is_none() {
                self.error.set(outcome.map(done).err());
            }
        });
    }

    pub fn view(self) -> AnyView {
        (
            move || self.error.get().map(fault),
            move || self.warnings.get().into_iter().map(notice).collect_view(),
        )
            .into_any()
    }
}
