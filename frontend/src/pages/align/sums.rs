//! What one cell chose from.

use crate::widgets::signed;
use leptos::prelude::*;
use paronym_core::{
    Comparison,
    align::{Candidate, Mode, Step},
};

pub fn view(Comparison { a, b, matrix, .. }: &Comparison, [i, j]: [usize; 2]) -> AnyView {
    let value = matrix.value(i, j);
    let row = |&step: &Step| {
        let [down, across] = step.advance();
        let shown = |segments: &[String], at: usize, moves| {
            if moves == 1 && at > 0 { segments[at - 1].clone() } else { "–".to_owned() }
        };
        let (from, pair) = (
            ["↖ Diagonal", "← Left", "↑ Above"][step as usize],
            format!("{} with {}", shown(a, i, down), shown(b, j, across)),
        );
        let candidate = matrix.candidate(step, i, j);
        let is_best = candidate.is_some_and(|candidate| Some(candidate.total) == value);
        let sum = match candidate {
            Some(Candidate { from, score, total }) => signed(format!(
                "{from} {} {} = {total}",
                if score < 0 { '-' } else { '+' },
                score.abs()
            )),
            None if step.origin(i, j).is_none() => "off the edge".to_owned(),
            None => "not allowed".to_owned(),
        };
        view! {
            <tr class:best=is_best>
                <td>{from}</td><td class="ipa">{step.origin(i, j).map(|_| pair)}</td><td class="numeric">{sum}</td><td>{is_best.then_some("best")}</td>
            </tr>
        }
    };
    let verdict = match value {
        None => "No path may reach this cell.".to_owned(),
        Some(0) if matrix.predecessors(i, j).next().is_none() && matrix.mode() == Mode::Local => {
            "No sum is above 0, so an alignment may start afresh here.".to_owned()
        }
        Some(_) if matrix.predecessors(i, j).next().is_none() => {
            "An alignment may start here, with a score of 0.".to_owned()
        }
        Some(value) => format!(
            "The cell takes the best sum, {}, and its arrows point to where that came from.",
            signed(value)
        ),
    };
    view! {
        <h3>{format!("Row {i}, column {j}")}</h3>
        <table class="sums" aria-label="The three candidate sums"><tbody>{Step::ALL.iter().map(row).collect_view()}</tbody></table>
        <p class="soft">{verdict}</p>
    }
    .into_any()
}
