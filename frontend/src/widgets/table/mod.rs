//! A table that can be sorted and saved as CSV.

mod cell;
mod glossary;

pub use cell::Cell;
pub use glossary::{Glossary, plain_label};

use super::{
    controls::{Actions, SmallButton},
    text::{inner_markup, with_controls},
};
use crate::save;
use leptos::prelude::*;
use paronym_core::{export::grouped, markup, markup::Markup, wire::SkippedRow};

/// Rows shown at first, and added by each press of "Show more".
const PAGE: usize = 200;

#[derive(Clone, Copy)]
struct Sorting {
    column: usize,
    is_descending: bool,
}

/// A table that is sorted by a click on a heading.
#[component]
pub fn DataTable(
    /// Labels the table, and names its file.
    name: &'static str,
    /// The heading of each column, or its name in files if the glossary has a label for that.
    columns: Vec<&'static str>,
    /// Further columns, whose names are saved just as they are.
    #[prop(optional)]
    named: Vec<String>,
    /// The rows, each with a cell for every column.
    rows: Vec<Vec<Cell>>,
    /// Whether it has so many columns that a narrow screen shows each row as a card.
    #[prop(optional)]
    is_wide: bool,
    /// Whether it has only a few rows to check by, which are not worth saving.
    #[prop(optional)]
    is_excerpt: bool,
) -> impl IntoView {
    let mut header: Vec<String> =
        columns.iter().map(|label| label.to_lowercase().replace(' ', "_")).collect();
    header.extend(named.iter().cloned());
    let columns: Vec<String> = columns.into_iter().map(str::to_owned).chain(named).collect();
    let has_number = |column: usize| rows.iter().any(|row| row[column].number.is_some());
    let is_numeric: Vec<bool> = (0..columns.len()).map(has_number).collect();
    let class = |(name, &is_numeric): (&String, &bool)| match &**name {
        "homophones" | "neighbours" | "note" => "long",
        _ if is_numeric => "numeric",
        _ => "",
    };
    let classes: Vec<&str> = columns.iter().zip(&is_numeric).map(class).collect();
    let row_count = rows.len();

    let rows = RwSignal::new(rows);
    let shown_count = RwSignal::new(PAGE);
    let sorting = RwSignal::new(None::<Sorting>);

    let heading = |(column, name): (usize, &String)| {
        let is_numeric = is_numeric[column];
        let own_sorting = move || sorting.get().filter(|sorting| sorting.column == column);
        let direction =
            move || Some(if own_sorting()?.is_descending { "descending" } else { "ascending" });
        // The first click puts large numbers or early letters on top, and the next reverses that.
        let sort = move |_| {
            let is_descending = own_sorting().map_or(is_numeric, |last| !last.is_descending);
            let next = Sorting { column, is_descending };
            sorting.set(Some(next));
            rows.update(|rows| sort_rows(rows, next));
        };
        view! {
            <th class=classes[column] aria-sort=direction>
                <button type="button" title=glossary::explanation(name) on:click=sort>
                    {plain_label(name).to_owned()}
                </button>
            </th>
        }
    };
    let headings = columns.iter().enumerate().map(heading).collect_view();

    let labels: Vec<String> = columns.iter().map(|name| plain_label(name).to_owned()).collect();
    let body = Signal::derive(move || {
        let rows = rows.read();
        let shown = rows.iter().take(shown_count.get());
        shown.map(|row| row_markup(row, &labels, &classes)).collect()
    });
    let more_button = move || {
        let label = format!("Show more of the {}", grouped(row_count));
        let show_more = move || shown_count.update(|count| *count += PAGE);
        (shown_count.get() < row_count).then(|| view! { <SmallButton label on_click=show_more /> })
    };
    let save = move || save_csv(name, &header, &rows.read());
    let save_button =
        (!is_excerpt).then(|| view! { <SmallButton label="Save as CSV" on_click=save /> });

    view! {
        <div class="scroll" tabindex="0" role="group" aria-label=name>
            <table aria-label=name class:wide=is_wide>
                <thead><tr>{headings}</tr></thead>
                <tbody {..inner_markup(body)} />
            </table>
        </div>
        <Actions>
            {more_button}
            {save_button}
        </Actions>
        <Glossary names=columns />
    }
}

/// The rows of a file that could not be read.
#[component]
pub fn SkippedRows(
    /// Each row's line, and why it was skipped.
    skipped: Vec<SkippedRow>,
) -> impl IntoView {
    let cells =
        |row: &SkippedRow| vec![Cell::count(row.line), Cell::text(&with_controls(&row.reason))];
    let rows = skipped.iter().map(cells).collect();
    view! { <DataTable name="Skipped rows" columns=vec!["Line", "Reason"] rows /> }
}

fn sort_rows(rows: &mut [Vec<Cell>], Sorting { column, is_descending }: Sorting) {
    rows.sort_by(|a, b| {
        let order = a[column].compare(&b[column]);
        if is_descending { order.reverse() } else { order }
    });
}

/// Each cell carries its label, which the style sheet shows where the headings are out of line.
fn row_markup(row: &[Cell], labels: &[String], classes: &[&str]) -> Markup {
    let cell = |(column, cell): (usize, &Cell)| {
        markup!(
            r#"<td class="{class}" data-label="{label}">{content}</td>"#,
            class = classes[column],
            label = labels[column],
            content = cell.markup,
        )
    };
    let cells: Markup = row.iter().enumerate().map(cell).collect();
    markup!("<tr>{cells}</tr>", cells)
}

fn save_csv(name: &str, header: &[String], rows: &[Vec<Cell>]) {
    let mut lines = vec![header.to_vec()];
    for row in rows {
        lines.push(row.iter().map(|cell| cell.text.clone()).collect());
    }
    save::csv(&format!("{}.csv", name.to_lowercase().replace(' ', "-")), &lines);
}
