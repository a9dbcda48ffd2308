//! Redraws only the parts of some markup that changed, since a keystroke leaves most as they were.

use leptos::{html::Div, prelude::*};
use web_sys::Element;

/// Keeps `holder` showing `markup`: an opening tag, its children and its closing tag, each on a line of its own.
pub fn keep_patched(holder: NodeRef<Div>, markup: impl Fn() -> String + 'static) {
    Effect::new(move |before: Option<Option<String>>| {
        let (holder, now) = (holder.get()?, markup());
        if before
            .flatten()
            .and_then(|before| patch(&holder.first_element_child()?, &before, &now))
            .is_none()
        {
            holder.set_inner_html(&now.replace('\n', ""));
        }
        Some(now)
    });
}

/// `None` if it has to be drawn afresh.
fn patch(root: &Element, before: &str, now: &str) -> Option<()> {
    let [before, now] = [before, now].map(|markup| markup.lines().collect::<Vec<_>>());
    let ([old_tag, old @ .., _], [new_tag, new @ .., _]) = (&before[..], &now[..]) else {
        return None;
    };
    if old_tag != new_tag {
        let pieces: Vec<&str> = new_tag.split('"').collect();
        for [name, value] in pieces.as_chunks().0 {
            root.set_attribute(name.rsplit(' ').next()?.strip_suffix('=')?, &unescaped(value))
                .ok()?;
        }
    }
    // Children that are still wanted, in the same order, stay. Runs of new ones go in before them.
    let (children, mut fresh, mut next) = (root.children(), String::new(), 0);
    let children: Vec<Element> =
        (0..old.len() as u32).map(|at| children.item(at)).collect::<Option<_>>()?;
    for line in new {
        let Some(skipped) = old[next..].iter().position(|known| known == line) else {
            fresh += line;
            continue;
        };
        children[next..next + skipped].iter().for_each(Element::remove);
        if !fresh.is_empty() {
            children[next + skipped]
                .insert_adjacent_html("beforebegin", &std::mem::take(&mut fresh))
                .ok()?;
        }
        next += skipped + 1;
    }
    children[next..].iter().for_each(Element::remove);
    root.insert_adjacent_html("beforeend", &fresh).ok()
}

/// Undoes the numeric references of `xml_text`.
fn unescaped(value: &str) -> String {
    let mut pieces = value.split("&#");
    let first = pieces.next().unwrap_or("").to_owned();
    pieces.filter_map(|piece| piece.split_once(';')).fold(first, |mut text, (code, rest)| {
        text.extend(code.parse().ok().and_then(char::from_u32));
        text + rest
    })
}
