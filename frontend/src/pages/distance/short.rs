//! A pair that is measured in the browser, with its tables.

use super::{
    counts::EditCounts,
    measured::{CellLabel, Measured},
};
use crate::{
    route::Param,
    save,
    widgets::{
        Actions, Cell, CopyButtons, DataTable, Disclosure, Legend, ReadOnlyGridFrame, SavePicture,
        SmallButton, Strip, TiePager, Ties, WHOLE, tie_order_label,
    },
};
use leptos::prelude::*;
use paronym_core::{
    align::{Path, TieOrder},
    distance::{TextPair, operations},
    export::{decimal, grouped},
    wire::DistanceOptions,
};
use std::sync::Arc;

/// A measured pair and the one of its cheapest alignments that is on show.
type Shown = Signal<Option<(Arc<Measured>, Path)>>;

/// The alignment of two short texts, and their tables of values and of operations.
#[component]
pub fn ShortPair(
    /// The texts, split into units, and how to measure them.
    input: Memo<Option<(Arc<TextPair>, DistanceOptions)>>,
    /// Holds which of the cheapest alignments is on show.
    tie: Param,
) -> impl IntoView {
    let measure = move |_: Option<&_>| {
        let (pair, options) = input.get()?;
        Measured::new(pair, &options).map(Arc::new)
    };
    let measured = Memo::new_with_compare(measure, |_, _| true);
    let tie_count = Memo::new(move |_| match measured.get() {
        Some(measured) => decimal(&measured.table.optimal_count()),
        None => String::new(),
    });
    let ties = Ties::new(tie, tie_count);
    let path = Memo::new(move |_| {
        let measured = measured.get()?;
        measured.table.alignments(measured.tie_order).nth(ties.page() - 1)
    });
    let shown = Signal::derive(move || measured.get().zip(path.get()));

    view! {
        <AlignmentCard shown ties />
        <Disclosure title="How the tie order changes the alignment">
            {move || measured.get().map(|measured| view! { <TieOrderTable measured /> })}
        </Disclosure>
        <div class="two">
            <CostTable name="Table of values" file="values" shown label=Measured::value />
            <CostTable
                name="Table of operations"
                file="operations"
                shown
                label=Measured::operations
            />
        </div>
        <p class="caption">
            "M is a match, S a substitution, I an insertion and D a deletion. \
            Where several reach a cell, the preferred one comes first."
        </p>
    }
}

/// The alignment as two rows, with its counts.
#[component]
fn AlignmentCard(
    /// The pair and its alignment.
    shown: Shown,
    /// All the cheapest alignments.
    ties: Ties,
) -> impl IntoView {
    let result = move || {
        let (measured, path) = shown.get()?;
        let counts = operations(measured.pair.a(), measured.pair.b(), &path).collect();
        let leading = vec![
            ("Distance", grouped(measured.table.distance())),
            ("Cheapest alignments", ties.count()),
        ];
        Some(view! {
            <Strip picture=measured.strip(&path) />
            <EditCounts leading counts />
        })
    };
    let rows = Signal::derive(move || {
        let (measured, path) = shown.get()?;
        let owned = |unit: Option<&str>| unit.map(str::to_owned);
        Some(measured.pair.rows(&path).map(|row| row.into_iter().map(owned).collect()))
    });

    view! {
        <section class="card" aria-label="Alignment">
            {result}
            <TiePager ties />
            <Legend />
            <Actions>
                <CopyButtons rows />
            </Actions>
        </section>
    }
}

/// The alignment that each tie order prefers.
#[component]
fn TieOrderTable(
    /// The pair.
    measured: Arc<Measured>,
) -> impl IntoView {
    let spaced = |units: Vec<Option<&str>>| {
        let units: Vec<&str> = units.into_iter().map(|unit| unit.unwrap_or("–")).collect();
        Cell::ipa(&units.join(" "))
    };
    let row = |order: TieOrder| {
        let [a, b] = measured.pair.rows(&measured.table.preferred(order)).map(spaced);
        vec![Cell::text(&tie_order_label(order)), a, b]
    };
    let rows = TieOrder::all().map(row).into();
    let columns = vec!["Tie order", "First text", "Second text"];
    view! { <DataTable name="Tie orders" columns rows /> }
}

/// The table that the distance is worked out in, with buttons to save it.
#[component]
fn CostTable(
    /// Its heading.
    name: &'static str,
    /// The name of its files, without an ending.
    file: &'static str,
    /// The pair and its alignment.
    shown: Shown,
    /// What to write in each cell.
    label: CellLabel,
) -> impl IntoView {
    let draw = Callback::new(move |window| {
        shown.get().map(|(measured, path)| measured.svg(&path, label, window)).unwrap_or_default()
    });
    let save_csv = move || {
        if let Some((measured, _)) = shown.get() {
            save::csv(&format!("{file}.csv"), &measured.csv_rows(label));
        }
    };

    view! {
        <section aria-label=name>
            <h2>{name}</h2>
            <ReadOnlyGridFrame label=name draw />
            <Actions>
                <SavePicture name=file picture=Signal::derive(move || draw.run(WHOLE)) />
                <SmallButton label="Save as CSV" on_click=save_csv />
            </Actions>
        </section>
    }
}
