//! Labelled form controls, each bound to a [`Param`].

use crate::route::Param;
use leptos::prelude::*;

/// Values with their labels.
pub type Options = Vec<(String, String)>;

pub fn choice(
    label: &'static str,
    param: Param,
    options: impl Fn() -> Options + Send + Sync + 'static,
) -> AnyView {
    choice_among(label, param, Signal::derive(options))
}

pub fn fixed_choice(label: &'static str, param: Param, options: &[(&str, &str)]) -> AnyView {
    choice_among(label, param, Signal::stored(crate::route::fields(options, Vec::new())))
}

fn choice_among(label: &'static str, param: Param, options: Signal<Options>) -> AnyView {
    let option = move |(value, text): (String, String)| {
        let own = value.clone();
        view! { <option value=value prop:selected=move || param.get() == own>{text}</option> }
    };
    view! {
        <label class="field">
            <span>{label}</span>
            <select aria-label=label on:change=move |event| param.set(event_target_value(&event))>
                {move || options.get().into_iter().map(option).collect_view()}
            </select>
        </label>
    }
    .into_any()
}

pub fn header_choice(param: Param) -> AnyView {
    fixed_choice("Header row", param, &[("", "Detect"), ("true", "Yes"), ("false", "No")])
}

pub fn notation_choice(param: Param) -> AnyView {
    let notations = [
        ("", "Detect"),
        ("ipa", "IPA"),
        ("xsampa", "X-SAMPA"),
        ("arpabet", "ARPAbet"),
        ("lexique", "Lexique"),
    ];
    fixed_choice("Notation", param, &notations)
}

pub fn delimiter_choice(param: Param) -> AnyView {
    let delimiters = [
        ("", "Detect"),
        ("tab", "Tab"),
        ("comma", "Comma"),
        ("semicolon", "Semicolon"),
        ("space", "Space"),
        ("none", "None"),
    ];
    fixed_choice("Delimiter", param, &delimiters)
}

/// `fallback` is shown while the box is empty.
pub fn number(label: &'static str, param: Param, fallback: impl Into<Signal<String>>) -> AnyView {
    text_input(label, param, fallback.into(), "number")
}

pub fn text_box(label: &'static str, param: Param, fallback: &str) -> AnyView {
    text_input(label, param, Signal::stored(fallback.to_owned()), "text")
}

fn text_input(
    label: &'static str,
    param: Param,
    fallback: Signal<String>,
    kind: &'static str,
) -> AnyView {
    let input = NodeRef::<leptos::html::Input>::new();
    // A number box reads as empty while it holds only a minus sign, which must not be wiped.
    Effect::new(move || {
        let value = param.get();
        input
            .get()
            .into_iter()
            .filter(|input| input.value() != value)
            .for_each(|input| input.set_value(&value));
    });
    view! {
        <label class=format!("field {kind}")>
            <span>{label}</span>
            <input node_ref=input type=kind step=(kind == "number").then_some("any") placeholder=fallback autocomplete="off" spellcheck="false"
                on:input=move |event| param.set(event_target_value(&event)) />
        </label>
    }
    .into_any()
}

pub fn text_area(label: &'static str, param: Param, rows: u32) -> AnyView {
    view! {
        <label class="field wide">
            <span>{label}</span>
            <textarea rows=rows spellcheck="false" prop:value=move || param.get() on:input=move |event| param.set(event_target_value(&event)) />
        </label>
    }
    .into_any()
}

pub fn checkbox(label: &'static str, param: Param) -> AnyView {
    let toggle = move |event| param.set(if event_target_checked(&event) { "true" } else { "" });
    view! { <label class="check"><input type="checkbox" prop:checked=move || param.is_on() on:change=toggle />{label}</label> }.into_any()
}

pub fn small_button(label: impl Into<String>, act: impl Fn() + 'static) -> AnyView {
    boxed_button(label.into(), Box::new(act))
}

fn boxed_button(label: String, act: Box<dyn Fn()>) -> AnyView {
    view! { <button type="button" class="small" on:click=move |_| act()>{label}</button> }
        .into_any()
}

/// Controls side by side.
pub fn controls(items: Vec<AnyView>) -> AnyView {
    view! { <div class="controls">{items}</div> }.into_any()
}

/// Buttons side by side.
pub fn actions(items: Vec<AnyView>) -> AnyView {
    view! { <div class="actions">{items}</div> }.into_any()
}

pub fn disclosure(title: impl Into<Signal<String>>, content: Vec<AnyView>) -> AnyView {
    let title = title.into();
    view! { <details><summary>{title}</summary>{content}</details> }.into_any()
}

/// Links that set `param`, one for each view of a page.
pub fn tabs(param: Param, views: &'static [(&'static str, &'static str)]) -> AnyView {
    let route = crate::route::Route::here();
    let tab = move |&(value, label): &'static (&str, &str)| {
        view! { <a href=move || route.with(&[(param.name, value)]) aria-current=move || (param.get() == value).then_some("page")>{label}</a> }
    };
    view! { <nav aria-label="Views">{views.iter().map(tab).collect_view()}</nav> }.into_any()
}
