//! One concept's sets, each aligned, and the buttons that move a word between them.

use super::study::Study;
use crate::widgets::{SmallButton, StackPicture, inner_markup};
use leptos::{ev::MouseEvent, html::Section, prelude::*};
use paronym_core::{markup, markup::Markup};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

/// A concept's card.
#[component]
pub fn Concept(
    /// The list and its sets.
    study: Study,
    /// The concept's number.
    concept: usize,
) -> impl IntoView {
    let sets = Memo::new(move |_| study.sets_of(concept));
    let picked = RwSignal::new(None::<usize>);
    let card = NodeRef::<Section>::new();
    let drawn = Signal::derive(move || {
        (1..).zip(sets.read().iter()).map(|(number, set)| draw(study, number, set)).collect()
    });

    // The buttons come and go, so the focus is put where a keyboard would look for it.
    let focus = move |selector: String| {
        request_animation_frame(move || {
            let card = card.try_get_untracked().flatten();
            let button = card.and_then(|card| card.query_selector(&selector).ok()?);
            _ = button.map(|button| button.unchecked_into::<HtmlElement>().focus());
        });
    };
    let pick = move |event: MouseEvent| {
        let form = event_target::<Element>(&event).get_attribute("data-form");
        if let Some(form) = form.and_then(|form| form.parse().ok()) {
            picked.set(Some(form));
            focus(".move button".to_owned());
        }
    };
    let mover = move || {
        let form = picked.get()?;
        let on_close = Callback::new(move |target: Option<usize>| {
            picked.set(None);
            if let Some(target) = target {
                study.move_word(form, target);
            }
            focus(format!("[data-form='{form}']"));
        });
        Some(view! { <Mover study form sets=sets.get() on_close /> })
    };

    view! {
        <section class="card concept" node_ref=card>
            <h2>{study.list().concepts[concept].name.clone()}</h2>
            {mover}
            <div class="sets" {..inner_markup(drawn)} on:click=pick />
        </section>
    }
}

/// One set's alignment, with a button for each word.
fn draw(study: Study, number: usize, set: &[usize]) -> Markup {
    let list = study.list();
    let language = |&form: &usize| list.languages[list.forms[form].language].clone();
    let names: Vec<String> = set.iter().map(language).collect();
    let button = |row: usize| {
        markup!(
            r#"<button type="button" data-form="{form}" title="Move this word of {name}">{name}</button>"#,
            form = set[row],
            name = names[row],
        )
    };

    let picture = StackPicture { names: &names, rows: &study.aligned(set), is_compact: true };
    markup!(
        r#"<div class="{class}"><h3>Set {number}</h3>{table}</div>"#,
        class = if set.len() == 1 { "single" } else { "" },
        number,
        table = picture.html_headed(&button),
    )
}

/// Asks which set a word is to go to.
#[component]
fn Mover(
    /// The list and its sets.
    study: Study,
    /// The word.
    form: usize,
    /// The sets of its concept.
    sets: Vec<Vec<usize>>,
    /// Gets a word of the chosen set, the word itself for a new set, or `None` for no move.
    on_close: Callback<Option<usize>>,
) -> impl IntoView {
    let list = study.list();
    let spelt = |form: usize| list.forms[form].segments.concat();
    let language = &list.languages[list.forms[form].language];

    let mut choices = Vec::new();
    for (number, set) in (1..).zip(&sets) {
        if !set.contains(&form) {
            choices.push((format!("Set {number}: {}", spelt(set[0])), Some(set[0])));
        }
    }
    if !sets.contains(&vec![form]) {
        choices.push(("A set of its own".to_owned(), Some(form)));
    }
    choices.push(("Cancel".to_owned(), None));
    let button = |(label, target): (String, Option<usize>)| {
        view! { <SmallButton label on_click=move || on_close.run(target) /> }
    };

    let question = format!("Move {language} /{}/ to", spelt(form));
    view! {
        <div class="actions move" role="group" aria-label=question.clone()>
            <span>{question.clone()}</span>
            {choices.into_iter().map(button).collect_view()}
        </div>
    }
}
