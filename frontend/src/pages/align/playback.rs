//! Plays the algorithm: a move fills each cell, and then a move traces each step of the path back.

use super::alignment::Alignment;
use crate::{route::Param, widgets::SmallButton};
use leptos::prelude::*;
use std::time::Duration;

const MOVE_INTERVAL: Duration = Duration::from_millis(280);

/// How far the algorithm has come. The default is before its first move.
#[derive(Clone, Copy, Default)]
pub struct Progress {
    /// How many cells are filled in, in reading order.
    pub filled: usize,
    /// How many steps of the path are traced, from its end.
    pub traced: usize,
    /// The cell that it is working on, until it has finished.
    pub cell: Option<[usize; 2]>,
}

impl Progress {
    /// After so many moves, or at the end for `None`.
    pub fn after(alignment: &Alignment, moves: Option<usize>) -> Self {
        let cells = cell_count(alignment);
        let last_move = move_count(alignment);
        let Some(moves) = moves.filter(|&moves| moves < last_move) else {
            return Self { filled: cells, traced: usize::MAX, cell: None };
        };

        let moves = moves.max(1);
        if moves <= cells {
            let width = alignment.comparison.b.len() + 1;
            let cell = [(moves - 1) / width, (moves - 1) % width];
            Self { filled: moves, traced: 0, cell: Some(cell) }
        } else {
            let cell = alignment.path.arrivals().nth(last_move - moves).map(|(_, cell)| cell);
            Self { filled: cells, traced: moves - cells, cell }
        }
    }
}

fn cell_count(alignment: &Alignment) -> usize {
    (alignment.comparison.a.len() + 1) * (alignment.comparison.b.len() + 1)
}

fn move_count(alignment: &Alignment) -> usize {
    cell_count(alignment) + alignment.path.steps.len()
}

/// What the algorithm is doing after so many moves, in words.
fn describe(alignment: &Alignment, moves: Option<usize>) -> Option<String> {
    let Progress { filled, traced, cell } = Progress::after(alignment, moves);
    cell.map(|_| match traced {
        0 => format!("Filling cell {filled} of {}", cell_count(alignment)),
        _ => format!("Tracing back, step {traced}"),
    })
}

/// Buttons and a slider that play or step through the algorithm.
#[component]
pub fn Playback(
    /// The alignment whose making is shown.
    alignment: Memo<Option<Alignment>>,
    /// Holds the number of moves made. Empty once all are.
    step: Param,
) -> impl IntoView {
    let last = move || alignment.read().as_ref().map_or(1, move_count);
    let now = move || step.parsed().unwrap_or(usize::MAX).clamp(1, last());
    let go_to = move |to: usize| if to >= last() { step.set("") } else { step.set(to.max(1)) };
    let step_on = move || go_to(if now() == last() { 1 } else { now() + 1 });

    let is_playing = RwSignal::new(false);
    let tick = move || {
        step_on();
        if now() == last() {
            is_playing.set(false);
        }
    };
    Effect::new(move || {
        if is_playing.get()
            && let Ok(timer) = set_interval_with_handle(tick, MOVE_INTERVAL)
        {
            on_cleanup(move || timer.clear());
        }
    });

    let phase = move || {
        let doing = alignment.read().as_ref().and_then(|shown| describe(shown, step.parsed()));
        doing.unwrap_or_else(|| "Complete".to_owned())
    };

    view! {
        <div class="actions">
            <button class="small primary" on:click=move |_| is_playing.set(!is_playing.get())>
                {move || if is_playing.get() { "Pause" } else { "Play" }}
            </button>
            <SmallButton label="Step back" on_click=move || go_to(now() - 1) />
            <SmallButton label="Step" on_click=step_on />
            <input
                type="range"
                aria-label="Progress of the algorithm"
                min="1"
                max=last
                prop:value=now
                on:input=move |event| go_to(event_target_value(&event).parse().unwrap_or(1))
            />
            <span class="soft">{phase}</span>
        </div>
    }
}
