//! Loads a file's text into a [`Param`]. The server decodes it from any encoding or workbook.

use super::{corrections::CorrectionBox, picker::FileButton};
use crate::{
    route::{Fields, Param, fields, filled},
    server::{Request, Submission, debounced},
    widgets::controls::{Actions, Controls, SmallButton, TextArea},
};
use leptos::prelude::*;
use paronym_core::{export::byte_size, wire::DecodedFile};
use web_sys::File;

/// The longest text that a browser edits smoothly.
const EDITABLE_BYTES: usize = 100_000;

/// A button that loads a file's text. If the server had to guess, boxes appear to correct it.
#[component]
pub fn TextFileButton(
    /// The text on the button.
    label: &'static str,
    /// What the file holds, in the terms of `POST /decode`.
    holds: &'static str,
    /// Receives the text.
    param: Param,
    /// Sends the file. The caller shows its feedback.
    submission: Submission,
) -> impl IntoView {
    let file = RwSignal::new_local(None::<File>);
    let sheet = Param::local("sheet", "");
    let encoding = Param::local("encoding", "");
    let was_guessed = RwSignal::new(false);

    let receive = move |reply: String| {
        let Ok(DecodedFile { text, warnings }) = serde_json::from_str(&reply) else { return };
        param.set(text);
        was_guessed.update(|was_guessed| *was_guessed |= !warnings.is_empty());
        submission.warnings.set(warnings);
    };
    let decode = move |file: File, corrections: Fields| {
        let fields = [fields(&[("holds", holds)]), corrections].concat();
        submission.send(Request::upload("/decode", vec![("file", file)], fields), receive);
    };
    let on_file = Callback::new(move |chosen: File| {
        was_guessed.set(false);
        sheet.set("");
        encoding.set("");
        file.set(Some(chosen.clone()));
        decode(chosen, Vec::new());
    });

    let corrections = debounced(move || filled(&[sheet, encoding]));
    Effect::new(move |before: Option<Fields>| {
        let now = corrections.get();
        // Choosing a file also changes the boxes, by clearing them, but it has sent the file.
        let is_typed = before.is_some_and(|before| before != now) && was_guessed.get_untracked();
        if is_typed && let Some(file) = file.get_untracked() {
            decode(file, now.clone());
        }
        now
    });

    let boxes = move || {
        view! {
            <Controls>
                <CorrectionBox label="Sheet" param=sheet />
                <CorrectionBox label="Encoding" param=encoding />
            </Controls>
        }
    };
    view! {
        <FileButton label on_file />
        {move || was_guessed.get().then(boxes)}
    }
}

/// A text that is typed, pasted or loaded. If it is too long to edit, only its size is shown.
#[component]
pub fn LongText(
    /// The text above it.
    label: &'static str,
    /// What a loaded file holds, in the terms of `POST /decode`.
    #[prop(default = "text")]
    holds: &'static str,
    /// Holds the text.
    param: Param,
    /// Its height, in lines.
    #[prop(default = 5)]
    rows: u32,
    /// Sends a loaded file. The caller shows its feedback.
    submission: Submission,
) -> impl IntoView {
    let is_editable = Memo::new(move |_| param.len() <= EDITABLE_BYTES);
    let content = move || {
        if is_editable.get() {
            return view! { <TextArea label param rows /> }.into_any();
        }
        view! {
            <span class="caption">{label}</span>
            <p class="notice">
                {move || format!("{} of text. ", byte_size(param.len() as u64))}
                <SmallButton label="Clear" on_click=move || param.set("") />
            </p>
        }
        .into_any()
    };

    view! {
        <div>
            {content}
            <Actions>
                <TextFileButton label="Load a file" holds param submission />
            </Actions>
        </div>
    }
}
