//! The matrix, with what can be done in it: pick a cell, play the algorithm, or draw a path.

use super::{
    own_path::{
        EMPTY_PATH, OwnPathScore, extend_to, parse_cell, parse_path, write_cell, write_path,
    },
    playback::{Playback, Progress},
    recurrence::Recurrence,
    state::AlignState,
    sums::Sums,
};
use crate::{
    save,
    widgets::{Actions, GridFrame, MatrixPicture, Notice, SavePicture, SmallButton, WHOLE, Window},
};
use leptos::{html::Div, prelude::*};
use paronym_core::{export::BYTE_ORDER_MARK, render};

const FRAME_LABEL: &str =
    "The matrix. The arrow keys move from cell to cell, and Enter moves diagonally.";
const TOO_LARGE: &str = "The matrix has over 250,000 cells, so the alignment is shown without it.";
const INTRODUCTION: &str = "Each cell holds the best score for the two words up to its row and \
    its column. Select a cell to see its three sums, or press Play to watch the table fill.";

/// The matrix, with its controls and an explanation of the selected cell.
#[component]
pub fn Explorer(
    /// The page's state.
    state: AlignState,
) -> impl IntoView {
    let AlignState { alignment, cell, step, drawn, .. } = state;
    let has_cell = move |at| alignment.read().as_ref().is_some_and(|shown| shown.has_cell(at));

    let own_path = Memo::new(move |_| parse_path(&drawn.get()).filter(|path| has_cell(path.end())));
    let selected = Memo::new(move |_| {
        let end_of_own_path = own_path.get().map(|path| path.end());
        let picked = parse_cell(&cell.get()).filter(|&at| has_cell(at));
        let being_played = || Progress::after(alignment.read().as_ref()?, step.parsed()).cell;
        end_of_own_path.or(picked).or_else(being_played)
    });

    let draw_matrix = move |window: Window| {
        let alignment = alignment.get()?;
        let complete = alignment.matrix_picture()?;
        let own_path = own_path.get();
        // While a learner draws, the answer stays out of sight.
        let Progress { filled, traced, .. } = match own_path {
            Some(_) => Progress::default(),
            None => Progress::after(&alignment, step.parsed()),
        };
        let selected = selected.get();
        let drawn = own_path.as_ref();
        Some(MatrixPicture { filled, traced, selected, drawn, ..complete }.svg(window))
    };
    let draw = Callback::new(move |window| draw_matrix(window).unwrap_or_default());

    let current = Signal::derive(move || selected.get().unwrap_or_default());
    let on_pick = Callback::new(move |at| {
        let Some(alignment) = alignment.get().filter(|shown| shown.has_cell(at)) else { return };
        let mode = alignment.comparison.matrix.mode();
        match own_path.get() {
            Some(path) => drawn.set(write_path(&extend_to(path, at, mode))),
            None => cell.set(write_cell(at)),
        }
    });

    let explanation = move || {
        let comparison = alignment.get()?.comparison;
        Some(match (own_path.get(), selected.get()) {
            _ if !comparison.is_drawable() => view! { <Notice message=TOO_LARGE /> }.into_any(),
            (Some(path), _) => view! { <OwnPathScore comparison path /> }.into_any(),
            (_, Some(cell)) => view! { <Sums comparison cell /> }.into_any(),
            _ => view! { <p class="soft">{INTRODUCTION}</p> }.into_any(),
        })
    };

    let is_drawing = move || own_path.with(Option::is_some);
    let frame = NodeRef::<Div>::new();
    let toggle_drawing = move |_| {
        if is_drawing() {
            return drawn.set("");
        }
        drawn.set(EMPTY_PATH);
        _ = frame.get().map(|frame| frame.focus());
    };
    let blank = Signal::derive(move || {
        let alignment = alignment.get();
        let complete = alignment.as_ref().and_then(|alignment| alignment.matrix_picture());
        let blank = complete.map(|complete| MatrixPicture { filled: 0, traced: 0, ..complete });
        blank.map(|blank| blank.svg(WHOLE)).unwrap_or_default()
    });
    let save_csv = move || {
        let Some(alignment) = alignment.get() else { return };
        let csv = render::matrix_csv(&alignment.comparison);
        save::file("matrix.csv", &format!("{BYTE_ORDER_MARK}{csv}"));
    };

    view! {
        <h2>"The matrix"</h2>
        <Playback alignment step=step.clearing(vec![cell]) />
        <div class="beside">
            <GridFrame label=FRAME_LABEL draw current on_pick frame />
            <div class="aside">
                <section aria-live="polite" aria-label="The selected cell">{explanation}</section>
                {move || state.scoring.get().map(|scoring| view! { <Recurrence scoring /> })}
            </div>
        </div>
        <Actions>
            <button
                class="small"
                aria-pressed=move || is_drawing().to_string()
                on:click=toggle_drawing
            >
                "Draw your own path"
            </button>
            <SavePicture name="matrix" picture=Signal::derive(move || draw.run(WHOLE)) />
            <SmallButton label="Save as CSV" on_click=save_csv />
        </Actions>
        <Actions>
            <span class="soft">"As an exercise:"</span>
            <SavePicture label="Save it blank" name="exercise" picture=blank />
        </Actions>
    }
}
