//! A lexicon's first rows and its sounds, as they were read.

use crate::{
    route::Param,
    widgets::{Actions, Cell, DataTable, SmallButton},
};
use leptos::prelude::*;
use paronym_core::{
    export::{counted, grouped},
    ipa::Multigraphs,
    wire::{Report, SymbolReport},
};

/// The server's account of a lexicon: its first rows and its symbols.
#[component]
pub fn ReadingReport(
    /// What the server says of the lexicon.
    report: Report,
    /// The user's list of multigraphs, which a button can add to.
    multigraphs: Param,
) -> impl IntoView {
    let summary = format!(
        "{}, made of {}. Check that each is one sound.",
        counted(report.nodes, "distinct pronunciation"),
        counted(report.symbols.len(), "symbol"),
    );

    let columns = vec!["Line", "Word", "As written", "Sounds"];
    let rows = report.preview.iter().map(|row| {
        vec![
            Cell::count(row.line),
            Cell::ipa(&row.word),
            Cell::ipa(&row.transcription),
            Cell::ipa(&row.segments.join(" · ")),
        ]
    });

    let symbols = report.symbols.iter().map(|symbol| view! { <Symbol report=symbol.clone() /> });
    let suggested = report.suggested_multigraphs.join(",");
    let offer =
        (!suggested.is_empty()).then(|| view! { <MultigraphOffer suggested multigraphs /> });

    view! {
        <DataTable name="Preview" columns rows=rows.collect() is_excerpt=true />
        <h3>"Its sounds"</h3>
        <p class="soft">{summary}</p>
        <ul class="symbols">{symbols.collect_view()}</ul>
        {offer}
    }
}

/// One symbol with its count, and an example if it may be a mistake.
#[component]
fn Symbol(
    /// What the server says of it.
    report: SymbolReport,
) -> impl IntoView {
    let SymbolReport { symbol, count, rare, unknown, example } = report;
    let doubt = if unknown { Some("not IPA") } else { rare.then_some("rare") };
    let remark = doubt.map_or(String::new(), |doubt| format!(", {doubt}, in {example}"));

    view! {
        <li class:doubtful=doubt.is_some()>
            <span class="ipa">{symbol}</span>
            <span class="caption">{format!(" {}{remark}", grouped(count))}</span>
        </li>
    }
}

/// A button that adopts the multigraphs which the server suggests.
#[component]
fn MultigraphOffer(
    /// The suggestions, with commas between them.
    suggested: String,
    /// The user's list, which is empty while the default is in use.
    multigraphs: Param,
) -> impl IntoView {
    let label = format!("Read {} as single sounds", suggested.replace(',', ", "));
    let adopt = move || {
        let listed =
            if multigraphs.is_empty() { Multigraphs::DEFAULT.into() } else { multigraphs.get() };
        multigraphs.set(format!("{listed},{suggested}"));
    };

    view! {
        <Actions>
            <SmallButton label on_click=adopt />
        </Actions>
    }
}
