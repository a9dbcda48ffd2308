//! Many references and hypotheses: a batch of lines, or two transcripts.

use super::{Form, summary};
use crate::{
    api::Request,
    remote::{Errand, Remote, settled},
    route::{Route, fields, filled, link, to_json, with_texts},
    save,
    widgets::{Cell, actions, controls, fixed_choice, long_text, notice, small_button, table},
};
use leptos::prelude::*;
use paronym_core::{
    export::grouped,
    wire::{DistanceBatchReply, MeasuredHypothesis, Noted},
};
use serde_json::Value;

pub fn view(route: Route, form: Form) -> AnyView {
    let errand = Errand::new();
    let text = route.roomy_param("batch", "R raining\nH rainy\nH training");
    let body = settled(move || {
        Some(with_texts(form.json().filter(|_| text.size() > 0)?, &[("batch", &text.get())]))
    });
    let label =
        "A line that starts with R is a reference, and each H line below it is compared with it.";
    let result = result(body, form, "Save the batch with its distances", "distances.txt");
    (long_text(label, "text", text, 6, errand), errand.view(), result).into_any()
}

pub fn transcripts(route: Route, form: Form) -> AnyView {
    let errand = Errand::new();
    let said = route.roomy_param("reference", "the boat is late (u1)\nwe sail at dawn (u2)");
    let heard = route.roomy_param("hypothesis", "we sale at dawn (u2)\nthe goat is late (u1)");
    let ids = route.param("ids", "");
    let body = settled(move || {
        let mut body = form.json().filter(|_| said.size() > 0)?;
        body.extend(to_json(&[ids], &[]));
        Some(with_texts(body, &[("reference", &said.get()), ("hypothesis", &heard.get())]))
    });
    let places = [
        ("", "Detect"),
        ("first", "First on each line"),
        ("last", "Last, in brackets"),
        ("none", "None: pair by line"),
    ];
    view! {
        <div class="two">{long_text("What was said", "text", said, 5, errand)} {long_text("What was heard", "text", heard, 5, errand)}</div>
        {controls(vec![fixed_choice("Ids", ids, &places)])}
        {errand.view()}
        {result(body, form, "Save the distances with their ids", "distances.tsv")}
    }
    .into_any()
}

fn result(
    body: Signal<Option<Value>>,
    form: Form,
    save_label: &'static str,
    file_name: &'static str,
) -> AnyView {
    let answer = Remote::<Noted<DistanceBatchReply>>::new(move || {
        body.get().map(|body| Request::post("/distance/batch", body))
    });
    answer.view(move |answer| {
        let reply = &answer.reply;
        let settings = untrack(|| filled(&form.params));
        let row = |line: &MeasuredHypothesis| {
            let pair = link(
                "/distance",
                &fields(&[("a", &line.reference), ("b", &line.hypothesis)], settings.clone()),
            );
            let is_linkable =
                pair.len() < 4000 && !line.reference.is_empty() && !line.hypothesis.is_empty();
            let distance = Cell::count(line.distance);
            let counts = line.summary.counts;
            let mut cells = vec![
                Cell::count(line.line),
                Cell::excerpt(&line.reference),
                Cell::excerpt(&line.hypothesis),
            ];
            cells.push(if is_linkable { distance.linked(&pair) } else { distance });
            cells.extend(
                [counts.substitutions, counts.insertions, counts.deletions].map(Cell::count),
            );
            cells
        };
        let head = vec![
            "Line",
            "Reference",
            "Hypothesis",
            "Distance",
            "Substitutions",
            "Insertions",
            "Deletions",
        ];
        let rows = table("Distances", head, reply.hypotheses.iter().map(row).collect());
        let totals =
            summary(vec![("Hypotheses", grouped(reply.hypotheses.len()))], reply.summary.counts);
        let notices = answer.warnings.iter().map(notice).collect_view();
        let save = small_button(save_label, move || save::file(file_name, &answer.reply.text));
        (notices, totals, rows, actions(vec![save])).into_any()
    })
}
