//! Two words aligned in the browser, with the matrix that explains it.

mod explorer;
mod playback;
mod sums;

use super::neighbours_link;
use crate::{
    route::{Param, Route},
    session::Session,
    widgets::{
        ScoringForm, WordField, actions, choice, empty, fault, figures, heading, legend, rounded, signed,
        strip,
    },
};
use leptos::prelude::*;
use paronym_core::{
    Comparison,
    align::{Path, TieOrder},
    export::grouped,
};
use std::sync::Arc;

/// Paging walks through the alignments before the one asked for, so it stops here.
const MOST_TIES: usize = 10_000;

/// A comparison and the one of its optimal paths that is on show.
#[derive(Clone)]
struct Shown {
    comparison: Arc<Comparison>,
    path: Path,
}

pub fn page() -> AnyView {
    let (route, session) = (Route::here(), Session::here());
    let [tie, cell, step, drawn] = ["tie", "cell", "step", "drawn"].map(|name| route.param(name, ""));
    let (corpus, ties, form) =
        (route.param("corpus", "fr"), route.param("ties", "sub,ins,del"), ScoringForm::new(route));
    let field = |name, default, choice| {
        WordField::plain(
            route.param(name, default).clearing(vec![tie, cell, step, drawn]),
            route.param(choice, ""),
            corpus,
        )
    };
    let fields = [field("a", "puissance", "a_is"), field("b", "nuance", "b_is")];

    // The last alignment stays, greyed, while a word is half typed.
    let inputs = Memo::new(move |last: Option<&Option<_>>| {
        let now = fields[0].sounds.get().zip(fields[1].sounds.get()).zip(form.scoring.get().ok());
        now.or_else(|| last.cloned().flatten())
    });
    let is_stale = move || {
        fields.iter().any(|field| field.sounds.with(Option::is_none) && !field.is_waiting())
            || form.scoring.with(Result::is_err)
    };
    let outcome = Memo::new_with_compare(
        move |_| {
            inputs
                .get()
                .map(|((a, b), scoring)| Comparison::new(a.segments, b.segments, &scoring).map(Arc::new))
        },
        |_, _| true,
    );
    let count = Memo::new(move |_| {
        outcome
            .get()
            .and_then(Result::ok)
            .map(|comparison| comparison.matrix.optimal_count().to_string())
            .unwrap_or_default()
    });
    let pages = move || count.get().parse().unwrap_or(MOST_TIES).min(MOST_TIES);
    let page = Memo::new(move |_| tie.parsed().unwrap_or(1).clamp(1, pages().max(1)));
    let shown = Memo::new_with_compare(
        move |_| {
            let comparison = outcome.get()?.ok()?;
            let path = comparison.matrix.alignments(ties.parsed().unwrap_or_default()).nth(page.get() - 1)?;
            Some(Shown { comparison, path })
        },
        |_, _| true,
    );
    let has_result = Memo::new(move |_| shown.with(Option::is_some));

    let result = move || match (shown.get(), outcome.get()) {
        (Some(Shown { comparison, path }), _) => {
            let Comparison { a, b, matrix, similarity } = &*comparison;
            let count = count.get();
            let count = if count.len() > 15 {
                format!("{}.{} × 10^{}", &count[..1], &count[1..3], count.len() - 1)
            } else {
                grouped(count)
            };
            let numbers = vec![
                ("Score", signed(matrix.score())),
                ("Similarity", rounded(similarity.percent())),
                ("Optimal alignments", count),
            ];
            (strip(a, b, &path, path.column_scores(matrix.steps()).as_deref(), false), figures(numbers))
                .into_any()
        }
        (_, Some(Err(error))) => fault(error.to_string()),
        _ if fields.iter().any(|field| field.is_waiting()) => empty("Loading…"),
        _ => empty("Give two words to see them aligned."),
    };
    let neighbourhood = move |field: WordField| {
        let sounds = field.sounds.get().filter(|sounds| !sounds.segments.is_empty())?;
        let more = crate::route::fields(
            &[("is", &if sounds.choice.is_empty() { String::new() } else { sounds.segments.concat() })],
            form.fields(),
        );
        Some(
            view! { <a class="button small" href=neighbours_link(&corpus.get(), &sounds.text, more)>"Neighbours of " <span class="word">{sounds.text.chars().take(24).collect::<String>()}</span></a> },
        )
    };
    let tie_orders =
        || TieOrder::all().map(|order| (order.to_string(), order.to_string().replace(',', ", "))).to_vec();
    view! {
        {heading("Align two words", "See which sounds two words share, and how the score is reached.")}
        <div class="two">{fields[0].view("First word")} {fields[1].view("Second word")}</div>
        {form.view(vec![session.corpus_choice("Corpus", corpus, None), choice("Tie order", ties, tie_orders)])}
        <div class:stale=is_stale>
            <section class="card" aria-label="Alignment">
                {result}
                {move || has_result.get().then(|| (pager(tie, page, Signal::derive(pages)), legend()))}
                {actions(fields.map(|field| (move || neighbourhood(field)).into_any()).into())}
            </section>
            {move || has_result.get().then(|| untrack(|| explorer::view(shown, cell, step, drawn)))}
        </div>
    }
    .into_any()
}

fn pager(tie: Param, page: Memo<usize>, pages: Signal<usize>) -> AnyView {
    view! {
        <div class="actions" hidden=move || { pages.get() < 2 }>
            <button class="small" disabled=move || page.get() == 1 on:click=move |_| tie.set(page.get() - 1)>"Previous"</button>
            <span aria-live="polite">{move || format!("Alignment {} of {}{}", page.get(), grouped(pages.get()), if pages.get() == MOST_TIES { " or more" } else { "" })}</span>
            <button class="small" disabled=move || page.get() == pages.get() on:click=move |_| tie.set(page.get() + 1)>"Next"</button>
        </div>
    }
    .into_any()
}
