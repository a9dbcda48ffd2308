//! Drop some poems, see how they are read, correct that, and keep them.

use super::collection::opening_link;
use crate::{
    route::{Fields, Param, Route, filled},
    server::{Remote, Request, Session, Submission},
    widgets::{
        Attachment, Correction, Corrections, Disclosure, DropZone, Fault, Feedback, HowItWasRead,
        TextBox, is_readable, over_limit,
    },
};
use leptos::prelude::*;
use paronym_core::{export::counted, wire::CollectionSummary};
use web_sys::File;

const INVITATION: &str = "Drop a folder of poems here, or choose them: \
    text or TEI files, a zip, or a spreadsheet with a row for each line or each poem";

const POEMS: &[Correction] = &[
    Correction::SHEET,
    Correction::column("id_column", "Names of texts", "id"),
    Correction::optional("pos_column", "Line numbers", "pos"),
    Correction::column("text_column", "Lines of verse", "text"),
    Correction::header("header"),
    Correction::delimiter("delimiter"),
    Correction::ENCODING,
];

/// The drop zone, and below it the files that were dropped.
#[component]
pub fn Upload() -> impl IntoView {
    let session = Session::current();
    let dropped = RwSignal::new_local(Vec::<File>::new());
    let on_discard = Callback::new(move |()| dropped.set(Vec::new()));

    let preview = move || {
        let files = Some(dropped.get()).filter(|files| !files.is_empty())?;
        Some(match over_limit(&files, session.health.get()?.upload_limit) {
            Some(message) => view! { <Fault message /> }.into_any(),
            None => view! { <Preview files on_discard /> }.into_any(),
        })
    };

    view! {
        <DropZone
            label=INVITATION
            multiple=true
            on_files=Callback::new(move |files| dropped.set(files))
        />
        {preview}
    }
}

/// A collection that is not kept yet. Keeping it opens its most alike texts.
#[component]
fn Preview(
    /// At least one file.
    files: Vec<File>,
    /// Runs if the user does not want it after all.
    on_discard: Callback<()>,
) -> impl IntoView {
    let route = Route::current();
    let title = match &files[..] {
        [only] => only.name(),
        _ => counted(files.len(), "file"),
    };
    let name = Param::local("name", &suggested_name(&files));
    let files = StoredValue::new_local(files);
    let vectors = RwSignal::new_local(None::<File>);
    let corrections = Corrections::new(POEMS, &|field| Param::local(field, ""));

    let upload_to = move |path: &str, more: Fields| {
        let mut files: Vec<_> = files.get_value().into_iter().map(|file| ("file", file)).collect();
        files.extend(vectors.get().map(|file| ("vectors", file)));
        Request::upload(path, files, [corrections.fields(), more].concat())
    };
    let remote = Remote::new(move || Some(upload_to("/preview/texts", Vec::new())));

    let submission = Submission::new();
    let cannot_keep = move || !is_readable(remote) || submission.is_pending.get();
    let keep = move |_| {
        submission.send(upload_to("/collections", filled(&[name])), move |reply| {
            if let Ok(kept) = serde_json::from_str::<CollectionSummary>(&reply) {
                route.go(&untrack(|| opening_link(route, &kept.id)));
            }
        });
    };

    view! {
        <section class="card">
            <h2>{title}</h2>
            <HowItWasRead remote corrections unit="text" headings=&["Text", "Lines", "Opening"] />
            <Disclosure title="Compare by your own embeddings">
                <Attachment label="Use your own vectors (.npy)" file=vectors />
            </Disclosure>
            <div class="controls">
                <TextBox label="Name" param=name />
                <button class="primary" disabled=cannot_keep on:click=keep>
                    "Keep, and find the variants"
                </button>
                <button on:click=move |_| on_discard.run(())>"Discard"</button>
            </div>
            <Feedback submission />
        </section>
    }
}

/// The name of the one file without its ending, or else of the folder that was dropped.
fn suggested_name(files: &[File]) -> String {
    let path = files.first().map(File::name).unwrap_or_default();
    let mark = if files.len() == 1 { '.' } else { '/' };
    path.split_once(mark).map_or("My poems", |(start, _)| start).to_owned()
}
