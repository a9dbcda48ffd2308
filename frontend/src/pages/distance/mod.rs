//! The edit distance of two texts, or of a batch of them.

mod batch;
mod long;
mod short;

use crate::{
    remote::Errand,
    route::{Param, Route, to_json},
    widgets::{
        checkbox, controls, fault, figures, fixed_choice, heading, long_text, notice, number,
        rounded, tabs, tie_order_choice,
    },
};
use leptos::prelude::*;
use paronym_core::{
    distance::{Counts, hints},
    export::grouped,
    limits,
    wire::DistanceOptions,
};
use serde_json::{Map, Value};
use std::sync::Arc;

/// Bytes in two texts that are even split in the browser.
const LOCAL_BYTES: usize = 20_000;

#[derive(Clone, Copy)]
struct Form {
    params: [Param; 6],
    settings: Memo<Result<DistanceOptions, String>>,
}

impl Form {
    /// For a request, unless the settings have a fault.
    fn json(self) -> Option<Map<String, Value>> {
        self.settings.with(Result::is_ok).then(|| to_json(&self.params, &[]))
    }
}

pub fn page() -> AnyView {
    let route = Route::here();
    let params = ["units", "sub", "ins", "del", "ties", "ignore_case"]
        .map(|name| route.param(name, if name == "ties" { "sub,ins,del" } else { "" }));
    let settings = Memo::new(move |_| {
        let settings = serde_json::from_value::<DistanceOptions>(to_json(&params, &[]).into());
        let settings =
            settings.map_err(|error| format!("the costs must be whole numbers ({error})"))?;
        settings.costs().map(|_| settings).map_err(|error| error.to_string())
    });
    let (form, [units, sub, ins, del, ties, ignore_case]) = (Form { params, settings }, params);
    let options = controls(vec![
        fixed_choice(
            "Compare",
            units,
            &[("", "Characters"), ("words", "Words"), ("tokens", "Tokens between spaces")],
        ),
        number("Substitution", sub, "1"),
        number("Insertion", ins, "1"),
        number("Deletion", del, "1"),
        tie_order_choice(ties),
        checkbox("Ignore case", ignore_case),
    ]);
    let view = route.param("view", "");
    let content = move || match &*view.get() {
        "" => untrack(|| pair(route, form)),
        "transcripts" => untrack(|| batch::transcripts(route, form)),
        _ => untrack(|| batch::view(route, form)),
    };
    view! {
        {heading("Edit distance", "The fewest changes that turn one word, sentence or file into another.")}
        {tabs(view, &[("", "Two texts"), ("batch", "A batch"), ("transcripts", "Two transcripts")])}
        {options}
        {move || settings.get().err().map(fault)}
        {content}
    }
    .into_any()
}

fn pair(route: Route, form: Form) -> AnyView {
    let (tie, errand) = (route.param("tie", ""), Errand::new());
    let texts = [("a", "INTENTION"), ("b", "EXECUTION")]
        .map(|(name, example)| route.roomy_param(name, example).clearing(vec![tie]));
    let split = move |_: Option<&_>| {
        let settings = form
            .settings
            .get()
            .ok()
            .filter(|_| texts[0].size() + texts[1].size() <= LOCAL_BYTES)?;
        let pair = settings.split(&texts[0].get(), &texts[1].get());
        ((pair.a().len() + 1) * (pair.b().len() + 1) <= limits::DRAWN_CELLS)
            .then(|| (Arc::new(pair), settings))
    };
    let short = Memo::new_with_compare(split, |_, _| true);
    let is_short = Memo::new(move |_| short.with(Option::is_some));
    let hints = move || {
        let units = short
            .with(|short| short.as_ref().map(|(_, settings)| settings.units.unwrap_or_default()))?;
        Some(
            hints(units, [&texts[0].get(), &texts[1].get()]).into_iter().map(notice).collect_view(),
        )
    };
    let result = move || {
        if is_short.get() {
            untrack(|| short::view(short, tie))
        } else {
            untrack(|| long::view(texts, form))
        }
    };
    view! {
        <div class="two">{long_text("First text", "text", texts[0], 2, errand)} {long_text("Second text", "text", texts[1], 2, errand)}</div>
        {errand.view()}
        {hints}
        {result}
    }
    .into_any()
}

/// The counts of operations, after the numbers in `first`.
fn summary(mut first: Vec<(&'static str, String)>, counts: Counts) -> AnyView {
    first.extend([
        ("Substitutions", grouped(counts.substitutions)),
        ("Insertions", grouped(counts.insertions)),
        ("Deletions", grouped(counts.deletions)),
        (
            "Error rate",
            counts.error_rate().map_or("–".into(), |rate| format!("{}%", rounded(100.0 * rate))),
        ),
    ]);
    figures(first)
}
