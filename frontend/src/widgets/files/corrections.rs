//! Controls that overrule what the server detects in a file. Empty means "detect".

use crate::{
    route::Param,
    widgets::controls::{Select, TextBox, fixed},
};
use leptos::prelude::*;

/// Says whether a table's first row is a header.
#[component]
pub fn HeaderSelect(
    /// Holds `true` or `false`.
    param: Param,
) -> impl IntoView {
    let options = fixed(&[("", "Detect"), ("true", "Yes"), ("false", "No")]);
    view! { <Select label="Header row" param options /> }
}

/// Says how a file writes sounds.
#[component]
pub fn NotationSelect(
    /// Holds the notation's name in the API.
    param: Param,
) -> impl IntoView {
    let options = fixed(&[
        ("", "Detect"),
        ("ipa", "IPA"),
        ("xsampa", "X-SAMPA"),
        ("arpabet", "ARPAbet"),
        ("lexique", "Lexique"),
    ]);
    view! { <Select label="Notation" param options /> }
}

/// Says what separates a table's columns.
#[component]
pub fn DelimiterSelect(
    /// Holds the delimiter's name in the API.
    param: Param,
) -> impl IntoView {
    let options = fixed(&[
        ("", "Detect"),
        ("tab", "Tab"),
        ("comma", "Comma"),
        ("semicolon", "Semicolon"),
        ("space", "Space"),
        ("none", "None"),
    ]);
    view! { <Select label="Delimiter" param options /> }
}

/// Names a column, a sheet or an encoding.
#[component]
pub fn CorrectionBox(
    /// The text above it.
    label: &'static str,
    /// Holds what is typed.
    param: Param,
) -> impl IntoView {
    view! { <TextBox label param placeholder="detect" /> }
}
