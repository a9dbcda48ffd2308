//! The command line: a module for each command, with its flags and a thin `run`.

mod align;
mod clusters;
mod console;
mod distance;
mod doctor;
mod evaluate;
mod flags;
mod histogram;
mod inspect;
mod measures;
mod merge;
mod neighbours;
mod pairs;
mod path;
mod segment;
mod serve;
mod texts;

use crate::{Kind, Result};
use clap::{CommandFactory, FromArgMatches, Parser, builder::ArgPredicate};
use std::process::ExitCode;

/// How words sound alike: alignments, neighbourhoods and all pairs of a lexicon.
///
/// With no command, it serves the web app. A corpus is fr, en or a file. A word is a spelling, or IPA between slashes.
#[derive(Parser)]
#[command(
    name = "paronym",
    version,
    max_term_width = 110,
    after_help = "Examples:
  paronym
  paronym align puissance nuance
  paronym neighbours /pɥisɑ̃/
  paronym pairs fr --min-similarity 60 -o edges.tsv"
)]
enum Command {
    Serve(serve::Args),
    Segment(segment::Args),
    Align(align::Args),
    Neighbours(neighbours::Args),
    Pairs(pairs::Args),
    Merge(merge::Args),
    Inspect(inspect::Args),
    Measures(measures::Args),
    Clusters(clusters::Args),
    Histogram(histogram::Args),
    Path(path::Args),
    Distance(distance::Args),
    Evaluate(evaluate::Args),
    Texts(texts::Args),
    Doctor(doctor::Args),
    /// Print a script that completes commands and flags in your shell
    #[command(after_help = "Example:\n  paronym completions bash > paronym.bash")]
    Completions {
        shell: clap_complete::Shell,
    },
}

fn definition() -> clap::Command {
    Command::command().mut_subcommands(|command| {
        let has_secondary = command.get_arguments().any(|flag| flag.get_id() == "secondary");
        let has_boundary = command.get_arguments().any(|flag| flag.get_id() == "boundary");
        command.mut_args(|mut flag| {
            if flag.get_id() == "keep_breaks" && has_secondary {
                flag = flag.default_value_if("secondary", "true", "true");
            }
            if flag.get_id() == "keep_breaks" && has_boundary {
                flag = flag.default_value_if("boundary", ArgPredicate::IsPresent, "true");
            }
            flags::negatives_are_values(flag)
        })
    })
}

fn run(command: Command) -> Result<()> {
    match command {
        Command::Serve(args) => args.run(),
        Command::Segment(args) => args.run(),
        Command::Align(args) => args.run(),
        Command::Neighbours(args) => args.run(),
        Command::Pairs(args) => args.run(),
        Command::Merge(args) => args.run(),
        Command::Inspect(args) => args.run(),
        Command::Measures(args) => args.run(),
        Command::Clusters(args) => args.run(),
        Command::Histogram(args) => args.run(),
        Command::Path(args) => args.run(),
        Command::Distance(args) => args.run(),
        Command::Evaluate(args) => args.run(),
        Command::Texts(args) => args.run(),
        Command::Doctor(args) => args.run(),

        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut definition(), "paronym", &mut script);
            console::print(String::from_utf8_lossy(&script))
        }
    }
}

/// The exit status is 0, 1 for a failure, or 2 for a wrong call.
pub fn main() -> ExitCode {
    let mut arguments: Vec<_> = std::env::args_os().collect();
    if arguments.len() == 1 {
        arguments.push("serve".into());
    }
    let command = Command::from_arg_matches(&definition().get_matches_from(arguments))
        .unwrap_or_else(|error| error.exit());
    match run(command) {
        Err(error) if error.kind != Kind::ClosedPipe => {
            console::note(format_args!("error: {error}"));
            ExitCode::from(if error.kind == Kind::Usage { 2 } else { 1 })
        }
        _ => ExitCode::SUCCESS,
    }
}

#[test]
fn flags_do_not_clash() {
    definition().debug_assert();
}
