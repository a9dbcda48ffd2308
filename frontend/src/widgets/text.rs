//! Messages, headings and numbers as the pages show them.

use super::flags::with_controls;
use leptos::prelude::*;

pub fn heading(title: &'static str, lead: &'static str) -> AnyView {
    view! { <h1>{title}</h1> <p class="lead">{lead}</p> }.into_any()
}

pub fn fault(message: impl Into<String>) -> AnyView {
    view! { <p class="fault" role="alert">{sentence(&with_controls(&message.into()))}</p> }
        .into_any()
}

pub fn notice(message: impl Into<String>) -> AnyView {
    view! { <p class="notice">{sentence(&with_controls(&message.into()))}</p> }.into_any()
}

pub fn empty(message: impl Into<String>) -> AnyView {
    view! { <p class="status">{message.into()}</p> }.into_any()
}

/// The server's messages are written to follow "error:". One that starts with a file's name keeps its case.
fn sentence(message: &str) -> String {
    let is_name = message.split(' ').next().is_some_and(|word| word.contains(['.', '_']));
    let mut letters = message.chars();
    let first: String = letters
        .next()
        .into_iter()
        .map(|c| if is_name { c } else { c.to_ascii_uppercase() })
        .collect();
    format!("{first}{}{}", letters.as_str(), if message.ends_with(['.', '?']) { "" } else { "." })
}

/// Labelled numbers in a row.
pub fn figures(items: Vec<(&'static str, String)>) -> AnyView {
    let figure = |(label, value)| view! { <div><dt>{label}</dt><dd>{value}</dd></div> };
    view! { <dl class="figures">{items.into_iter().map(figure).collect_view()}</dl> }.into_any()
}

/// With a true minus sign.
pub fn signed(number: impl ToString) -> String {
    number.to_string().replace('-', "−")
}

/// At most two decimals, and none that are zero.
pub fn rounded(number: f64) -> String {
    signed((number * 100.0).round() / 100.0 + 0.0)
}

pub fn duration(seconds: f64) -> String {
    match seconds {
        ..10.0 => format!("{seconds:.1} s"),
        ..100.0 => format!("{seconds:.0} s"),
        ..6000.0 => format!("{:.0} min", seconds / 60.0),
        _ => format!("{:.1} h", seconds / 3600.0),
    }
}
