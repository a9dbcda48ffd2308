//! Fits the `heard` scheme to the English Consistent Confusion Corpus.
//!
//! `fit_heard MISHEARINGS` prints cross-validated figures. `fit_heard MISHEARINGS FILE` fits on all
//! the data and writes the weights. Nothing is random, so both repeat.

mod mishearings;
mod table;
mod train;

use mishearings::{Mishearings, Rank};
use paronym_core::{Scoring, scoring::SchemeName};
use std::{error::Error, process::ExitCode};
use table::Table;
use train::Choice;

const FOLDS: usize = 5;

const CREDIT: &str = "\
# The weights of the heard scheme, written by the example fit_heard. terms.rs explains the names.
# Fitted to the English Consistent Confusion Corpus (Marxer, Barker, Cooke and García Lecumberri
# 2016), CC BY 4.0.
";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match run(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &[String]) -> Result<(), Box<dyn Error>> {
    match arguments {
        [path] => report(&Mishearings::load(path)?),
        [path, file] => {
            let data = Mishearings::load(path)?;
            let choices = train::choices(&data);
            let weights = train::fit(&data, &choices.iter().collect::<Vec<_>>());
            Ok(std::fs::write(file, format!("{CREDIT}{weights}"))?)
        }
        _ => Err("usage: fit_heard MISHEARINGS [WEIGHTS]".into()),
    }
}

/// Prints the figures of the fixed schemes, then those of `heard` on words it was not fitted to.
fn report(data: &Mishearings) -> Result<(), Box<dyn Error>> {
    println!("Of {} heard words, the percentage among the 10 nearest", data.pairs.len());
    println!("{:20}{:16}of the whole corpus (estimated)", "", format!("of {}", data.words.len()));
    for scheme in [SchemeName::Simple, SchemeName::Features] {
        let model = Scoring::named(scheme).model(data.alphabet.segments())?;
        print_row(scheme.name(), data, &data.ranks(&model, &data.pairs));
    }

    let choices = train::choices(data);
    let mut ranks = Vec::new();
    for fold in 0..FOLDS {
        // All the mishearings of one said word are in the same fold.
        let (held_out, training): (Vec<&Choice>, Vec<&Choice>) =
            choices.iter().partition(|choice| choice.pair.said % FOLDS == fold);

        let model = Table::new(&data.alphabet, &train::fit(data, &training)).model();
        let pairs: Vec<_> = held_out.iter().map(|choice| choice.pair).collect();
        ranks.extend(data.ranks(&model, &pairs));
    }
    print_row("heard, held out", data, &ranks);
    Ok(())
}

fn print_row(name: &str, data: &Mishearings, ranks: &[Rank]) {
    let [here, whole] = data.among_ten_nearest(ranks);
    println!("{name:20}{here:<16.1}{whole:.1}");
}
