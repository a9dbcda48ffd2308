//! The collection that is open: the requests about it, and the links within it.

use super::method::MethodParams;
use crate::{
    route::{Param, Route, fields, link, to_json, with_texts},
    server::Request,
    widgets::{Cell, DataTable},
};
use leptos::prelude::*;
use paronym_core::{texts::TextScores, wire::TextHeading};
use serde_json::Value;

/// The headings over [`OpenCollection::cells`].
pub const TEXT_COLUMNS: [&str; 3] = ["Text", "First line", "Lines"];

/// The scores of a pair, as files name them. The first is the one that pairs are ranked by.
pub const SCORE_COLUMNS: [&str; 4] = ["sim", "sim_raw", "sim_l", "sim_r"];

/// The scores in the order of [`SCORE_COLUMNS`].
pub fn scores_in_order(scores: TextScores) -> [f64; 4] {
    [scores.sim, scores.sim_raw, scores.sim_l, scores.sim_r]
}

/// A link to what is seen first of a collection: its most alike texts.
pub fn opening_link(route: Route, id: &str) -> String {
    route.link_with(&[("collection", id), ("part", "closest"), ("text", ""), ("other", "")])
}

/// A collection on the server, and the method by which its texts are compared.
#[derive(Clone, Copy)]
pub struct OpenCollection {
    route: Route,
    id: StoredValue<String>,
    method: MethodParams,
}

impl OpenCollection {
    /// The collection with this id.
    pub fn new(route: Route, id: String, method: MethodParams) -> Self {
        Self { route, id: StoredValue::new(id), method }
    }

    /// The API's path of one of its routes, such as `variants`.
    pub fn path(self, question: &str) -> String {
        format!("/collections/{}/{question}", self.id.get_value())
    }

    /// A question with the `named` fields and the method, unless that has a fault.
    pub fn ask(self, question: &str, named: &[(&str, &str)]) -> Option<Request> {
        let query = [fields(named), self.method.valid_fields()?].concat();
        Some(Request::get(link(&self.path(question), &query)))
    }

    /// The body of a job on it, with `options` for that job.
    pub fn job_body(self, options: &[Param]) -> Value {
        let mut body = self.method.json();
        body.extend(to_json(options, &[]));
        with_texts(body, &[("kind", "texts"), ("collection", &self.id.get_value())])
    }

    /// A link to the list of its texts, or to its `closest` pairs or its `clusters`.
    pub fn part_link(self, part: &str) -> String {
        self.route.link_with(&[("part", part), ("text", ""), ("other", ""), ("cluster", "")])
    }

    /// A link to a text's variants.
    pub fn variants_link(self, text: &str) -> String {
        self.pair_link(text, "")
    }

    /// A link to the alignment of two texts.
    pub fn pair_link(self, text: &str, other: &str) -> String {
        self.route.link_with(&[("part", ""), ("text", text), ("other", other)])
    }

    /// A text's id, linked to its variants, and its first line and length.
    pub fn cells(self, text: &TextHeading) -> [Cell; 3] {
        [
            Cell::text(&text.id).linked(&self.variants_link(&text.id)),
            Cell::excerpt(&text.first_line),
            Cell::count(text.lines),
        ]
    }
}

/// A table of some of a collection's texts.
#[component]
pub fn TextTable(
    /// Labels the table, and names its file.
    name: &'static str,
    /// The collection, for the links.
    collection: OpenCollection,
    /// The texts to list.
    texts: Vec<TextHeading>,
) -> impl IntoView {
    let rows = texts.iter().map(|text| collection.cells(text).into()).collect();
    view! { <DataTable name columns=TEXT_COLUMNS.into() rows /> }
}

/// Says that no pair passes the cut-offs, with a link to looser ones while there are any.
#[component]
pub fn NoVariants() -> impl IntoView {
    let route = Route::current();
    let looser = move || {
        let changes = [("min_sim_raw", "0"), ("min_sim_side", "0"), ("min_sim", "")];
        let is_loosest = changes.iter().all(|&(name, value)| route.field(name) == value);
        let href = route.link_with(&changes);
        (!is_loosest).then(|| view! { <a href=href>"Show texts that share even one line"</a> })
    };
    view! { <p class="status">"No texts share enough lines to count as variants. " {looser}</p> }
}
