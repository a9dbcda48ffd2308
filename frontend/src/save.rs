//! Hands the user a file, or text on the clipboard.

use leptos::prelude::*;
use paronym_core::export::{BYTE_ORDER_MARK, csv_line};
use std::time::Duration;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, HtmlAnchorElement, Url};

const FIGURE_STYLE: &str =
    concat!(include_str!("../style/1-tokens.css"), include_str!("../style/4-figures.css"));

pub fn file(name: &str, text: &str) {
    let offer = || -> Result<(), JsValue> {
        let url = Url::create_object_url_with_blob(&Blob::new_with_str_sequence(
            &js_sys::Array::of1(&text.into()),
        )?)?;
        let anchor: HtmlAnchorElement = document().create_element("a")?.dyn_into()?;
        anchor.set_href(&url);
        anchor.set_download(name);
        anchor.click();
        set_timeout(move || _ = Url::revoke_object_url(&url), Duration::from_secs(60));
        Ok(())
    };
    if offer().is_err() {
        _ = window().alert_with_message("The browser refused to save the file.");
    }
}

pub fn csv(name: &str, rows: &[Vec<String>]) {
    file(name, &rows.iter().fold(BYTE_ORDER_MARK.to_owned(), |text, row| text + &csv_line(row)));
}

/// Saves a picture with its styles inside, so that it stands alone.
pub fn svg(name: &str, markup: &str) {
    let (opening, rest) = markup.split_once('>').unwrap_or((markup, ""));
    file(
        name,
        &format!(
            "{opening} xmlns=\"http://www.w3.org/2000/svg\"><style>{}</style>{rest}",
            standalone_style()
        ),
    );
}

/// The light colours written out, since drawing programs do not know CSS variables.
fn standalone_style() -> String {
    let light = FIGURE_STYLE.split("@media").next().unwrap_or("");
    let tokens = light.lines().filter_map(|line| line.trim().strip_suffix(';')?.split_once(": "));
    let rules =
        FIGURE_STYLE.lines().filter(|line| line.starts_with("svg")).collect::<Vec<_>>().join("\n");
    tokens.fold(rules, |rules, (name, value)| rules.replace(&format!("var({name})"), value))
}

/// Where the page may not use the clipboard, the text is saved as a file.
pub fn clipboard(name: &str, text: &str) {
    if window().is_secure_context() {
        _ = window().navigator().clipboard().write_text(text)
    } else {
        file(name, text)
    }
}
