//! A card has to give the reference's answers on a small sample before it is trusted.

use super::{
    Run,
    layout::{CHUNK, THREADS},
};
use crate::{
    Error, Monitor, Output, Pairs, Selection, Sequences, Width,
    collector::Collector,
    cuda::Card,
    stripes::{Budget, Stripe},
};
use paronym_core::{Model, Similarity, align::Mode, scoring::Substitution};
use std::ops::Range;

/// A length for each width of row that is compiled, and one that goes by in strips.
const SOURCE_LENGTHS: [usize; 12] = [5, 0, 1, 4, 8, 9, 12, 13, 16, 20, 32, 39];

/// Words of these lengths, followed by so many of one length.
fn words(lengths: &[usize], alike: usize) -> Result<Sequences, Error> {
    let symbol = |number: usize, at: usize| at * at / 2 + number * (at % 3) + (number >> (at % 8));
    let word = |(number, length)| (0..length).map(move |at| (symbol(number, at) % 7) as u16);
    let lengths = lengths.iter().copied().chain(std::iter::repeat_n(5, alike));
    Sequences::from_symbols(lengths.enumerate().map(word))
}

/// Runs both kernels for each of the three outputs: at every width of row, on more targets than a
/// block has threads, and on a full chunk.
pub fn self_check(card: &Card) -> Result<(), Error> {
    let varied = words(&SOURCE_LENGTHS, THREADS + 12)?;
    let many = words(&[6], CHUNK)?;

    let linear = Model::new(Substitution::Uniform { matched: 2, mismatched: -1 }, -1);
    let table = Substitution::table(7, |a, b| if a == b { 3 } else { (a ^ b) as i32 % 4 - 2 });
    let mut affine = Model::new(table, -1);
    affine.gap_open = -2;
    affine.mode = Mode::Overlap;

    card.check_once("the scores of all pairs", || {
        for model in [&linear, &affine] {
            for (words, rows) in [(&varied, SOURCE_LENGTHS.len()), (&many, 1)] {
                if !agrees(card, &Pairs::within(words, model)?, 0..rows)? {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    })
}

/// Whether the card gives the aligner's dense scores, threshold edges and top edges.
fn agrees(card: &Card, pairs: &Pairs, rows: Range<usize>) -> Result<bool, Error> {
    let words = pairs.sources;
    let row = |a| words.iter().map(|b| pairs.model.score(words.get(a), b) as i32).collect();
    let scores: Vec<Vec<i32>> = rows.clone().map(row).collect();
    let stripe = Stripe { pairs, rows: rows.clone(), monitor: &Monitor::default() };

    let triangle = rows.clone().flat_map(|row| &scores[row][row + 1..]);
    let expected: Vec<u8> = triangle.flat_map(|score| score.to_le_bytes()).collect();
    let width = Width::Bits32;
    let bytes = Run::new(card, pairs, Output::Dense(width), rows.clone())?.dense(&stripe, width)?;
    let mut agrees = bytes == expected;

    for selection in [Selection::AtLeast(Similarity::new(1, 5, 5)), Selection::Top(3)] {
        let expected = rows.clone().flat_map(|row| {
            let mut collector = Collector::new(pairs, row as u32, selection);
            for (&score, target) in scores[row].iter().zip(0..) {
                collector.offer_score(target, score);
            }

            collector.finish()
        });
        let mut run = Run::new(card, pairs, Output::Edges(selection), rows.clone())?;
        agrees &= expected.eq(run.edges(&stripe, selection, &Budget::new(usize::MAX))?);
    }
    Ok(agrees)
}
