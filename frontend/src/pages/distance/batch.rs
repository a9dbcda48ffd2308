//! References and hypotheses, a line each.

use super::{Form, summary};
use crate::{
    api::Request,
    remote::{Errand, Remote, settled},
    route::{Route, fields, filled, link, with_texts},
    save,
    widgets::{Cell, actions, long_text, small_button, table},
};
use leptos::prelude::*;
use paronym_core::{
    export::grouped,
    wire::{DistanceBatchReply, MeasuredHypothesis},
};

pub fn view(route: Route, form: Form) -> AnyView {
    let (text, errand) = (route.roomy_param("batch", "R raining\nH rainy\nH training"), Errand::new());
    let body = settled(move || {
        Some(with_texts(form.json().filter(|_| text.size() > 0)?, &[("batch", &text.get())]))
    });
    let result = Remote::<DistanceBatchReply>::new(move || {
        body.get().map(|body| Request::post("/distance/batch", body))
    })
    .view(move |reply| {
        let settings = untrack(|| filled(&form.params));
        let row = |line: &MeasuredHypothesis| {
            let pair = link(
                "/distance",
                &fields(&[("a", &line.reference), ("b", &line.hypothesis)], settings.clone()),
            );
            let is_linkable = pair.len() < 4000 && !line.reference.is_empty() && !line.hypothesis.is_empty();
            let (distance, counts) = (Cell::count(line.distance), line.summary.counts);
            let mut cells =
                vec![Cell::count(line.line), Cell::excerpt(&line.reference), Cell::excerpt(&line.hypothesis)];
            cells.push(if is_linkable { distance.linked(&pair) } else { distance });
            cells.extend([counts.substitutions, counts.insertions, counts.deletions].map(Cell::count));
            cells
        };
        let head =
            vec!["Line", "Reference", "Hypothesis", "Distance", "Substitutions", "Insertions", "Deletions"];
        let rows = table("Distances", head, reply.hypotheses.iter().map(row).collect());
        let totals = summary(vec![("Hypotheses", grouped(reply.hypotheses.len()))], reply.summary.counts);
        (
            totals,
            rows,
            actions(vec![small_button("Save the batch with its distances", move || {
                save::file("distances.txt", &reply.text)
            })]),
        )
            .into_any()
    });
    (
        long_text(
            "A line that starts with R is a reference, and each H line below it is compared with it.",
            text,
            6,
            errand,
        ),
        errand.view(),
        result,
    )
        .into_any()
}
