//! One text's closest variants, and its alignment with any other text.

use super::{
    collection::{NoVariants, OpenCollection, SCORE_COLUMNS, TEXT_COLUMNS, scores_in_order},
    comparison::ComparedTexts,
};
use crate::{
    route::Param,
    server::Remote,
    widgets::{Cell, Controls, DataTable, Loaded, TextBox},
};
use leptos::prelude::*;
use paronym_core::{
    export::counted,
    wire::{TextVariant, VariantsReply},
};
use std::sync::Arc;

/// A text's variants, and a box to align it with a text that is not among them.
#[component]
pub fn Variants(
    /// The collection to look in.
    collection: OpenCollection,
    /// Holds the text's id.
    text: Param,
    /// Receives the id of the text to align it with.
    other: Param,
) -> impl IntoView {
    let remote = Remote::new(move || {
        let request = collection.ask("variants", &[("text", &text.get()), ("k", "200")]);
        request.filter(|_| !text.is_empty())
    });
    let typed = Param::local("other", "");

    view! {
        <Loaded remote let:reply>
            <VariantTable reply collection />
        </Loaded>
        <Controls>
            <TextBox label="Any other text, by its id" param=typed />
            <button on:click=move |_| other.set(typed.get().trim())>"Align the two"</button>
        </Controls>
    }
}

/// The variants with their scores, each of which links to the alignment.
#[component]
fn VariantTable(
    /// The server's reply.
    reply: Arc<VariantsReply>,
    /// The collection, for the links.
    collection: OpenCollection,
) -> impl IntoView {
    let row = |TextVariant { text, scores }: &TextVariant| {
        let href = collection.pair_link(&reply.text.id, &text.id);
        let mut cells = Vec::from(collection.cells(text));
        cells.extend(scores_in_order(*scores).map(|score| Cell::number(score).linked(&href)));
        cells
    };
    let table = if reply.variants.is_empty() {
        view! { <NoVariants /> }.into_any()
    } else {
        let columns = [&TEXT_COLUMNS[..], &SCORE_COLUMNS].concat();
        let rows = reply.variants.iter().map(row).collect();
        view! { <DataTable name="Variants" columns rows is_wide=true /> }.into_any()
    };

    view! {
        <h3>{format!("Variants of {}", reply.text.id)}</h3>
        <p class="soft">
            <span class="word">{reply.text.first_line.clone()}</span>
            {format!(" ({}). A score opens its alignment.", counted(reply.text.lines, "line"))}
        </p>
        {table}
    }
}

/// Two texts of a collection, aligned by the server.
#[component]
pub fn TextPair(
    /// The collection that holds them.
    collection: OpenCollection,
    /// Holds the first text's id.
    text: Param,
    /// Holds the second text's id.
    other: Param,
) -> impl IntoView {
    let remote = Remote::new(move || {
        let request = collection.ask("pair", &[("a", &text.get()), ("b", &other.get())]);
        request.filter(|_| !other.is_empty())
    });
    let variants_button = move |id: Param| {
        view! {
            <a class="button small" href=move || collection.variants_link(&id.get())>
                "Variants of " {move || id.get()}
            </a>
        }
    };

    view! {
        <div class="actions">{variants_button(text)} {variants_button(other)}</div>
        <Loaded remote let:comparison>
            <ComparedTexts comparison names=[text.get(), other.get()] />
        </Loaded>
    }
}
