//! The three sums that one cell of the matrix chose from.

use crate::widgets::signed;
use leptos::prelude::*;
use paronym_core::{
    Comparison,
    align::{Candidate, Mode, Step},
};
use std::sync::Arc;

/// Explains the value of a cell.
#[component]
pub fn Sums(
    /// The words and their matrix.
    comparison: Arc<Comparison>,
    /// The row and the column.
    cell: [usize; 2],
) -> impl IntoView {
    let [i, j] = cell;
    let row = |&step: &Step| view! { <SumRow comparison=Arc::clone(&comparison) cell step /> };

    view! {
        <h3>{format!("Row {i}, column {j}")}</h3>
        <table class="sums" aria-label="The three candidate sums">
            <tbody>{Step::ALL.iter().map(row).collect_view()}</tbody>
        </table>
        <p class="soft">{conclusion(&comparison, cell)}</p>
    }
}

/// The sum for one way into a cell.
#[component]
fn SumRow(
    /// The words and their matrix.
    comparison: Arc<Comparison>,
    /// The row and the column.
    cell: [usize; 2],
    /// The way in.
    step: Step,
) -> impl IntoView {
    let Comparison { a, b, matrix, .. } = &*comparison;
    let [i, j] = cell;

    let direction = match step {
        Step::Substitution => "↖ Diagonal",
        Step::Insertion => "← Left",
        Step::Deletion => "↑ Above",
    };
    let pair = step.origin(i, j).map(|_| match step {
        Step::Substitution => format!("{} with {}", a[i - 1], b[j - 1]),
        Step::Insertion => format!("– with {}", b[j - 1]),
        Step::Deletion => format!("{} with –", a[i - 1]),
    });

    let candidate = matrix.candidate(step, i, j);
    let is_best = candidate.is_some_and(|candidate| Some(candidate.total) == matrix.value(i, j));
    let sum = match candidate {
        Some(Candidate { from, score, total }) => {
            let operator = if score < 0 { '-' } else { '+' };
            signed(format!("{from} {operator} {} = {total}", score.abs()))
        }
        None if pair.is_none() => "off the edge".to_owned(),
        None => "not allowed".to_owned(),
    };

    view! {
        <tr class:best=is_best>
            <td>{direction}</td>
            <td class="ipa">{pair}</td>
            <td class="numeric">{sum}</td>
            <td>{is_best.then_some("best")}</td>
        </tr>
    }
}

/// What the cell makes of its sums.
fn conclusion(Comparison { matrix, .. }: &Comparison, [i, j]: [usize; 2]) -> String {
    let Some(value) = matrix.value(i, j) else { return "No path may reach this cell.".to_owned() };

    if matrix.predecessors(i, j).next().is_some() {
        let value = signed(value);
        format!(
            "The cell takes the best sum, {value}, and its arrows point to where that came from."
        )
    } else if value == 0 && matrix.mode() == Mode::Local {
        "No sum is above 0, so an alignment may start afresh here.".to_owned()
    } else {
        "An alignment may start here, with a score of 0.".to_owned()
    }
}
