//! Two texts, which are measured in the browser if they are short and on the server if not.

use super::{long::LongPair, settings::DistanceParams, short::ShortPair};
use crate::{
    route::Route,
    server::Submission,
    widgets::{Feedback, LongText, Notices},
};
use leptos::prelude::*;
use paronym_core::{distance::hints, limits};
use std::sync::Arc;

/// Texts with more bytes than this between them go to the server without being split here.
const LOCAL_BYTES: usize = 20_000;

/// The boxes for two texts, and their distance.
#[component]
pub fn Pair(
    /// How to measure.
    params: DistanceParams,
) -> impl IntoView {
    let route = Route::current();
    let tie = route.param("tie", "");
    let a = route.long_param("a", "INTENTION").clearing(vec![tie]);
    let b = route.long_param("b", "EXECUTION").clearing(vec![tie]);
    let submission = Submission::new();

    let split_if_short = move |_: Option<&_>| {
        let options = params.options.get().ok()?;
        if a.len() + b.len() > LOCAL_BYTES {
            return None;
        }
        let pair = options.split(&a.get(), &b.get());
        let cells = (pair.a().len() + 1) * (pair.b().len() + 1);
        (cells <= limits::DRAWN_CELLS).then(|| (Arc::new(pair), options))
    };
    let short_pair = Memo::new_with_compare(split_if_short, |_, _| true);
    let is_short = Memo::new(move |_| short_pair.with(Option::is_some));

    // For a long pair, the server's reply has the same hints.
    let notices = move || {
        let (_, options) = short_pair.get()?;
        let messages = hints(options.units.unwrap_or_default(), [&a.get(), &b.get()]);
        Some(view! { <Notices messages /> })
    };
    let result = move || match is_short.get() {
        true => view! { <ShortPair input=short_pair tie /> }.into_any(),
        false => view! { <LongPair a b params /> }.into_any(),
    };

    view! {
        <div class="two">
            <LongText label="First text" param=a rows=2 submission />
            <LongText label="Second text" param=b rows=2 submission />
        </div>
        <Feedback submission />
        {notices}
        {result}
    }
}
