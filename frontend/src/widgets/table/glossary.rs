//! Plain labels for the columns that files name in code, and what each one means.

use crate::widgets::{controls::Disclosure, text::inner_markup};
use leptos::prelude::*;
use paronym_core::{markup, markup::Markup};

/// Each column's name in files, its label on a page, and its definition.
const TERMS: &[(&str, &str, &str)] = &[
    ("word", "Word", "The word as you listed it, or the commonest spelling of these sounds."),
    ("ipa", "Sounds", "The pronunciation that was measured, in IPA."),
    ("density", "Neighbours", "How many words are one sound away: its neighbourhood density."),
    ("substitutions", "Sound changed", "How many neighbours have one sound replaced."),
    ("additions", "Sound added", "How many neighbours have one sound more."),
    ("deletions", "Sound dropped", "How many neighbours have one sound fewer."),
    ("mean_frequency", "Mean neighbour frequency", "The mean frequency of its neighbours."),
    (
        "log_frequency_sum",
        "Frequency-weighted neighbours",
        "The sum of ln(1 + frequency) over its neighbours, so that common ones count for more.",
    ),
    (
        "pld20",
        "Distance to nearest 20",
        "PLD20: the mean number of sounds that must change to reach its 20 nearest words.",
    ),
    (
        "clustering",
        "Clustering",
        "The share of pairs of its neighbours that are neighbours of each other, from 0 to 1.",
    ),
    ("homophones", "Sounds the same", "Other spellings with these sounds. They are no neighbours."),
    ("neighbours", "One sound away", "The commonest spelling of each neighbour."),
    (
        "frequency",
        "Frequency, with homophones",
        "How common these sounds are as a word, in all their spellings: per million words, or as \
         your own corpus counts.",
    ),
    ("length", "Length in sounds", "How many sounds it has."),
    ("note", "Note", "How the word was read, or why it could not be."),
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

fn term(name: &str) -> Option<&'static (&'static str, &'static str, &'static str)> {
    TERMS.iter().find(|(known, ..)| *known == name)
}

/// What a page calls a column. A heading that is plain already stays as it is.
pub fn plain_label(name: &'static str) -> &'static str {
    term(name).map_or(name, |&(_, label, _)| label)
}

/// A column's name and definition, for a tooltip.
pub(super) fn explanation(name: &str) -> Option<String> {
    term(name).map(|(name, _, definition)| format!("{name}: {definition}"))
}

/// The definitions of some columns behind a disclosure, for those who cannot hover.
#[component]
pub fn Glossary(
    /// The columns' names. With no definition for any, nothing is shown.
    names: Vec<&'static str>,
) -> impl IntoView {
    let entry = |&(name, label, definition): &(&str, &str, &str)| {
        markup!(
            "<dt>{label} <code>{name}</code></dt><dd>{definition}</dd>",
            label,
            name,
            definition
        )
    };
    let entries: Markup = names.into_iter().filter_map(term).map(entry).collect();

    (!entries.as_str().is_empty()).then(|| {
        view! {
            <Disclosure title="What the headings mean">
                <dl class="glossary" {..inner_markup(Signal::stored(entries))} />
            </Disclosure>
        }
        .into_any()
    })
}
