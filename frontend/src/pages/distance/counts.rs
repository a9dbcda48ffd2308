//! The row of numbers that every view of the page shows.

use crate::widgets::{Figures, rounded};
use leptos::prelude::*;
use paronym_core::{distance::Counts, export::grouped};

/// How many edits there are of each kind, and the error rate.
#[component]
pub fn EditCounts(
    /// The view's own labelled numbers, which come first.
    leading: Vec<(&'static str, String)>,
    /// The edits.
    counts: Counts,
) -> impl IntoView {
    let error_rate = counts.error_rate().map(|rate| format!("{}%", rounded(100.0 * rate)));
    let mut items = leading;
    items.extend([
        ("Substitutions", grouped(counts.substitutions)),
        ("Insertions", grouped(counts.insertions)),
        ("Deletions", grouped(counts.deletions)),
        ("Error rate", error_rate.unwrap_or("–".into())),
    ]);
    view! { <Figures items /> }
}
