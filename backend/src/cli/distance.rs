use super::{
    console::{note, print, print_json, read_text_with, warn, with_progress},
    flags::{EngineFlags, one_of},
};
use crate::{
    Result,
    distance::{BatchReply, Comparisons, Ruler},
    memory::Memory,
    small_files::{DecodeOptions, Holds},
};
use paronym_core::{
    align::{Path, TieOrder},
    distance::{Counts, IdPlace, TextPair, TextUnits},
    render,
    wire::{DistanceOptions, Noted},
};
use std::path::PathBuf;

/// Characters in a line of a printed alignment.
const LINE: usize = 100;

/// The edit distance of two words, sentences or files
#[derive(clap::Args)]
#[command(after_help = "Examples:
  paronym distance INTENTION EXECUTION --sub 2 --align
  paronym distance --files examples/poems/{ingrian,estonian}.txt
  paronym distance --batch examples/transcripts.txt --units words
  paronym distance --transcripts examples/reference.trn examples/hypothesis.trn --units tokens")]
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
    /// A and B name files with an utterance on each line, which pair by id or else in order
    #[arg(long, conflicts_with_all = ["files", "batch", "align"])]
    transcripts: bool,
    /// Where each line of the transcripts has its id [default: worked out]
    #[arg(long, value_parser = one_of::<IdPlace>(IdPlace::NAMES), requires = "transcripts")]
    ids: Option<IdPlace>,
    /// Compare each H line of this file with the R line above it
    #[arg(long, value_name = "FILE", conflicts_with_all = ["a", "files", "align"])]
    batch: Option<PathBuf>,
    /// What is compared [default: chars]
    #[arg(long, value_parser = one_of::<TextUnits>(TextUnits::NAMES))]
    units: Option<TextUnits>,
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
    /// Count the operations and give the error rate; for a batch or transcripts, in place of its lines
    #[arg(long)]
    summary: bool,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    /// Such as windows-1252, for files that are not Unicode
    #[arg(long)]
    encoding: Option<String>,
    /// The sheet of a workbook
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// Threads in a block on a CUDA card, which is then used for a pair of any length
    #[arg(long, value_name = "N", help_heading = "Computing", value_parser = clap::value_parser!(u32).range(1..=1024))]
    block_size: Option<u32>,
    #[command(flatten)]
    engine: EngineFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let engine = self.engine.engine()?;
        let memory = Memory::default();
        let mut ruler = Ruler::new(&self.options(), &engine, memory.clone())?;
        if let Some(threads) = self.block_size {
            (ruler.tiling.block_threads, ruler.tiling.least_cells) = (threads, 0);
        }
        if let Some(path) = &self.batch {
            let text = self.read(path)?;
            let comparisons =
                Comparisons::of_batch(&text, &memory).map_err(|error| error.at(path.display()))?;
            return self
                .print_all(&with_progress(|monitor| ruler.measure_all(comparisons, monitor))?);
        }

        let given = [&self.a, &self.b].map(|text| text.clone().unwrap_or_default());
        if !self.files && !self.transcripts {
            return self.compare(&ruler, &given, file_names_hint(&given));
        }
        let texts = [self.read(given[0].as_ref())?, self.read(given[1].as_ref())?];
        if self.files {
            return self.compare(&ruler, &texts, None);
        }
        let comparisons = Comparisons::of_transcripts([&texts[0], &texts[1]], self.ids, &memory)?;
        self.print_all(&with_progress(|monitor| ruler.measure_all(comparisons, monitor))?)
    }

    fn options(&self) -> DistanceOptions {
        let mut options = DistanceOptions::default();
        options.units = self.units;
        options.ignore_case = self.ignore_case;
        options.sub = self.sub;
        options.ins = self.ins;
        options.del = self.del;
        options.ties = self.ties;
        options
    }

    fn read(&self, path: &std::path::Path) -> Result<String> {
        let options = DecodeOptions {
            holds: Holds::Text,
            sheet: self.sheet.clone(),
            encoding: self.encoding.clone(),
        };
        read_text_with(path, &options)
    }

    fn print_all(&self, reply: &BatchReply) -> Result<()> {
        reply.warnings.iter().for_each(warn);
        if self.json {
            return print_json(reply);
        }
        if self.summary {
            return print(summary(reply.summary.counts));
        }
        print(reply.text.strip_suffix('\n').unwrap_or(&reply.text))?;
        note(summary(reply.summary.counts));
        Ok(())
    }

    fn compare(&self, ruler: &Ruler, [a, b]: &[String; 2], hint: Option<String>) -> Result<()> {
        let warnings: Vec<String> = hint.into_iter().chain(ruler.hints(a, b)).collect();
        warnings.iter().for_each(warn);
        let pair = ruler.split(a, b)?;
        if self.json || !(self.align || self.summary) {
            let reply = with_progress(|monitor| {
                ruler.measure(&pair, self.align, self.summary.then_some(0), monitor)
            })?;
            return if self.json {
                print_json(&Noted::new(reply, warnings))
            } else {
                print(reply.distance)
            };
        }
        let edited = with_progress(|monitor| ruler.align(&pair, monitor))?;
        print(ruler.cost(&edited))?;
        if self.align {
            print_alignment(&pair, &edited.path)?;
        }
        print(summary(edited.counts))
    }
}

/// A hint if two words are more likely the names of files.
fn file_names_hint(words: &[String; 2]) -> Option<String> {
    let is_file_name = |word: &String| {
        let has_ending = [".txt", ".trn", ".ref", ".hyp", ".csv", ".tsv"]
            .iter()
            .any(|ending| word.ends_with(ending));
        has_ending || std::path::Path::new(word).is_file()
    };
    words.iter().all(is_file_name).then(|| {
        "these look like file names, and the names themselves are compared; to compare what is in the files, \
         add --files or --transcripts"
            .to_owned()
    })
}

fn summary(counts: Counts) -> String {
    let rate =
        counts.error_rate().map_or("undefined".into(), |rate| format!("{:.2}%", 100.0 * rate));
    let Counts { matches, substitutions, insertions, deletions } = counts;
    format!(
        "substitutions {substitutions}, insertions {insertions}, deletions {deletions}, matches {matches}, error rate {rate}"
    )
}

/// In blocks of two lines, so that a long one needs no more memory than a short one.
fn print_alignment(pair: &TextPair, path: &Path) -> Result<()> {
    let (mut columns, mut rows, mut width) =
        (pair.columns(path).peekable(), [Vec::new(), Vec::new()], 0);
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
