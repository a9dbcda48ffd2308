//! Two words aligned in the browser, with the matrix that explains it.

mod boundaries;
mod explorer;
mod playback;
mod score_table;
mod sums;

use super::neighbours_link;
use crate::{
    route::{self, Route, link},
    session::Session,
    widgets::{
        ScoringForm, TiePager, WordField, actions, copy_buttons, empty, fault, figures,
        fixed_choice, heading, is_ipa, keep_patched, legend, rounded, signed, strip_markup,
        tie_order_choice,
    },
};
use leptos::prelude::*;
use paronym_core::{Comparison, Units, align::Path, ipa, xsampa};
use std::sync::Arc;

const INPUTS: [(&str, &str); 4] = [
    ("", "Spellings or IPA"),
    ("xsampa", "X-SAMPA"),
    ("chars", "Any text, by letters"),
    ("words", "Any text, by words"),
];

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

/// A comparison and the one of its optimal paths that is on show.
#[derive(Clone)]
struct Shown {
    comparison: Arc<Comparison>,
    path: Path,
}

impl Shown {
    fn strip(&self, compact: bool) -> String {
        let Comparison { a, b, matrix, .. } = &*self.comparison;
        strip_markup(a, b, &self.path, self.path.column_scores(matrix.steps()).as_deref(), compact)
    }
}

/// The segments of typed text, or `None` for a spelling to look up.
fn transcribe(
    text: &str,
    input: &str,
    options: &ipa::Options,
) -> Option<Result<ipa::Segmented, String>> {
    match input.parse() {
        Ok(units @ (Units::Chars | Units::Words)) => {
            Some(Ok(ipa::Segmented { variants: vec![units.split(text)], warnings: Vec::new() }))
        }
        _ if input == "xsampa" => Some(
            xsampa::to_transcription(text)
                .map(|ipa| ipa::segment(&ipa, options))
                .map_err(|error| error.to_string()),
        ),
        _ => is_ipa(text).then(|| Ok(ipa::segment(text, options))),
    }
}

pub fn page() -> AnyView {
    let (route, session) = (Route::here(), Session::here());
    let [tie, cell, step, drawn, input] =
        ["tie", "cell", "step", "drawn", "units"].map(|name| route.param(name, ""));
    let (corpus, ties, form) =
        (route.param("corpus", "fr"), route.param("ties", "sub,ins,del"), ScoringForm::new(route));
    let scoring = Memo::new(move |_| {
        form.scoring.get().ok().map(|scoring| scoring.in_units(input.parsed().unwrap_or_default()))
    });
    let is_secondary = Memo::new(move |_| scoring.get().is_some_and(|scoring| scoring.secondary));
    let read = Callback::new(move |(text, options): (String, ipa::Options)| {
        transcribe(
            &text,
            &input.get(),
            &ipa::Options { keep_breaks: options.keep_breaks || is_secondary.get(), ..options },
        )
    });
    let field = |name, default, choice| {
        let text = route.roomy_param(name, default).clearing(vec![tie, cell, step, drawn]);
        WordField::new(text, route.param(choice, ""), corpus, read)
    };
    let fields = [field("a", "puissance", "a_is"), field("b", "nuance", "b_is")];

    // The last alignment stays, greyed, while a word is half typed.
    let inputs = Memo::new(move |last: Option<&Option<_>>| {
        let now = fields[0].sounds.get().zip(fields[1].sounds.get()).zip(scoring.get());
        now.map(|((a, b), scoring)| ([a.segments, b.segments], scoring))
            .or_else(|| last.cloned().flatten())
    });
    let is_stale =
        move || fields.iter().any(|field| field.has_no_sounds()) || scoring.with(Option::is_none);
    let outcome = Memo::new_with_compare(
        move |_| {
            inputs.get().map(|([a, b], scoring)| Comparison::new(a, b, &scoring).map(Arc::new))
        },
        |_, _| true,
    );
    let count = move |_: Option<&_>| {
        outcome
            .get()
            .and_then(Result::ok)
            .map(|comparison| comparison.matrix.optimal_count().to_string())
    };
    let pager = TiePager::new(tie, Memo::new(move |last| count(last).unwrap_or_default()));
    let shown = Memo::new_with_compare(
        move |_| {
            let comparison = outcome.get()?.ok()?;
            let path = comparison
                .matrix
                .alignments(ties.parsed().unwrap_or_default())
                .nth(pager.page() - 1)?;
            Some(Shown { comparison, path })
        },
        |_, _| true,
    );
    let has_result = Memo::new(move |_| shown.with(Option::is_some));

    let strip = NodeRef::new();
    keep_patched(strip, move || shown.get().map(|shown| shown.strip(false)).unwrap_or_default());
    let result = move || match (shown.get(), outcome.get()) {
        (Some(shown), _) => {
            let Comparison { matrix, similarity, .. } = &*shown.comparison;
            let numbers = vec![
                ("Score", signed(matrix.score())),
                ("Similarity", rounded(similarity.percent())),
                ("Optimal alignments", pager.count()),
            ];
            figures(numbers)
        }
        (_, Some(Err(error))) => fault(error.to_string()),
        _ if fields.iter().any(|field| field.is_waiting()) => empty("Loading…"),
        _ => empty("Give two words to see them aligned."),
    };
    let neighbourhood = move |field: WordField| {
        let sounds = field
            .sounds
            .get()
            .filter(|sounds| !sounds.segments.is_empty() && input.parsed::<Units>().is_none())?;
        let word = if input.get().is_empty() {
            sounds.text
        } else {
            format!("/{}/", sounds.segments.concat())
        };
        let chosen =
            if sounds.choice.is_empty() { String::new() } else { sounds.segments.concat() };
        let href =
            neighbours_link(&corpus.get(), &word, route::fields(&[("is", &chosen)], form.fields()));
        Some(
            view! { <a class="button small" href=href>"Neighbours of " <span class="word">{word.chars().take(24).collect::<String>()}</span></a> },
        )
    };
    let mut buttons: Vec<AnyView> =
        fields.map(|field| (move || neighbourhood(field)).into_any()).into();
    buttons.push(copy_buttons(move || {
        let Shown { comparison, path } = shown.get()?;
        Some(paronym_core::wire::AlignedRows::new(&comparison, &path).rows)
    }));
    let details = move || {
        let sides =
            move || is_secondary.get().then(|| untrack(|| boundaries::view(shown, scoring, ties)));
        (
            sides,
            explorer::view(shown, cell, step, drawn),
            score_table::view(shown, scoring, form.param("matrix")),
        )
    };
    let example =
        |(name, fields): (&'static str, _)| view! { <a href=link("/", fields)>{name}</a> };
    let more = vec![
        fixed_choice("Input", input, &INPUTS),
        session.corpus_choice("Corpus", corpus, None),
        tie_order_choice(ties),
    ];

    view! {
        {heading("Align two words", "See which sounds two words share, and how the score is reached.")}
        <div class="two">{fields[0].view("First word")} {fields[1].view("Second word")}</div>
        {form.view(more)}
        <div class:stale=is_stale>
            <section class="card" aria-label="Alignment">
                <div node_ref=strip />
                {result}
                {move || has_result.get().then(|| (pager.view(), legend()))}
                {actions(buttons)}
            </section>
            {move || has_result.get().then(|| untrack(details))}
        </div>
        <p class="actions examples"><span class="soft">"More examples:"</span> {EXAMPLES.map(example).collect_view()}</p>
    }
    .into_any()
}
