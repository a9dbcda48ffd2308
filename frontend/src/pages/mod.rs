//! The pages. A new one is a module here and a line in [`GROUPS`].

mod align;
mod cognates;
mod corpora;
mod distance;
mod jobs;
mod map;
mod neighbours;
mod stimuli;
mod texts;

use crate::route::{Fields, Language, fields, first_settings};
use leptos::prelude::{AnyView, IntoAny};

/// One entry of the header's navigation.
pub struct Page {
    /// Its URL, without the query string.
    pub path: &'static str,
    /// Its name in the header and the window's title.
    pub name: &'static str,
    /// Draws it.
    pub view: fn() -> AnyView,
    /// The fields that it opens with in a language, or in a user's own corpus for `None`. A page
    /// that needs no corpus has no such function.
    pub opening: Option<fn(Option<&Language>) -> Fields>,
}

/// What people come to do, and the pages for it, in the order of the header.
pub static GROUPS: &[(&str, &[Page])] = &[
    ("Explore words", &[ALIGN, NEIGHBOURS, MAP]),
    ("Run a study", &[STIMULI, COGNATES]),
    ("Compare texts", &[DISTANCE, TEXTS]),
    ("Use your data", &[CORPORA, JOBS]),
];

const ALIGN: Page =
    Page { opening: Some(align::opening), ..page("/", "Align", || align::AlignPage().into_any()) };
const NEIGHBOURS: Page = Page {
    opening: Some(neighbours::opening),
    ..page("/neighbours", "Neighbours", || neighbours::NeighboursPage().into_any())
};
const MAP: Page = Page {
    opening: Some(|_| first_settings()),
    ..page("/map", "Map", || map::MapPage().into_any())
};
const STIMULI: Page = Page {
    opening: Some(stimuli::opening),
    ..page("/stimuli", "Stimuli", || stimuli::StimuliPage().into_any())
};
/// The same page at the address that saved links have, where it opens on the usual measures.
static MEASURES: Page =
    Page { path: "/measures", opening: Some(|_| fields(&[("common", "true")])), ..STIMULI };
const COGNATES: Page = page("/cognates", "Cognates", || cognates::CognatesPage().into_any());
const DISTANCE: Page = page("/distance", "Distance", || distance::DistancePage().into_any());
const TEXTS: Page = page("/texts", "Texts", || texts::TextsPage().into_any());
const CORPORA: Page = page("/corpora", "Corpora", || corpora::CorporaPage().into_any());
const JOBS: Page = Page {
    opening: Some(|_| fields(&[("scheme", "heard")])),
    ..page("/jobs", "Jobs", || jobs::JobsPage().into_any())
};

const fn page(path: &'static str, name: &'static str, view: fn() -> AnyView) -> Page {
    Page { path, name, view, opening: None }
}

/// The page at a path.
pub fn page_at(path: &str) -> Option<&'static Page> {
    GROUPS.iter().flat_map(|(_, pages)| *pages).chain([&MEASURES]).find(|page| page.path == path)
}

/// The fields that a bare URL gets: its corpus or the visitor's language, and the page's example.
pub fn opening(path: &str, corpus: Option<&str>) -> Fields {
    let corpus = corpus.filter(|id| !id.is_empty());
    let Some(opening) = page_at(path).and_then(|page| page.opening) else {
        return corpus.map(|id| fields(&[("corpus", id)])).unwrap_or_default();
    };
    let corpus = corpus.unwrap_or_else(|| Language::preferred().id);
    [fields(&[("corpus", corpus)]), opening(Language::find(corpus))].concat()
}
