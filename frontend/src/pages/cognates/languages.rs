//! How far apart the languages are, as a tree and as a table.

use super::study::Study;
use crate::{
    route::Route,
    save,
    widgets::{Actions, SavePicture, SmallButton, inner_markup, tree_picture},
};
use leptos::prelude::*;
use paronym_core::{
    cognates::{LanguageDistances, Tree},
    export::counted,
    markup,
    markup::Markup,
};

const CAVEAT: &str = "This tree is a first sketch, and not a phylogeny. It joins the languages \
    that share most sets, and cannot tell loans or old survivals from shared innovations. Its root \
    is only the midpoint.";
const DEFINITION: &str = "Of the concepts that both languages have, the percentage for which they \
    share no set. Each leads to the two languages' correspondences.";

/// The tree, and the distances that it is made from.
#[component]
pub fn Languages(
    /// The list and its sets.
    study: Study,
) -> impl IntoView {
    let route = Route::current();
    let distances = Memo::new(move |_| study.distances());
    let tree = Memo::new(move |_| Tree::new(&distances.read().rows));
    let order = move || tree.read().nodes.iter().filter_map(|node| node.language).collect();

    let picture = Signal::derive(move || tree_picture(&tree.read(), &study.list().languages));
    let table = Signal::derive(move || {
        let order: Vec<usize> = order();
        table(route, &study.list().languages, &distances.read(), &order)
    });
    let save = move || save_table(&study.list().languages, &distances.read());

    view! {
        <div class="beside">
            <section>
                <h2>"A first sketch of a tree"</h2>
                <div
                    class="tree-frame"
                    role="img"
                    aria-label="A tree of the languages, in the order of the table of distances"
                    {..inner_markup(picture)}
                />
                <p class="caption">{CAVEAT}</p>
                <Actions>
                    <SavePicture name="tree" picture />
                </Actions>
            </section>
            <section>
                <h2>"Distances"</h2>
                <div
                    class="scroll"
                    tabindex="0"
                    role="group"
                    aria-label="Distances"
                    {..inner_markup(table)}
                />
                <p class="caption">{DEFINITION}</p>
                <Actions>
                    <SmallButton label="Save as CSV" on_click=save />
                </Actions>
            </section>
        </div>
    }
}

/// The languages stand in the tree's order, so that its groups show as blocks.
fn table(route: Route, names: &[String], distances: &LanguageDistances, order: &[usize]) -> Markup {
    let view =
        route.link_with(&[("view", "correspondences"), ("a", ""), ("b", ""), ("sounds", "")]);
    let cell = |a: usize, b: usize| {
        let common = distances.common_concepts[a][b];
        let distance = distances.rows[a][b];
        if a == b || common == 0 {
            return markup!("<td>{mark}</td>", mark = if a == b { "" } else { "?" });
        }
        markup!(
            "<td class=\"near-{shade}\"><a href=\"{view}&amp;a={a}&amp;b={b}\" \
             title=\"{first} and {second}, over {concepts}\">{percent:.0}</a></td>",
            shade = ((1.0 - distance) * 4.99) as usize,
            view,
            a,
            b,
            first = names[a],
            second = names[b],
            concepts = counted(common, "concept"),
            percent = 100.0 * distance,
        )
    };

    let mut headings = Markup::default();
    let mut rows = Markup::default();
    for &a in order {
        let name = &names[a];
        let cells: Markup = order.iter().map(|&b| cell(a, b)).collect();
        headings.push(markup!(r#"<th scope="col"><span>{name}</span></th>"#, name));
        rows.push(markup!(r#"<tr><th scope="row">{name}</th>{cells}</tr>"#, name, cells));
    }
    markup!(
        r#"<table class="distances"><tr><td></td>{headings}</tr>{rows}</table>"#,
        headings,
        rows
    )
}

fn save_table(names: &[String], distances: &LanguageDistances) {
    let mut lines = vec![[&["language".to_owned()], names].concat()];
    for (name, row) in names.iter().zip(&distances.rows) {
        let cells = row.iter().map(|distance| format!("{distance:.4}"));
        lines.push([name.clone()].into_iter().chain(cells).collect());
    }
    save::csv("distances.csv", &lines);
}
