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

/// Two buttons that save a picture, as SVG and as PNG.
#[component]
pub fn SavePicture(
    /// What the buttons call the picture, where a page has several.
    #[prop(optional)]
    label: Option<&'static str>,
    /// The file's name, without its ending.
    #[prop(into)]
    name: String,
    /// The whole picture, which is read only on a click.
    picture: Signal<Markup>,
) -> impl IntoView {
    let verb = label.unwrap_or("Save");
    let [svg_name, png_name] = ["svg", "png"].map(|ending| format!("{name}.{ending}"));
    let save_svg = move || save::svg(&svg_name, &picture.get());
    let save_png = move || save::png(png_name.clone(), &picture.get());
    view! {
        <SmallButton label=format!("{verb} as SVG") on_click=save_svg />
        <SmallButton label=format!("{verb} as PNG") on_click=save_png />
    }
}
