use super::{
    console::{columns, print, print_json, read_text},
    flags::{ScoringFlags, negatives_are_values, one_of},
};
use crate::{Error, Result, alignment::PairReader, small_files::Holds};
use clap::{Args as _, FromArgMatches};
use paronym_core::{
    Scoring, Units,
    align::TieOrder,
    gold::{self, Evaluation},
    render,
};
use serde_json::{Value, json};
use std::path::PathBuf;

/// Hold a scoring against the alignments of a gold .psa file
#[derive(clap::Args)]
#[command(after_help = "Examples:
  paronym evaluate examples/cognates.psa --scheme sca --misses
  paronym evaluate examples/cognates.psa --scheme sca --compare '--mode local'")]
pub struct Args {
    /// Aligned pairs, in LingPy's .psa format
    gold: PathBuf,
    /// List the pairs that are aligned otherwise
    #[arg(long)]
    misses: bool,
    /// The scoring flags of a second setting, in quotes, for a Wilcoxon signed-rank test
    #[arg(long, value_name = "FLAGS", allow_hyphen_values = true)]
    compare: Option<String>,
    /// The order in which tied steps are preferred [default: sub,ins,del]
    #[arg(long, value_name = "ORDER")]
    ties: Option<TieOrder>,
    /// What the cells of the file are [default: ipa]
    #[arg(long, value_parser = one_of::<Units>(Units::NAMES))]
    units: Option<Units>,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    scoring: ScoringFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let (scoring, other) =
            (self.scoring.scoring()?, self.compare.as_deref().map(second_scoring).transpose()?);
        let text = read_text(&self.gold, Holds::Pairs)?;
        let in_file = |error: Error| error.at(self.gold.display());
        let pairs = PairReader::default().read(&text).map_err(in_file)?.pairs;
        let evaluate = |scoring: Scoring| {
            let scoring = scoring.in_units(self.units.unwrap_or_default());
            gold::evaluate(&pairs, &scoring, self.ties.unwrap_or_default())
                .map_err(|error| in_file(Error::input(error)))
        };
        let (ours, theirs) = (evaluate(scoring)?, other.map(evaluate).transpose()?);
        let misses = ours.misses().filter(|_| self.misses).map(|(at, outcome)| {
            let pair = &pairs[at];
            (pair, pair.rows(pair.gold.as_ref().unwrap_or(&outcome.path)), pair.rows(&outcome.path))
        });

        if self.json {
            let mut reply = figures(&ours);
            if self.misses {
                let miss = |(pair, gold, ours): (&gold::WordPair, _, _)| json!({"line": pair.line, "label": pair.label, "gold": gold, "ours": ours});
                reply["misses"] = misses.map(miss).collect();
            }
            if let Some(theirs) = &theirs {
                (reply["compared"], reply["wilcoxon"]) =
                    (figures(theirs), json!(ours.compare(theirs)));
            }
            return print_json(&reply);
        }
        for (pair, gold, ours) in misses {
            let [gold, ours] =
                [gold, ours].map(|rows| render::text(&rows).trim_end().replace('\n', "\n      "));
            print(format!("line {}: {}\ngold  {gold}\nours  {ours}\n", pair.line, pair.label))?;
        }
        let row = |name: &str, evaluation: &Evaluation| {
            let percentages = [evaluation.pas(), evaluation.cs(), evaluation.sps()]
                .map(|value| format!("{value:.2}"));
            [name.to_owned(), pairs.len().to_string()].into_iter().chain(percentages).collect()
        };
        let mut rows = vec![
            ["scoring", "pairs", "PAS", "CS", "SPS"].map(str::to_owned).into(),
            row("this", &ours),
        ];
        rows.extend(theirs.as_ref().map(|theirs| row("compared", theirs)));
        print(columns(&rows))?;
        let Some(test) = theirs.map(|theirs| ours.compare(&theirs)) else { return Ok(()) };
        print(format!(
            "\nBy CS, this scoring is better on {} pairs and worse on {}.\n\
             Wilcoxon signed-rank test: W = {}, z = {:.2}, p = {:.2e}",
            test.better, test.worse, test.statistic, test.z, test.p_value
        ))
    }
}

fn figures(evaluation: &Evaluation) -> Value {
    json!({"pairs": evaluation.outcomes.len(), "pas": evaluation.pas(), "cs": evaluation.cs(), "sps": evaluation.sps()})
}

fn second_scoring(flags: &str) -> Result<Scoring> {
    let command =
        ScoringFlags::augment_args(clap::Command::new("--compare")).mut_args(negatives_are_values);
    let matches = command.no_binary_name(true).try_get_matches_from(flags.split_whitespace());
    let refusal = |error: clap::Error| {
        let cause =
            error.to_string().trim_start_matches("error: ").lines().next().unwrap_or("").to_owned();
        Error::usage(format!(
            "--compare takes scoring flags, such as '--scheme sca --secondary': {cause}"
        ))
    };
    matches.and_then(|matches| ScoringFlags::from_arg_matches(&matches)).map_err(refusal)?.scoring()
}
