//! `paronym inspect`

use super::{
    console::{columns, print, print_json},
    flags::ReadFlags,
};
use crate::Result;
use paronym_core::{
    export::{counted, grouped},
    wire::{ColumnReport, PreviewRow, Report, SkippedRow, SymbolReport},
};

#[derive(clap::Args)]
pub struct Args {
    /// A file, or fr, en, de or es
    file: String,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    reading: ReadFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let report = self.reading.lexicon(&self.file)?.full_report();
        if self.json { print_json(&report) } else { print(describe(&report)) }
    }
}

fn describe(report: &Report) -> String {
    let symbols = report.symbols.chunks(8).map(|some| some.iter().map(tally).collect());
    let doubtful = report.symbols.iter().filter(|symbol| symbol.rare || symbol.unknown);
    let multigraphs = &report.suggested_multigraphs;
    let multigraphs = (!multigraphs.is_empty()).then(|| vec![multigraphs.join(",")]);

    let sections = [
        headline(report),
        section("Columns (number, read as, name, example)", report.columns.iter().map(column)),
        section("Preview", report.preview.iter().map(preview)),
        section(&counted(report.symbols.len(), "symbol"), symbols),
        section("Rare or unknown symbols", doubtful.map(doubtful_symbol)),
        section("Sequences that may be one segment (add them to --multigraphs)", multigraphs),
        section("Warnings", report.warnings.iter().map(|warning| vec![warning.clone()])),
        section("Skipped rows", report.skipped.iter().map(skipped)),
    ];
    sections.concat()
}

fn headline(report: &Report) -> String {
    let Report { format, encoding, notation, .. } = report;
    let delimiter =
        report.delimiter.as_ref().map_or(String::new(), |name| format!(", delimiter {name}"));
    let spaces = if report.segmented { "ready-made segments" } else { "unsegmented" };
    format!(
        "{format} ({encoding}{delimiter}; {notation}, {spaces})\n{} read, {} skipped, {}",
        counted(report.rows, "row"),
        grouped(report.skipped_count),
        counted(report.nodes, "node"),
    )
}

/// A title above indented columns, or nothing if there are no rows.
fn section(title: &str, rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let rows: Vec<_> = rows.into_iter().collect();
    if rows.is_empty() {
        return String::new();
    }
    format!("\n\n{title}\n  {}", columns(&rows).replace('\n', "\n  "))
}

fn column(column: &ColumnReport) -> Vec<String> {
    let or_dash = |cell: &Option<String>| cell.clone().unwrap_or("-".into());
    vec![
        column.number.to_string(),
        or_dash(&column.role),
        or_dash(&column.name),
        column.example.clone(),
    ]
}

fn preview(row: &PreviewRow) -> Vec<String> {
    vec![format!("line {}", row.line), row.word.clone(), row.segments.join(" ")]
}

fn tally(symbol: &SymbolReport) -> String {
    format!("{} {}", symbol.symbol, grouped(symbol.count))
}

fn doubtful_symbol(symbol: &SymbolReport) -> Vec<String> {
    let doubt = if symbol.unknown { "not IPA" } else { "rare" };
    vec![tally(symbol), doubt.to_owned(), format!("as in {}", symbol.example)]
}

fn skipped(row: &SkippedRow) -> Vec<String> {
    vec![format!("line {}", row.line), row.reason.clone()]
}
