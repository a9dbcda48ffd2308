//! How a file was read.

use crate::{
    route::Param,
    widgets::{Cell, actions, figures, notice, small_button, table},
};
use leptos::prelude::*;
use paronym_core::{
    export::grouped,
    ipa::Multigraphs,
    wire::{Report, SymbolReport},
};

pub fn view(report: &Report, multigraphs: Param) -> AnyView {
    let counts = [
        ("Rows read", report.rows),
        ("Rows skipped", report.skipped_count),
        ("Pronunciations", report.nodes),
        ("Symbols", report.symbols.len()),
    ];
    let spaces = if report.segmented { "ready-made segments" } else { "segmented here" };
    let preview = report.preview.iter().map(|row| {
        vec![
            Cell::count(row.line),
            Cell::ipa(&row.word),
            Cell::ipa(&row.transcription),
            Cell::ipa(&row.segments.join(" · ")),
        ]
    });
    let skipped =
        report.skipped.iter().map(|row| vec![Cell::count(row.line), Cell::text(&row.reason)]);
    let symbol = |SymbolReport { symbol, count, rare, unknown, example }: SymbolReport| {
        let doubt = if unknown { Some("not IPA") } else { rare.then_some("rare") };
        let remark = doubt.map_or(String::new(), |doubt| format!(", {doubt}, in {example}"));
        view! { <li class:doubtful=doubt.is_some()><span class="ipa">{symbol}</span> <span class="caption">{format!(" {}{remark}", grouped(count))}</span></li> }
    };
    let suggested = report.suggested_multigraphs.join(",");
    let adopt = (!suggested.is_empty()).then(|| {
        let label = format!("Read {} as single segments", suggested.replace(',', ", "));
        let listed = move || {
            Some(multigraphs.get())
                .filter(|list| !list.is_empty())
                .unwrap_or(Multigraphs::DEFAULT.into())
        };
        actions(vec![small_button(label, move || {
            multigraphs.set(format!("{},{suggested}", listed()))
        })])
    });
    view! {
        <h3>"How it was read"</h3>
        <p>{format!("Format: {}. Encoding: {}. Sounds: {}, {spaces}.", report.format, report.encoding, report.notation)}</p>
        {figures(counts.map(|(label, count)| (label, grouped(count))).into())}
        {report.warnings.iter().map(notice).collect_view()}
        {table("Preview", vec!["Line", "Word", "As written", "Segments"], preview.collect())}
        <h3>"Symbols"</h3>
        <ul class="symbols">{report.symbols.iter().cloned().map(symbol).collect_view()}</ul>
        {adopt}
        {(!report.skipped.is_empty()).then(|| view! { <h3>"Skipped rows"</h3> {table("Skipped rows", vec!["Line", "Reason"], skipped.collect())} })}
    }
    .into_any()
}
