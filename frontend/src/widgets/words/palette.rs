//! An on-screen keyboard for IPA.

use super::notation::is_ipa;
use crate::route::Param;
use leptos::{html::Input, prelude::*};
use web_sys::HtmlInputElement;

/// The name of each row, and its symbols.
const ROWS: [(&str, &str); 3] = [
    ("Vowels", "i y ɨ ʉ ɯ u ɪ ʏ ʊ e ø ɘ ɵ ɤ o ə ɚ ɛ œ ɜ ɝ ʌ ɔ æ ɐ a ɑ ɒ ɑ̃ ɛ̃ ɔ̃ œ̃"),
    (
        "Consonants",
        "ʈ ɖ ɟ ɡ ɢ ʔ ɱ ɳ ɲ ŋ ɴ ʀ ɾ ɽ ɸ β θ ð ʃ ʒ ʂ ʐ ɕ ʑ ç ʝ ɣ χ ʁ ħ ʕ ɦ \
         ɬ ɮ ʋ ɹ ɻ ɥ ɰ ɭ ʎ ɫ t͡ʃ d͡ʒ t͡s ɓ ɗ",
    ),
    ("Diacritics and tones", "ː ʰ ʷ ʲ ˠ ˤ ⁿ ʼ ◌̃ ◌̥ ◌̩ ◌̯ ◌̪ ◌͡ ˈ ˌ . ˥ ˦ ˧ ˨ ˩ ¹ ² ³ ⁴ ⁵"),
];

/// A button for each symbol.
#[component]
pub fn Palette(
    /// Holds the box's text.
    text: Param,
    /// The box to type into.
    input: NodeRef<Input>,
) -> impl IntoView {
    let key = move |symbol: &'static str| {
        let press = move |_| {
            let Some(input) = input.get() else { return };
            insert(&input, symbol.trim_start_matches('◌'));
            text.set(input.value());
        };
        // Preventing the default leaves the focus, and so the caret, in the box.
        view! {
            <button type="button" on:mousedown=|event| event.prevent_default() on:click=press>
                {symbol}
            </button>
        }
    };
    let row = move |(name, symbols): (&'static str, &'static str)| {
        let keys = symbols.split(' ').map(key).collect_view();
        view! { <div role="group" aria-label=name>{keys}</div> }
    };
    view! { <div class="palette">{ROWS.map(row).collect_view()}</div> }
}

/// Types a symbol at the caret. A spelling in the box is first replaced by a pair of slashes.
fn insert(input: &HtmlInputElement, symbol: &str) {
    if !is_ipa(&input.value()) {
        input.set_value("//");
    }

    // The symbol must go before the closing slash or bracket.
    let value = input.value();
    let is_closed = value.len() > 1 && value.ends_with(['/', ']']);
    type_at_caret(input, symbol, caret_length(&value) - u32::from(is_closed));
}

/// Types a symbol at the caret, or at `last` if the caret is further on.
pub(super) fn type_at_caret(input: &HtmlInputElement, symbol: &str, last: u32) {
    let last = last.min(caret_length(&input.value()));
    let [start, end] = [input.selection_start(), input.selection_end()]
        .map(|at| at.ok().flatten().unwrap_or(last).min(last));
    _ = input.set_range_text_with_start_and_end(symbol, start, end);

    let caret = start + caret_length(symbol);
    _ = input.set_selection_range(caret, caret);
}

/// The length of a text as the caret counts it, in UTF-16 units.
fn caret_length(text: &str) -> u32 {
    text.encode_utf16().count() as u32
}
