//! Numbers as the pages show them.

use leptos::prelude::*;

/// Labelled numbers in a row.
#[component]
pub fn Figures(
    /// Each label, with its number written out.
    items: Vec<(&'static str, String)>,
) -> impl IntoView {
    let figure = |(label, value)| view! { <div><dt>{label}</dt><dd>{value}</dd></div> };
    view! { <dl class="figures">{items.into_iter().map(figure).collect_view()}</dl> }
}

/// Writes a number with a true minus sign.
pub fn signed(number: impl ToString) -> String {
    number.to_string().replace('-', "−")
}

/// Writes a number with at most two decimals, and no trailing zero.
pub fn rounded(number: f64) -> String {
    // Adding 0 turns −0 into 0.
    signed((number * 100.0).round() / 100.0 + 0.0)
}

/// As [`rounded`], but a small number keeps two digits, as a probability needs.
pub fn significant(number: f64) -> String {
    let mut scale = 100.0;
    while number.abs() * scale < 10.0 && scale < 1e6 {
        scale *= 10.0;
    }
    signed((number * scale).round() / scale + 0.0)
}

/// Writes a length of time in the unit that suits it.
pub fn duration(seconds: f64) -> String {
    match seconds {
        ..10.0 => format!("{seconds:.1} s"),
        ..100.0 => format!("{seconds:.0} s"),
        ..6000.0 => format!("{:.0} min", seconds / 60.0),
        _ => format!("{:.1} h", seconds / 3600.0),
    }
}
