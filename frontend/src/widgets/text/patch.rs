//! Redraws only the parts of some markup that changed, since a keystroke leaves most as they were.
//!
//! This stands in for `inner_markup` where speed counts most. With two words of 20 segments, the
//! median keystroke takes an eighth less time with it, which counts where that is near one frame.

use leptos::{html::Div, prelude::*};
use paronym_core::markup::Markup;
use web_sys::Element;

/// Keeps `holder` showing `markup`.
///
/// The markup is one element. Its opening tag, each child and its closing tag have a line each.
pub fn keep_patched(holder: NodeRef<Div>, markup: impl Fn() -> Markup + 'static) {
    Effect::new(move |before: Option<Option<Markup>>| {
        let holder = holder.get()?;
        let now = markup();

        let patched = before.flatten().and_then(|before| patch(&holder, &before, &now));
        if patched.is_none() {
            holder.set_inner_html(&now.as_str().replace('\n', ""));
        }
        Some(now)
    });
}

/// Turns the content of `holder` from `before` into `now`. `None` if it must be drawn afresh.
fn patch(holder: &Element, before: &Markup, now: &Markup) -> Option<()> {
    let root = holder.first_element_child()?;
    let before: Vec<&str> = before.as_str().lines().collect();
    let now: Vec<&str> = now.as_str().lines().collect();
    let [old_tag, old_children @ .., _] = &before[..] else { return None };
    let [new_tag, new_children @ .., _] = &now[..] else { return None };

    if old_tag != new_tag {
        set_attributes(&root, new_tag)?;
    }
    patch_children(&root, old_children, new_children)
}

/// Gives `root` the attributes of an opening tag.
fn set_attributes(root: &Element, tag: &str) -> Option<()> {
    let pieces: Vec<&str> = tag.split('"').collect();
    for [before_value, value] in pieces.as_chunks().0 {
        let name = before_value.rsplit(' ').next()?.strip_suffix('=')?;
        root.set_attribute(name, &unescaped(value)).ok()?;
    }
    Some(())
}

/// Keeps the children that are still wanted in the same order, and replaces the rest.
fn patch_children(root: &Element, old: &[&str], new: &[&str]) -> Option<()> {
    let live = root.children();
    let children = (0..old.len() as u32).map(|at| live.item(at)).collect::<Option<Vec<_>>>()?;

    // New children are gathered, and inserted together before the next one that is kept.
    let mut to_insert = String::new();
    let mut next = 0;
    for line in new {
        let Some(skipped) = old[next..].iter().position(|known| known == line) else {
            to_insert += line;
            continue;
        };
        let kept = next + skipped;
        children[next..kept].iter().for_each(Element::remove);
        if !to_insert.is_empty() {
            children[kept].insert_adjacent_html("beforebegin", &to_insert).ok()?;
            to_insert.clear();
        }
        next = kept + 1;
    }

    children[next..].iter().for_each(Element::remove);
    root.insert_adjacent_html("beforeend", &to_insert).ok()
}

/// Decodes the numeric character references with which [`Markup`] escapes.
fn unescaped(value: &str) -> String {
    let mut pieces = value.split("&#");
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for (code, rest) in pieces.filter_map(|piece| piece.split_once(';')) {
        text.extend(code.parse().ok().and_then(char::from_u32));
        text += rest;
    }
    text
}
