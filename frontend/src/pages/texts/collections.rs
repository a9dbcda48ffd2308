//! The collections on the server, and adding one.

use super::{browser::CollectionBrowser, method::MethodParams};
use crate::{
    route::{Param, Route, filled},
    server::{Remote, Request, Submission},
    widgets::{
        Attachment, Controls, CorrectionBox, DeleteButton, Disclosure, DropZone, Feedback, Loaded,
        Notices, SkippedRows, Status, TextBox, deletion_question,
    },
};
use leptos::prelude::*;
use paronym_core::{
    export::counted,
    wire::{CollectionList, CollectionSummary},
};
use std::sync::Arc;
use web_sys::File;

const INVITATION: &str = "Drop a folder of poems here, or choose them: \
    text or TEI files, a zip, or a table of poem_id, pos and text";

/// The collection that the URL names, or else the list of all.
#[component]
pub fn Collections(
    /// How to compare.
    params: MethodParams,
) -> impl IntoView {
    let id = Route::current().param("collection", "");
    let remote = Remote::new(|| Some(Request::get("/collections")));
    let on_change = Callback::new(move |()| remote.refresh());

    let show = move |list: Arc<CollectionList>| {
        move || match list.collections.iter().find(|summary| summary.id == id.get()).cloned() {
            Some(summary) => view! { <CollectionBrowser summary params /> }.into_any(),
            None => view! { <Overview list=Arc::clone(&list) on_change /> }.into_any(),
        }
    };
    view! { <Loaded remote children=show /> }
}

/// The drop zone, and a card for each collection with the newest first.
#[component]
fn Overview(
    /// The server's reply.
    list: Arc<CollectionList>,
    /// Runs when a collection is added or deleted.
    on_change: Callback<()>,
) -> impl IntoView {
    let card = |summary: &CollectionSummary| {
        view! { <CollectionCard summary=summary.clone() on_deleted=on_change /> }
    };

    view! {
        <Upload on_added=on_change />
        {list.collections.iter().rev().map(card).collect_view()}
        {list.collections.is_empty().then(|| view! { <Status message="No collections yet." /> })}
    }
}

/// Uploads the files that are dropped, as a new collection.
#[component]
fn Upload(
    /// Runs once the server has kept it.
    on_added: Callback<()>,
) -> impl IntoView {
    let name = Param::local("name", "");
    let id_column = Param::local("id_column", "");
    let position_column = Param::local("pos_column", "");
    let text_column = Param::local("text_column", "");
    let encoding = Param::local("encoding", "");
    let sheet = Param::local("sheet", "");
    let vectors = RwSignal::new_local(None::<File>);

    let submission = Submission::new();
    let on_files = Callback::new(move |files: Vec<File>| {
        let mut files: Vec<_> = files.into_iter().map(|file| ("file", file)).collect();
        files.extend(vectors.get().map(|file| ("vectors", file)));
        let fields = filled(&[name, id_column, position_column, text_column, encoding, sheet]);
        submission.send(Request::upload("/collections", files, fields), move |_| on_added.run(()));
    });

    view! {
        <DropZone label=INVITATION multiple=true on_files />
        <Disclosure title="Name, columns and vectors, to set before you drop">
            <Controls>
                <TextBox label="Name" param=name placeholder="the file's" />
                <CorrectionBox label="Column of ids" param=id_column />
                <CorrectionBox label="Column of positions" param=position_column />
                <CorrectionBox label="Column of lines" param=text_column />
                <CorrectionBox label="Encoding" param=encoding />
                <CorrectionBox label="Sheet" param=sheet />
            </Controls>
            <Attachment label="Use your own vectors (.npy)" file=vectors />
        </Disclosure>
        {move || submission.is_pending.get().then(|| view! { <Status message="Reading…" /> })}
        <Feedback submission />
    }
}

/// One collection: its size, what was skipped in reading it, and buttons to browse and delete it.
#[component]
fn CollectionCard(
    /// What the server says of it.
    summary: CollectionSummary,
    /// Runs once it is deleted.
    on_deleted: Callback<()>,
) -> impl IntoView {
    let CollectionSummary { id, name, skipped, skipped_count, warnings, .. } = summary;
    let href = Route::current().link_with(&[("collection", &id)]);
    let path = format!("/collections/{id}");
    let question = Some(deletion_question(&name));
    let submission = Submission::new();

    let mut size =
        format!("{}, {}", counted(summary.texts, "text"), counted(summary.lines, "line"));
    if summary.has_vectors {
        size += ", with their own vectors";
    }
    let skipped_rows = (skipped_count > 0).then(|| {
        view! {
            <Disclosure title=format!("{} skipped", counted(skipped_count, "row"))>
                <SkippedRows skipped />
            </Disclosure>
        }
    });

    view! {
        <article class="card">
            <h2>{name}</h2>
            <p class="soft">{size}</p>
            <Notices messages=warnings />
            {skipped_rows}
            <div class="actions">
                <a class="button small primary" href=href>"Browse"</a>
                <DeleteButton path question submission on_deleted />
            </div>
            <Feedback submission />
        </article>
    }
}
