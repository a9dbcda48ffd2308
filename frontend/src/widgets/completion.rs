use crate::{
    api::ask_corpus,
    remote::Remote,
    route::{Param, fields},
};
use leptos::{ev::KeyboardEvent, html::Input, prelude::*};
use paronym_core::{ipa, wire::WordsReply};

/// Whether text is meant as IPA: it is between slashes, has a letter that no spelling has, or is spaced segments.
pub fn is_ipa(text: &str) -> bool {
    let tokens = || text.split_whitespace().map(|token| token.chars().count());
    let is_spaced = tokens().count() > 1 && tokens().all(|length| length == 1);
    ipa::is_transcription(text)
        || is_spaced
        || text.contains(
            |c| matches!(c, '\u{250}'..='\u{2bb}' | '\u{2c8}'..='\u{2ff}' | '\u{361}' | 'ŋ' | 'θ'),
        )
}

/// A box for a word that offers the corpus's spellings as one types. IPA asks the server nothing.
#[derive(Clone, Copy)]
pub struct Completion {
    text: Param,
    pub words: Remote<WordsReply>,
    pub element: NodeRef<Input>,
    offers: Memo<bool>,
}

impl Completion {
    pub fn new(text: Param, corpus: Signal<String>, enabled: Signal<bool>) -> Self {
        let offers = Memo::new(move |_| {
            enabled.get() && !text.get().trim().is_empty() && !is_ipa(&text.get())
        });
        let ask = move || {
            ask_corpus(
                &corpus.get(),
                "words",
                &fields(&[("q", &text.get()), ("limit", "8")], Vec::new()),
            )
        };
        Self {
            text,
            words: Remote::new(move || offers.get().then(ask)),
            element: NodeRef::new(),
            offers,
        }
    }

    /// `on_choose` gets the word when one is picked or Enter is pressed.
    pub fn input(self, label: &'static str, on_choose: Option<Callback<String>>) -> AnyView {
        let Self { text, words, element, offers } = self;
        let (typing, active) = (RwSignal::new(false), RwSignal::new(None::<usize>));
        let options = move || {
            words
                .get()
                .filter(|_| typing.get() && offers.get())
                .map(|reply| reply.words.clone())
                .unwrap_or_default()
        };
        let choose = move |word: String| {
            typing.set(false);
            active.set(None);
            text.set(&word);
            on_choose.filter(|_| !word.trim().is_empty()).inspect(|on_choose| on_choose.run(word));
        };
        let on_key = move |event: KeyboardEvent| {
            let (options, at) = (options(), active.get());
            let count = options.len();
            match event.key().as_str() {
                "ArrowDown" if count == 0 => typing.set(true),
                "ArrowDown" => active.set(Some(at.map_or(0, |at| (at + 1) % count))),
                "ArrowUp" if count > 0 => {
                    active.set(Some(at.map_or(count - 1, |at| (at + count - 1) % count)))
                }
                "Enter" => choose(
                    at.and_then(|at| options.get(at))
                        .map_or(text.get(), |entry| entry.word.clone()),
                ),
                "Escape" => typing.set(false),
                _ => return,
            }
            event.prevent_default();
        };
        let on_input = move |event| {
            typing.set(true);
            active.set(None);
            text.set(event_target_value(&event));
        };
        let id = move |at: usize| format!("{}-option-{at}", text.name);
        let option = move |(at, entry): (usize, paronym_core::wire::WordEntry)| {
            let (word, ipa) = (
                entry.word.clone(),
                entry.pronunciations.first().map(|node| format!("/{}/", node.ipa)),
            );
            // Pressing, unlike clicking, comes before the box loses the focus and closes the list.
            let press = move |event: leptos::ev::MouseEvent| {
                event.prevent_default();
                choose(word.clone());
            };
            view! {
                <li id=id(at) role="option" aria-selected=move || (active.get() == Some(at)).to_string() on:mousedown=press>
                    <span class="word">{entry.word}</span> <span class="ipa soft">{ipa}</span>
                </li>
            }
        };
        let list = format!("{}-options", text.name);
        view! {
            <div class="combobox">
                <input node_ref=element type="text" role="combobox" aria-label=label placeholder=on_choose.map(|_| label)
                    aria-autocomplete="list" aria-controls=list.clone() aria-expanded=move || (!options().is_empty()).to_string()
                    aria-activedescendant=move || active.get().map(id) autocomplete="off" autocapitalize="off" spellcheck="false"
                    prop:value=move || text.get() on:input=on_input on:keydown=on_key on:blur=move |_| typing.set(false) />
                <ul id=list class="options" role="listbox" aria-label="Completions" hidden=move || options().is_empty()>
                    {move || options().into_iter().enumerate().map(option).collect_view()}
                </ul>
            </div>
        }
        .into_any()
    }
}
