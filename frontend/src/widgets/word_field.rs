use super::{Completion, fault, is_ipa, notice, palette::palette, small_button};
use crate::{route::Param, session::Session};
use leptos::prelude::*;
use paronym_core::{
    ipa,
    wire::{WordEntry, WordsReply},
};

/// A word whose sounds are known.
#[derive(Clone, PartialEq)]
pub struct Sounds {
    /// The spelling, or the IPA between slashes: what the server is asked about.
    pub text: String,
    pub segments: Vec<String>,
    /// Which of the spelling's pronunciations, from 1. Empty for the first.
    pub choice: String,
}

#[derive(Clone, PartialEq)]
enum Reading {
    Blank,
    Waiting,
    Typed(ipa::Segmented),
    Spelled(WordEntry),
    Unknown(Vec<String>),
    Failed(String),
}

/// A spelling with a choice among its pronunciations, or IPA with a palette.
#[derive(Clone, Copy)]
pub struct WordField {
    text: Param,
    /// The IPA of the chosen pronunciation.
    choice: Param,
    corpus: Param,
    completion: Completion,
    reading: Memo<Reading>,
    /// `None` while the word is blank, unknown or being looked up.
    pub sounds: Memo<Option<Sounds>>,
}

impl WordField {
    pub fn new(text: Param, choice: Param, corpus: Param, transcribe: Transcribe) -> Self {
        let (session, text) = (Session::here(), text.clearing(vec![choice]));
        let typed = Memo::new(move |_| {
            let options = session
                .corpus(&corpus.get())
                .map(|corpus| corpus.ipa_options())
                .unwrap_or_default();
            transcribe.run((text.get(), options))
        });
        let completion = Completion::new(
            text,
            Signal::derive(move || corpus.get()),
            Signal::derive(move || typed.with(Option::is_none)),
        );
        let words = completion.words;
        let answers =
            move |reply: &WordsReply| reply.q == text.get() && reply.corpus == corpus.get();
        let reading = Memo::new(move |_| match (typed.get(), words.get()) {
            (Some(typed), _) => typed.map_or_else(Reading::Failed, Reading::Typed),
            _ if text.get().trim().is_empty() => Reading::Blank,
            (_, Some(reply)) if !answers(&reply) => Reading::Waiting,
            (_, Some(reply)) => reply
                .exact
                .clone()
                .map_or_else(|| Reading::Unknown(reply.suggestions.clone()), Reading::Spelled),
            (_, None) => words.error().map_or(Reading::Waiting, Reading::Failed),
        });
        let sounds = Memo::new(move |_| {
            let chosen = choice.get();
            match reading.get() {
                Reading::Typed(ipa::Segmented { variants, .. }) => {
                    let segments = variants
                        .iter()
                        .find(|variant| variant.concat() == chosen)
                        .or(variants.first())
                        .cloned()
                        .unwrap_or_default();
                    let is_whole = variants.len() <= 1 && ipa::is_transcription(&text.get());
                    let text =
                        if is_whole { text.get() } else { format!("/{}/", segments.concat()) };
                    Some(Sounds { text, segments, choice: String::new() })
                }
                Reading::Spelled(WordEntry { word, pronunciations }) => {
                    let at = pronunciations.iter().position(|node| node.ipa == chosen).unwrap_or(0);
                    let choice = if at == 0 { String::new() } else { (at + 1).to_string() };
                    Some(Sounds {
                        text: word,
                        segments: pronunciations.get(at)?.segments.clone(),
                        choice,
                    })
                }
                _ => None,
            }
        });
        Self { text, choice, corpus, completion, reading, sounds }
    }

    /// A field for a spelling or IPA.
    pub fn plain(text: Param, choice: Param, corpus: Param) -> Self {
        Self::new(
            text,
            choice,
            corpus,
            Callback::new(|(text, options): (String, _)| {
                is_ipa(&text).then(|| Ok(ipa::segment(&text, &options)))
            }),
        )
    }

    pub fn is_waiting(self) -> bool {
        self.reading.with(|reading| *reading == Reading::Waiting)
    }

    /// Whether it is blank or unknown, so that what is on show belongs to an earlier word.
    pub fn has_no_sounds(self) -> bool {
        !self.is_waiting() && self.sounds.with(Option::is_none)
    }

