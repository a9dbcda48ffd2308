//! Explains IPA: a tap on a transcription shows a word for each of its sounds.

use super::word_choice::WordChoice;
use crate::{
    server::{Remote, Session, ask_corpus},
    widgets::controls::SmallButton,
};
use leptos::{
    ev::{KeyboardEvent, MouseEvent},
    prelude::*,
};
use paronym_core::{ipa, wire::SoundsReply};
use wasm_bindgen::JsCast;

/// The elements that hold IPA: a transcription, or one sound of an alignment.
const TRANSCRIPTIONS: &str = ".ipa:not(input), .strip > span > span";
const MOST_SOUNDS: usize = 16;

/// The sounds of the corpus whose id `corpus` gives, each with an everyday word.
pub(super) fn sound_examples(
    corpus: impl Fn() -> Option<String> + Send + Sync + 'static,
) -> Remote<SoundsReply> {
    let everyday = WordChoice::everyday();
    Remote::new(move || {
        let corpus = corpus().filter(|id| !id.is_empty())?;
        Some(ask_corpus(&corpus, "sounds", &everyday.fields(&corpus)))
    })
}

/// Explains any transcription among its children that is tapped, at the foot of the window.
#[component]
pub fn SoundKey(
    /// The id of the corpus that examples are taken from. Empty where the text is not IPA.
    #[prop(into)]
    corpus: Signal<String>,
    /// The id of a corpus for the sounds that the first lacks.
    #[prop(optional, into)]
    other: Signal<String>,
    /// The page's content.
    children: Children,
) -> impl IntoView {
    let session = Session::current();
    let tapped = RwSignal::new(None::<String>);
    // Nothing is asked before the first tap.
    let was_tapped =
        Memo::new(move |was: Option<&bool>| was == Some(&true) || tapped.get().is_some());
    let sources =
        [corpus, other].map(|id| sound_examples(move || was_tapped.get().then(|| id.get())));

    let explain = move |sound: &String| {
        let found = sources.iter().find_map(|source| {
            source.get()?.sounds.iter().find(|example| example.sound == *sound).cloned()
        });
        let example = match found {
            Some(example) => view! { " as in " <i class="word">{example.word}</i> }.into_any(),
            None => format!(" is not in {}", session.corpus_name(&corpus.get())).into_any(),
        };
        view! { <li><b class="word">{sound.clone()}</b>{example}</li> }
    };
    let key = move || {
        let text = tapped.get()?;
        sources[0].get()?;
        let options = session.corpus(&corpus.get())?.ipa_options();
        let sounds = distinct_sounds(&text, &options).filter(|sounds| !sounds.is_empty())?;
        Some(view! {
            <div class="card sound-key">
                <ul>{sounds.iter().map(explain).collect_view()}</ul>
                <SmallButton label="Close" on_click=move || tapped.set(None) />
            </div>
        })
    };

    let close = move || tapped.maybe_update(|text| text.take().is_some());
    let on_click = move |event: MouseEvent| match tapped_text(&event) {
        Some(text) => tapped.set(Some(text)),
        None => close(),
    };
    let on_key = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            close();
        }
    };
    view! {
        <div
            class:sounds=move || !corpus.read().is_empty()
            on:click=on_click
            on:keydown=on_key
            on:input=move |_| close()
        >
            {children()}
            <div role="status">{key}</div>
        </div>
    }
}

/// The IPA that was tapped, unless it is a link.
fn tapped_text(event: &MouseEvent) -> Option<String> {
    let target: web_sys::Element = event.target()?.dyn_into().ok()?;
    if target.closest("a").ok()?.is_some() {
        return None;
    }
    target.closest(TRANSCRIPTIONS).ok()??.text_content()
}

/// The first sounds of a transcription, each once, without its gaps and breaks.
fn distinct_sounds(text: &str, options: &ipa::Options) -> Option<Vec<String>> {
    let mut sounds = Vec::new();
    for segment in ipa::segment(text, options).variants.into_iter().next()? {
        if segment.contains(char::is_alphabetic) && !sounds.contains(&segment) {
            sounds.push(segment);
        }
    }
    sounds.truncate(MOST_SOUNDS);
    Some(sounds)
}
