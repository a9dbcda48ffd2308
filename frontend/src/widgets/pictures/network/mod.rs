//! A network that can be panned, zoomed, dragged and clicked.

mod drawing;
mod labels;
mod scene;
mod viewport;

pub use scene::{Dot, Hit, Line, Network};

use crate::widgets::controls::{Actions, SavePicture, SmallButton};
use leptos::{ev, prelude::*};
use viewport::Viewport;

/// A network that lays itself out, with buttons to zoom and save it.
#[component]
pub fn NetworkView(
    /// Labels the picture, and names its file.
    name: &'static str,
    /// What to draw.
    network: Network,
    /// Gets the dot or the line that is clicked.
    on_click: Callback<Hit>,
    /// More buttons, to put after its own.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let viewport = Viewport::new(network);
    viewport.frame.on_load(move |_| viewport.redraw());
    let resize_listener = window_event_listener(ev::resize, move |_| viewport.redraw());
    on_cleanup(move || resize_listener.remove());

    let release = move |event| {
        if let Some(hit) = viewport.pointer_up(&event) {
            on_click.run(hit);
        }
    };
    let label = format!(
        "{name}. The arrow keys pan, and plus and minus zoom. A table below lists the same."
    );
    let picture = Signal::derive(move || viewport.svg());

    view! {
        <div
            node_ref=viewport.frame
            class="network"
            tabindex="0"
            role="application"
            aria-busy="true"
            aria-label=label
            on:pointerdown=move |event| viewport.pointer_down(&event)
            on:pointermove=move |event| viewport.pointer_move(&event)
            on:pointerup=release
            on:pointercancel=move |_| viewport.pointer_cancel()
            on:wheel=move |event| viewport.wheel(&event)
            on:keydown=move |event| viewport.key_down(&event)
        />
        <Actions>
            <SmallButton label="Zoom in" on_click=move || viewport.zoom_in() />
            <SmallButton label="Zoom out" on_click=move || viewport.zoom_out() />
            <SmallButton label="Fit" on_click=move || viewport.fit() />
            <SavePicture name=name.to_lowercase() picture />
            {children.map(|children| children())}
        </Actions>
    }
}
