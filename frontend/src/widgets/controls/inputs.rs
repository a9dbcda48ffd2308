//! Labelled inputs, each bound to a [`Param`].

use crate::route::{Param, fields};
use leptos::{html::Input, prelude::*};

/// The values of a [`Select`], each with its label.
pub type Options = Vec<(String, String)>;

/// Options that never change.
pub fn fixed(options: &[(&str, &str)]) -> Signal<Options> {
    Signal::stored(fields(options))
}

/// A drop-down list.
#[component]
pub fn Select(
    /// The text above it.
    label: &'static str,
    /// Holds the chosen value.
    param: Param,
    /// What there is to choose from.
    options: Signal<Options>,
) -> impl IntoView {
    let option = move |(value, text): (String, String)| {
        let own_value = value.clone();
        let is_selected = move || param.get() == own_value;
        view! { <option value=value prop:selected=is_selected>{text}</option> }
    };

    view! {
        <label class="field">
            <span>{label}</span>
            <select aria-label=label on:change=move |event| param.set(event_target_value(&event))>
                {move || options.get().into_iter().map(option).collect_view()}
            </select>
        </label>
    }
}

/// A box for a number.
#[component]
pub fn NumberBox(
    /// The text above it.
    label: &'static str,
    /// Holds what is typed.
    param: Param,
    /// Says what an empty box means.
    #[prop(optional, into)]
    placeholder: Signal<String>,
) -> impl IntoView {
    view! { <TextBox label param placeholder kind="number" /> }
}

/// A box for one line of text.
#[component]
pub fn TextBox(
    /// The text above it.
    label: &'static str,
    /// Holds what is typed.
    param: Param,
    /// Says what an empty box means.
    #[prop(optional, into)]
    placeholder: Signal<String>,
    /// The input's `type`.
    #[prop(default = "text")]
    kind: &'static str,
) -> impl IntoView {
    // A number box reads as empty while it holds only a minus sign. Writing to it only when its
    // value differs keeps that sign from being wiped.
    let input = NodeRef::<Input>::new();
    Effect::new(move || {
        let value = param.get();
        if let Some(input) = input.get().filter(|input| input.value() != value) {
            input.set_value(&value);
        }
    });

    view! {
        <label class=format!("field {kind}")>
            <span>{label}</span>
            <input
                node_ref=input
                type=kind
                step=(kind == "number").then_some("any")
                placeholder=placeholder
                autocomplete="off"
                spellcheck="false"
                on:input=move |event| param.set(event_target_value(&event))
            />
        </label>
    }
}

/// A box for several lines of text.
#[component]
pub fn TextArea(
    /// The text above it.
    label: &'static str,
    /// Holds what is typed.
    param: Param,
    /// Its height, in lines.
    rows: u32,
) -> impl IntoView {
    view! {
        <label class="field wide">
            <span>{label}</span>
            <textarea
                rows=rows
                spellcheck="false"
                prop:value=move || param.get()
                on:input=move |event| param.set(event_target_value(&event))
            />
        </label>
    }
}

/// A box to tick.
#[component]
pub fn Checkbox(
    /// The text beside it.
    #[prop(into)]
    label: String,
    /// Holds `true` while it is ticked, and is otherwise empty.
    param: Param,
) -> impl IntoView {
    let toggle = move |event| param.set(if event_target_checked(&event) { "true" } else { "" });

    view! {
        <label class="check">
            <input type="checkbox" prop:checked=move || param.is_on() on:change=toggle />
            {label}
        </label>
    }
}
