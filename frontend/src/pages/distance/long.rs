//! A pair that is too long for a table, which the server measures.

use super::{Form, summary};
use crate::{
    api::Request,
    remote::{Remote, settled},
    route::{Param, with_texts},
    widgets::{Cell, notice, table},
};
use leptos::prelude::*;
use paronym_core::{
    distance::Operation,
    export::{counted, grouped},
    wire::{DistanceReply, Edit, Noted},
};

const LISTED_EDITS: usize = 1000;

pub fn view([a, b]: [Param; 2], form: Form) -> AnyView {
    let body = settled(move || {
        let mut body = form.json()?;
        body.insert("edits".into(), LISTED_EDITS.into());
        Some(with_texts(body, &[("a", &a.get()), ("b", &b.get())]))
    });
    let reply = Remote::<Noted<DistanceReply>>::new(move || {
        body.get().map(|body| Request::post("/distance", body))
    });
    reply.view(move |answer| {
        let result = &answer.reply;
        let (edits, [a, b]) = (result.edits.as_deref().unwrap_or_default(), result.lengths);
        let row = |edit: &Edit| {
            let name = match edit.operation {
                Operation::Insertion => "insertion",
                Operation::Deletion => "deletion",
                _ => "substitution",
            };
            let [from, to] = [&edit.a, &edit.b].map(|text| Cell::excerpt(&text.replace(' ', "␣").replace('\n', "↵")));
            vec![Cell::count(edit.start[0] + 1), Cell::count(edit.start[1] + 1), Cell::text(name), from, to]
        };
        let listed = if edits.len() == LISTED_EDITS { " The first 1,000 edits are listed; the command line gives them all." } else { "" };
        view! {
            {answer.warnings.iter().map(notice).collect_view()}
            <section class="card" aria-label="Alignment" class:stale=move || reply.is_waiting()>
                {summary(vec![("Distance", grouped(result.distance))], result.summary.map(|summary| summary.counts).unwrap_or_default())}
                <p class="soft">{format!("{} against {} are too many to draw, so the server measured them.{}", grouped(a), counted(b, "unit"), listed)}</p>
            </section>
            {(!edits.is_empty()).then(|| table("Edits", vec!["In the first", "In the second", "Edit", "From", "To"], edits.iter().map(row).collect()))}
        }
        .into_any()
    })
}
