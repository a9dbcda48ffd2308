//! A box that offers a corpus's spellings as one types.

use super::notation::is_ipa;
use crate::{
    route::{Param, fields},
    server::{Remote, ask_corpus},
};
use leptos::{
    ev::{KeyboardEvent, MouseEvent},
    html::Input,
    prelude::*,
};
use paronym_core::wire::{WordEntry, WordsReply};

/// Looks up what is typed. IPA asks the server nothing.
#[derive(Clone, Copy)]
pub struct Completion {
    text: Param,
    is_spelling: Memo<bool>,
    /// The latest look-up, which may be for an earlier text.
    pub words: Remote<WordsReply>,
    /// The box, once [`CompletionInput`] has drawn it.
    pub input: NodeRef<Input>,
}

impl Completion {
    /// Looks `text` up in the corpus whose id is `corpus`, while `is_enabled`.
    pub fn new(text: Param, corpus: Signal<String>, is_enabled: Signal<bool>) -> Self {
        let is_spelling = Memo::new(move |_| {
            is_enabled.get() && !text.get().trim().is_empty() && !is_ipa(&text.get())
        });
        let request = move || {
            ask_corpus(&corpus.get(), "words", &fields(&[("q", &text.get()), ("limit", "8")]))
        };
        let words = Remote::new(move || is_spelling.get().then(request));
        Self { text, is_spelling, words, input: NodeRef::new() }
    }
}

/// The box and its list of completions, which work by pointer and by keyboard.
#[component]
pub fn CompletionInput(
    /// Names the box for screen readers.
    label: &'static str,
    /// The text and its completions.
    completion: Completion,
    /// Gets the word when one is picked or Enter is pressed. With it the box is a search box, and
    /// shows its label as a placeholder.
    #[prop(optional)]
    on_choose: Option<Callback<String>>,
) -> impl IntoView {
    let Completion { text, is_spelling, words, input } = completion;
    let is_open = RwSignal::new(false);
    let highlighted = RwSignal::new(None::<usize>);
    let entries = move || match words.get() {
        Some(reply) if is_open.get() && is_spelling.get() => reply.words.clone(),
        _ => Vec::new(),
    };

    let choose = move |word: String| {
        is_open.set(false);
        highlighted.set(None);
        text.set(&word);
        if let Some(on_choose) = on_choose.filter(|_| !word.trim().is_empty()) {
            on_choose.run(word);
        }
    };
    let on_input = move |event| {
        is_open.set(true);
        highlighted.set(None);
        text.set(event_target_value(&event));
    };
    let on_key = move |event: KeyboardEvent| {
        let entries = entries();
        let count = entries.len();
        let at = highlighted.get();
        match event.key().as_str() {
            "ArrowDown" if count == 0 => is_open.set(true),
            "ArrowDown" => highlighted.set(Some(at.map_or(0, |at| (at + 1) % count))),
            "ArrowUp" if count > 0 => highlighted.set(Some((at.unwrap_or(0) + count - 1) % count)),
            "Enter" => match at.and_then(|at| entries.get(at)) {
                Some(entry) => choose(entry.word.clone()),
                None => choose(text.get()),
            },
            "Escape" => is_open.set(false),
            _ => return,
        }
        event.prevent_default();
    };

    let list_id = format!("{}-options", text.name);
    let option_id = move |at: usize| format!("{}-option-{at}", text.name);
    let option = move |(at, entry): (usize, WordEntry)| {
        let ipa = entry.pronunciations.first().map(|node| format!("/{}/", node.ipa));
        let is_selected = move || (highlighted.get() == Some(at)).to_string();
        // A click would come too late: the box loses the focus first, which closes the list.
        let word = entry.word.clone();
        let press = move |event: MouseEvent| {
            event.prevent_default();
            choose(word.clone());
        };
        view! {
            <li id=option_id(at) role="option" aria-selected=is_selected on:mousedown=press>
                <span class="word">{entry.word}</span>
                <span class="ipa soft">{ipa}</span>
            </li>
        }
    };

    view! {
        <div class="combobox">
            <input
                node_ref=input
                type="text"
                role="combobox"
                aria-label=label
                placeholder=on_choose.map(|_| label)
                aria-autocomplete="list"
                aria-controls=list_id.clone()
                aria-expanded=move || (!entries().is_empty()).to_string()
                aria-activedescendant=move || highlighted.get().map(option_id)
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                prop:value=move || text.get()
                on:input=on_input
                on:keydown=on_key
                on:blur=move |_| is_open.set(false)
            />
            <ul
                id=list_id
                class="options"
                role="listbox"
                aria-label="Completions"
                hidden=move || entries().is_empty()
            >
                {move || entries().into_iter().enumerate().map(option).collect_view()}
            </ul>
        </div>
    }
}
