//! The pages. A new one is a module here and a line in [`PAGES`].

mod align;
mod corpora;
mod distance;
mod jobs;
mod map;
mod measures;
mod neighbours;
mod texts;

use leptos::prelude::{AnyView, IntoAny};

/// One entry of the header's navigation.
pub struct Page {
    /// Its URL, without the query string.
    pub path: &'static str,
    /// Its name in the header and the window's title.
    pub name: &'static str,
    /// Draws it.
    pub view: fn() -> AnyView,
}

/// Every page, in the order of the header.
pub static PAGES: &[Page] = &[
    Page { path: "/", name: "Align", view: || align::AlignPage().into_any() },
    Page {
        path: "/neighbours",
        name: "Neighbours",
        view: || neighbours::NeighboursPage().into_any(),
    },
    Page { path: "/map", name: "Map", view: || map::MapPage().into_any() },
    Page { path: "/measures", name: "Measures", view: || measures::MeasuresPage().into_any() },
    Page { path: "/distance", name: "Distance", view: || distance::DistancePage().into_any() },
    Page { path: "/texts", name: "Texts", view: || texts::TextsPage().into_any() },
    Page { path: "/corpora", name: "Corpora", view: || corpora::CorporaPage().into_any() },
    Page { path: "/jobs", name: "Jobs", view: || jobs::JobsPage().into_any() },
];
