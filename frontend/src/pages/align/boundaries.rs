//! Primary and secondary alignment side by side.

use super::{alignment::Alignment, state::AlignState};
use crate::widgets::{Actions, ReadOnlyGridFrame, SavePicture, Strip, WHOLE, signed};
use leptos::prelude::*;
use paronym_core::Comparison;
use std::sync::Arc;

/// The page's secondary alignment, beside the same words aligned with no regard to boundaries.
#[component]
pub fn Boundaries(
    /// The page's state.
    state: AlignState,
) -> impl IntoView {
    let align_freely = move |_: Option<&_>| {
        let words = state.alignment.get()?.comparison;
        let mut scoring = state.scoring.get()?;
        scoring.secondary = false;

        let comparison = Comparison::new(words.a.clone(), words.b.clone(), &scoring).ok()?;
        let path = comparison.preferred(state.tie_order.parsed().unwrap_or_default());
        Some(Alignment { comparison: Arc::new(comparison), path })
    };
    let primary = Memo::new_with_compare(align_freely, |_, _| true);

    view! {
        <h2>"With and without boundaries"</h2>
        <p class="soft">
            "Secondary alignment never pairs a boundary with a sound, and lets a boundary face \
            a gap only at a boundary of the other word. A red × marks each step that this forbids."
        </p>
        <div class="two">
            <Side name="Primary" alignment=primary />
            <Side name="Secondary" alignment=state.alignment />
        </div>
    }
}

/// One of the two alignments, with its matrix.
#[component]
fn Side(
    /// Its heading.
    name: &'static str,
    /// What to show.
    alignment: Memo<Option<Alignment>>,
) -> impl IntoView {
    let heading = move || {
        let score = alignment.get()?.comparison.matrix.score();
        Some(format!("{name}: {}", signed(score)))
    };
    let strip = move || alignment.get().map(|alignment| alignment.strip(true)).unwrap_or_default();
    let draw_matrix = move |window| Some(alignment.get()?.matrix_picture()?.svg(window));
    let draw = Callback::new(move |window| draw_matrix(window).unwrap_or_default());

    view! {
        <section aria-label=name>
            <h3>{heading}</h3>
            <Strip picture=Signal::derive(strip) />
            <ReadOnlyGridFrame label=name draw />
            <Actions>
                <SavePicture name="matrix" picture=Signal::derive(move || draw.run(WHOLE)) />
            </Actions>
        </section>
    }
}
