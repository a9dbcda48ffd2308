//! Deleting something on the server.

use crate::{
    server::{Request, Submission},
    widgets::controls::SmallButton,
};
use leptos::prelude::*;

/// A button that asks for confirmation and then deletes a corpus, a collection or a job.
#[component]
pub fn DeleteButton(
    /// The text on it.
    #[prop(default = "Delete")]
    label: &'static str,
    /// The API's path of what to delete.
    path: String,
    /// What to ask first. `None` deletes at once, for when nothing would be lost.
    question: Option<String>,
    /// Sends the request. The caller shows its feedback.
    submission: Submission,
    /// Runs once the server has deleted it.
    on_deleted: Callback<()>,
) -> impl IntoView {
    let delete = move || {
        let confirm = |question: &str| window().confirm_with_message(question).unwrap_or(false);
        if question.as_deref().is_none_or(confirm) {
            submission.send(Request::delete(path.clone()), move |_| on_deleted.run(()));
        }
    };
    view! { <SmallButton label on_click=delete /> }
}

/// The question to ask before deleting an upload called `name`.
pub fn deletion_question(name: &str) -> String {
    format!("Delete “{name}” from the server?")
}
