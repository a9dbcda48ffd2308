//! A box that offers a corpus's spellings as one types.

use super::{notation::is_ipa, word_choice::WordChoice};
use crate::{
    route::{Param, Route, fields},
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
    /// The text, if it is a spelling.
    pub(super) spelling: Memo<Option<String>>,
    /// The latest look-up, which may be for an earlier text.
    pub words: Remote<WordsReply>,
    /// The box, once [`CompletionInput`] has drawn it.
    pub input: NodeRef<Input>,
}

impl Completion {
    /// Looks `text` up among the chosen words of the corpus with this id, while `is_enabled`.
    pub fn new(
        text: Param,
        corpus: Signal<String>,
        choice: WordChoice,
        is_enabled: Signal<bool>,
    ) -> Self {
        let spelling = Memo::new(move |_| {
            let text = text.get().trim().to_owned();
            (is_enabled.get() && !text.is_empty() && !is_ipa(&text)).then_some(text)
        });
        let words = Remote::new(move || {
            let corpus = corpus.get();
            let query = fields(&[("q", &spelling.get()?), ("limit", "6")]);
            Some(ask_corpus(&corpus, "words", &[query, choice.fields(&corpus)].concat()))
        });
        Self { text, spelling, words, input: NodeRef::new() }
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
    let Completion { text, words, input, .. } = completion;
    let route = Route::current();
    let is_open = RwSignal::new(false);
    let highlighted = RwSignal::new(None::<usize>);
    let entries = move || match words.get() {
        // A list of the typed word alone would only cover the answer.
        Some(reply) if reply.exact.is_some() && reply.words.len() == 1 => Vec::new(),
        Some(reply) if is_open.get() => reply.words.clone(),
        _ => Vec::new(),
    };

    let choose = move |word: String| {
        is_open.set(false);
        highlighted.set(None);
        text.set(&word);
        route.end_step();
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
                on:change=move |_| route.end_step()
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
