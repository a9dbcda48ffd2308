//! Puts ready-made HTML or SVG on the page, which is far quicker than a view for each element.

use leptos::{attr::Attribute, prelude::*, tachys::html::element::inner_html};
use paronym_core::markup::Markup;

/// Makes `markup` the content of an element, as in `<div {..inner_markup(picture)} />`.
///
/// Use it in place of `inner_html`, which would also take a string that nobody has escaped.
pub fn inner_markup(markup: Signal<Markup>) -> impl Attribute {
    inner_html(move || markup.get().into_string())
}
