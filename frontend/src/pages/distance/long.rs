//! A pair that is too long to draw, which the server measures.

use super::{counts::EditCounts, settings::DistanceParams};
use crate::{
    route::{Param, with_texts},
    server::{Remote, Request, debounced},
    widgets::{Cell, DataTable, Loaded, Notices},
};
use leptos::prelude::*;
use paronym_core::{
    distance::Operation,
    export::{counted, grouped},
    wire::{DistanceReply, Edit, Noted},
};
use std::sync::Arc;

const LISTED_EDITS: usize = 1000;
const COLUMNS: [&str; 5] = ["In the first", "In the second", "Edit", "From", "To"];

/// Asks the server for the distance of two texts.
#[component]
pub fn LongPair(
    /// The first text.
    a: Param,
    /// The second text.
    b: Param,
    /// How to measure.
    params: DistanceParams,
) -> impl IntoView {
    let body = debounced(move || {
        let mut body = params.valid_json()?;
        body.insert("edits".into(), LISTED_EDITS.into());
        Some(with_texts(body, &[("a", &a.get()), ("b", &b.get())]))
    });
    let remote = Remote::new(move || Some(Request::post("/distance", body.get()?)));

    view! {
        <Loaded remote let:answer>
            <Edits answer />
        </Loaded>
    }
}

/// The distance, and a table of the first edits.
#[component]
fn Edits(
    /// The server's reply.
    answer: Arc<Noted<DistanceReply>>,
) -> impl IntoView {
    let reply = &answer.reply;
    let leading = vec![("Distance", grouped(reply.distance))];
    let counts = reply.summary.map(|summary| summary.counts).unwrap_or_default();
    let edits = reply.edits.as_deref().unwrap_or_default();

    let mut explanation = format!(
        "{} against {} are too many to draw, so the server measured them.",
        grouped(reply.lengths[0]),
        counted(reply.lengths[1], "unit"),
    );
    if edits.len() == LISTED_EDITS {
        explanation += " The first 1,000 edits are listed; the command line gives them all.";
    }
    let table = (!edits.is_empty()).then(|| {
        let rows = edits.iter().map(cells).collect();
        view! { <DataTable name="Edits" columns=COLUMNS.into() rows /> }
    });

    view! {
        <Notices messages=answer.warnings.clone() />
        <section class="card" aria-label="Alignment">
            <EditCounts leading counts />
            <p class="soft">{explanation}</p>
        </section>
        {table}
    }
}

fn cells(edit: &Edit) -> Vec<Cell> {
    let name = match edit.operation {
        Operation::Insertion => "insertion",
        Operation::Deletion => "deletion",
        _ => "substitution",
    };
    let with_visible_spaces = |text: &str| text.replace(' ', "␣").replace('\n', "↵");
    vec![
        Cell::count(edit.start[0] + 1),
        Cell::count(edit.start[1] + 1),
        Cell::text(name),
        Cell::excerpt(&with_visible_spaces(&edit.a)),
        Cell::excerpt(&with_visible_spaces(&edit.b)),
    ]
}
