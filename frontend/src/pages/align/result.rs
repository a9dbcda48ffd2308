//! The answer: the two rows, the score, and the ways on from them.

use super::{alignment::Alignment, state::AlignState};
use crate::{
    route::{LinkedWord, neighbours_link},
    widgets::{
        Actions, CopyButtons, Fault, Figures, Legend, Status, TiePager, Word, keep_patched,
        rounded, signed, slashed,
    },
};
use leptos::prelude::*;
use paronym_core::{Units, wire::AlignedRows};

/// How many characters of a word fit on a button.
const BUTTON_CHARACTERS: usize = 24;

/// The alignment and its score, or why there is none.
#[component]
pub fn ResultCard(
    /// The page's state.
    state: AlignState,
    /// Whether there is an alignment to show.
    has_alignment: Memo<bool>,
) -> impl IntoView {
    let AlignState { alignment, comparison, ties, words: words @ [first, second], .. } = state;

    let strip = NodeRef::new();
    keep_patched(strip, move || {
        alignment.get().map(|alignment| alignment.strip(false)).unwrap_or_default()
    });

    let summary = move || match (alignment.get(), comparison.get()) {
        (Some(Alignment { comparison, .. }), _) => {
            let items = vec![
                ("Score", signed(comparison.matrix.score())),
                ("Similarity", rounded(comparison.similarity.percent())),
                ("Optimal alignments", ties.count()),
            ];
            view! { <Figures items /> }.into_any()
        }
        (_, Some(Err(message))) => view! { <Fault message /> }.into_any(),
        _ if words.iter().any(|word| word.is_waiting()) => {
            view! { <Status message="Loading…" /> }.into_any()
        }
        _ => view! { <Status message="Give two words to see them aligned." /> }.into_any(),
    };
    let rows = Signal::derive(move || {
        let Alignment { comparison, path } = alignment.get()?;
        Some(AlignedRows::new(&comparison, &path).rows)
    });

    view! {
        <section class="card" aria-label="Alignment">
            <div node_ref=strip />
            {summary}
            {move || has_alignment.get().then(|| view! { <TiePager ties /> <Legend /> })}
            <Actions>
                <NeighboursButton state word=first />
                <NeighboursButton state word=second />
                <CopyButtons rows />
            </Actions>
        </section>
    }
}

/// A link to a word's neighbours. There is none for plain text, which has no sounds.
#[component]
fn NeighboursButton(
    /// The page's state.
    state: AlignState,
    /// One of its two words.
    word: Word,
) -> impl IntoView {
    move || {
        let sounds = word.non_empty_sounds().filter(|_| state.input.parsed::<Units>().is_none())?;
        let text = if state.input.is_empty() { sounds.text } else { slashed(&sounds.segments) };
        let is_first_pronunciation = sounds.pronunciation.is_empty();
        let ipa = if is_first_pronunciation { String::new() } else { sounds.segments.concat() };

        let word = LinkedWord { text: &text, ipa: &ipa };
        let href = neighbours_link(&state.corpus.get(), word, state.scoring_params.fields());
        let shown: String = text.chars().take(BUTTON_CHARACTERS).collect();
        Some(view! {
            <a class="button small" href=href>"Neighbours of " <span class="word">{shown}</span></a>
        })
    }
}
