//! The language of each word. Plain letters and whole words are offered beside the languages.

use crate::{
    route::{Param, Route},
    widgets::{ScoringParams, swap_example},
};
use leptos::prelude::*;
use paronym_core::Units;

/// The ways in which words may be typed.
pub const INPUTS: &[(&str, &str)] = &[
    ("", "Spellings or IPA"),
    ("xsampa", "X-SAMPA"),
    ("chars", "Plain letters"),
    ("words", "Whole words"),
];

/// The choices that are no language: a colon and the units, with a label.
pub const PLAIN_TEXT: &[(&str, &str)] = &[(LETTERS, "Plain letters"), (":words", "Whole words")];
/// The first of them.
pub const LETTERS: &str = ":chars";

/// The id of each word's corpus. The second follows the first until it is given its own.
pub fn corpora(route: Route, [a, b]: [Param; 2], choices: [Param; 2]) -> [Param; 2] {
    let corpus = route.language().clearing(choices[..1].to_vec());
    let against = route.param("against", "");

    let set_first = move |id: String| {
        if against.is_empty() {
            swap_example(b, [&corpus.get(), &id], |language| language.pair[1]);
        }
        if against.get() == id {
            against.set("");
        }
        swap_example(a, [&corpus.get(), &id], |language| language.pair[0]);
        corpus.set(id);
    };
    let first = Param::new("corpus", corpus.into(), Callback::new(set_first));

    let second_id =
        Signal::derive(move || if against.is_empty() { corpus.get() } else { against.get() });
    let set_second = move |id: String| against.set(if id == corpus.get() { "" } else { &id });
    let second = Param::new("against", second_id, Callback::new(set_second));
    [first, second.clearing(choices[1..].to_vec())]
}

/// What stands in a word's list: its corpus, or else the units of plain text.
pub fn language_or_text(corpus: Param, input: Param, scoring: ScoringParams) -> Param {
    let is_text = move || input.parsed::<Units>().is_some();
    let value =
        Signal::derive(move || if is_text() { format!(":{}", input.get()) } else { corpus.get() });

    // What listeners confuse says nothing of letters, so that scheme comes and goes with sounds.
    let scheme = scoring.param("scheme");
    let change = move |chosen: String| match chosen.strip_prefix(':') {
        Some(units) => {
            if scoring.is_heard() {
                scheme.set("");
            }
            input.set(units);
        }
        None => {
            if is_text() {
                if scoring.fields().is_empty() {
                    scheme.set("heard");
                }
                input.set("");
            }
            corpus.set(chosen);
        }
    };
    Param::new(corpus.name, value, Callback::new(change))
}
