//! Targets for choosing files or dragging them onto.

use super::dropped::{dropped_files, listed_files};
use crate::widgets::controls::{Actions, SmallButton};
use leptos::{ev::DragEvent, prelude::*, task::spawn_local};
use paronym_core::export::byte_size;
use web_sys::{File, HtmlInputElement};

/// A large target that takes files by a drop, or by a click and a dialogue.
#[component]
pub fn DropZone(
    /// Says what to drop.
    label: &'static str,
    /// Whether the dialogue allows several files.
    #[prop(optional)]
    multiple: bool,
    /// The classes that give it its look.
    #[prop(default = "drop")]
    class: &'static str,
    /// Takes the files.
    on_files: Callback<Vec<File>>,
) -> impl IntoView {
    let is_hovered = RwSignal::new(false);
    let hover = move |event: &DragEvent, is_over| {
        event.prevent_default();
        is_hovered.set(is_over);
    };
    let drop = move |event: DragEvent| {
        hover(&event, false);
        let Some(transfer) = event.data_transfer() else { return };
        let files = dropped_files(&transfer);
        spawn_local(async move {
            on_files.try_run(files.await);
        });
    };
    let choose = move |event| {
        let input = event_target::<HtmlInputElement>(&event);
        on_files.run(listed_files(input.files()));
        // Emptying the input lets the same file be chosen again after it is edited.
        input.set_value("");
    };

    view! {
        <label
            class=class
            class:over=is_hovered
            on:dragover=move |event| hover(&event, true)
            on:dragleave=move |event| hover(&event, false)
            on:drop=drop
        >
            {label}
            <input class="unseen" type="file" multiple=multiple on:change=choose />
        </label>
    }
}

/// A small button that takes one file.
#[component]
pub fn FileButton(
    /// The text on it.
    label: &'static str,
    /// Takes the file.
    on_file: Callback<File>,
) -> impl IntoView {
    let on_files = Callback::new(move |files: Vec<File>| {
        if let Some(file) = files.into_iter().next() {
            on_file.run(file);
        }
    });
    view! { <DropZone label class="button small" on_files /> }
}

/// Buttons that add an optional file to an upload, and remove it again.
#[component]
pub fn Attachment(
    /// The text on the button that adds it.
    label: &'static str,
    /// Holds the file.
    file: RwSignal<Option<File>, LocalStorage>,
) -> impl IntoView {
    let remove_button = move || {
        let label = format!("Remove {}", file.get()?.name());
        Some(view! { <SmallButton label on_click=move || file.set(None) /> })
    };

    view! {
        <Actions>
            <FileButton label on_file=Callback::new(move |chosen| file.set(Some(chosen))) />
            {remove_button}
        </Actions>
    }
}

/// Why these files cannot be uploaded together, if they have more bytes than `limit`.
pub fn over_limit(files: &[File], limit: u64) -> Option<String> {
    let bytes: f64 = files.iter().map(|file| file.size()).sum();
    let what = match files {
        [only] => only.name(),
        _ => "the upload".to_owned(),
    };
    let limit_text = byte_size(limit);
    (bytes as u64 > limit).then(|| {
        format!("{what} is over this server's limit of {limit_text}; gzip does not raise it")
    })
}
