//! The ranked list of neighbours.

use super::look_up::{LookUp, spelt};
use crate::{
    route::{LinkedWord, Param, filled},
    server::Remote,
    widgets::{
        Cell, Controls, CorpusSelect, DataTable, Loaded, Notices, Select, Status, exact_ipa, fixed,
    },
};
use leptos::prelude::*;
use paronym_core::wire::{Neighbour, NeighboursReply};
use std::sync::Arc;

const COUNTS: [&str; 5] = ["10", "20", "50", "200", "1000"];
const COLUMNS: [&str; 6] = ["Word", "IPA", "Similarity", "Score", "Frequency", "Homophones"];

/// The word's nearest neighbours, in its own corpus or another.
#[component]
pub fn Nearest(
    /// The word and the settings.
    look_up: LookUp,
) -> impl IntoView {
    let count = look_up.route.param("k", "20");
    let against = look_up.route.param("against", "");
    let remote = Remote::new(move || {
        let query = [filled(&[count, against]), look_up.scoring.valid_fields()?];
        look_up.ask("neighbours", query.concat())
    });

    view! {
        <Controls>
            <Select label="How many" param=count options=fixed(&COUNTS.map(|k| (k, k))) />
            <CorpusSelect label="Look in" param=against none="The same corpus" />
        </Controls>
        <Loaded remote let:reply>
            <NeighbourTable reply look_up against />
        </Loaded>
    }
}

/// The neighbours, each with links to its own neighbours and to its alignment.
#[component]
fn NeighbourTable(
    /// The server's reply.
    reply: Arc<NeighboursReply>,
    /// The page's corpus and settings, for the links.
    look_up: LookUp,
    /// The id of the corpus that the neighbours are from. Empty for the word's own.
    against: Param,
) -> impl IntoView {
    if reply.neighbours.is_empty() {
        return view! { <Status message="No word passes the filters." /> }.into_any();
    }

    let against = against.get();
    let is_foreign = !against.is_empty() && against != look_up.corpus.get();
    let row = |Neighbour { node, score, similarity }: &Neighbour| {
        let word_links = |words| match is_foreign {
            true => Cell::neighbour_links(&against, words, &node.ipa),
            false => look_up.word_links(words, &node.ipa),
        };
        // The Align page looks spellings up in one corpus, so a foreign word goes there as IPA.
        let ipa = exact_ipa(&node.segments);
        let other =
            if is_foreign { LinkedWord { text: &ipa, ipa: &node.ipa } } else { spelt(node) };
        let alignment = look_up.query_link(&reply.query, other);
        vec![
            word_links(&node.words[..1]),
            Cell::ipa(&node.ipa),
            Cell::number(*similarity).linked(&alignment).with_bar(),
            Cell::number((*score).into()).linked(&alignment),
            Cell::number(node.frequency),
            word_links(&node.words[1..]),
        ]
    };
    let rows = reply.neighbours.iter().map(row).collect();

    // The word's box already shows which pronunciation it "is taken as".
    let mut messages = reply.query.warnings.clone();
    messages.retain(|warning| !warning.contains("is taken as"));
    let source = if reply.cached { "From the neighbour table, computed" } else { "Computed live" };
    let caption = format!("A score opens its alignment. {source} on {}.", reply.backend);

    view! {
        <Notices messages />
        <DataTable name="Neighbours" columns=COLUMNS.into() rows />
        <p class="caption">{caption}</p>
    }
    .into_any()
}
