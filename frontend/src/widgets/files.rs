//! Ways to hand the app a file.

use super::{actions, controls, small_button, text_area, text_box};
use crate::{
    api::Request,
    remote::{Errand, settled},
    route::{Fields, Param, fields, filled},
};
use js_sys::{Array, Promise};
use leptos::{ev::DragEvent, prelude::*, task::spawn_local};
use paronym_core::{export::byte_size, wire::DecodedFile};
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    File, FileList, FileSystemDirectoryEntry, FileSystemEntry, FileSystemFileEntry,
    HtmlInputElement,
};

fn listed(files: Option<FileList>) -> Vec<File> {
    files
        .iter()
        .flat_map(|files| (0..files.length()).filter_map(|index| files.get(index)))
        .collect()
}

/// The files of dropped folders, each named by its path.
async fn files_below(mut entries: Vec<FileSystemEntry>) -> Result<Vec<File>, JsValue> {
    let mut files = Vec::new();
    while let Some(entry) = entries.pop() {
        if entry.is_file() {
            let leaf: &FileSystemFileEntry = entry.unchecked_ref();
            let file = Promise::new(&mut |done, failed| {
                leaf.file_with_callback_and_callback(&done, &failed)
            });
            let content = Array::of1(&JsFuture::from(file).await?);
            files.push(File::new_with_blob_sequence(
                &content,
                entry.full_path().trim_start_matches('/'),
            )?);
            continue;
        }
        let reader = entry.unchecked_into::<FileSystemDirectoryEntry>().create_reader();
        // A reader gives a hundred entries at a time, and then none.
        loop {
            let batch = Promise::new(&mut |done, failed| {
                _ = reader.read_entries_with_callback_and_callback(&done, &failed)
            });
            let batch = Array::from(&JsFuture::from(batch).await?);
            if batch.length() == 0 {
                break;
            }
            entries.extend(batch.iter().map(JsCast::unchecked_into));
        }
    }
    Ok(files)
}

fn picker(
    class: &'static str,
    label: &'static str,
    multiple: bool,
    take: Rc<dyn Fn(Vec<File>)>,
) -> AnyView {
    let (over, dropped) = (RwSignal::new(false), Rc::clone(&take));
    let hover = move |event: DragEvent, is_over| {
        event.prevent_default();
        over.set(is_over);
    };
    let drop = move |event: DragEvent| {
        let (transfer, dropped) = (event.data_transfer(), Rc::clone(&dropped));
        hover(event, false);
        let Some(transfer) = transfer else { return };
        // The browser empties the transfer once this handler returns.
        let (items, loose) = (transfer.items(), listed(transfer.files()));
        let entries: Vec<_> = (0..items.length())
            .filter_map(|at| items.get(at)?.webkit_get_as_entry().ok()?)
            .collect();
        spawn_local(async move {
            let has_folder = entries.iter().any(FileSystemEntry::is_directory);
            dropped(if has_folder { files_below(entries).await.unwrap_or(loose) } else { loose });
        });
    };
    let choose = move |event| {
        let input = event_target::<HtmlInputElement>(&event);
        take(listed(input.files()));
        // So that the same file, saved again, can be chosen again.
        input.set_value("");
    };
    view! {
        <label class=class class:over=over on:dragover=move |event| hover(event, true) on:dragleave=move |event| hover(event, false) on:drop=drop>
            {label} <input class="unseen" type="file" multiple=multiple on:change=choose />
        </label>
    }
    .into_any()
}

/// A large target for dragging files onto, or for choosing them.
pub fn drop_zone(
    label: &'static str,
    multiple: bool,
    take: impl Fn(Vec<File>) + 'static,
) -> AnyView {
    picker("drop", label, multiple, Rc::new(take))
}

pub fn file_button(label: &'static str, take: impl Fn(File) + 'static) -> AnyView {
    picker(
        "button small",
        label,
        false,
        Rc::new(move |files| files.into_iter().take(1).for_each(&take)),
    )
}

/// Gives a file's text, which the server decodes from whatever encoding or workbook it is in.
/// `holds` tells it what the file is for. Where it had to guess, boxes appear that correct it.
pub fn text_file_button(
    label: &'static str,
    holds: &'static str,
    errand: Errand,
    take: impl Fn(String) + Copy + 'static,
) -> AnyView {
    let file = RwSignal::new_local(None::<File>);
    let corrections = ["sheet", "encoding"].map(|name| Param::local(name, ""));
    let corrected = settled(move || filled(&corrections));
    let has_doubts = RwSignal::new(false);
    let decode = move |file: File, corrections| {
        let request = Request::upload(
            "/decode",
            vec![("file", file)],
            fields(&[("holds", holds)], corrections),
        );
        errand.run(request, move |reply| {
            if let Ok(DecodedFile { text, warnings }) = serde_json::from_str(&reply) {
                take(text);
                has_doubts.update(|has| *has |= !warnings.is_empty());
                errand.warnings.set(warnings);
            }
        })
    };
    Effect::new(move |before: Option<Fields>| {
        let now = corrected.get();
        // Choosing a file clears the boxes, and has asked already.
        let is_typed = before.is_some_and(|before| before != now) && has_doubts.get_untracked();
        if let Some(file) = file.get_untracked().filter(|_| is_typed) {
            decode(file, now.clone());
        }
        now
    });
    let choose = move |chosen: File| {
        has_doubts.set(false);
        corrections.iter().for_each(|param| param.set(""));
        file.set(Some(chosen.clone()));
        decode(chosen, Vec::new());
    };
    let boxes = move || {
        let [sheet, encoding] = corrections;
        has_doubts.get().then(|| {
            controls(vec![
                text_box("Sheet", sheet, "detect"),
                text_box("Encoding", encoding, "detect"),
            ])
        })
    };
    (file_button(label, choose), boxes).into_any()
}

/// A text that is typed, pasted or loaded. One too long to edit smoothly is only described.
pub fn long_text(
    label: &'static str,
    holds: &'static str,
    text: Param,
    rows: u32,
    errand: Errand,
) -> AnyView {
    const EDITABLE_BYTES: usize = 100_000;
    let is_editable = Memo::new(move |_| text.size() <= EDITABLE_BYTES);
    let content = move || {
        match is_editable.get() {
        true => text_area(label, text, rows),
        false => view! {
            <span class="caption">{label}</span>
            <p class="notice">{move || format!("{} of text. ", byte_size(text.size() as u64))} {small_button("Clear", move || text.set(""))}</p>
        }
        .into_any(),
    }
    };
    view! { <div>{content} {actions(vec![text_file_button("Load a file", holds, errand, move |loaded| text.set(loaded))])}</div> }.into_any()
}
