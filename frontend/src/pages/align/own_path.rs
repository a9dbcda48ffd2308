//! A path that a learner draws through the matrix.

use crate::widgets::{Figures, Strip, StripPicture, signed};
use leptos::prelude::*;
use paronym_core::{
    Comparison,
    align::{Mode, Path, Step},
};
use std::sync::Arc;

/// A path with no steps yet, as the URL writes it.
pub const EMPTY_PATH: &str = "0.0-";

/// Reads a cell as the URL writes it: `2.3`.
pub fn parse_cell(text: &str) -> Option<[usize; 2]> {
    let (i, j) = text.split_once('.')?;
    Some([i.parse::<u32>().ok()? as usize, j.parse::<u32>().ok()? as usize])
}

/// Writes a cell for the URL.
pub fn write_cell([i, j]: [usize; 2]) -> String {
    format!("{i}.{j}")
}

/// Reads a path as the URL writes it: the first cell, a dash and a letter a step, as in `0.0-ssd`.
pub fn parse_path(text: &str) -> Option<Path> {
    let (start, letters) = text.split_once('-')?;
    let step = |letter| Step::ALL.iter().copied().find(|step| step.name().starts_with(letter));
    let steps = letters.chars().map(step).collect::<Option<_>>()?;
    Some(Path { start: parse_cell(start)?, steps })
}

/// Writes a path for the URL.
pub fn write_path(path: &Path) -> String {
    let letters: String = path.steps.iter().map(|step| &step.name()[..1]).collect();
    format!("{}-{letters}", write_cell(path.start))
}

/// Makes `path` end at `cell`, taking steps back first if it has gone past.
pub fn extend_to(mut path: Path, cell @ [i, j]: [usize; 2], mode: Mode) -> Path {
    let is_past = |[row, column]: [usize; 2]| i < row || j < column;
    while is_past(path.end()) && !path.steps.is_empty() {
        path.steps.pop();
    }

    // A path with no steps starts afresh at the cell where the mode allows that, unless the cell
    // is one diagonal step away.
    if path.steps.is_empty() {
        let may_start_here = mode != Mode::Global && mode.starts_at(i, j);
        let is_next = cell == path.start.map(|at| at + 1);
        if may_start_here && !is_next {
            path.start = cell;
        } else if is_past(path.start) {
            path.start = [0, 0];
        }
    }

    while path.end() != cell {
        let [row, column] = path.end();
        let advance = [usize::from(row < i), usize::from(column < j)];
        path.steps.extend(Step::ALL.iter().find(|step| step.advance() == advance));
    }
    path
}

/// A learner's path, scored against the best.
#[component]
pub fn OwnPathScore(
    /// The words and their matrix.
    comparison: Arc<Comparison>,
    /// What the learner has drawn so far.
    path: Path,
) -> impl IntoView {
    let Comparison { a, b, matrix, .. } = &*comparison;
    let scores = path.column_scores(matrix.steps());
    let score = scores.as_ref().map(|scores| scores.iter().sum::<i64>());
    let best = matrix.score();

    let [i, j] = path.end();
    let is_complete = !path.steps.is_empty() && matrix.mode().ends_at(i == a.len(), j == b.len());
    let remark = match score {
        None => "This path takes a forbidden step. Select an earlier cell to go back.".to_owned(),
        _ if !is_complete => "Select cells, or use the arrow keys and Enter, to lead the path to \
            the last cell. An earlier cell takes steps back."
            .to_owned(),
        Some(score) if score >= best => "That is an optimal path.".to_owned(),
        Some(score) => format!("That is {} short of the best.", best - score),
    };

    let strip = StripPicture { a, b, path: &path, scores: scores.as_deref(), is_compact: true };
    let items = vec![("Your score", score.map_or("–".into(), signed)), ("The best", signed(best))];
    view! {
        <h3>"Your path"</h3>
        <Strip picture=strip.html() />
        <Figures items />
        <p>{remark}</p>
    }
}
