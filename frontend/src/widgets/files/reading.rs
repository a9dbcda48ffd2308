//! How a file was read, with the controls that correct it. Every kind of file is shown this way.

use super::corrections::{Choices, Correction, Corrections, column_label};
use crate::{
    server::Remote,
    widgets::{
        controls::{Checkbox, Disclosure, Select, TextBox},
        table::{Cell, DataTable, SkippedRows},
        text::{FaultIfAny, Notices, with_controls},
    },
};
use leptos::prelude::*;
use paronym_core::{export::counted, wire::FilePreview};
use std::sync::Arc;

/// The last reading that came. Its columns stay on offer while the next one is on its way.
type LastReading = Memo<Option<Arc<FilePreview>>>;

/// What the server made of a file, what it doubts, and a list to choose each column from.
#[component]
pub fn HowItWasRead(
    /// The reply of one of the routes under `/preview`.
    remote: Remote<FilePreview>,
    /// What can be corrected. The caller puts them into its request.
    corrections: Corrections,
    /// What the file has many of, such as `word`.
    unit: &'static str,
    /// The headings over the file's first rows. Without them the rows are not shown.
    #[prop(optional)]
    headings: &'static [&'static str],
) -> impl IntoView {
    let last: LastReading = Memo::new(move |last| {
        let current = remote.current().and_then(Result::ok);
        current.or(last.cloned().flatten())
    });
    let fault = Signal::derive(move || match remote.answer()? {
        // The page has a better answer to plain forms than a refusal.
        Ok(file) => file.refusal.clone().filter(|_| file.plain_forms.is_none()),
        Err(message) => Some(message),
    });
    let summary = move || last.get().map_or("Reading…".to_owned(), |file| summary(&file, unit));
    let warnings = move || {
        let messages = last.get()?.warnings.clone();
        Some(view! { <Notices messages /> }.into_any())
    };

    let shows_all = RwSignal::new(false);
    let control = |correction| view! { <Control correction corrections last shows_all /> };

    view! {
        <div class="how-read" role="group" aria-label="How it was read">
            <p class="soft">
                <span role="status">{summary}</span>
                " "
                <button
                    type="button"
                    class="small"
                    aria-expanded=move || shows_all.get().to_string()
                    on:click=move |_| shows_all.update(|shows_all| *shows_all ^= true)
                >
                    "More corrections"
                </button>
            </p>
            <FaultIfAny message=fault />
            {warnings}
            <div class="controls">{corrections.list.iter().map(control).collect_view()}</div>
            {move || last.get().map(|file| view! { <FirstRows file headings /> }.into_any())}
        </div>
    }
    .into_any()
}

/// Whether the server has read the file as it is corrected now, and found it usable.
pub fn is_readable(remote: Remote<FilePreview>) -> bool {
    !remote.is_waiting().get() && remote.get().is_some_and(|file| file.refusal.is_none())
}

/// Whether the server has refused the file.
pub fn is_refused(remote: Remote<FilePreview>) -> bool {
    remote.get().is_some_and(|file| file.refusal.is_some())
}

/// The control of one correction. It is out of sight until the file gives a reason for it.
#[component]
fn Control(
    /// What it corrects.
    correction: &'static Correction,
    /// Holds its value.
    corrections: Corrections,
    /// The file that it is about.
    last: LastReading,
    /// Whether the user has asked for every control.
    shows_all: RwSignal<bool>,
) -> impl IntoView {
    let label = correction.label;
    let param = corrections.param(correction.field);

    // Once it is in sight it stays, so that it does not vanish from under the user's hand.
    let has_reason = Memo::new(move |had_reason| {
        let is_called_for = last.get().is_some_and(|file| calls_for(&file, correction));
        is_called_for || !param.is_empty() || had_reason == Some(&true)
    });
    let is_shown = move || match correction.choices {
        Choices::Sheet => has_reason.get(),
        _ => has_reason.get() || shows_all.get(),
    };

    let options = Signal::derive(move || {
        correction.options(&last.get().unwrap_or_default(), !param.is_empty())
    });
    let input = match correction.choices {
        Choices::Ticked => view! { <Checkbox label param /> }.into_any(),
        Choices::Typed(placeholder) => view! { <TextBox label param placeholder /> }.into_any(),
        Choices::Sheet => {
            let param = param.clearing(corrections.columns());
            view! { <Select label param options /> }.into_any()
        }
        _ => view! { <Select label param options /> }.into_any(),
    };
    view! { <div hidden=move || !is_shown()>{input}</div> }
}

/// Whether the file leaves a choice to be made, or a message about it names the control.
fn calls_for(file: &FilePreview, correction: &Correction) -> bool {
    let quoted = format!("“{}”", correction.label);
    let mut messages = file.warnings.iter().chain(&file.refusal);
    match correction.choices {
        Choices::Column { is_on_request: false, .. } if file.columns.len() > 1 => true,
        Choices::Sheet => file.sheets.len() > 1,
        _ => messages.any(|message| with_controls(message).contains(&quoted)),
    }
}

/// The first rows as they were understood, and those that were skipped.
#[component]
fn FirstRows(
    /// The server's reply.
    file: Arc<FilePreview>,
    /// The heading over each cell of a row.
    headings: &'static [&'static str],
) -> impl IntoView {
    let table = (!headings.is_empty() && !file.rows.is_empty()).then(|| {
        let cells = |row: &Vec<String>| row.iter().map(|cell| Cell::excerpt(cell)).collect();
        let rows = file.rows.iter().map(cells).collect();
        view! { <DataTable name="Preview" columns=headings.into() rows is_excerpt=true /> }
    });
    let skipped = (file.skipped_count > 0).then(|| {
        let title = format!("{} skipped: see why", counted(file.skipped_count, "row"));
        let skipped = file.skipped.clone();
        view! { <Disclosure title><SkippedRows skipped /></Disclosure> }
    });
    view! { {skipped} {table} }
}

/// The reading in one line, with the columns that it leaves out.
fn summary(file: &FilePreview, unit: &str) -> String {
    let mut facts = vec![file.format.clone()];
    facts.extend(file.sheet.iter().map(|sheet| format!("sheet “{sheet}”")));
    facts.extend(file.delimiter.iter().map(|delimiter| format!("{delimiter} between columns")));
    facts.extend(file.header_line.map(|line| format!("header in line {line}")));
    facts.extend(file.encoding.clone());
    facts.retain(|fact| !fact.is_empty());

    let mut summary = match file.refusal {
        Some(_) => "Not read yet".to_owned(),
        None => format!("{} read", counted(file.count, unit)),
    };
    if !facts.is_empty() {
        summary += &format!(" ({})", facts.join(", "));
    }

    // A list of items keeps its other columns.
    let unused = file.columns.iter().filter(|column| column.role.is_none() && unit != "item");
    let unused: Vec<String> = unused.map(column_label).collect();
    match unused.len() {
        _ if file.refusal.is_some() => summary + ".",
        0 => summary + ".",
        1..=6 => format!("{summary}. Columns not used: {}.", unused.join(", ")),
        count => format!("{summary}. {count} columns are not used."),
    }
}
