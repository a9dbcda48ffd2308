//! From the URL of the Align page to its alignment.

use super::alignment::Alignment;
use crate::{
    route::{DEFAULT_CORPUS, Param, Route},
    widgets::{DEFAULT_TIE_ORDER, ScoringParams, Ties, Transcription, Word, transcribe_ipa},
};
use leptos::prelude::*;
use paronym_core::{Comparison, Scoring, Units, ipa, xsampa};
use std::sync::Arc;

/// The page's fields of the URL, and what is worked out from them.
#[derive(Clone, Copy)]
pub struct AlignState {
    /// The id of the corpus that spellings are looked up in.
    pub corpus: Param,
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
    /// The last two words that were known, compared, or why they could not be.
    pub comparison: Memo<Option<Result<Arc<Comparison>, String>>>,
    /// The optimal alignments of that comparison.
    pub ties: Ties,
    /// The one of them that is on show.
    pub alignment: Memo<Option<Alignment>>,
}

impl AlignState {
    /// Binds the page to the URL.
    pub fn new(route: Route) -> Self {
        let corpus = route.param("corpus", DEFAULT_CORPUS);
        let input = route.param("units", "");
        let tie_order = route.param("ties", DEFAULT_TIE_ORDER);
        let tie = route.param("tie", "");
        let cell = route.param("cell", "");
        let step = route.param("step", "");
        let drawn = route.param("drawn", "");

        let scoring_params = ScoringParams::new(route);
        let scoring = Memo::new(move |_| {
            let scoring = scoring_params.scoring.get().ok()?;
            Some(scoring.in_units(input.parsed().unwrap_or_default()))
        });
        let is_secondary =
            Memo::new(move |_| scoring.get().is_some_and(|scoring| scoring.secondary));

        let transcriber = Callback::new(move |(text, options): (String, ipa::Options)| {
            transcribe(&text, &input.get(), &options.for_scoring(is_secondary.get()))
        });
        let word = |name, example, choice_name| {
            let text = route.long_param(name, example).clearing(vec![tie, cell, step, drawn]);
            Word::with_transcriber(text, route.param(choice_name, ""), corpus, transcriber)
        };
        let words = [word("a", "puissance", "a_is"), word("b", "nuance", "b_is")];

        let comparison = compare(words, scoring);
        let tie_count = Memo::new(move |_| match comparison.get() {
            Some(Ok(comparison)) => comparison.matrix.optimal_count().to_string(),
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
            corpus,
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

    /// Whether what is on show belongs to earlier words or an earlier scoring.
    pub fn is_stale(self) -> bool {
        self.words.iter().any(|word| word.has_no_sounds()) || self.scoring.with(Option::is_none)
    }
}

/// Compares the words. While one is half typed, the last comparison stays.
fn compare(
    [a, b]: [Word; 2],
    scoring: Memo<Option<Scoring>>,
) -> Memo<Option<Result<Arc<Comparison>, String>>> {
    let inputs = Memo::new(move |last: Option<&Option<_>>| {
        match (a.sounds.get(), b.sounds.get(), scoring.get()) {
            (Some(a), Some(b), Some(scoring)) => Some((a.segments, b.segments, scoring)),
            _ => last.cloned().flatten(),
        }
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
        _ => transcribe_ipa(text, options),
    }
}
