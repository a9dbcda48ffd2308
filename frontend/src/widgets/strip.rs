//! An alignment as two rows, one column for each step.

use super::{signed, small_button};
use crate::save;
use leptos::prelude::*;
use paronym_core::{align::Path, export::xml_text, render};
use std::time::Duration;

/// The class that colours a column, and the sign that says the same without colour.
pub fn column_kind(
    a: &[String],
    b: &[String],
    column: [Option<usize>; 2],
) -> (&'static str, &'static str) {
    match column {
        [Some(i), Some(j)] if a[i] == b[j] => ("match", "="),
        [Some(_), Some(_)] => ("substitution", "≠"),
        _ => ("gap", " "),
    }
}

/// A segment as it is shown: a space must be visible.
pub fn visible(segment: &str) -> String {
    if segment.trim().is_empty() { "␣".into() } else { xml_text(segment) }
}

pub fn strip(
    a: &[String],
    b: &[String],
    path: &Path,
    scores: Option<&[i64]>,
    compact: bool,
) -> AnyView {
    view! { <div inner_html=strip_markup(a, b, path, scores, compact) /> }.into_any()
}

/// With `scores`, each column shows its own. What the path leaves out at either end is greyed.
pub fn strip_markup(
    a: &[String],
    b: &[String],
    path: &Path,
    scores: Option<&[i64]>,
    compact: bool,
) -> String {
    let column = |class: &str, top: &str, sign: &str, bottom: &str, score: &str| {
        format!(
            "<span class=\"{class}\"><span>{top}</span><small>{sign}</small><span>{bottom}</span><small>{score}</small></span>\n"
        )
    };
    let left_out = |a: &[String], b: &[String]| {
        let [top, bottom] = [a, b].map(|segments| xml_text(&segments.concat()) + " ");
        if a.is_empty() && b.is_empty() {
            String::new()
        } else {
            column("outside", &top, " ", &bottom, if scores.is_some() { " " } else { "" })
        }
    };
    let mut markup = left_out(&a[..path.start[0]], &b[..path.start[1]]);
    for (at, indexes) in path.columns().enumerate() {
        let (class, sign) = column_kind(a, b, indexes);
        let [top, bottom] = [(a, indexes[0]), (b, indexes[1])]
            .map(|(segments, index)| index.map_or("–".into(), |index| visible(&segments[index])));
        let score = scores
            .map_or(String::new(), |scores| signed(format!("{:+}", scores[at])).replace("+0", "0"));
        markup += &column(class, &top, sign, &bottom, &score);
    }
    markup += &left_out(&a[path.end()[0]..], &b[path.end()[1]..]);
    let spoken = |side: usize, segments: &[String]| {
        path.columns()
            .map(|column| column[side].map_or("-", |at| &segments[at]))
            .collect::<Vec<_>>()
            .join(" ")
    };
    let (compact, label) = (
        if compact { " compact" } else { "" },
        xml_text(&format!("{} over {}", spoken(0, a), spoken(1, b))),
    );
    format!("<div class=\"strip{compact}\" role=\"img\" aria-label=\"{label}\">\n{markup}</div>")
}

pub fn legend() -> AnyView {
    view! { <div class="legend"><span class="match">"= match"</span><span class="substitution">"≠ substitution"</span><span class="gap">"– gap"</span></div> }.into_any()
}

/// Buttons that copy the two rows of an alignment, and say so.
pub fn copy_buttons(
    rows: impl Fn() -> Option<[Vec<Option<String>>; 2]> + Copy + 'static,
) -> AnyView {
    let copied = RwSignal::new(false);
    let button = move |label, file: &'static str, write: fn(&_) -> String| {
        small_button(label, move || {
            let Some(rows) = rows() else { return };
            save::clipboard(file, &write(&rows));
            copied.set(true);
            set_timeout(move || _ = copied.try_set(false), Duration::from_secs(2));
        })
    };
    view! {
        {button("Copy as text", "alignment.txt", render::text)}
        {button("Copy as LaTeX", "alignment.tex", render::latex)}
        <span class="soft" role="status">{move || copied.get().then_some("Copied.")}</span>
    }
    .into_any()
}
