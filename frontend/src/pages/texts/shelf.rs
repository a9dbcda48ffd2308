//! The collections on the server, and adding one.

use super::{MethodForm, collection};
use crate::{
    api::Request,
    remote::{Errand, Remote},
    route::{Param, Route, filled},
    widgets::{
        Cell, actions, controls, disclosure, drop_zone, empty, file_button, notice, small_button,
        table, text_box,
    },
};
use leptos::prelude::*;
use paronym_core::{
    export::counted,
    wire::{CollectionList, CollectionSummary},
};
use web_sys::File;

const CORRECTIONS: [(&str, &str); 5] = [
    ("id_column", "Column of ids"),
    ("pos_column", "Column of positions"),
    ("text_column", "Column of lines"),
    ("encoding", "Encoding"),
    ("sheet", "Sheet"),
];

pub fn view(route: Route, form: MethodForm) -> AnyView {
    let (list, id) = (
        Remote::<CollectionList>::new(|| Some(Request::get("/collections"))),
        route.param("collection", ""),
    );
    list.view(move |reply| {
        (move || match reply.collections.iter().find(|collection| collection.id == id.get()) {
            Some(open) => untrack(|| collection::view(route, form, open)),
            None => untrack(|| {
                let cards = reply
                    .collections
                    .iter()
                    .rev()
                    .map(|collection| card(route, collection, list))
                    .collect_view();
                (
                    upload(list),
                    cards,
                    reply.collections.is_empty().then(|| empty("No collections yet.")),
                )
                    .into_any()
            }),
        })
        .into_any()
    })
}

fn upload(list: Remote<CollectionList>) -> AnyView {
    let (errand, name, vectors) =
        (Errand::new(), Param::local("name", ""), RwSignal::new_local(None::<File>));
    let corrections = CORRECTIONS.map(|(name, _)| Param::local(name, ""));
    let send = move |files: Vec<File>| {
        let files = files
            .into_iter()
            .map(|file| ("file", file))
            .chain(vectors.get().map(|file| ("vectors", file)));
        let fields = [filled(&[name]), filled(&corrections)].concat();
        errand
            .run(Request::upload("/collections", files.collect(), fields), move |_| list.refresh());
    };
    let boxes = [text_box("Name", name, "the file's")].into_iter().chain(
        CORRECTIONS
            .iter()
            .zip(corrections)
            .map(|((_, label), param)| text_box(label, param, "detect")),
    );
    let chosen = move || {
        vectors
            .get()
            .map(|file| small_button(format!("Remove {}", file.name()), move || vectors.set(None)))
    };
    let own_vectors = actions(vec![
        file_button("Use your own vectors (.npy)", move |file| vectors.set(Some(file))),
        chosen.into_any(),
    ]);
    view! {
        {drop_zone("Drop a folder of poems here, or choose them: text or TEI files, a zip, or a table of poem_id, pos and text", true, send)}
        {disclosure("Name, columns and vectors, to set before you drop", vec![controls(boxes.collect()), own_vectors])}
        {move || errand.busy.get().then(|| empty("Reading…"))}
        {errand.view()}
    }
    .into_any()
}

fn card(route: Route, collection: &CollectionSummary, list: Remote<CollectionList>) -> AnyView {
    let CollectionSummary { id, name, texts, lines, has_vectors, skipped, skipped_count, warnings } =
        collection.clone();
    let (errand, href, question) = (
        Errand::new(),
        route.with(&[("collection", &id)]),
        format!("Delete “{name}” from the server?"),
    );
    let delete = move || {
        if window().confirm_with_message(&question).unwrap_or(false) {
            errand.run(Request::delete(format!("/collections/{id}")), move |_| list.refresh());
        }
    };
    let rows =
        skipped.iter().map(|row| vec![Cell::count(row.line), Cell::text(&row.reason)]).collect();
    let skips = (skipped_count > 0).then(|| {
        disclosure(
            format!("{} skipped", counted(skipped_count, "row")),
            vec![table("Skipped rows", vec!["Line", "Reason"], rows)],
        )
    });
    view! {
        <article class="card">
            <h2>{name}</h2>
            <p class="soft">{format!("{}, {}{}", counted(texts, "text"), counted(lines, "line"), if has_vectors { ", with their own vectors" } else { "" })}</p>
            {warnings.into_iter().map(notice).collect_view()}
            {skips}
            <div class="actions"><a class="button small primary" href=href>"Browse"</a> {small_button("Delete", delete)}</div>
            {errand.view()}
        </article>
    }
    .into_any()
}
