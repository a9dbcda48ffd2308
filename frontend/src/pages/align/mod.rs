//! Two words aligned in the browser, with the matrix that explains it.

mod alignment;
mod boundaries;
mod explorer;
mod own_path;
mod playback;
mod result;
mod score_table;
mod state;
mod sums;

use crate::{
    route::{Route, fields, link},
    widgets::{CorpusSelect, Heading, ScoringForm, Select, TieOrderSelect, WordField, fixed},
};
use boundaries::Boundaries;
use explorer::Explorer;
use leptos::prelude::*;
use result::ResultCard;
use score_table::ScoreTableEditor;
use state::AlignState;

const INPUTS: &[(&str, &str)] = &[
    ("", "Spellings or IPA"),
    ("xsampa", "X-SAMPA"),
    ("chars", "Any text, by letters"),
    ("words", "Any text, by words"),
];

/// The name of each example, and the fields of its URL.
const EXAMPLES: [(&str, &[(&str, &str)]); 4] = [
    ("related words", &[("a", "/dɔːtər/"), ("b", "/tɔxtər/"), ("scheme", "cognate")]),
    (
        "syllables and tones",
        &[("a", "z i t ³"), ("b", "ʐ ʅ ⁵¹ tʰ ou ¹"), ("scheme", "sca"), ("secondary", "true")],
    ),
    (
        "word boundaries",
        &[
            ("a", "THE CATFISH HUNTS"),
            ("b", "THE CAT FISHES"),
            ("units", "chars"),
            ("secondary", "true"),
        ],
    ),
    ("X-SAMPA", &[("a", "pHisA~s"), ("b", "nHA~s"), ("units", "xsampa")]),
];

/// The Align page.
#[component]
pub fn AlignPage() -> impl IntoView {
    let state = AlignState::new(Route::current());
    let AlignState { corpus, input, tie_order, words: [first, second], .. } = state;

    let has_alignment = Memo::new(move |_| state.alignment.with(Option::is_some));
    let explanation = move || {
        view! {
            {move || state.is_secondary.get().then(|| view! { <Boundaries state /> })}
            <Explorer state />
            <ScoreTableEditor state />
        }
    };
    let example = |(name, named): (&'static str, _)| {
        view! { <a href=link("/", &fields(named))>{name}</a> }
    };

    view! {
        <Heading
            title="Align two words"
            lead="See which sounds two words share, and how the score is reached."
        />
        <div class="two">
            <WordField label="First word" word=first />
            <WordField label="Second word" word=second />
        </div>
        <ScoringForm params=state.scoring_params>
            <Select label="Input" param=input options=fixed(INPUTS) />
            <CorpusSelect param=corpus />
            <TieOrderSelect param=tie_order />
        </ScoringForm>
        <div class:stale=move || state.is_stale()>
            <ResultCard state has_alignment />
            {move || has_alignment.get().then(explanation)}
        </div>
        <p class="actions examples">
            <span class="soft">"More examples:"</span>
            {EXAMPLES.map(example).collect_view()}
        </p>
    }
}
