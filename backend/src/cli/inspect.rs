use super::{
    console::{columns, print, print_json},
    flags::ReadFlags,
};
use crate::Result;
use paronym_core::{
    export::{counted, grouped},
    wire::{Report, SymbolReport},
};

/// Show how a lexicon file is read
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  paronym inspect en\n  paronym inspect examples/lexicon.csv --ipa-column 2 --json"
)]
pub struct Args {
    /// A file, fr or en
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
    let delimiter = report
        .delimiter
        .as_ref()
        .map_or(String::new(), |delimiter| format!(", delimiter {delimiter}"));
    let spaces = if report.segmented { "ready-made segments" } else { "unsegmented" };
    let mut text = format!(
        "{} ({}{delimiter}; {}, {spaces})\n{} read, {} skipped, {}",
        report.format,
        report.encoding,
        report.notation,
        counted(report.rows, "row"),
        grouped(report.skipped_count),
        counted(report.nodes, "node"),
    );
    let mut section = |title: &str, rows: Vec<Vec<String>>| {
        if !rows.is_empty() {
            text += &format!("\n\n{title}\n  {}", columns(&rows).replace('\n', "\n  "));
        }
    };
    let column_rows = report.columns.iter().map(|column| {
        let [role, name] =
            [&column.role, &column.name].map(|cell| cell.clone().unwrap_or("-".into()));
        vec![column.number.to_string(), role, name, column.example.clone()]
    });
    section("Columns (number, read as, name, example)", column_rows.collect());
    section(
        "Preview",
        report
            .preview
            .iter()
            .map(|row| vec![format!("line {}", row.line), row.word.clone(), row.segments.join(" ")])
            .collect(),
    );
    let tally = |symbol: &SymbolReport| format!("{} {}", symbol.symbol, grouped(symbol.count));
    section(
        &counted(report.symbols.len(), "symbol"),
        report.symbols.chunks(8).map(|row| row.iter().map(tally).collect()).collect(),
    );
    let doubtful =
        report.symbols.iter().filter(|symbol| symbol.rare || symbol.unknown).map(|symbol| {
            vec![
                tally(symbol),
                if symbol.unknown { "not IPA" } else { "rare" }.to_owned(),
                format!("as in {}", symbol.example),
            ]
        });
    section("Rare or unknown symbols", doubtful.collect());
    let suggested = (!report.suggested_multigraphs.is_empty())
        .then(|| vec![report.suggested_multigraphs.join(",")]);
    section(
        "Sequences that may be one segment (add them to --multigraphs)",
        suggested.into_iter().collect(),
    );
    section("Warnings", report.warnings.iter().map(|warning| vec![warning.clone()]).collect());
    section(
        "Skipped rows",
        report
            .skipped
            .iter()
            .map(|row| vec![format!("line {}", row.line), row.reason.clone()])
            .collect(),
    );
    text
}
