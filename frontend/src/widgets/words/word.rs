//! From what is typed to a word's sounds.

use super::{
    completion::Completion,
    notation::{is_ipa, slashed},
    word_choice::WordChoice,
};
use crate::{
    route::{Param, fields},
    server::{Remote, Session, ask_corpus},
};
use leptos::prelude::*;
use paronym_core::{
    ipa,
    wire::{PronounceReply, WordSource},
};

/// How many pronunciations are asked for. The other routes number the same five.
const PRONUNCIATIONS: &str = "5";

/// The segments of a typed text or why it has none, or `None` for a spelling to look up.
pub type Transcription = Option<Result<ipa::Segmented, String>>;

/// How a page's words are typed.
#[derive(Clone, Copy)]
pub struct Notation {
    /// Gets the text and the corpus's options.
    pub transcribe: Callback<(String, ipa::Options), Transcription>,
    /// Whether the breaks between a phrase's words are segments.
    pub keeps_breaks: Signal<bool>,
}

impl Notation {
    /// Spellings, or IPA.
    pub fn usual() -> Self {
        let transcribe = Callback::new(|(text, options): (String, _)| Self::ipa(&text, &options));
        Self { transcribe, keeps_breaks: Signal::stored(false) }
    }

    /// Segments a text that is IPA, and leaves any other to be looked up.
    pub fn ipa(text: &str, options: &ipa::Options) -> Transcription {
        is_ipa(text).then(|| Ok(ipa::segment(text, options)))
    }
}

/// A word whose sounds are known.
#[derive(Clone, PartialEq)]
pub struct Sounds {
    /// The id of the corpus that it was read in.
    pub corpus: String,
    /// What the server is asked about: the spelling, or the IPA between slashes.
    pub text: String,
    /// The segments of the chosen pronunciation.
    pub segments: Vec<String>,
    /// Which of the spelling's pronunciations that is, from 1. Empty for the first.
    pub pronunciation: String,
}

/// What has been made of the text.
#[derive(Clone, PartialEq)]
pub(super) enum Reading {
    /// Nothing is typed.
    Blank,
    /// It was segmented in the browser.
    Transcribed(ipa::Segmented),
    /// The server looked it up, or guessed it.
    Spelt(Spelt),
    /// It could not be segmented or pronounced, for this reason.
    Failed(String),
}

/// A spelling's pronunciations.
#[derive(Clone, PartialEq)]
pub(super) struct Spelt {
    /// Each as segments, the likeliest first.
    pub ways: Vec<Vec<String>>,
    pub is_guess: bool,
    /// Which of its letters were read as others. Often empty.
    pub note: String,
}

/// A word that the user enters: a spelling with a choice of pronunciations, or IPA.
///
/// While a spelling is being looked up, it still has the reading and the sounds of the last text.
#[derive(Clone, Copy)]
pub struct Word {
    /// What is typed.
    pub(super) text: Param,
    /// The IPA of the chosen pronunciation or, between slashes, the user's correction.
    pub(super) choice: Param,
    /// The id of the corpus that spellings are looked up in.
    pub corpus: Param,
    /// The spellings that the text may be the start of.
    pub(super) completion: Completion,
    /// What has been made of the text.
    pub(super) reading: Memo<Reading>,
    /// Whether it is being looked up.
    pub is_waiting: Signal<bool>,
    /// `None` if the word is blank or cannot be read.
    pub sounds: Memo<Option<Sounds>>,
}

