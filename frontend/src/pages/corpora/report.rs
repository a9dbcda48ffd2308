//! How a file was read.

use crate::{
    route::Param,
    widgets::{Actions, Cell, DataTable, Figures, Notices, SkippedRows, SmallButton},
};
use leptos::prelude::*;
use paronym_core::{
    export::grouped,
    ipa::Multigraphs,
    wire::{Report, SymbolReport},
};
use std::sync::Arc;

/// The server's account of a lexicon: its format, first rows, symbols and skipped rows.
#[component]
pub fn ReadingReport(
    /// The reply of `POST /inspect`.
    report: Arc<Report>,
    /// The user's list of multigraphs, which a button can add to.
    multigraphs: Param,
) -> impl IntoView {
    let Report { format, encoding, notation, .. } = &*report;
    let spaces = if report.segmented { "ready-made segments" } else { "segmented here" };
    let summary = format!("Format: {format}. Encoding: {encoding}. Sounds: {notation}, {spaces}.");
    let items = vec![
        ("Rows read", grouped(report.rows)),
        ("Rows skipped", grouped(report.skipped_count)),
        ("Pronunciations", grouped(report.nodes)),
        ("Symbols", grouped(report.symbols.len())),
    ];

    let columns = vec!["Line", "Word", "As written", "Segments"];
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
    let skipped = (!report.skipped.is_empty()).then(|| {
        view! {
            <h3>"Skipped rows"</h3>
            <SkippedRows skipped=report.skipped.clone() />
        }
    });

    view! {
        <h3>"How it was read"</h3>
        <p>{summary}</p>
        <Figures items />
        <Notices messages=report.warnings.clone() />
        <DataTable name="Preview" columns rows=rows.collect() />
        <h3>"Symbols"</h3>
        <ul class="symbols">{symbols.collect_view()}</ul>
        {offer}
        {skipped}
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
    let label = format!("Read {} as single segments", suggested.replace(',', ", "));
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
