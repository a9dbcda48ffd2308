//! One collection: its texts, a text's closest variants, and any pair.

use super::{MethodForm, clusters, comparison};
use crate::{
    api::Request,
    pages::jobs::Launcher,
    remote::{Remote, settled},
    route::{Param, Route, fields, link, to_json, with_texts},
    widgets::{Cell, checkbox, controls, disclosure, empty, number, table, text_box},
};
use leptos::prelude::*;
use paronym_core::{
    export::counted,
    wire::{CollectionSummary, TextComparison, TextHeading, TextList, TextVariant, VariantsReply},
};
use serde_json::Value;

/// The collection that is open.
#[derive(Clone, Copy)]
pub struct Open {
    route: Route,
    id: StoredValue<String>,
    form: MethodForm,
}

impl Open {
    /// A question under the current method, unless that has a fault.
    pub fn ask(self, question: &str, named: &[(&str, &str)]) -> Option<Request> {
        Some(Request::get(link(
            &format!("/collections/{}/{question}", self.id.get_value()),
            &fields(named, self.form.fields()?),
        )))
    }

    /// The body of a job on it.
    pub fn job(self, more: &[Param]) -> Value {
        let params = [&self.form.params.get_value()[..], more].concat();
        with_texts(
            to_json(&params, &[]),
            &[("kind", "texts"), ("collection", &self.id.get_value())],
        )
    }

    /// One of its views: a text's variants, a pair, or with neither its `part`.
    pub fn link(self, part: &str, [text, other]: [&str; 2]) -> String {
        untrack(|| self.route.with(&[("part", part), ("text", text), ("other", other)]))
    }

    pub fn cells(self, text: &TextHeading) -> Vec<Cell> {
        vec![
            Cell::text(&text.id).linked(&self.link("", [&text.id, ""])),
            Cell::excerpt(&text.first_line),
            Cell::count(text.lines),
        ]
    }
}

pub fn view(route: Route, form: MethodForm, summary: &CollectionSummary) -> AnyView {
    let open = Open { route, id: StoredValue::new(summary.id.clone()), form };
    let [part, text, other] = ["part", "text", "other"].map(|name| route.param(name, ""));
    let showing = Memo::new(move |_| [part, text, other].map(|param| param.size() > 0));
    let content = move || match showing.get() {
        [true, ..] => untrack(|| clusters::view(open)),
        [_, true, true] => untrack(|| pair(open, text, other)),
        [_, true, _] => untrack(|| variants(open, text, other)),
        _ => untrack(|| list(open)),
    };
    let options = ["top", "alignments", "both_directions"].map(|name| Param::local(name, ""));
    let job = vec![
        controls(vec![
            number("Best for each", options[0], "all"),
            checkbox("Aligned lines too", options[1]),
            checkbox("Each pair both ways", options[2]),
        ]),
        Launcher::new().view("Start the job", move || open.job(&options)),
    ];
    let href = move |part: &'static str| {
        move || route.with(&[("part", part), ("text", ""), ("other", "")])
    };
    view! {
        <h2>{summary.name.clone()}</h2>
        <div class="actions">
            <a class="button small" href=href("")>{counted(summary.texts, "text")}</a>
            <a class="button small" href=href("clusters")>"Clusters of variants"</a>
            <a class="button small" href="/texts?view=collections">"Other collections"</a>
        </div>
        {disclosure("Align all pairs, for a CSV file", job)}
        {content}
    }
    .into_any()
}

fn list(open: Open) -> AnyView {
    let query = open.route.param("q", "");
    let asked = settled(move || {
        link(
            &format!("/collections/{}/texts", open.id.get_value()),
            &[("q", &*query.get()), ("limit", "1000")],
        )
    });
    let texts = Remote::<TextList>::new(move || Some(Request::get(asked.get()))).view(move |found| {
        let listed = (found.count > found.texts.len()).then(|| format!("The first 1,000 of {} are listed.", counted(found.count, "text")));
        match found.count {
            0 => empty("No text has that in its id or its lines."),
            _ => view! {
                {table("Texts", vec!["Text", "First line", "Lines"], found.texts.iter().map(|text| open.cells(text)).collect())}
                <p class="caption">{listed}</p>
            }
            .into_any(),
        }
    });
    (controls(vec![text_box("Find an id or a line", query, "")]), texts).into_any()
}

fn variants(open: Open, text: Param, other: Param) -> AnyView {
    let found = Remote::<VariantsReply>::new(move || {
        open.ask("variants", &[("text", &text.get()), ("k", "200")]).filter(|_| text.size() > 0)
    });
    let list = found.view(move |reply| {
        let row = |TextVariant { text, scores }: &TextVariant| {
            let pair = open.link("", [&reply.text.id, &text.id]);
            let numbers = [scores.sim, scores.sim_raw, scores.sim_l, scores.sim_r].map(|score| Cell::number(score).linked(&pair));
            [open.cells(text), numbers.into()].concat()
        };
        let head = vec!["Text", "First line", "Lines", "sim", "sim_raw", "sim_l", "sim_r"];
        view! {
            <h3>{format!("Variants of {}", reply.text.id)}</h3>
            <p class="soft"><span class="word">{reply.text.first_line.clone()}</span> {format!(" ({}). A score opens its alignment.", counted(reply.text.lines, "line"))}</p>
            {match reply.variants.is_empty() {
                true => empty("No text passes the cut-offs. You can lower them under Settings."),
                false => table("Variants", head, reply.variants.iter().map(row).collect()),
            }}
        }
        .into_any()
    });
    let typed = Param::local("other", "");
    let open_pair =
        view! { <button on:click=move |_| other.set(typed.get().trim())>"Align the two"</button> }
            .into_any();
    (list, controls(vec![text_box("Any other text, by its id", typed, ""), open_pair])).into_any()
}

fn pair(open: Open, text: Param, other: Param) -> AnyView {
    let compared = Remote::<TextComparison>::new(move || {
        open.ask("pair", &[("a", &text.get()), ("b", &other.get())]).filter(|_| other.size() > 0)
    });
    let back = move |param: Param| view! { <a class="button small" href=move || open.link("", [&param.get(), ""])>"Variants of " {move || param.get()}</a> };
    view! {
        <div class="actions">{back(text)} {back(other)}</div>
        {compared.view(move |comparison| untrack(|| comparison::view(&comparison, [&text.get(), &other.get()])))}
    }
    .into_any()
}
