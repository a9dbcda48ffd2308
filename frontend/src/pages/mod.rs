//! The pages, and the links between them.

mod align;
mod corpora;
mod distance;
mod jobs;
mod map;
mod measures;
mod neighbours;
mod texts;

use crate::route::{Fields, fields, link};
use leptos::prelude::AnyView;

pub struct Page {
    pub path: &'static str,
    pub name: &'static str,
    pub view: fn() -> AnyView,
}

pub static PAGES: &[Page] = &[
    Page { path: "/", name: "Align", view: align::page },
    Page { path: "/neighbours", name: "Neighbours", view: neighbours::page },
    Page { path: "/map", name: "Map", view: map::page },
    Page { path: "/measures", name: "Measures", view: measures::page },
    Page { path: "/distance", name: "Distance", view: distance::page },
    Page { path: "/texts", name: "Texts", view: texts::page },
    Page { path: "/corpora", name: "Corpora", view: corpora::page },
    Page { path: "/jobs", name: "Jobs", view: jobs::page },
];

fn unless_default(corpus: &str) -> &str {
    if corpus == "fr" { "" } else { corpus }
}

pub fn neighbours_link(corpus: &str, word: &str, more: Fields) -> String {
    link("/neighbours", &fields(&[("corpus", unless_default(corpus)), ("word", word)], more))
}

/// Each word is a spelling or IPA, with the IPA that picks its pronunciation.
pub fn alignment_link(
    corpus: &str,
    [(a, a_is), (b, b_is)]: [(&str, &str); 2],
    more: Fields,
) -> String {
    link(
        "/",
        &fields(
            &[
                ("corpus", unless_default(corpus)),
                ("a", a),
                ("a_is", a_is),
                ("b", b),
                ("b_is", b_is),
            ],
            more,
        ),
    )
}
