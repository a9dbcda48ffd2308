//! Headings, errors, warnings and states.

use super::flags::with_controls;
use leptos::prelude::*;

/// The top of a page.
#[component]
pub fn Heading(
    /// The page's title.
    title: &'static str,
    /// One sentence on what the page is for.
    lead: &'static str,
    /// A link to put after it.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    view! {
        <h1>{title}</h1>
        <p class="lead">{lead} " " {children.map(|children| children())}</p>
    }
}

/// An error, which screen readers announce.
#[component]
pub fn Fault(
    /// What went wrong, in the server's words or ours.
    #[prop(into)]
    message: String,
) -> impl IntoView {
    view! { <p class="fault" role="alert">{sentence(&message)}</p> }
}

/// An error that comes and goes.
#[component]
pub fn FaultIfAny(
    /// What is wrong now, if anything.
    message: Signal<Option<String>>,
) -> impl IntoView {
    move || message.get().map(|message| view! { <Fault message /> })
}

/// A warning or a hint.
#[component]
pub fn Notice(
    /// What to tell the reader, in the server's words or ours.
    #[prop(into)]
    message: String,
) -> impl IntoView {
    view! { <p class="notice">{sentence(&message)}</p> }
}

/// Any number of warnings.
#[component]
pub fn Notices(
    /// One message for each.
    messages: Vec<String>,
) -> impl IntoView {
    messages.into_iter().map(|message| view! { <Notice message /> }).collect_view()
}

/// Stands in for a result that is empty or still to come.
#[component]
pub fn Status(
    /// Why there is nothing to show.
    message: &'static str,
) -> impl IntoView {
    view! { <p class="status">{message}</p> }
}

/// Makes a sentence of a message that was written to follow "error:" on the command line.
fn sentence(message: &str) -> String {
    let mut sentence = with_controls(message);

    let first_word = sentence.split(' ').next().unwrap_or_default();
    let is_file_name = first_word.contains(['.', '_']);
    if !is_file_name && let Some(initial) = sentence.get_mut(..1) {
        initial.make_ascii_uppercase();
    }
    if !sentence.ends_with(['.', '?']) {
        sentence.push('.');
    }
    sentence
}
