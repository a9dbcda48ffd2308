//! What can be corrected in a lexicon, and the offer to read plain forms as sounds.

use crate::widgets::{Correction, Corrections};
use leptos::prelude::*;
use paronym_core::wire::ColumnReport;

/// Everything that can be said about how a lexicon is read.
pub const LEXICON: &[Correction] = &[
    Correction::SHEET,
    Correction::optional("word_column", "Spellings", "word"),
    Correction::column("ipa_column", "Transcriptions", "ipa"),
    Correction::optional("frequency_column", "Frequencies", "frequency"),
    Correction::optional("lemma_column", "Lemmas", "lemma"),
    Correction::optional("pos_column", "Parts of speech", "pos"),
    Correction::header("header"),
    Correction::delimiter("delimiter"),
    Correction::ENCODING,
    Correction::notation("notation"),
    Correction::segmented("segmented"),
    Correction::listed(
        "decimal",
        "Decimal mark",
        &[("", "Detect"), (".", "Point"), (",", "Comma")],
    ),
    Correction::typed("multigraphs", "Letters that are one sound", "tʃ,dʒ"),
    Correction::ticked("keep_stress", "Stress is a segment"),
    Correction::ticked("keep_breaks", "Keep breaks between words"),
    Correction::ticked("first_pronunciation", "First pronunciations only"),
];

/// Offers to take a column of plain letters for the sounds, as a field list needs.
#[component]
pub fn PlainFormsOffer(
    /// The column that has the forms.
    column: ColumnReport,
    /// The corrections that the button makes.
    corrections: Corrections,
) -> impl IntoView {
    let ColumnReport { number, name, example, .. } = column;
    let name = name.map_or(format!("Column {number}"), |name| format!("“{name}”"));
    let message = format!(
        "This file has no column of IPA. {name} has forms such as “{example}”: if each letter \
         stands for a sound, they can be used as they are. "
    );
    let accept = move |_| {
        corrections.param("word_column").set(number);
        corrections.param("ipa_column").set(number);
    };

    view! {
        <p class="notice">
            {message}
            <button class="small primary" on:click=accept>"Read the forms as sounds"</button>
        </p>
    }
}
