//! The ranked list of neighbours.

use super::Subject;
use crate::{
    remote::Remote,
    route::filled,
    session::Session,
    widgets::{Cell, controls, empty, fixed_choice, notice, table},
};
use leptos::prelude::*;
use paronym_core::wire::{Neighbour, NeighboursReply};

pub fn view(subject: Subject) -> AnyView {
    let (k, against) = (subject.route.param("k", "20"), subject.route.param("against", ""));
    let reply = Remote::<NeighboursReply>::new(move || {
        subject.ask("neighbours", [filled(&[k, against]), subject.form.sound_fields()?].concat())
    });
    let list = reply.view(move |reply| {
        if reply.neighbours.is_empty() {
            return empty("No word passes the filters.");
        }
        let own = untrack(|| subject.corpus.get());
        let corpus = Some(untrack(|| against.get())).filter(|id| !id.is_empty()).unwrap_or(own.clone());
        let row = |Neighbour { node, score, similarity }: &Neighbour| {
            let alignment = subject.alignment(&reply.query, node, corpus != own);
            vec![
                subject.words(&corpus, &node.words[..1], &node.ipa),
                Cell::ipa(&node.ipa),
                Cell::number(*similarity).linked(&alignment).with_bar(),
                Cell::number((*score).into()).linked(&alignment),
                Cell::number(node.frequency),
                subject.words(&corpus, &node.words[1..], &node.ipa),
            ]
        };
        let source = if reply.cached { "From the neighbour table, computed" } else { "Computed live" };
        view! {
            {reply.query.warnings.iter().filter(|warning| !warning.contains("is taken as")).map(notice).collect_view()}
            {table("Neighbours", vec!["Word", "IPA", "Similarity", "Score", "Frequency", "Homophones"], reply.neighbours.iter().map(row).collect())}
            <p class="caption">{format!("A score opens its alignment. {source} on {}.", reply.backend)}</p>
        }
        .into_any()
    });
    let options = controls(vec![
        fixed_choice("How many", k, &["10", "20", "50", "200", "1000"].map(|count| (count, count))),
        Session::here().corpus_choice("Look in", against, Some("The same corpus")),
    ]);
    (options, list).into_any()
}
