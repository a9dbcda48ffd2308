//! From what is typed to a word's sounds.

use super::{
    completion::Completion,
    notation::{is_ipa, slashed},
};
use crate::{route::Param, server::Session};
use leptos::prelude::*;
use paronym_core::{ipa, wire::WordEntry};

/// The segments of a typed text or why it has none, or `None` for a spelling to look up.
pub type Transcription = Option<Result<ipa::Segmented, String>>;

/// Segments a text that is IPA, and leaves any other to be looked up.
pub fn transcribe_ipa(text: &str, options: &ipa::Options) -> Transcription {
    is_ipa(text).then(|| Ok(ipa::segment(text, options)))
}

/// A word whose sounds are known.
#[derive(Clone, PartialEq)]
pub struct Sounds {
    /// What the server is asked about: the spelling, or the IPA between slashes.
    pub text: String,
    /// The segments of the chosen pronunciation.
    pub segments: Vec<String>,
    /// Which of the spelling's pronunciations that is, from 1. Empty for the first.
    pub pronunciation: String,
}

/// What has been made of the text so far.
#[derive(Clone, PartialEq)]
pub(super) enum Reading {
    /// Nothing is typed.
    Blank,
    /// It is a spelling that is being looked up.
    Waiting,
    /// It was segmented in the browser.
    Transcribed(ipa::Segmented),
    /// It is a spelling of the corpus.
    Found(WordEntry),
    /// The corpus lacks it, but has these similar spellings.
    Unknown(Vec<String>),
    /// It could not be segmented or looked up, for this reason.
    Failed(String),
}

/// A word that the user enters: a spelling with a choice of pronunciations, or IPA.
#[derive(Clone, Copy)]
pub struct Word {
    /// What is typed.
    pub(super) text: Param,
    /// The IPA of the chosen pronunciation.
    pub(super) choice: Param,
    /// The id of the corpus that spellings are looked up in.
    pub(super) corpus: Param,
    /// The look-up of a spelling.
    pub(super) completion: Completion,
    /// What has been made of the text.
    pub(super) reading: Memo<Reading>,
    /// `None` while the word is blank, unknown or being looked up.
    pub sounds: Memo<Option<Sounds>>,
}

impl Word {
    /// A spelling of `corpus`, or IPA. `choice` holds the IPA of the chosen pronunciation.
    pub fn new(text: Param, choice: Param, corpus: Param) -> Self {
        let transcribe = |(text, options): (String, ipa::Options)| transcribe_ipa(&text, &options);
        Self::with_transcriber(text, choice, corpus, Callback::new(transcribe))
    }

    /// As [`Self::new`], for other notations. `transcribe` gets the text and the corpus's options.
    pub fn with_transcriber(
        text: Param,
        choice: Param,
        corpus: Param,
        transcribe: Callback<(String, ipa::Options), Transcription>,
    ) -> Self {
        let session = Session::current();
        let text = text.clearing(vec![choice]);

        let transcription = Memo::new(move |_| {
            let options = session.corpus(&corpus.get()).map(|corpus| corpus.ipa_options());
            transcribe.run((text.get(), options.unwrap_or_default()))
        });
        let needs_look_up = Signal::derive(move || transcription.with(Option::is_none));
        let completion = Completion::new(text, Signal::derive(move || corpus.get()), needs_look_up);

        let reading = Memo::new(move |_| match (transcription.get(), completion.words.answer()) {
            (Some(Ok(segmented)), _) => Reading::Transcribed(segmented),
            (Some(Err(message)), _) => Reading::Failed(message),
            _ if text.get().trim().is_empty() => Reading::Blank,
            (None, Some(Ok(reply))) if reply.q == text.get() && reply.corpus == corpus.get() => {
                match &reply.exact {
                    Some(entry) => Reading::Found(entry.clone()),
                    None => Reading::Unknown(reply.suggestions.clone()),
                }
            }
            (None, Some(Err(message))) => Reading::Failed(message),
            (None, _) => Reading::Waiting,
        });
        let sounds = Memo::new(move |_| {
            let chosen = choice.get();
            match reading.get() {
                Reading::Transcribed(typed) => Some(typed_sounds(text.get(), &typed, &chosen)),
                Reading::Found(entry) => spelt_sounds(entry, &chosen),
                _ => None,
            }
        });
        Self { text, choice, corpus, completion, reading, sounds }
    }

    /// The sounds, if they are known and there is at least one.
    pub fn non_empty_sounds(self) -> Option<Sounds> {
        self.sounds.get().filter(|sounds| !sounds.segments.is_empty())
    }

    /// Whether it is being looked up.
    pub fn is_waiting(self) -> bool {
        self.reading.with(|reading| *reading == Reading::Waiting)
    }

    /// Whether it is blank or unknown, so that any result on show belongs to an earlier word.
    pub fn has_no_sounds(self) -> bool {
        !self.is_waiting() && self.sounds.with(Option::is_none)
    }
}

/// The variant of a transcription whose IPA is `chosen`, or else the first.
fn typed_sounds(text: String, segmented: &ipa::Segmented, chosen: &str) -> Sounds {
    let variants = &segmented.variants;
    let variant = variants.iter().find(|variant| variant.concat() == chosen).or(variants.first());
    let segments = variant.cloned().unwrap_or_default();

    let is_usable_as_typed = variants.len() <= 1 && ipa::is_transcription(&text);
    let text = if is_usable_as_typed { text } else { slashed(&segments) };
    Sounds { text, segments, pronunciation: String::new() }
}

/// The pronunciation of a spelling whose IPA is `chosen`, or else the first.
fn spelt_sounds(entry: WordEntry, chosen: &str) -> Option<Sounds> {
    let at = entry.pronunciations.iter().position(|node| node.ipa == chosen).unwrap_or(0);
    let segments = entry.pronunciations.get(at)?.segments.clone();
    let pronunciation = if at == 0 { String::new() } else { (at + 1).to_string() };
    Some(Sounds { text: entry.word, segments, pronunciation })
}
