//! A request that the user sets off, such as an upload or a deletion.

use super::request::Request;
use leptos::prelude::*;
use std::rc::Rc;

/// A request, and what to do with the body of its reply.
type Call = (Request, Rc<dyn Fn(String)>);

/// Sends requests through a Leptos [`Action`], and knows how the last one went.
#[derive(Clone, Copy)]
pub struct Submission {
    action: Action<Call, Result<(), String>>,
    /// Whether a request is on its way.
    pub is_pending: Memo<bool>,
    /// How the last request ended, with the message if it failed.
    outcome: MappedSignal<Option<Result<(), String>>>,
    /// What the last reply warned of. Whoever reads the reply sets them.
    pub warnings: RwSignal<Vec<String>>,
}

impl Submission {
    /// One that has sent nothing yet.
    pub fn new() -> Self {
        let warnings = RwSignal::new(Vec::new());
        let action = Action::new_local(move |call: &Call| {
            let (request, on_success) = call.clone();
            async move {
                let reply = request.send().await?;
                // The user may have left the page meanwhile.
                if !warnings.is_disposed() {
                    on_success(reply);
                }
                Ok(())
            }
        });
        Self { action, is_pending: action.pending(), outcome: action.value(), warnings }
    }

    /// Sends `request`, and gives `on_success` the body of the reply.
    pub fn send(self, request: Request, on_success: impl Fn(String) + 'static) {
        self.warnings.set(Vec::new());
        self.action.dispatch_local((request, Rc::new(on_success)));
    }

    /// Why the last request failed, if it did.
    pub fn error(self) -> Option<String> {
        self.outcome.get()?.err()
    }
}
