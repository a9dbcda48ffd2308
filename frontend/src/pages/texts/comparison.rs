//! Two texts side by side, with their heat map.

use super::collection::{SCORE_COLUMNS, scores_in_order};
use crate::{
    route::Route,
    save,
    widgets::{
        Actions, Checkbox, Figures, Glossary, Notice, SavePicture, SmallButton, Status,
        cosine_heat_map, inner_markup, plain_label,
    },
};
use leptos::prelude::*;
use paronym_core::{markup, markup::Markup, wire::TextComparison};
use std::sync::Arc;

const TOO_LARGE: &str =
    "The heat map has over 250,000 cells, so the alignment is shown without it.";

/// A line's number and text, the weight, and the other line's number and text. Any may be empty.
type Row = [String; 5];

/// The scores of two texts, their aligned lines and their heat map.
#[component]
pub fn ComparedTexts(
    /// The texts and their alignment.
    comparison: Arc<TextComparison>,
    /// The heading over each text.
    names: [String; 2],
) -> impl IntoView {
    if comparison.texts.iter().all(Vec::is_empty) {
        return view! { <Status message="Give two texts to see them aligned." /> }.into_any();
    }

    let only_aligned = Route::current().param("only_aligned", "");
    let scores = SCORE_COLUMNS.into_iter().zip(scores_in_order(comparison.alignment.scores));
    let items = scores.map(|(name, score)| (plain_label(name), format!("{score:.2}"))).collect();

    view! {
        <Figures items />
        <Glossary names=SCORE_COLUMNS.map(str::to_owned).into() />
        <Checkbox label="Show only the aligned lines" param=only_aligned />
        <div class="beside verses" class:abridged=move || only_aligned.is_on()>
            <AlignedLines rows=rows(&comparison) names />
            <aside aria-label="Heat map">
                <HeatMap comparison />
            </aside>
        </div>
    }
    .into_any()
}

/// The two texts in a table, with aligned lines level.
#[component]
fn AlignedLines(
    /// The table's rows.
    rows: Vec<Row>,
    /// The heading over each text.
    names: [String; 2],
) -> impl IntoView {
    let body = Signal::stored(rows.iter().map(row_markup).collect());
    let [first, second] = names.clone();
    let save = move || {
        let header = ["line1", &names[0], "weight", "line2", &names[1]].map(str::to_owned);
        let mut lines = vec![header.to_vec()];
        lines.extend(rows.iter().map(|row| row.to_vec()));
        save::csv("lines.csv", &lines);
    };

    view! {
        <div>
            <div class="scroll" tabindex="0" role="group" aria-label="Aligned lines">
                <table aria-label="Aligned lines">
                    <thead>
                        <tr>
                            <th colspan="2">{first}</th>
                            <th>"Alike"</th>
                            <th colspan="2">{second}</th>
                        </tr>
                    </thead>
                    <tbody {..inner_markup(body)} />
                </table>
            </div>
            <Actions>
                <SmallButton label="Save as CSV" on_click=save />
            </Actions>
        </div>
    }
}

/// How alike each line of one text is to each of the other.
#[component]
fn HeatMap(
    /// The texts and their alignment.
    comparison: Arc<TextComparison>,
) -> impl IntoView {
    let Some(cosines) = &comparison.cosines else {
        return view! { <Notice message=TOO_LARGE /> }.into_any();
    };
    let aligned = comparison.alignment.lines.iter().map(|pair| pair.positions);
    let picture = Signal::stored(cosine_heat_map(cosines, aligned));

    view! {
        <div
            class="scroll"
            tabindex="0"
            role="img"
            aria-label="Heat map of the lines' cosines"
            {..inner_markup(picture)}
        />
        <p class="caption">
            "Rows are lines of the first text, and columns of the second. \
            The stronger the blue, the more alike they are. A dot marks each aligned pair."
        </p>
        <Actions>
            <SavePicture name="heat-map" picture />
        </Actions>
    }
    .into_any()
}

/// A row for each aligned pair. The lines between two pairs also share rows, to save room.
fn rows(comparison: &TextComparison) -> Vec<Row> {
    let [a, b] = &comparison.texts;
    let numbered = |text: &[String], at: Option<usize>| {
        at.map(|at| ((at + 1).to_string(), text[at].clone())).unwrap_or_default()
    };
    let row = |i, j, weight: String| {
        let (a_number, a_line) = numbered(a, i);
        let (b_number, b_line) = numbered(b, j);
        [a_number, a_line, weight, b_number, b_line]
    };
    let unaligned = |from: [usize; 2], to: [usize; 2]| {
        let count = (to[0] - from[0]).max(to[1] - from[1]);
        let line = move |side: usize, at| (from[side]..to[side]).nth(at);
        (0..count).map(move |at| row(line(0, at), line(1, at), String::new()))
    };

    let mut rows = Vec::new();
    let mut next = [0, 0];
    for pair in &comparison.alignment.lines {
        let [i, j] = pair.positions.map(|at| at as usize);
        rows.extend(unaligned(next, [i, j]));
        rows.push(row(Some(i), Some(j), format!("{:.2}", pair.weight)));
        next = [i + 1, j + 1];
    }
    rows.extend(unaligned(next, [a.len(), b.len()]));
    rows
}

fn row_markup([a_number, a_line, weight, b_number, b_line]: &Row) -> Markup {
    markup!(
        "<tr class=\"{class}\">\
         <td class=\"numeric\">{a_number}</td><td class=\"word\">{a_line}</td>\
         <td class=\"weight\">{weight}</td>\
         <td class=\"numeric\">{b_number}</td><td class=\"word\">{b_line}</td></tr>",
        class = if weight.is_empty() { "alone" } else { "paired" },
        a_number,
        a_line,
        weight,
        b_number,
        b_line,
    )
}
