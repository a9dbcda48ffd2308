//! One edge of a network or one step of a chain: two words, aligned.

use super::look_up::LookUp;
use crate::{
    route::LinkedWord,
    widgets::{Fault, Strip, StripPicture, rounded},
};
use leptos::prelude::*;
use paronym_core::{Comparison, Scoring};

/// A word at one end of a step.
pub struct StepEnd {
    word: String,
    ipa: String,
    segments: Vec<String>,
}

impl StepEnd {
    /// From a word's label, its IPA and its segments.
    pub fn new(word: &str, ipa: &str, segments: &[String]) -> Self {
        Self { word: word.to_owned(), ipa: ipa.to_owned(), segments: segments.to_vec() }
    }

    fn linked(&self) -> LinkedWord<'_> {
        LinkedWord { text: &self.word, ipa: &self.ipa }
    }
}

/// Two words with their similarity and their alignment, which is worked out in the browser.
#[component]
pub fn StepCard(
    /// The page's corpus and settings, for the links.
    look_up: LookUp,
    /// How to score, or what is wrong with the settings.
    scoring: Result<Scoring, String>,
    /// The two words.
    ends: [StepEnd; 2],
) -> impl IntoView {
    let [from, to] = &ends;
    let compare = |scoring: Scoring| {
        Comparison::new(from.segments.clone(), to.segments.clone(), &scoring)
            .map_err(|error| error.to_string())
    };
    let comparison = match scoring.and_then(compare) {
        Ok(comparison) => comparison,
        Err(message) => return view! { <Fault message /> }.into_any(),
    };

    let word_link = |end: &StepEnd| {
        view! { <a class="word" href=look_up.word_link(end.linked())>{end.word.clone()}</a> }
    };
    let href = look_up.pair_link([from.linked(), to.linked()]);
    let Comparison { a, b, similarity, .. } = &comparison;
    let strip = StripPicture { a, b, path: &comparison.best(), scores: None, is_compact: true };

    view! {
        <div class="card step">
            <p>
                {word_link(from)} " → " {word_link(to)}
                ", similarity " <a href=href>{rounded(similarity.percent())}</a>
            </p>
            <Strip picture=strip.html() />
        </div>
    }
    .into_any()
}
