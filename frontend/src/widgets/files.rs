//! Ways to hand the app a file.

use crate::{api::Request, remote::Errand};
use leptos::{ev::DragEvent, prelude::*};
use std::rc::Rc;
use web_sys::{File, FileList, HtmlInputElement};

fn listed(files: Option<FileList>) -> Vec<File> {
    files.iter().flat_map(|files| (0..files.length()).filter_map(|index| files.get(index))).collect()
}

fn picker(class: &'static str, label: &'static str, multiple: bool, take: Rc<dyn Fn(Vec<File>)>) -> AnyView {
    let (over, dropped) = (RwSignal::new(false), Rc::clone(&take));
    let hover = move |event: DragEvent, is_over| {
        event.prevent_default();
        over.set(is_over);
    };
    let drop = move |event: DragEvent| {
        let files = listed(event.data_transfer().and_then(|transfer| transfer.files()));
        hover(event, false);
        dropped(files);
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
pub fn drop_zone(label: &'static str, multiple: bool, take: impl Fn(Vec<File>) + 'static) -> AnyView {
    picker("drop", label, multiple, Rc::new(take))
}

pub fn file_button(label: &'static str, take: impl Fn(File) + 'static) -> AnyView {
    picker("button small", label, false, Rc::new(move |files| files.into_iter().take(1).for_each(&take)))
}

/// Gives a file's text, which the server decodes from whatever encoding or workbook it is in.
pub fn text_file_button(
    label: &'static str,
    errand: Errand,
    take: impl Fn(String) + Copy + 'static,
) -> AnyView {
    file_button(label, move |file| {
        errand.run(Request::upload("/decode", vec![("file", file)], Vec::new()), take)
    })
}