    pub fn view(self, label: &'static str) -> AnyView {
        let (palette_open, session) = (RwSignal::new(false), Session::here());
        // What was shown stays while the next keystroke's look-up is on its way.
        let shown = Memo::new(move |last: Option<&Reading>| match (self.reading.get(), last) {
            (Reading::Waiting, Some(last)) => last.clone(),
            (reading, _) => reading,
        });
        let reading = move || match shown.get() {
            Reading::Blank => {
                view! { <span class="soft">"Type a spelling, or IPA between slashes."</span> }
                    .into_any()
            }
            Reading::Waiting => view! { <span class="soft">"Looking it up…"</span> }.into_any(),
            Reading::Failed(message) => fault(message),
            Reading::Spelled(entry) => self.variants(
                entry.pronunciations.into_iter().map(|node| format!("/{}/", node.ipa)).collect(),
            ),
            Reading::Typed(segmented) => {
                let warnings = segmented
                    .warnings
                    .iter()
                    .take(3)
                    .map(|warning| notice(warning.to_string()))
                    .collect_view();
                (
                    self.variants(
                        segmented
                            .variants
                            .iter()
                            .map(|variant| {
                                variant[..variant.len().min(40)].join(" ").replace("   ", " ␣ ")
                            })
                            .collect(),
                    ),
                    warnings,
                )
                    .into_any()
            }
            Reading::Unknown(suggestions) => {
                let name = session
                    .corpus(&self.corpus.get())
                    .map_or("this corpus".into(), |corpus| corpus.name);
                self.unknown(&name, suggestions, palette_open)
            }
        };
        view! {
            <div class="word-field">
                <span class="caption" aria-hidden="true">{label}</span>
                <div class="entry">
                    {self.completion.input(label, None)}
                    <button type="button" class="small" aria-label=format!("IPA symbols: {label}") aria-pressed=move || palette_open.get().to_string()
                        on:click=move |_| palette_open.update(|open| *open = !*open)>"IPA"</button>
                </div>
                <div class="reading" aria-live="polite">{reading}</div>
                {move || palette_open.get().then(|| palette(self.text, self.completion.element))}
            </div>
        }
        .into_any()
    }

    fn variants(self, variants: Vec<String>) -> AnyView {
        if variants.len() < 2 {
            return view! { <span class="ipa soft">{variants.into_iter().next()}</span> }
                .into_any();
        }
        let button = move |shown: String| {
            let ipa = StoredValue::new(shown.replace(['/', ' '], ""));
            let is_chosen = move || {
                self.sounds
                    .get()
                    .is_some_and(|sounds| sounds.segments.concat() == ipa.get_value())
                    .to_string()
            };
            view! { <button type="button" class="small ipa" aria-pressed=is_chosen on:click=move |_| self.choice.set(ipa.get_value())>{shown}</button> }
        };
        variants.into_iter().map(button).collect_view().into_any()
    }

    fn unknown(
        self,
        corpus: &str,
        suggestions: Vec<String>,
        palette_open: RwSignal<bool>,
    ) -> AnyView {
        let type_ipa = move || {
            let Some(input) = self.completion.element.get() else { return };
            input.set_value("//");
            _ = input.focus();
            _ = input.set_selection_range(1, 1);
            palette_open.set(true);
            self.text.set("//");
        };
        let suggestion =
            move |word: String| small_button(word.clone(), move || self.text.set(&word));
        view! {
            <span class="soft">{format!("Not in {corpus}.{}", if suggestions.is_empty() { "" } else { " Did you mean" })}</span>
            {suggestions.into_iter().take(4).map(suggestion).collect_view()}
            {small_button("Type it in IPA", type_ipa)}
        }
        .into_any()
    }
}

/// Segments the text, given the corpus's options, or gives `None` for a spelling to look up.
pub type Transcribe = Callback<(String, ipa::Options), Option<Result<ipa::Segmented, String>>>;

/// IPA that any corpus reads as exactly these segments, since spaces mark them as ready-made.
pub fn exact_ipa(segments: &[String]) -> String {
    if segments.len() > 1 { segments.join(" ") } else { format!("/{}/", segments.concat()) }
}
