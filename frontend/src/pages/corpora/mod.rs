//! The corpora on the server, and adding one's own.

mod corrections;
mod report;
mod upload;

use crate::{
    route::{LinkedWord, fields, link, neighbours_link},
    server::{Session, Submission},
    widgets::{DeleteButton, Feedback, Heading, Loaded, OwnerOnly, deletion_question},
};
use leptos::prelude::*;
use paronym_core::{
    export::counted,
    wire::{CorpusSummary, Origin},
};
use upload::Upload;

/// The Corpora page.
#[component]
pub fn CorporaPage() -> impl IntoView {
    let deletion = Submission::new();
    let card =
        move |corpus: &CorpusSummary| view! { <CorpusCard corpus=corpus.clone() deletion /> };

    view! {
        <Heading
            title="Corpora"
            lead="Bring the lexicon that you have. \
                Once it is kept, it works everywhere that the built-in languages do."
        />
        <OwnerOnly>
            <Upload />
        </OwnerOnly>
        <h2>"On this server"</h2>
        <Feedback submission=deletion />
        <Loaded remote=Session::current().corpora let:list>
            {list.corpora.iter().rev().map(card).collect_view()}
        </Loaded>
    }
}

/// One corpus, with links to use it.
#[component]
fn CorpusCard(
    /// What the server says of it.
    corpus: CorpusSummary,
    /// Sends the request that deletes an uploaded corpus.
    deletion: Submission,
) -> impl IntoView {
    let session = Session::current();
    let CorpusSummary { id, name, origin, nodes, credit, has_frequencies, .. } = corpus;

    let size = counted(nodes, "pronunciation");
    let frequencies = if has_frequencies { "with frequencies" } else { "no frequencies" };
    let description = format!(" {size}, {frequencies}. {}", credit.unwrap_or_default());

    let browse = neighbours_link(&id, LinkedWord { text: "", ipa: "" }, Vec::new());
    let score = link("/jobs", &fields(&[("corpus", &id)]));
    let delete_button = (origin == Origin::Uploaded).then(|| {
        view! {
            <DeleteButton
                path=format!("/corpora/{id}")
                question=Some(deletion_question(&name))
                submission=deletion
                on_deleted=Callback::new(move |()| session.corpora.refresh())
            />
        }
    });

    view! {
        <article class="card">
            <h3>{name}</h3>
            <p class="soft"><span class="tag">{origin.name()}</span> {description}</p>
            <div class="actions">
                <a class="button small" href=browse>"Browse"</a>
                <a class="button small" href=score>"Score all pairs"</a>
                {delete_button}
            </div>
        </article>
    }
}
