//! From the URL of the Align page to its alignment.

use super::{alignment::Alignment, languages::corpora};
use crate::{
    route::{Param, Route},
    widgets::{DEFAULT_TIE_ORDER, Notation, ScoringParams, Ties, Transcription, Word, WordChoice},
};
use leptos::prelude::*;
use paronym_core::{Comparison, Scoring, Units, export::decimal, ipa, xsampa};
use std::sync::Arc;

/// The page's fields of the URL, and what is worked out from them.
#[derive(Clone, Copy)]
pub struct AlignState {
    /// How the words are typed: empty for spellings or IPA, or `xsampa`, `chars` or `words`.
    pub input: Param,
    /// Which step wins a tie.
    pub tie_order: Param,
    /// The selected cell of the matrix.
    pub cell: Param,
    /// How far playback has come.
    pub step: Param,
    /// A learner's own path.
    pub drawn: Param,
    /// The scoring's fields.
    pub scoring_params: ScoringParams,
    /// The scoring, unless it has a fault.
    pub scoring: Memo<Option<Scoring>>,
    /// Whether the scoring keeps syllables whole.
    pub is_secondary: Memo<bool>,
    /// The two words.
    pub words: [Word; 2],
    /// The two words compared, or why they could not be.
    pub comparison: Memo<Option<Result<Arc<Comparison>, String>>>,
    /// The optimal alignments of that comparison.
    pub ties: Ties,
    /// The one of them that is on show.
    pub alignment: Memo<Option<Alignment>>,
}

impl AlignState {
    /// Binds the page to the URL.
    pub fn new(route: Route) -> Self {
        let input = route.param("units", "");
        let tie_order = route.param("ties", DEFAULT_TIE_ORDER);
        let tie = route.passing_param("tie");
        let cell = route.passing_param("cell");
        let step = route.passing_param("step");
        let drawn = route.passing_param("drawn");

        let scoring_params = ScoringParams::new(route);
        let scoring = Memo::new(move |_| {
            let scoring = scoring_params.scoring.get().ok()?;
            Some(scoring.in_units(input.parsed().unwrap_or_default()))
        });
        let is_secondary =
            Memo::new(move |_| scoring.get().is_some_and(|scoring| scoring.secondary));

        let transcribe = Callback::new(move |(text, options): (String, ipa::Options)| {
            transcribe(&text, &input.get(), &options.for_scoring(is_secondary.get()))
        });
        let notation = Notation { transcribe, keeps_breaks: is_secondary.into() };

        // A link that leaves a word out stands for these two.
        let texts = [("a", "puissance"), ("b", "nuance")].map(|(name, default)| {
            route.long_param(name, default).clearing(vec![tie, cell, step, drawn])
        });
        let choices = ["a_is", "b_is"].map(|name| route.param(name, ""));
        let corpora = corpora(route, texts, choices);
        let words = [0, 1].map(|at| {
            Word::new([texts[at], choices[at], corpora[at]], WordChoice::everyday(), notation)
        });

        let comparison = compare(words, scoring);
        let tie_count = Memo::new(move |_| match comparison.get() {
            Some(Ok(comparison)) => decimal(&comparison.matrix.optimal_count()),
            _ => String::new(),
        });
        let ties = Ties::new(tie, tie_count);
        let align = move |_: Option<&_>| {
            let comparison = comparison.get()?.ok()?;
            let order = tie_order.parsed().unwrap_or_default();
            let path = comparison.matrix.alignments(order).nth(ties.page() - 1)?;
            Some(Alignment { comparison, path })
        };

        Self {
            input,
            tie_order,
            cell,
            step,
            drawn,
            scoring_params,
            scoring,
            is_secondary,
            words,
            comparison,
            ties,
            alignment: Memo::new_with_compare(align, |_, _| true),
        }
    }

    /// Whether a word is being looked up, so that what is on show belongs to an earlier one.
    pub fn is_waiting(self) -> bool {
        self.words.iter().any(|word| word.is_waiting.get())
    }

    /// Whether the words are plain letters or whole words, which have no sounds.
    pub fn is_text(self) -> bool {
        self.input.parsed::<Units>().is_some()
    }
}

/// Compares the words, once both have sounds.
fn compare(
    [a, b]: [Word; 2],
    scoring: Memo<Option<Scoring>>,
) -> Memo<Option<Result<Arc<Comparison>, String>>> {
    let inputs = Memo::new(move |_| match (a.sounds.get(), b.sounds.get(), scoring.get()) {
        (Some(a), Some(b), Some(scoring)) => Some((a.segments, b.segments, scoring)),
        _ => None,
    });
    let compare = move |_: Option<&_>| {
        let (a, b, scoring) = inputs.get()?;
        Some(Comparison::new(a, b, &scoring).map(Arc::new).map_err(|error| error.to_string()))
    };
    Memo::new_with_compare(compare, |_, _| true)
}

/// Segments a text as the chosen kind of `input` asks.
fn transcribe(text: &str, input: &str, options: &ipa::Options) -> Transcription {
    match input.parse() {
        Ok(units @ (Units::Chars | Units::Words)) => {
            Some(Ok(ipa::Segmented { variants: vec![units.split(text)], warnings: Vec::new() }))
        }
        _ if input == "xsampa" => match xsampa::to_transcription(text) {
            Ok(ipa) => Some(Ok(ipa::segment(&ipa, options))),
            Err(error) => Some(Err(error.to_string())),
        },
        _ => Notation::ipa(text, options),
    }
}
