//! One click to what the user may have meant: another spelling, or another language.

use super::word::Word;
use crate::{
    route::{Language, fields, link},
    server::{Remote, Request, Session},
    widgets::controls::SmallButton,
};
use leptos::prelude::*;
use paronym_core::wire::LanguagesReply;

const MOST_SUGGESTIONS: usize = 2;
const MOST_LANGUAGES: usize = 2;
/// A word that the chosen language lists is offered in another if it is so many times commoner.
const FAR_COMMONER: f64 = 30.0;

/// The listed spellings that are a slip away from the word.
#[component]
pub(super) fn Suggestions(
    /// A word that its corpus lacks.
    word: Word,
) -> impl IntoView {
    let button = move |spelling: &String| {
        let spelling = spelling.clone();
        view! { <SmallButton label=spelling.clone() on_click=move || word.text.set(&spelling) /> }
    };
    move || {
        let reply = word.completion.words.get().filter(|reply| !reply.suggestions.is_empty())?;
        let buttons = reply.suggestions.iter().take(MOST_SUGGESTIONS).map(button).collect_view();
        Some(view! { <span class="offer"><span class="soft">"Did you mean"</span>{buttons}</span> })
    }
}

/// The embedded languages that the word is likelier to be from.
#[component]
pub(super) fn OtherLanguages(
    /// The word, whose corpus a click changes.
    word: Word,
) -> impl IntoView {
    let session = Session::current();
    let remote = Remote::<LanguagesReply>::new(move || {
        // A user's own corpus may be in any language.
        Language::find(&word.corpus.get())?;
        let query = fields(&[("word", &word.completion.spelling.get()?)]);
        Some(Request::get(link("/languages", &query)))
    });

    let likelier = Memo::new(move |_| {
        let Some(reply) = remote.get() else { return Vec::new() };
        let own = reply.languages.iter().find(|language| language.corpus == word.corpus.get());
        let to_beat = own.map_or(-1.0, |own| own.frequency * FAR_COMMONER);
        let likelier = reply.languages.iter().filter(|other| other.frequency > to_beat);
        likelier.take(MOST_LANGUAGES).map(|other| other.corpus.clone()).collect()
    });
    let button = move |id: String| {
        let label = format!("Read it as {}", session.corpus_name(&id));
        view! { <SmallButton label on_click=move || word.corpus.set(&id) /> }
    };
    move || likelier.get().into_iter().map(button).collect_view()
}
