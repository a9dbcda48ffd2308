//! A scrolling frame for a grid, whose cells are picked by pointer or by keyboard.

use super::grid::{CELL, Window, centre};
use crate::widgets::text::keep_patched;
use leptos::{
    ev::{KeyboardEvent, MouseEvent},
    html::Div,
    prelude::*,
};
use paronym_core::markup::Markup;

/// How many rows and columns are drawn at once.
const WINDOW_SIZE: usize = 44;
/// The window moves this many cells at a time, so that most scrolling redraws nothing.
const WINDOW_STEP: usize = 8;
/// How many cells are drawn before the first visible one, at least.
const WINDOW_LEAD: usize = 2;

/// Shows a grid. Of a large one, only the part near what is visible is drawn.
#[component]
pub fn GridFrame(
    /// Names it for screen readers.
    label: &'static str,
    /// Draws a part of the grid.
    draw: Callback<Window, Markup>,
    /// The cell that the arrow keys move from.
    current: Signal<[usize; 2]>,
    /// Gets the cell that is clicked or moved to, which may be outside the grid.
    on_pick: Callback<[usize; 2]>,
    /// Give one to move the focus to the frame.
    #[prop(optional)]
    frame: NodeRef<Div>,
) -> impl IntoView {
    let scrolled_pixels = RwSignal::new([0, 0]);
    let window = Memo::new(move |_| {
        scrolled_pixels.get().map(|pixels: i32| {
            let first = (pixels as usize / CELL).saturating_sub(WINDOW_LEAD);
            let start = first - first % WINDOW_STEP;
            start..start + WINDOW_SIZE
        })
    });
    keep_patched(frame, move || draw.run(window.get()));

    let on_scroll = move |_| {
        if let Some(frame) = frame.get() {
            scrolled_pixels.set([frame.scroll_top(), frame.scroll_left()]);
        }
    };
    let on_click = move |event: MouseEvent| {
        if let Some(cell) = frame.get().and_then(|frame| clicked_cell(&frame, &event)) {
            on_pick.run(cell);
        }
    };
    let on_key = move |event: KeyboardEvent| {
        let Some(cell) = moved(current.get(), &event.key()) else { return };
        event.prevent_default();
        on_pick.run(cell);
        if let Some(frame) = frame.get() {
            scroll_to(&frame, current.get());
        }
    };

    view! {
        <div
            node_ref=frame
            class="scroll matrix-frame"
            tabindex="0"
            role="application"
            aria-label=label
            on:scroll=on_scroll
            on:click=on_click
            on:keydown=on_key
        />
    }
}

/// Shows a grid with no cells to select. The arrow keys only scroll it.
#[component]
pub fn ReadOnlyGridFrame(
    /// Names it for screen readers.
    label: &'static str,
    /// Draws a part of the grid.
    draw: Callback<Window, Markup>,
) -> impl IntoView {
    let current = RwSignal::new([0, 0]);
    let on_pick = Callback::new(move |cell| current.set(cell));
    view! { <GridFrame label draw current=current.into() on_pick /> }
}

/// The cell under the pointer, unless that is on a heading.
fn clicked_cell(frame: &web_sys::Element, event: &MouseEvent) -> Option<[usize; 2]> {
    let bounds = frame.first_element_child()?.get_bounding_client_rect();
    let index = |pixels: f64| (pixels as usize / CELL).checked_sub(1);
    let row = index(f64::from(event.client_y()) - bounds.top())?;
    let column = index(f64::from(event.client_x()) - bounds.left())?;
    Some([row, column])
}

/// The cell that a key leads to, if it is one that moves.
fn moved([i, j]: [usize; 2], key: &str) -> Option<[usize; 2]> {
    match key {
        "ArrowUp" => Some([i.saturating_sub(1), j]),
        "ArrowDown" => Some([i + 1, j]),
        "ArrowLeft" => Some([i, j.saturating_sub(1)]),
        "ArrowRight" => Some([i, j + 1]),
        "Enter" => Some([i + 1, j + 1]),
        _ => None,
    }
}

/// Brings a cell to the middle of the frame.
fn scroll_to(frame: &web_sys::Element, cell: [usize; 2]) {
    let (x, y) = centre(cell);
    frame.scroll_to_with_x_and_y(
        x as f64 - f64::from(frame.client_width()) / 2.0,
        y as f64 - f64::from(frame.client_height()) / 2.0,
    );
}
