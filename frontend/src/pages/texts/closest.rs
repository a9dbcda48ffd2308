//! The pairs of texts that are most alike in a collection.

use super::collection::{NoVariants, OpenCollection, SCORE_COLUMNS, scores_in_order};
use crate::{
    server::Remote,
    widgets::{Cell, DataTable, Loaded},
};
use leptos::prelude::*;
use paronym_core::{
    export::{counted, grouped},
    markup,
    wire::{ClosestPairs, ScoredPair, TextHeading},
};
use std::sync::Arc;

/// The best pairs, each with a link to its alignment.
#[component]
pub fn Closest(
    /// The collection to look in.
    collection: OpenCollection,
    /// How many texts it has.
    text_count: usize,
) -> impl IntoView {
    let remote = Remote::new(move || collection.ask("closest", &[]));

    let show = move |reply: Arc<ClosestPairs>| {
        if reply.pairs.is_empty() {
            return view! { <NoVariants /> }.into_any();
        }
        let columns = [&["First text", "Second text"], &SCORE_COLUMNS[..], &["Alignment"]].concat();
        let rows = reply.pairs.iter().map(|pair| cells(pair, collection)).collect();
        view! {
            <p class="soft">{caption(&reply, text_count)}</p>
            <DataTable name="Most alike" columns rows is_wide=true />
        }
        .into_any()
    };
    view! { <Loaded remote children=show /> }
}

fn caption(reply: &ClosestPairs, text_count: usize) -> String {
    let mut caption =
        format!("{} of variants, the most alike first.", counted(reply.count, "pair"));
    if reply.pairs.len() < reply.count {
        caption += &format!(" The best {} are listed.", reply.pairs.len());
    }
    if reply.searched < text_count {
        caption += &format!(
            " Only the first {} texts were compared with all the others; \
             “Align all pairs”, below, does the rest.",
            grouped(reply.searched)
        );
    }
    caption
}

fn cells(pair: &ScoredPair, collection: OpenCollection) -> Vec<Cell> {
    let text = |text: &TextHeading| {
        let markup = markup!(
            r#"<a href="{href}">{id}</a><br><span class="word">{line}</span>"#,
            href = collection.variants_link(&text.id),
            id = text.id,
            line = format!("{:.80}", text.first_line),
        );
        Cell::new(&text.id, markup)
    };
    let href = collection.pair_link(&pair.first.id, &pair.second.id);

    let mut cells = vec![text(&pair.first), text(&pair.second)];
    cells.extend(scores_in_order(pair.scores).map(|score| Cell::number(score).linked(&href)));
    cells.push(Cell::new("", markup!(r#"<a href="{href}">Side by side</a>"#, href)));
    cells
}
