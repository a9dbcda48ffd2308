//! Plain labels for the columns that files name in code, and what each one means.

use crate::widgets::{controls::Disclosure, text::inner_markup};
use leptos::prelude::*;
use paronym_core::{Measure, markup, markup::Markup};

/// Each column's name in files, its label on a page, and its definition.
const TERMS: &[(&str, &str, &str)] = &[
    ("word", "Word", "The word as you listed it, or the commonest spelling of these sounds."),
    ("ipa", "Sounds", "The pronunciation that was measured, in IPA."),
    ("homophones", "Sounds the same", "Other spellings with these sounds. They are no neighbours."),
    ("neighbours", "One sound away", "The commonest spelling of each neighbour."),
    ("note", "Note", "How the word was read, or why it could not be."),
    ("pair", "Pair", "The two words of a pair are alike in every control."),
    ("list", "List", "Whether the word is low or high in the measure that the lists differ in."),
    ("pseudoword", "Non-word", "A spelling that a reader should pronounce with these sounds."),
    ("word_a", "With the first sound", ""),
    ("word_b", "With the second", ""),
    ("ipa_a", "Sounds of the first", ""),
    ("ipa_b", "Sounds of the second", ""),
    ("frequency_a", "Frequency of the first", ""),
    ("frequency_b", "Frequency of the second", ""),
    ("minimal_pairs", "Minimal pairs", "How many pairs of words differ in just these two sounds."),
    ("entropy_lost", "Entropy lost", "How many bits of a word's information a merger would lose."),
    ("functional_load", "Functional load", "That loss, as a share of the whole entropy."),
    (
        "sim",
        "Alike overall",
        "The shared lines over the mean length of the two texts: 1 if they are the same.",
    ),
    (
        "sim_raw",
        "Shared lines",
        "The aligned lines, added up. Two equal lines count 1, and two that differ count less.",
    ),
    ("sim_l", "Share of the first", "The shared lines over the length of the first text."),
    ("sim_r", "Share of the second", "The shared lines over the length of the second text."),
];

/// A column's label and definition.
fn term(name: &str) -> Option<(&'static str, &'static str)> {
    let measure =
        name.parse::<Measure>().ok().map(|measure| (measure.label(), measure.definition()));
    let listed = TERMS.iter().find(|(known, ..)| *known == name);
    measure.or(listed.map(|&(_, label, definition)| (label, definition)))
}

/// What a page calls a column. A heading that is plain already stays as it is.
pub fn plain_label(name: &str) -> &str {
    term(name).map_or(name, |(label, _)| label)
}

/// A column's name and definition, for a tooltip.
pub(super) fn explanation(name: &str) -> Option<String> {
    term(name).map(|(_, definition)| format!("{name}: {definition}"))
}

/// The definitions of some columns behind a disclosure, for those who cannot hover.
#[component]
pub fn Glossary(
    /// The columns' names. With no definition for any, nothing is shown.
    names: Vec<String>,
) -> impl IntoView {
    let entry = |name: &String| {
        let (label, definition) = term(name).filter(|(_, definition)| !definition.is_empty())?;
        Some(markup!(
            "<dt>{label} <code>{name}</code></dt><dd>{definition}</dd>",
            label,
            name,
            definition
        ))
    };
    let entries: Markup = names.iter().filter_map(entry).collect();

    (!entries.as_str().is_empty()).then(|| {
        view! {
            <Disclosure title="What the headings mean">
                <dl class="glossary" {..inner_markup(Signal::stored(entries))} />
            </Disclosure>
        }
        .into_any()
    })
}
