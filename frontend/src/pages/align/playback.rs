//! Stepping and playing through the fill and then the traceback.

use super::Shown;
use crate::{route::Param, widgets::small_button};
use leptos::prelude::*;
use std::time::Duration;

/// How far the algorithm has come.
#[derive(Clone, Copy)]
pub struct Stage {
    pub filled: usize,
    pub traced: usize,
    /// The cell that it is working on, until it has finished.
    pub at: Option<[usize; 2]>,
}

impl Shown {
    fn cells(&self) -> usize {
        (self.comparison.a.len() + 1) * (self.comparison.b.len() + 1)
    }

    fn moves(&self) -> usize {
        self.cells() + self.path.steps.len()
    }

    /// After `step` moves, or at the end.
    pub fn stage(&self, step: Option<usize>) -> Stage {
        let (cells, width) = (self.cells(), self.comparison.b.len() + 1);
        match step.filter(|&step| step < self.moves()).map(|step| step.max(1)) {
            None => Stage { filled: cells, traced: usize::MAX, at: None },
            Some(step) if step <= cells => Stage {
                filled: step,
                traced: 0,
                at: Some([(step - 1) / width, (step - 1) % width]),
            },
            Some(step) => Stage {
                filled: cells,
                traced: step - cells,
                at: self.path.arrivals().nth(self.moves() - step).map(|(_, cell)| cell),
            },
        }
    }
}

pub fn controls(shown: Memo<Option<Shown>>, step: Param) -> AnyView {
    let moves = move || shown.with(|shown| shown.as_ref().map_or(1, Shown::moves));
    let now = move || step.parsed().unwrap_or(usize::MAX).clamp(1, moves());
    let go = move |to: usize| {
        step.set(if to >= moves() { String::new() } else { to.max(1).to_string() })
    };
    let forward = move || go(if now() == moves() { 1 } else { now() + 1 });
    let playing = RwSignal::new(false);
    Effect::new(move || {
        let tick = move || {
            forward();
            if now() == moves() {
                playing.set(false);
            }
        };
        let timer = playing
            .get()
            .then(|| set_interval_with_handle(tick, Duration::from_millis(280)).ok())
            .flatten();
        on_cleanup(move || timer.iter().for_each(IntervalHandle::clear));
    });
    let phase = move || match shown
        .with(|shown| shown.as_ref().map(|shown| (shown.stage(step.parsed()), shown.cells())))
    {
        Some((Stage { at: Some(_), traced: 0, filled }, cells)) => {
            format!("Filling cell {filled} of {cells}")
        }
        Some((Stage { at: Some(_), traced, .. }, _)) => format!("Tracing back, step {traced}"),
        _ => "Complete".to_owned(),
    };
    view! {
        <div class="actions">
            <button class="small primary" on:click=move |_| playing.update(|playing| *playing = !*playing)>
                {move || if playing.get() { "Pause" } else { "Play" }}
            </button>
            {small_button("Step back", move || go(now() - 1))}
            {small_button("Step", forward)}
            <input type="range" aria-label="Progress of the algorithm" min="1" max=moves prop:value=now
                on:input=move |event| go(event_target_value(&event).parse().unwrap_or(1)) />
            <span class="soft">{phase}</span>
        </div>
    }
    .into_any()
}
