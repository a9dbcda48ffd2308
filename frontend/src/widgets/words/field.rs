//! The box for a word, with how it was read below it.

use super::{
    completion::CompletionInput,
    palette::Palette,
    word::{Reading, Word},
};
use crate::{
    server::Session,
    widgets::{
        controls::SmallButton,
        text::{Fault, Notices},
    },
};
use leptos::prelude::*;

const MOST_SEGMENTS_SHOWN: usize = 40;
const MOST_WARNINGS: usize = 3;
const MOST_SUGGESTIONS: usize = 4;

/// A box for a spelling or IPA, with completions, pronunciations and a palette of symbols.
#[component]
pub fn WordField(
    /// The text above it.
    label: &'static str,
    /// The word to edit.
    word: Word,
) -> impl IntoView {
    let is_palette_open = RwSignal::new(false);
    let palette = move || {
        let input = word.completion.input;
        is_palette_open.get().then(|| view! { <Palette text=word.text input /> })
    };

    // The last reading stays in view while the next keystroke's look-up is on its way.
    let reading = Memo::new(move |last: Option<&Reading>| match (word.reading.get(), last) {
        (Reading::Waiting, Some(last)) => last.clone(),
        (reading, _) => reading,
    });
    let hint = |text: &'static str| view! { <span class="soft">{text}</span> }.into_any();
    let explanation = move || match reading.get() {
        Reading::Blank => hint("Type a spelling, or IPA between slashes."),
        Reading::Waiting => hint("Looking it up…"),
        Reading::Failed(message) => view! { <Fault message /> }.into_any(),
        Reading::Found(entry) => {
            let labels = entry.pronunciations.iter().map(|node| format!("/{}/", node.ipa));
            view! { <Pronunciations word labels=labels.collect() /> }.into_any()
        }
        Reading::Transcribed(segmented) => {
            let labels = segmented.variants.iter().map(|variant| spaced(variant));
            let warnings = segmented.warnings.iter().take(MOST_WARNINGS).map(ToString::to_string);
            view! {
                <Pronunciations word labels=labels.collect() />
                <Notices messages=warnings.collect() />
            }
            .into_any()
        }
        Reading::Unknown(suggestions) => {
            view! { <UnknownWord word suggestions is_palette_open /> }.into_any()
        }
    };

    view! {
        <div class="word-field">
            <span class="caption" aria-hidden="true">{label}</span>
            <div class="entry">
                <CompletionInput label completion=word.completion />
                <button
                    type="button"
                    class="small"
                    aria-label=format!("IPA symbols: {label}")
                    aria-pressed=move || is_palette_open.get().to_string()
                    on:click=move |_| is_palette_open.update(|is_open| *is_open = !*is_open)
                >
                    "IPA"
                </button>
            </div>
            <div class="reading" aria-live="polite">{explanation}</div>
            {palette}
        </div>
    }
}

/// The first segments with spaces between them. A segment that is a space is made visible.
fn spaced(segments: &[String]) -> String {
    let shown = &segments[..segments.len().min(MOST_SEGMENTS_SHOWN)];
    shown.join(" ").replace("   ", " ␣ ")
}

/// A word's only pronunciation, or a button for each of several.
#[component]
fn Pronunciations(
    /// The word whose pronunciation is chosen.
    word: Word,
    /// Each pronunciation, spaced or between slashes.
    labels: Vec<String>,
) -> impl IntoView {
    if labels.len() < 2 {
        return view! { <span class="ipa soft">{labels.into_iter().next()}</span> }.into_any();
    }

    let button = move |label: String| {
        let ipa = StoredValue::new(label.replace(['/', ' '], ""));
        let is_chosen = move || {
            word.sounds.get().is_some_and(|sounds| sounds.segments.concat() == ipa.get_value())
        };
        view! {
            <button
                type="button"
                class="small ipa"
                aria-pressed=move || is_chosen().to_string()
                on:click=move |_| word.choice.set(ipa.get_value())
            >
                {label}
            </button>
        }
    };
    labels.into_iter().map(button).collect_view().into_any()
}

/// The ways on from a spelling that the corpus lacks.
#[component]
fn UnknownWord(
    /// The word that was not found.
    word: Word,
    /// Similar spellings that the corpus has, the best first.
    suggestions: Vec<String>,
    /// Set when the user turns to IPA.
    is_palette_open: RwSignal<bool>,
) -> impl IntoView {
    let session = Session::current();
    let question = if suggestions.is_empty() { "" } else { " Did you mean" };
    let message = move || match session.corpus(&word.corpus.get()) {
        Some(corpus) => format!("Not in {}.{question}", corpus.name),
        None => format!("Not in this corpus.{question}"),
    };

    let suggestion = move |spelling: String| {
        view! { <SmallButton label=spelling.clone() on_click=move || word.text.set(&spelling) /> }
    };
    let start_ipa = move || {
        let Some(input) = word.completion.input.get() else { return };
        input.set_value("//");
        _ = input.focus();
        _ = input.set_selection_range(1, 1);
        is_palette_open.set(true);
        word.text.set("//");
    };

    view! {
        <span class="soft">{message}</span>
        {suggestions.into_iter().take(MOST_SUGGESTIONS).map(suggestion).collect_view()}
        <SmallButton label="Type it in IPA" on_click=start_ipa />
    }
}
