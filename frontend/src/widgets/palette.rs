use super::is_ipa;
use crate::route::Param;
use leptos::{html::Input, prelude::*};

const ROWS: [(&str, &str); 3] = [
    ("Vowels", "i y ɨ ʉ ɯ u ɪ ʏ ʊ e ø ɘ ɵ ɤ o ə ɚ ɛ œ ɜ ɝ ʌ ɔ æ ɐ a ɑ ɒ ɑ̃ ɛ̃ ɔ̃ œ̃"),
    (
        "Consonants",
        "ʈ ɖ ɟ ɡ ɢ ʔ ɱ ɳ ɲ ŋ ɴ ʀ ɾ ɽ ɸ β θ ð ʃ ʒ ʂ ʐ ɕ ʑ ç ʝ ɣ χ ʁ ħ ʕ ɦ ɬ ɮ ʋ ɹ ɻ ɥ ɰ ɭ ʎ ɫ t͡ʃ d͡ʒ t͡s ɓ ɗ",
    ),
    ("Diacritics and tones", "ː ʰ ʷ ʲ ˠ ˤ ⁿ ʼ ◌̃ ◌̥ ◌̩ ◌̯ ◌̪ ◌͡ ˈ ˌ . ˥ ˦ ˧ ˨ ˩ ¹ ² ³ ⁴ ⁵"),
];

/// Buttons that type a symbol into `input`. A spelling there gives way to a transcription.
pub fn palette(text: Param, input: NodeRef<Input>) -> AnyView {
    let insert = move |symbol: &str| {
        let Some(input) = input.get() else { return };
        if !is_ipa(&input.value()) {
            input.set_value("//");
        }
        let value = input.value();
        // The caret counts UTF-16 units, and a symbol belongs inside the closing slash.
        let last = value.encode_utf16().count() as u32
            - u32::from(value.len() > 1 && value.ends_with(['/', ']']));
        let [start, end] = [input.selection_start(), input.selection_end()]
            .map(|at| at.ok().flatten().unwrap_or(last).min(last));
        _ = input.set_range_text_with_start_and_end(symbol, start, end);
        let caret = start + symbol.encode_utf16().count() as u32;
        _ = input.set_selection_range(caret, caret);
        text.set(input.value());
    };
    let key = move |symbol: &'static str| {
        view! {
            <button type="button" on:mousedown=|event| event.prevent_default() on:click=move |_| insert(symbol.trim_start_matches('◌'))>{symbol}</button>
        }
    };
    let row = move |(name, symbols): (&'static str, &'static str)| view! { <div role="group" aria-label=name>{symbols.split(' ').map(key).collect_view()}</div> };
    view! { <div class="palette">{ROWS.map(row).collect_view()}</div> }.into_any()
}
