//! Fits the detection of cognates to word lists with experts' sets.
//!
//! `fit_detection FOLDER` prints the figures of each list under the weights and the threshold that
//! the others give. `fit_detection FOLDER FILE` fits on all the lists and writes the weights. The
//! samples are seeded, so both repeat.

mod lists;
mod samples;
mod train;

use lists::ExpertList;
use paronym_analysis::{
    Context,
    cognates::detection::fitting::{Weights, detect_with},
};
use paronym_core::cognates::bcubed;
use paronym_kernels::{Backend, Engine};
use std::{error::Error, path::Path, process::ExitCode};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const THRESHOLDS: [f64; 7] = [0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7];

const CREDIT: &str = "\
# The weights of the three judgements, written by the example fit_detection. evidence.rs explains
# the names. Fitted to the training lists of List, Greenhill and Gray (2017), whose sets are by
# Greenhill, Blust and Gray (2008), Wang (2006), Hóu (2004), Dunn (2012), Hattori (1973) and
# Zhivlov (2011).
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

fn run(arguments: &[String]) -> Result<()> {
    let ([folder] | [folder, _]) = arguments else {
        return Err("usage: fit_detection FOLDER [WEIGHTS]".into());
    };
    let lists = ExpertList::load_all(Path::new(folder))?;
    let lists: Vec<&ExpertList> = lists.iter().collect();
    if lists.len() < 2 {
        return Err(format!("{folder} needs at least two .tsv files").into());
    }

    let engine = Engine::new(Backend::Cpu, &Default::default())?;
    let monitor = Default::default();
    let memory = Default::default();
    let context = Context::new(&engine, &monitor, &memory);
    let Some(file) = arguments.get(1) else { return report(&lists, context) };

    let weights = train::fit(&lists, context)?;
    println!("The best threshold is {}", THRESHOLDS[best_threshold(&lists, &weights, context)?]);
    Ok(std::fs::write(file, format!("{CREDIT}{weights}"))?)
}

/// Leaves each list out in turn, and prints its B-cubed F: whole, and in samples of each size.
fn report(lists: &[&ExpertList], context: Context) -> Result<()> {
    let sizes = samples::SIZES.map(|size| format!("{}×{}", size.languages, size.concepts));
    println!("{:16}{:>10}{:>8}{}", "Left out", "threshold", "whole", cells(&sizes));

    let mut rows = Vec::new();
    let mut curves = Vec::new();
    for left_out in lists {
        let others: Vec<_> =
            lists.iter().copied().filter(|list| list.name != left_out.name).collect();
        let weights = train::fit(&others, context)?;
        let best = best_threshold(&others, &weights, context)?;

        let curve = mean_scores(&[left_out], &weights, context)?;
        let mut row = vec![curve[best]];
        for size in samples::SIZES {
            let drawn = samples::draw(left_out, size);
            row.push(mean_scores(&drawn.iter().collect::<Vec<_>>(), &weights, context)?[best]);
        }
        println!("{:16}{:10.2}{}", left_out.name, THRESHOLDS[best], figures(&row));
        rows.push(row);
        curves.push(curve);
    }

    println!("{:26}{}\n", "Mean", figures(&means(&rows)));
    println!("{:26}{}", "At a fixed threshold", figures(&THRESHOLDS));
    println!("{:26}{}", "Mean of the whole lists", figures(&means(&curves)));
    Ok(())
}

/// The index of the threshold at which these lists score best.
fn best_threshold(lists: &[&ExpertList], weights: &Weights, context: Context) -> Result<usize> {
    let scores = mean_scores(lists, weights, context)?;
    Ok((0..scores.len()).max_by(|&a, &b| scores[a].total_cmp(&scores[b])).unwrap_or(0))
}

/// The mean B-cubed F of the lists at each of the thresholds.
fn mean_scores(lists: &[&ExpertList], weights: &Weights, context: Context) -> Result<Vec<f64>> {
    let mut rows = Vec::new();
    for list in lists {
        let detection = detect_with(weights, &list.forms, 0, context)?;
        let score = |threshold| bcubed(&list.forms, &list.sets, &detection.sets(threshold)).f_score;
        rows.push(THRESHOLDS.map(score).to_vec());
    }
    Ok(means(&rows))
}

/// The mean of each column.
fn means(rows: &[Vec<f64>]) -> Vec<f64> {
    let mean = |column: usize| rows.iter().map(|row| row[column]).sum::<f64>() / rows.len() as f64;
    (0..rows.first().map_or(0, Vec::len)).map(mean).collect()
}

fn figures(values: &[f64]) -> String {
    cells(&values.iter().map(|value| format!("{value:.3}")).collect::<Vec<_>>())
}

fn cells(texts: &[String]) -> String {
    texts.iter().map(|text| format!("{text:>8}")).collect()
}
