//! Hands the user a file, or text on the clipboard.

use leptos::prelude::*;
use paronym_core::{
    export::{BYTE_ORDER_MARK, csv_line},
    markup,
    markup::Markup,
};
use std::time::Duration;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, HtmlAnchorElement, Url};

const TOKENS: &str = include_str!("../style/1-tokens.css");
const FIGURE_RULES: &str = include_str!("../style/4-figures.css");
const SVG_NAMESPACE: &str = r#" xmlns="http://www.w3.org/2000/svg""#;

/// Saves `text` as a file called `name`.
pub fn file(name: &str, text: &str) {
    if download(name, text).is_err() {
        _ = window().alert_with_message("The browser refused to save the file.");
    }
}

fn download(name: &str, text: &str) -> Result<(), JsValue> {
    let blob = Blob::new_with_str_sequence(&js_sys::Array::of1(&text.into()))?;
    let url = Url::create_object_url_with_blob(&blob)?;

    let anchor: HtmlAnchorElement = document().create_element("a")?.dyn_into()?;
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();

    set_timeout(move || _ = Url::revoke_object_url(&url), Duration::from_secs(60));
    Ok(())
}

/// Saves rows as CSV that Excel reads as UTF-8.
pub fn csv(name: &str, rows: &[Vec<String>]) {
    let mut text = BYTE_ORDER_MARK.to_owned();
    text.extend(rows.iter().map(|row| csv_line(row)));
    file(name, &text);
}

/// Saves a picture with its namespace and styles inside, so that it stands alone.
pub fn svg(name: &str, picture: &Markup) {
    let style = markup!("<style>{rules}</style>", rules = standalone_rules());
    // Markup escapes `>` in attributes, so the first one ends the opening tag.
    let (opening, rest) = picture.as_str().split_once('>').unwrap_or_default();
    file(name, &[opening, SVG_NAMESPACE, ">", style.as_str(), rest].concat());
}

/// The pictures' rules with the light colours written out, since drawing programs do not know CSS
/// variables.
fn standalone_rules() -> String {
    let mut rules = FIGURE_RULES.to_owned();

    // The light theme is the sheet's first block.
    let light_theme = TOKENS.split(['{', '}']).nth(1).unwrap_or_default();
    for (name, value) in light_theme.split(';').filter_map(|token| token.split_once(':')) {
        rules = rules.replace(&format!("var({})", name.trim()), value.trim());
    }
    rules.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Copies `text`. Where the page may not use the clipboard, saves it as a file called `name`.
pub fn clipboard(name: &str, text: &str) {
    if window().is_secure_context() {
        _ = window().navigator().clipboard().write_text(text);
    } else {
        file(name, text);
    }
}
