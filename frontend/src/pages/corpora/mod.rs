//! The corpora on the server, and adding one's own.

mod report;
mod upload;

use super::neighbours_link;
use crate::{
    api::Request,
    remote::Errand,
    route::link,
    session::Session,
    widgets::{heading, small_button},
};
use leptos::prelude::*;
use paronym_core::{
    export::counted,
    wire::{CorpusSummary, Origin},
};

pub fn page() -> AnyView {
    let (session, errand) = (Session::here(), Errand::new());
    let card =
        move |CorpusSummary { id, name, origin, nodes, credit, has_frequencies, .. }: CorpusSummary| {
            let (path, question) = (format!("/corpora/{id}"), format!("Delete “{name}” from the server?"));
            let delete = move || {
                if window().confirm_with_message(&question).unwrap_or(false) {
                    errand.run(Request::delete(path.clone()), move |_| session.corpora.refresh());
                }
            };
            let frequencies = if has_frequencies { "with frequencies" } else { "no frequencies" };
            view! {
                <article class="card">
                    <h3>{name}</h3>
                    <p class="soft"><span class="tag">{origin.name()}</span> {format!(" {}, {frequencies}. {}", counted(nodes, "pronunciation"), credit.unwrap_or_default())}</p>
                    <div class="actions">
                        <a class="button small" href=neighbours_link(&id, "", Vec::new())>"Browse"</a>
                        <a class="button small" href=link("/jobs", &[("corpus", &id)])>"Score all pairs"</a>
                        {(origin == Origin::Uploaded).then(|| small_button("Delete", delete))}
                    </div>
                </article>
            }
        };
    view! {
        {heading("Corpora", "Bring the lexicon that you have. Once it is kept, it works everywhere that French and English do.")}
        {session.for_owner(upload::view)}
        <h2>"On this server"</h2>
        {errand.view()}
        {session.corpora.view(move |list| list.corpora.iter().rev().cloned().map(card).collect_view().into_any())}
    }
    .into_any()
}
