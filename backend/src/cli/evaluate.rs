//! `paronym evaluate`

use super::{
    console::{columns, print, print_json},
    files::read_text,
    flags::{ScoringFlags, negatives_are_values, one_of},
};
use crate::{Error, Result};
use clap::{Args as _, FromArgMatches};
use paronym_analysis::{align::read_transcribed_pairs, read::small_file::Holds};
use paronym_core::{
    Scoring, Units,
    align::TieOrder,
    gold::{self, Evaluation, WordPair},
    render,
};
use serde_json::{Value, json};
use std::path::PathBuf;

#[derive(clap::Args)]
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

type Rows<'a> = [Vec<Option<&'a str>>; 2];

/// A pair that is aligned otherwise than in the gold file.
struct Miss<'a> {
    pair: &'a WordPair,
    gold: Rows<'a>,
    ours: Rows<'a>,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let scoring = self.scoring.scoring()?;
        let other_scoring = self.compare.as_deref().map(second_scoring).transpose()?;
        let text = read_text(&self.gold, Holds::Pairs)?;
        let in_file = |error: Error| error.at(self.gold.display());
        let pairs = read_transcribed_pairs(&text).map_err(in_file)?.pairs;

        let evaluate = |scoring: Scoring| {
            let scoring = scoring.in_units(self.units.unwrap_or_default());
            gold::evaluate(&pairs, &scoring, self.ties.unwrap_or_default())
                .map_err(|error| in_file(Error::input(error)))
        };
        let ours = evaluate(scoring)?;
        let theirs = other_scoring.map(evaluate).transpose()?;
        let misses = self.misses.then(|| misses(&pairs, &ours));

        if self.json {
            return print_json(&as_json(&ours, theirs.as_ref(), misses));
        }
        misses.iter().flatten().try_for_each(print_miss)?;
        print_figures(&ours, theirs.as_ref())
    }
}

fn misses<'a>(pairs: &'a [WordPair], evaluation: &'a Evaluation) -> Vec<Miss<'a>> {
    let misses = evaluation.misses().map(|(at, outcome)| {
        let pair = &pairs[at];
        let gold = pair.rows(pair.gold.as_ref().unwrap_or(&outcome.path));
        Miss { pair, gold, ours: pair.rows(&outcome.path) }
    });
    misses.collect()
}

fn as_json(ours: &Evaluation, theirs: Option<&Evaluation>, misses: Option<Vec<Miss>>) -> Value {
    let figures = |evaluation: &Evaluation| {
        json!({
            "pairs": evaluation.outcomes.len(),
            "pas": evaluation.pas(),
            "cs": evaluation.cs(),
            "sps": evaluation.sps(),
        })
    };
    let miss = |Miss { pair, gold, ours }| {
        let WordPair { line, label, .. } = pair;
        json!({"line": line, "label": label, "gold": gold, "ours": ours})
    };

    let mut reply = figures(ours);
    if let Some(misses) = misses {
        reply["misses"] = misses.into_iter().map(miss).collect();
    }
    if let Some(theirs) = theirs {
        reply["compared"] = figures(theirs);
        reply["wilcoxon"] = json!(ours.compare(theirs));
    }
    reply
}

fn print_miss(miss: &Miss) -> Result<()> {
    let indented = |rows| render::text(rows).trim_end().replace('\n', "\n      ");
    print(format!("line {}: {}", miss.pair.line, miss.pair.label))?;
    print(format!("gold  {}", indented(&miss.gold)))?;
    print(format!("ours  {}\n", indented(&miss.ours)))
}

fn print_figures(ours: &Evaluation, theirs: Option<&Evaluation>) -> Result<()> {
    let row = |name: &str, evaluation: &Evaluation| {
        let percentages = [evaluation.pas(), evaluation.cs(), evaluation.sps()];
        let mut cells = vec![name.to_owned(), evaluation.outcomes.len().to_string()];
        cells.extend(percentages.map(|value| format!("{value:.2}")));
        cells
    };
    let mut rows = vec![["scoring", "pairs", "PAS", "CS", "SPS"].map(str::to_owned).to_vec()];
    rows.push(row("this", ours));
    rows.extend(theirs.map(|theirs| row("compared", theirs)));
    print(columns(&rows))?;

    let Some(test) = theirs.map(|theirs| ours.compare(theirs)) else { return Ok(()) };
    print(format!(
        "\nBy CS, this scoring is better on {} pairs and worse on {}.\n\
         Wilcoxon signed-rank test: W = {}, z = {:.2}, p = {:.2e}",
        test.better, test.worse, test.statistic, test.z, test.p_value
    ))
}

/// Reads the scoring flags that `--compare` was given.
fn second_scoring(flags: &str) -> Result<Scoring> {
    let command = clap::Command::new("--compare").no_binary_name(true);
    let command = ScoringFlags::augment_args(command).mut_args(negatives_are_values);
    let matches = command.try_get_matches_from(flags.split_whitespace());
    match matches.and_then(|matches| ScoringFlags::from_arg_matches(&matches)) {
        Ok(flags) => flags.scoring(),
        Err(error) => {
            let message = error.to_string();
            let cause = message.trim_start_matches("error: ").lines().next().unwrap_or("");
            Err(Error::usage(format!(
                "--compare takes scoring flags, such as '--scheme sca --secondary': {cause}"
            )))
        }
    }
}