impl Word {
    /// `choice` holds the chosen pronunciation, and `words` says which complete the text.
    pub fn new(
        [text, choice, corpus]: [Param; 3],
        words: WordChoice,
        Notation { transcribe, keeps_breaks }: Notation,
    ) -> Self {
        let session = Session::current();
        let text = text.clearing(vec![choice]);
        let transcribe = move |text: String| {
            let options = session.corpus(&corpus.get()).map(|corpus| corpus.ipa_options());
            transcribe.run((text, options.unwrap_or_default()))
        };

        let transcription = Memo::new(move |_| transcribe(text.get()));
        let needs_look_up = Signal::derive(move || transcription.with(Option::is_none));
        let completion = Completion::new(text, corpus.into(), words, needs_look_up);
        let pronounced = Remote::<PronounceReply>::new(move || {
            let query = fields(&[
                ("text", &completion.spelling.get()?),
                ("alternatives", PRONUNCIATIONS),
                ("word_breaks", if keeps_breaks.get() { "true" } else { "" }),
            ]);
            Some(ask_corpus(&corpus.get(), "pronounce", &query))
        });

        let fresh_reading = move || match transcription.get() {
            Some(Ok(segmented)) => Some(Reading::Transcribed(segmented)),
            Some(Err(message)) => Some(Reading::Failed(message)),
            None if text.get().trim().is_empty() => Some(Reading::Blank),
            None => Some(pronounced.current()?.map_or_else(Reading::Failed, |reply| read(&reply))),
        };
        let reading = Memo::new(move |last: Option<&Reading>| {
            fresh_reading().or_else(|| last.cloned()).unwrap_or(Reading::Blank)
        });
        let sounds = Memo::new(move |last: Option<&Option<Sounds>>| {
            let Some(reading) = fresh_reading() else { return last.cloned().flatten() };
            let chosen = choice.get();
            let correction = is_correction(&chosen).then(|| transcribe(chosen.clone())).flatten();

            let (text, ways) = match (reading, correction) {
                (Reading::Spelt(_), Some(Ok(typed))) => typed_ways(chosen.clone(), typed, ""),
                (Reading::Spelt(spelt), _) => (text.get().trim().to_owned(), spelt.ways),
                (Reading::Transcribed(typed), _) => typed_ways(text.get(), typed, &chosen),
                _ => return None,
            };
            let at = position(&ways, &chosen);
            let pronunciation = if at == 0 { String::new() } else { (at + 1).to_string() };
            let segments = ways.into_iter().nth(at)?;
            Some(Sounds { corpus: corpus.get(), text, segments, pronunciation })
        });

        let is_waiting =
            Signal::derive(move || needs_look_up.get() && pronounced.is_outdated().get());
        Self { text, choice, corpus, completion, reading, is_waiting, sounds }
    }

    /// The sounds, if they are known and there is at least one.
    pub fn non_empty_sounds(self) -> Option<Sounds> {
        self.sounds.get().filter(|sounds| !sounds.segments.is_empty())
    }

    /// Whether there is nothing to ask about, even once a look-up has ended.
    pub fn has_no_sounds(self) -> bool {
        !self.is_waiting.get() && self.non_empty_sounds().is_none()
    }
}

/// Whether a word's choice of pronunciation is the user's own.
pub(super) fn is_correction(choice: &str) -> bool {
    choice.starts_with('/')
}

fn read(PronounceReply { rows, .. }: &PronounceReply) -> Reading {
    let Some(first) = rows.first() else { return Reading::Blank };
    let note = first.note.clone();
    let Some(source) = first.source else { return Reading::Failed(note) };

    let ways = rows.iter().map(|row| row.ipa.split(' ').map(str::to_owned).collect()).collect();
    Reading::Spelt(Spelt { ways, is_guess: source == WordSource::Guess, note })
}

/// Of the pronunciation whose IPA is `chosen`, or else of the first.
fn position(ways: &[Vec<String>], chosen: &str) -> usize {
    ways.iter().position(|way| way.concat() == chosen).unwrap_or(0)
}

/// The chosen variant of a transcription, alone, and the text that stands for just that one.
fn typed_ways(text: String, typed: ipa::Segmented, chosen: &str) -> (String, Vec<Vec<String>>) {
    let variants = typed.variants;
    let segments = variants.get(position(&variants, chosen)).cloned().unwrap_or_default();
    let is_usable_as_typed = variants.len() <= 1 && ipa::is_transcription(&text);
    (if is_usable_as_typed { text } else { slashed(&segments) }, vec![segments])
}
