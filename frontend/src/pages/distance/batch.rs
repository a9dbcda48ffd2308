//! Many references and hypotheses: a batch of lines, a table, or two transcripts.

use super::{counts::EditCounts, settings::DistanceParams};
use crate::{
    route::{Fields, Param, Route, fields, link, to_json, with_texts},
    save,
    server::{Remote, Request, Submission, debounced},
    widgets::{
        Actions, Cell, Controls, Correction, Corrections, DataTable, Feedback, HowItWasRead,
        Loaded, LongText, Notices, Select, SmallButton, fixed, is_refused,
    },
};
use leptos::prelude::*;
use paronym_core::{
    export::grouped,
    wire::{DistanceBatchReply, MeasuredHypothesis, Noted},
};
use serde_json::Value;
use std::sync::Arc;

const BATCH_LABEL: &str = "A spreadsheet with a reference and a hypothesis in each row. Or lines: \
    one that starts with R is a reference, and each H line below it is compared with it.";
const TABLE: &[Correction] = &[
    Correction::column("a_column", "First of each pair", "a"),
    Correction::column("b_column", "Second of each pair", "b"),
    Correction::header("batch_header"),
    Correction::delimiter("batch_delimiter"),
];
const ID_PLACES: &[(&str, &str)] = &[
    ("", "Detect"),
    ("first", "First on each line"),
    ("last", "Last, in brackets"),
    ("none", "None: pair by line"),
];
const COLUMNS: [&str; 7] =
    ["Line", "Reference", "Hypothesis", "Distance", "Substitutions", "Insertions", "Deletions"];
/// A distance links to its pair only if the URL is shorter than this.
const LONGEST_LINK: usize = 4000;

/// One text of references and hypotheses, and their distances.
#[component]
pub fn Batch(
    /// How to measure.
    params: DistanceParams,
) -> impl IntoView {
    let route = Route::current();
    let batch = route.long_param("batch", "R raining\nH rainy\nH training");
    let corrections = Corrections::new(TABLE, &|field| route.param(field, ""));
    let submission = Submission::new();
    let on_load = Callback::new(move |()| corrections.clear());

    let is_table = Memo::new(move |_| is_table(&batch.get()));
    let result = move || match is_table.get() {
        true => view! { <TableOfTexts batch corrections params /> }.into_any(),
        false => view! { <MarkedLines batch params /> }.into_any(),
    };

    view! {
        <LongText label=BATCH_LABEL param=batch rows=6 submission on_load />
        <Feedback submission />
        {result}
    }
}

/// Whether a text has columns, and does not mark its lines with R and H.
fn is_table(text: &str) -> bool {
    let has_line = |mark| text.lines().any(|line| line.split_whitespace().next() == Some(mark));
    text.contains(['\t', ',', ';', '|']) && !(has_line("R") && has_line("H"))
}

/// The distances of a batch whose lines start with R and H.
#[component]
fn MarkedLines(
    /// Holds the text.
    batch: Param,
    /// How to measure.
    params: DistanceParams,
) -> impl IntoView {
    let body = debounced(move || {
        let body = params.valid_json().filter(|_| !batch.is_empty())?;
        Some(with_texts(body, &[("batch", &batch.get())]))
    });

    view! {
        <Distances
            body
            params
            save_label="Save the batch with its distances"
            file_name="distances.txt"
        />
    }
}

/// How a table was read, and the distance in each of its rows.
#[component]
fn TableOfTexts(
    /// Holds the text.
    batch: Param,
    /// The corrections to how it is read.
    corrections: Corrections,
    /// How to measure.
    params: DistanceParams,
) -> impl IntoView {
    let body = debounced(move || {
        let mut body = params.valid_json()?;
        body.extend(corrections.json());
        Some(with_texts(body, &[("batch", &batch.get())]))
    });
    let remote = Remote::new(move || Some(Request::post("/preview/distances", body.get()?)));

    view! {
        <HowItWasRead remote corrections unit="pair" />
        <div hidden=move || is_refused(remote)>
            <Distances
                body
                params
                is_table=true
                save_label="Save the distances with their labels"
                file_name="distances.tsv"
            />
        </div>
    }
}

/// What was said and what was heard, and the distance of each utterance.
#[component]
pub fn Transcripts(
    /// How to measure.
    params: DistanceParams,
) -> impl IntoView {
    let route = Route::current();
    let said = route.long_param("reference", "the boat is late (u1)\nwe sail at dawn (u2)");
    let heard = route.long_param("hypothesis", "we sale at dawn (u2)\nthe goat is late (u1)");
    let ids = route.param("ids", "");
    let submission = Submission::new();
    let body = debounced(move || {
        let mut body = params.valid_json().filter(|_| !said.is_empty())?;
        body.extend(to_json(&[ids], &[]));
        Some(with_texts(body, &[("reference", &said.get()), ("hypothesis", &heard.get())]))
    });

    view! {
        <div class="two">
            <LongText label="What was said" param=said submission />
            <LongText label="What was heard" param=heard submission />
        </div>
        <Controls>
            <Select label="Ids" param=ids options=fixed(ID_PLACES) />
        </Controls>
        <Feedback submission />
        <Distances
            body
            params
            save_label="Save the distances with their ids"
            file_name="distances.tsv"
        />
    }
}

/// Asks the server for a batch's distances, and shows their totals and a table.
#[component]
fn Distances(
    /// The body of the request, if there is anything to ask.
    body: Signal<Option<Value>>,
    /// How to measure, for the link to each pair.
    params: DistanceParams,
    /// Whether the batch is a table. Only a hint about the units is then shown here.
    #[prop(optional)]
    is_table: bool,
    /// The text on the button that saves the server's own listing.
    save_label: &'static str,
    /// The name that the listing is saved under.
    file_name: &'static str,
) -> impl IntoView {
    let path = if is_table { "/distance/table" } else { "/distance/batch" };
    let remote = Remote::new(move || Some(Request::post(path, body.get()?)));
    let show = move |answer: Arc<Noted<DistanceBatchReply>>| {
        let hypotheses = &answer.reply.hypotheses;
        let leading = vec![("Hypotheses", grouped(hypotheses.len()))];
        let counts = answer.reply.summary.counts;
        let mut messages = answer.warnings.clone();
        messages.retain(|message| !is_table || message.contains("(--units"));

        let options = params.fields();
        let rows = hypotheses.iter().map(|line| cells(line, &options)).collect();
        let save = move || save::file(file_name, &answer.reply.text);
        view! {
            <Notices messages />
            <EditCounts leading counts />
            <DataTable name="Distances" columns=COLUMNS.into() rows is_wide=true />
            <Actions>
                <SmallButton label=save_label on_click=save />
            </Actions>
        }
    };
    view! { <Loaded remote children=show /> }
}

fn cells(line: &MeasuredHypothesis, options: &Fields) -> Vec<Cell> {
    let MeasuredHypothesis { reference, hypothesis, .. } = line;
    let texts = fields(&[("a", reference), ("b", hypothesis)]);
    let href = link("/distance", &[texts, options.clone()].concat());

    // An empty text would be left out of the URL, and the page would show its example instead.
    let mut distance = Cell::count(line.distance);
    if href.len() < LONGEST_LINK && !reference.is_empty() && !hypothesis.is_empty() {
        distance = distance.linked(&href);
    }

    let counts = line.summary.counts;
    vec![
        Cell::count(line.line),
        Cell::excerpt(reference),
        Cell::excerpt(hypothesis),
        distance,
        Cell::count(counts.substitutions),
        Cell::count(counts.insertions),
        Cell::count(counts.deletions),
    ]
}
