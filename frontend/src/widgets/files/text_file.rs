//! Loads a file's text into a [`Param`]. The server decodes it from any encoding or workbook.

use super::{
    corrections::{ENCODINGS, sheet_options},
    picker::FileButton,
};
use crate::{
    route::{Param, fields, filled},
    server::{Request, Submission},
    widgets::controls::{Actions, Select, SmallButton, TextArea, fixed},
};
use leptos::prelude::*;
use paronym_core::{export::byte_size, wire::DecodedText};
use web_sys::File;

/// The longest text that a browser edits smoothly.
const EDITABLE_BYTES: usize = 100_000;

/// A button that loads a file's text. If the server had to guess, lists appear to correct it.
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
    /// Runs before `param` receives a file's text.
    #[prop(optional_no_strip)]
    on_load: Option<Callback<()>>,
) -> impl IntoView {
    let file = StoredValue::new_local(None::<File>);
    let sheets = RwSignal::new(Vec::new());
    let doubts_encoding = RwSignal::new(false);
    let sheet = Param::local("sheet", "");
    let encoding = Param::local("encoding", "");

    let receive = move |reply: String| {
        let Ok(decoded) = serde_json::from_str::<DecodedText>(&reply) else { return };
        if let Some(on_load) = on_load {
            on_load.run(());
        }
        param.set(decoded.text);
        sheets.set(decoded.sheets);
        if decoded.warnings.iter().any(|warning| warning.contains("--encoding")) {
            doubts_encoding.set(true);
        }
        submission.warnings.set(decoded.warnings);
    };
    let decode = Callback::new(move |()| {
        let Some(file) = file.get_value() else { return };
        let fields = [fields(&[("holds", holds)]), untrack(|| filled(&[sheet, encoding]))].concat();
        submission.send(Request::upload("/decode", vec![("file", file)], fields), receive);
    });
    let on_file = Callback::new(move |chosen: File| {
        sheets.set(Vec::new());
        doubts_encoding.set(false);
        sheet.set("");
        encoding.set("");
        file.set_value(Some(chosen));
        decode.run(());
    });

    let options = move || [fields(&[("", "Detect")]), sheet_options(&sheets.read())].concat();
    let has_sheets = Memo::new(move |_| sheets.read().len() > 1);
    let sheet_list = move || {
        let param = sheet.followed_by(decode);
        view! { <Select label="Sheet" param options=Signal::derive(options) /> }.into_any()
    };
    let encoding_list = move || {
        let param = encoding.followed_by(decode);
        view! { <Select label="Encoding" param options=fixed(ENCODINGS) /> }.into_any()
    };
    let has_encodings = Memo::new(move |_| doubts_encoding.get());

    view! {
        <FileButton label on_file />
        {move || has_sheets.get().then(sheet_list)}
        {move || has_encodings.get().then(encoding_list)}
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
    /// Runs before `param` receives a file's text.
    #[prop(optional)]
    on_load: Option<Callback<()>>,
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
                <TextFileButton label="Load a file" holds param submission on_load />
            </Actions>
        </div>
    }
}
