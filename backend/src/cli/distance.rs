use super::{
    console::{note, print, print_json, read_text, with_progress},
    flags::{EngineFlags, one_of},
};
use crate::{Result, distance::Ruler};
use paronym_core::{
    Units,
    align::{Path, TieOrder},
    distance::{Counts, TextPair},
    render,
    wire::DistanceSettings,
};
use std::path::PathBuf;

/// Characters in a line of a printed alignment.
const LINE: usize = 100;

/// The edit distance of two words, sentences or files
#[derive(clap::Args)]
#[command(after_help = "Examples:
  paronym distance INTENTION EXECUTION --sub 2 --align
  paronym distance --files examples/poems/{ingrian,estonian}.txt
  paronym distance --batch examples/transcripts.txt --units words")]
pub struct Args {
    /// The reference
    #[arg(required_unless_present = "batch")]
    a: Option<String>,
    /// What it is turned into
    #[arg(required_unless_present = "batch")]
    b: Option<String>,
    /// A and B name files
    #[arg(long)]
    files: bool,
    /// Compare each H line of this file with the R line above it
    #[arg(long, value_name = "FILE", conflicts_with_all = ["a", "files", "align"])]
    batch: Option<PathBuf>,
    /// What is compared [default: chars]
    #[arg(long, value_parser = one_of::<Units>(Units::NAMES))]
    units: Option<Units>,
    /// Take capitals and small letters for the same
    #[arg(short, long)]
    ignore_case: bool,
    /// The cost of a substitution [default: 1]
    #[arg(long, value_name = "N")]
    sub: Option<i64>,
    /// The cost of an insertion [default: 1]
    #[arg(long, value_name = "N")]
    ins: Option<i64>,
    /// The cost of a deletion [default: 1]
    #[arg(long, value_name = "N")]
    del: Option<i64>,
    /// The order in which tied steps are preferred [default: sub,ins,del]
    #[arg(long, value_name = "ORDER")]
    ties: Option<TieOrder>,
    /// Also show a cheapest alignment
    #[arg(long)]
    align: bool,
    /// Count the operations and give the error rate; for a batch, in place of its lines
    #[arg(long)]
    summary: bool,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    /// Threads in a block on a CUDA card, which is then used for a pair of any length
    #[arg(long, value_name = "N", help_heading = "Computing", value_parser = clap::value_parser!(u32).range(1..=1024))]
    block_size: Option<u32>,
    #[command(flatten)]
    engine: EngineFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let Self { units, ignore_case, sub, ins, del, ties, .. } = self;
        let engine = self.engine.engine()?;
        let mut ruler = Ruler::new(&DistanceSettings { units, ignore_case, sub, ins, del, ties }, &engine)?;
        if let Some(threads) = self.block_size {
            (ruler.tiling.block_threads, ruler.tiling.least_cells) = (threads, 0);
        }
        if let Some(path) = self.batch {
            let text = read_text(&path)?;
            let reply = with_progress(|monitor| ruler.measure_batch(&text, monitor));
            let reply = reply.map_err(|error| error.at(path.display()))?;
            return match (self.json, self.summary) {
                (true, _) => print_json(&reply),
                (_, true) => print(summary(reply.summary.counts)),
                _ => print(reply.text.strip_suffix('\n').unwrap_or(&reply.text))
                    .map(|()| note(summary(reply.summary.counts))),
            };
        }

        let read = |text: String| if self.files { read_text(text.as_ref()) } else { Ok(text) };
        let [a, b] = [self.a, self.b].map(Option::unwrap_or_default).map(read);
        let pair = ruler.split(&a?, &b?);
        if self.json || !(self.align || self.summary) {
            let reply = with_progress(|monitor| {
                ruler.measure(&pair, self.align, self.summary.then_some(0), monitor)
            })?;
            return if self.json { print_json(&reply) } else { print(reply.distance) };
        }
        let edited = with_progress(|monitor| ruler.align(&pair, monitor))?;
        print(ruler.cost(&edited))?;
        if self.align {
            print_alignment(&pair, &edited.path)?;
        }
        print(summary(edited.counts))
    }
}

fn summary(counts: Counts) -> String {
    let rate = counts.error_rate().map_or("undefined".into(), |rate| format!("{:.2}%", 100.0 * rate));
    let Counts { matches, substitutions, insertions, deletions } = counts;
    format!(
        "substitutions {substitutions}, insertions {insertions}, deletions {deletions}, matches {matches}, error rate {rate}"
    )
}

/// In blocks of two lines, so that a long one needs no more memory than a short one.
fn print_alignment(pair: &TextPair, path: &Path) -> Result<()> {
    let (mut columns, mut rows, mut width) = (pair.columns(path).peekable(), [Vec::new(), Vec::new()], 0);
    while let Some(column) = columns.next() {
        rows.iter_mut().zip(column).for_each(|(row, unit)| row.push(unit));
        width += 1 + column.iter().flatten().map(|unit| unit.chars().count()).max().unwrap_or(1);
        if width >= LINE || columns.peek().is_none() {
            print(render::text(&std::mem::take(&mut rows)))?;
            width = 0;
        }
    }
    Ok(())
}
