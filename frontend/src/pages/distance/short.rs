//! A pair that is measured in the browser, with its tables.

use super::summary;
use crate::{
    route::Param,
    save,
    widgets::{
        Cell, MatrixPicture, TiePager, WHOLE, actions, copy_buttons, disclosure, legend,
        small_button, still_frame, strip, table,
    },
};
use leptos::prelude::*;
use paronym_core::{
    align::{Path, TieOrder},
    distance::{Operation, Table, TextPair, operations},
    export::grouped,
    wire::DistanceOptions,
};
use std::sync::Arc;

struct Measured {
    pair: Arc<TextPair>,
    units: [Vec<String>; 2],
    table: Table,
    ties: TieOrder,
}

/// What a table shows in a cell.
type Label = fn(&Measured, [usize; 2]) -> String;

impl Measured {
    fn value(&self, [i, j]: [usize; 2]) -> String {
        self.table.value(i, j).to_string()
    }

    fn operations(&self, [i, j]: [usize; 2]) -> String {
        let letter = |operation| match operation {
            Operation::Match => 'M',
            Operation::Substitution => 'S',
            Operation::Insertion => 'I',
            Operation::Deletion => 'D',
        };
        self.table.operations(i, j, self.ties).map(letter).collect()
    }

    fn rows(&self, label: Label) -> Vec<Vec<String>> {
        let [a, b] = self.units.each_ref().map(|units| [&[String::new()], &units[..]].concat());
        let row = |(i, unit): (usize, &String)| {
            [unit.clone()].into_iter().chain((0..b.len()).map(|j| label(self, [i, j]))).collect()
        };
        [[&[String::new()], &b[..]].concat()]
            .into_iter()
            .chain(a.iter().enumerate().map(row))
            .collect()
    }

    /// The units with each match spelt alike, since one may differ in case.
    fn matched(&self, path: &Path) -> [Vec<String>; 2] {
        let mut units = self.units.clone();
        for column in path.columns() {
            if let [Some(i), Some(j)] = column
                && self.pair.a()[i] == self.pair.b()[j]
            {
                units[1][j] = units[0][i].clone();
            }
        }
        units
    }
}

pub fn view(input: Memo<Option<(Arc<TextPair>, DistanceOptions)>>, tie: Param) -> AnyView {
    let measure = move |_: Option<&_>| {
        let (pair, settings) = input.get()?;
        let table = Table::new(pair.a(), pair.b(), settings.costs().ok()?).ok()?;
        let units = pair.units().map(|units| units.map(str::to_owned).collect());
        Some(Arc::new(Measured { pair, units, table, ties: settings.ties.unwrap_or_default() }))
    };
    let measured = Memo::new_with_compare(measure, |_, _| true);
    let count = Memo::new(move |_| {
        measured
            .get()
            .map(|measured| measured.table.optimal_count().to_string())
            .unwrap_or_default()
    });
    let pager = TiePager::new(tie, count);
    let path = Memo::new(move |_| {
        measured
            .get()
            .and_then(|measured| measured.table.alignments(measured.ties).nth(pager.page() - 1))
    });
    let shown = move || measured.get().zip(path.get());

    let result = move || {
        let (measured, path) = shown()?;
        let (counts, [a, b]) = (
            operations(measured.pair.a(), measured.pair.b(), &path).collect(),
            measured.matched(&path),
        );
        let first = vec![
            ("Distance", grouped(measured.table.distance())),
            ("Cheapest alignments", pager.count()),
        ];
        Some((
            strip(
                &a,
                &b,
                &path,
                None,
                path.steps.len() > 24 || a.iter().any(|unit| unit.len() > 4),
            ),
            summary(first, counts),
        ))
    };
    let rows = move || {
        shown().map(|(measured, path)| {
            measured
                .pair
                .rows(&path)
                .map(|row| row.into_iter().map(|unit| unit.map(str::to_owned)).collect())
        })
    };
    let grid = move |name: &'static str, file: &'static str, label: Label| {
        let draw = Callback::new(move |window| {
            let Some((measured, path)) = shown() else { return String::new() };
            let [a, b] = measured.matched(&path);
            MatrixPicture {
                label: &|cell, _| label(&measured, cell),
                ..MatrixPicture::new([&a, &b], measured.table.matrix(), &path)
            }
            .svg(window)
        });
        let buttons = vec![
            small_button("Save as SVG", move || {
                save::svg(&format!("{file}.svg"), &draw.run(WHOLE))
            }),
            small_button("Save as CSV", move || {
                _ = measured
                    .get()
                    .inspect(|measured| save::csv(&format!("{file}.csv"), &measured.rows(label)))
            }),
        ];
        view! { <section aria-label=name><h2>{name}</h2> {still_frame(name, draw)} {actions(buttons)}</section> }
    };
    let orders = move || {
        let measured = measured.get()?;
        let row = |order: TieOrder| {
            let rows = measured.pair.rows(&measured.table.preferred(order));
            let [a, b] = rows.map(|row| {
                Cell::ipa(
                    &row.into_iter().map(|unit| unit.unwrap_or("–")).collect::<Vec<_>>().join(" "),
                )
            });
            vec![Cell::text(order.to_string().replace(',', ", ")), a, b]
        };
        Some(table(
            "Tie orders",
            vec!["Tie order", "First text", "Second text"],
            TieOrder::all().map(row).into(),
        ))
    };
    view! {
        <section class="card" aria-label="Alignment">{result} {pager.view()} {legend()} {actions(vec![copy_buttons(rows)])}</section>
        {disclosure("How the tie order changes the alignment", vec![orders.into_any()])}
        <div class="two">{grid("Table of values", "values", Measured::value)} {grid("Table of operations", "operations", Measured::operations)}</div>
        <p class="caption">"M is a match, S a substitution, I an insertion and D a deletion. Where several reach a cell, the preferred one comes first."</p>
    }
    .into_any()
}
