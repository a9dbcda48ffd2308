//! Buttons for the lesser actions round a result.

use crate::save;
use leptos::prelude::*;
use paronym_core::markup::Markup;

/// A small button.
#[component]
pub fn SmallButton(
    /// The text on it.
    #[prop(into)]
    label: String,
    /// What it does.
    #[prop(into)]
    on_click: Callback<()>,
) -> impl IntoView {
    let click = move |_| on_click.run(());
    view! { <button type="button" class="small" on:click=click>{label}</button> }
}

/// A button that saves a picture.
#[component]
pub fn SaveSvgButton(
    /// The text on it.
    #[prop(default = "Save as SVG")]
    label: &'static str,
    /// The file's name, without `.svg`.
    #[prop(into)]
    name: String,
    /// The whole picture, which is read only on a click.
    picture: Signal<Markup>,
) -> impl IntoView {
    let save = move || save::svg(&format!("{name}.svg"), &picture.get());
    view! { <SmallButton label on_click=save /> }
}
