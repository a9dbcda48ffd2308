//! Primary and secondary alignment side by side.

use super::Shown;
use crate::{
    route::Param,
    save,
    widgets::{MatrixPicture, WHOLE, actions, signed, small_button, still_frame},
};
use leptos::prelude::*;
use paronym_core::{Comparison, Scoring};
use std::sync::Arc;

pub fn view(
    secondary: Memo<Option<Shown>>,
    scoring: Memo<Option<Scoring>>,
    ties: Param,
) -> AnyView {
    let unconstrained = move |_: Option<&_>| {
        let (Shown { comparison, .. }, mut scoring) = (secondary.get()?, scoring.get()?);
        scoring.secondary = false;
        let comparison =
            Comparison::new(comparison.a.clone(), comparison.b.clone(), &scoring).ok()?;
        Some(Shown {
            path: comparison.preferred(ties.parsed().unwrap_or_default()),
            comparison: Arc::new(comparison),
        })
    };
    let primary = Memo::new_with_compare(unconstrained, |_, _| true);
    view! {
        <h2>"With and without boundaries"</h2>
        <p class="soft">
            "Secondary alignment never pairs a boundary with a sound, and lets a boundary face a gap only at a boundary of the other word. "
            "A red × marks each step that this forbids."
        </p>
        <div class="two">{side("Primary", primary)} {side("Secondary", secondary)}</div>
    }
    .into_any()
}

fn side(name: &'static str, shown: Memo<Option<Shown>>) -> AnyView {
    let draw = Callback::new(move |window| {
        let Some(Shown { comparison, path }) =
            shown.get().filter(|shown| shown.comparison.is_drawable())
        else {
            return String::new();
        };
        MatrixPicture::new([&comparison.a, &comparison.b], &comparison.matrix, &path).svg(window)
    });
    view! {
        <section aria-label=name>
            <h3>{move || shown.get().map(|shown| format!("{name}: {}", signed(shown.comparison.matrix.score())))}</h3>
            <div inner_html=move || shown.get().map(|shown| shown.strip(true)) />
            {still_frame(name, draw)}
            {actions(vec![small_button("Save as SVG", move || save::svg("matrix.svg", &draw.run(WHOLE)))])}
        </section>
    }
    .into_any()
}
