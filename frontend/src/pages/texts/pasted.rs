//! Two texts that are typed or pasted, and aligned in the browser.

use super::{comparison::ComparedTexts, method::MethodParams};
use crate::{
    route::Route,
    server::Submission,
    widgets::{Fault, Feedback, LongText, Notice},
};
use leptos::prelude::*;
use paronym_core::texts::{Collection, Method, has_vowel_points};
use std::sync::Arc;

const FIRST_EXAMPLE: &str = include_str!("../../../../examples/poems/ingrian.txt");
const SECOND_EXAMPLE: &str = include_str!("../../../../examples/poems/estonian.txt");

/// The most pairs of lines that the browser aligns between two keystrokes.
const LOCAL_CELLS: usize = 1_000_000;
const TOO_LONG: &str =
    "These texts are too long to align as you type. Upload them as a collection.";
const VOWEL_MARKS_HINT: &str =
    "Only one text writes vowel marks; to compare them without, drop the marks (--drop-marks)";

/// The boxes for two texts, and their alignment.
#[component]
pub fn PastedTexts(
    /// How to compare.
    params: MethodParams,
) -> impl IntoView {
    let route = Route::current();
    let a = route.long_param("a", FIRST_EXAMPLE);
    let b = route.long_param("b", SECOND_EXAMPLE);
    let submission = Submission::new();

    let result = move || {
        let method = params.method.get().ok()?;
        let texts = [lines(&a.get()), lines(&b.get())];

        let has_marks = |text: &[String]| text.iter().any(|line| has_vowel_points(line));
        let needs_hint = has_marks(&texts[0]) != has_marks(&texts[1]) && !method.drop_marks;
        Some(view! {
            {needs_hint.then(|| view! { <Notice message=VOWEL_MARKS_HINT /> })}
            <Alignment texts method />
        })
    };

    view! {
        <div class="two">
            <LongText label="First text" holds="poem" param=a rows=7 submission />
            <LongText label="Second text" holds="poem" param=b rows=7 submission />
        </div>
        <Feedback submission />
        {result}
    }
}

/// Aligns two texts and shows them, or says why it cannot.
#[component]
fn Alignment(
    /// The lines of each text.
    texts: [Vec<String>; 2],
    /// How to compare.
    method: Method,
) -> impl IntoView {
    if (texts[0].len() + 1).saturating_mul(texts[1].len() + 1) > LOCAL_CELLS {
        return view! { <Notice message=TOO_LONG /> }.into_any();
    }
    match Collection::from_lines(&texts, &method) {
        Ok(collection) => {
            let comparison = Arc::new(collection.compare([0, 1], texts, &method));
            let names = ["First text", "Second text"].map(str::to_owned);
            view! { <ComparedTexts comparison names /> }.into_any()
        }
        Err(error) => view! { <Fault message=error.to_string() /> }.into_any(),
    }
}

/// The lines that are not blank, trimmed.
fn lines(text: &str) -> Vec<String> {
    text.lines().map(str::trim).filter(|line| !line.is_empty()).map(str::to_owned).collect()
}
