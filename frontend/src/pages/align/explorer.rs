//! The matrix, with what can be done in it: pick a cell, play the algorithm, or draw a path.

use super::{Shown, playback, sums};
use crate::{
    route::Param,
    save,
    widgets::{
        MatrixPicture, WHOLE, Window, actions, figures, grid_frame, notice, signed, small_button,
        strip,
    },
};
use leptos::prelude::*;
use paronym_core::{
    Comparison,
    align::{Mode, Path, Step},
    export::BYTE_ORDER_MARK,
    render,
};

/// In a URL a drawn path is its first cell, a dash, and a letter for each step: `0.0-ssd`.
fn parse_path(text: &str) -> Option<Path> {
    let (start, letters) = text.split_once('-')?;
    let step = |letter| Step::ALL.iter().copied().find(|step| step.name().starts_with(letter));
    Some(Path {
        start: parse_cell(start)?,
        steps: letters.chars().map(step).collect::<Option<_>>()?,
    })
}

fn write_path(Path { start: [i, j], steps }: &Path) -> String {
    format!("{i}.{j}-{}", steps.iter().map(|step| &step.name()[..1]).collect::<String>())
}

fn parse_cell(text: &str) -> Option<[usize; 2]> {
    let (i, j) = text.split_once('.')?;
    Some([i.parse::<u32>().ok()? as usize, j.parse::<u32>().ok()? as usize])
}

fn holds(comparison: &Comparison, [i, j]: [usize; 2]) -> bool {
    i <= comparison.a.len() && j <= comparison.b.len()
}

/// The path led on to `cell`, or cut back to the last of its cells from which that can be reached.
fn lead(mut path: Path, cell: [usize; 2], mode: Mode) -> Path {
    let is_behind = |end: [usize; 2]| cell[0] < end[0] || cell[1] < end[1];
    let may_start = mode != Mode::Global && mode.starts_at(cell[0], cell[1]);
    let is_next = |end: [usize; 2]| cell == [end[0] + 1, end[1] + 1];
    while is_behind(path.end()) && path.steps.pop().is_some() {}
    if path.steps.is_empty() && (is_behind(path.start) || may_start && !is_next(path.start)) {
        path.start = if may_start { cell } else { [0, 0] };
    }
    while path.end() != cell {
        let moves = [0, 1].map(|side| usize::from(path.end()[side] < cell[side]));
        path.steps.extend(Step::ALL.iter().find(|step| step.advance() == moves));
    }
    path
}

pub fn view(shown: Memo<Option<Shown>>, cell: Param, step: Param, drawn: Param) -> AnyView {
    let step = step.clearing(vec![cell]);
    let fits = move |at: [usize; 2]| {
        shown.with(|shown| shown.as_ref().is_some_and(|shown| holds(&shown.comparison, at)))
    };
    let own_path = Memo::new(move |_| parse_path(&drawn.get()).filter(|path| fits(path.end())));
    let working = move || shown.with(|shown| shown.as_ref()?.stage(step.parsed()).at);
    let selected = Memo::new(move |_| {
        own_path
            .get()
            .map(|path| path.end())
            .or(parse_cell(&cell.get()).filter(|&at| fits(at)))
            .or_else(working)
    });
    let draw = Callback::new(move |window: Window| {
        let Some(shown) = shown.get().filter(|shown| shown.comparison.is_drawable()) else {
            return String::new();
        };
        let (Comparison { a, b, matrix, .. }, stage, own) =
            (&*shown.comparison, shown.stage(step.parsed()), own_path.get());
        // While a learner draws, the answer stays out of sight.
        let (filled, traced) = if own.is_some() { (0, 0) } else { (stage.filled, stage.traced) };
        MatrixPicture {
            filled,
            traced,
            selected: selected.get(),
            drawn: own.as_ref(),
            ..MatrixPicture::new([a, b], matrix, &shown.path)
        }
        .svg(window)
    });
    let pick = Callback::new(move |at: [usize; 2]| match (own_path.get(), shown.get()) {
        _ if !fits(at) => {}
        (Some(path), Some(shown)) => {
            drawn.set(write_path(&lead(path, at, shown.comparison.matrix.mode())))
        }
        _ => cell.set(format!("{}.{}", at[0], at[1])),
    });
    let aside = move || {
        let comparison = shown.get()?.comparison;
        Some(match (own_path.get(), selected.get()) {
            _ if !comparison.is_drawable() => notice("The matrix has over 250,000 cells, so the alignment is shown without it."),
            (Some(path), _) => verdict(&comparison, &path),
            (_, Some(at)) => sums::view(&comparison, at),
            _ => view! { <p class="soft">"Each cell holds the best score for the sounds up to its row and its column. Select a cell to see its three sums, or press Play to watch the table fill."</p> }.into_any(),
        })
    };
    let toggle = move |_| drawn.set(if own_path.get().is_some() { "" } else { "0.0-" });
    let buttons = vec![
        view! { <button class="small" aria-pressed=move || own_path.get().is_some().to_string() on:click=toggle>"Draw your own path"</button> }.into_any(),
        small_button("Save as SVG", move || save::svg("matrix.svg", &draw.run(WHOLE))),
        small_button("Save as CSV", move || {
            shown.get().inspect(|shown| save::file("matrix.csv", &(BYTE_ORDER_MARK.to_owned() + &render::matrix_csv(&shown.comparison))));
        }),
    ];
    let current = Signal::derive(move || selected.get().unwrap_or_default());
    view! {
        <h2>"The matrix"</h2>
        {playback::controls(shown, step)}
        <div class="beside">
            {grid_frame("The matrix. The arrow keys move from cell to cell, and Enter moves diagonally.", draw, current, pick)}
            <aside aria-live="polite" aria-label="The selected cell">{aside}</aside>
        </div>
        {actions(buttons)}
    }
    .into_any()
}

/// A learner's path against the best.
fn verdict(comparison: &Comparison, path: &Path) -> AnyView {
    let Comparison { a, b, matrix, .. } = comparison;
    let (scores, best, [i, j]) = (path.column_scores(matrix.steps()), matrix.score(), path.end());
    let score = scores.as_ref().map(|scores| scores.iter().sum::<i64>());
    let is_complete = !path.steps.is_empty() && matrix.mode().ends_at(i == a.len(), j == b.len());
    let remark = match score {
        None => "This path takes a forbidden step. Select an earlier cell to go back.".to_owned(),
        _ if !is_complete => "Select cells, or use the arrow keys and Enter, to lead the path to the last cell. An earlier cell takes steps back.".to_owned(),
        Some(score) if score >= best => "That is an optimal path.".to_owned(),
        Some(score) => format!("That is {} short of the best.", best - score),
    };
    view! {
        <h3>"Your path"</h3>
        {strip(a, b, path, scores.as_deref(), true)}
        {figures(vec![("Your score", score.map_or("–".into(), signed)), ("The best", signed(best))])}
        <p>{remark}</p>
    }
    .into_any()
}
